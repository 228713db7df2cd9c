/* A proviso stands with its verdict in every output, and nothing in an archive can take it away. */
#include "coqgen/pack/pack.h"
#include "tests/app/certificate/support.h"
#include "tests/support/folder.h"

#define PROVISO "the divisor is never zero (action Work, line 6)"
#define SENTENCES "Semantics codesys.\nInvariant stops : stop -> ~ motor.\n"

/* Of its two divisions, only the second can go wrong. */
static void write_doser(const char *name, const char *more)
{
    g_autofree char *text = g_strconcat("PROGRAM doser\n"
                                        "VAR_INPUT rate : INT; stop : BOOL; END_VAR\n"
                                        "VAR pause : INT; motor : BOOL; END_VAR\n"
                                        "INITIAL_STEP Run: Work(N); END_STEP\n"
                                        "ACTION Work: IF rate > 0 THEN pause := 50 / rate; END_IF;\n"
                                        "pause := 100 / rate; motor := NOT stop; END_ACTION\n"
                                        "END_PROGRAM\n",
                                        more, NULL);
    sfc_test_write(name, text);
}

static void start_with(const char *sentences)
{
    write_doser("doser.st", "");
    sfc_test_write("doser.props", sentences);
}

static void expect_none(char *output, const char *part)
{
    if (strstr(output, part) != NULL)
        g_error("did not expect \"%s\" in:\n%s", part, output);
    g_free(output);
}

static void test_terminal(void)
{
    start_with(SENTENCES);
    EXPECT_ALL(RUN(0, "sfcert", "check", "doser.st", "--search-only"), "with a proviso",
               "  provided: " PROVISO, "1 proof has a proviso");
    expect_none(RUN(3, "sfcert", "check", "doser.st", "--search-only", "--strict"), "line 5");
    EXPECT_ALL(RUN(1, "sfcert", "check", "doser.st", "--search-only", "--all-profiles"), "found true*",
               "* stops under openplc\n  provided: " PROVISO);
    expect_none(RUN(0, "sfcert", "check", "doser.st", "--search-only", "--strict", "--semantics", "iec"),
                "provi");

    sfc_test_write("doser.props", SENTENCES "Invariant wrong : motor.");
    expect_none(RUN(1, "sfcert", "check", "doser.st", "--search-only", "--strict"),
                "false, not checked by Coq, with");
}

static void test_response(void)
{
    start_with("Semantics iec.\nCycle 500 .. 500.\nResponse stops : stop ~> ~ motor within 10.\n");
    EXPECT_ALL(RUN(3, "sfcert", "check", "doser.st", "--search-only", "--strict"), "  worst case: 510 ms",
               "  warning: the deadline of 10 ms is shorter than any scan");
    certificate_expect(RUN(0, "sfcert", "check", "doser.st", "--search-only", "--json"),
                       "\"worst_case_ms\" : 510");
    sfc_test_write("doser.props", "Semantics iec.\nResponse stops : stop ~> ~ motor within 10.\n");
    certificate_expect(RUN(0, "sfcert", "check", "doser.st", "--search-only", "--strict"),
                       "10 ms plus one scan, whose length no Cycle bounds");
}

/* Under iec, a zero divisor gives zero. */
static void test_guessed_profile(void)
{
    start_with("Invariant stops : stop -> ~ motor.\n");
    const char *warning = "only a guess, and under openplc some inputs stop the controller";
    certificate_expect(RUN(3, "sfcert", "check", "doser.st", "--strict", "-o", "guess.zip"), warning);
    certificate_expect(RUN(0, "sfcert", "verify", "guess.zip"), warning);
    start_with("Assume runs : rate > 0.\nInvariant stops : stop -> ~ motor.\n");
    g_free(RUN(0, "sfcert", "check", "doser.st", "--strict", "--search-only"));
}

static void test_junit(void)
{
    start_with(SENTENCES);
    g_free(RUN(0, "sfcert", "check", "doser.st", "--search-only", "--junit", "lenient.xml"));
    EXPECT_ALL(RUN(0, "cat", "lenient.xml"), "errors=\"0\"", "<system-err>provided: " PROVISO);
    g_free(RUN(3, "sfcert", "check", "doser.st", "--search-only", "--junit", "strict.xml", "--strict"));
    EXPECT_ALL(RUN(0, "cat", "strict.xml"), "errors=\"1\"", "<error type=\"provided\"");
}

/* RETAIN changes nothing for Coq, so the proofs are used again. */
static void test_cache(void)
{
    start_with("Semantics codesys.\nAssume runs : rate > 0.\nInvariant short : pause <= 100.\n");
    g_free(RUN(0, "sfcert", "check", "doser.st", "--cache", "results", "--strict"));
    g_setenv("SFCERT_COQC", "absent", TRUE);
    certificate_expect(RUN(0, "sfcert", "check", "doser.st", "--cache", "results", "--strict"),
                       "Coq earlier");
    g_free(RUN(0, "sed", "-i", "s/^VAR pause/VAR RETAIN pause/", "doser.st"));
    EXPECT_ALL(RUN(3, "sfcert", "check", "doser.st", "--cache", "results", "--strict"), "Coq earlier",
               "starts cold");
    g_unsetenv("SFCERT_COQC");
}

/* The search finds the premise true, but Coq does not confirm that. */
static void test_premise_needs_coq(void)
{
    start_with(SENTENCES "Assume runs : rate > 0.\n");
    sfc_test_write("coqc",
                   "#!/bin/sh\nfor last; do :; done\n"
                   "case $last in *Invariant*) ! grep -q Properties.premise \"$last\" || exit 1 ;; esac\n"
                   "exec coqc \"$@\"\n");
    g_free(RUN(0, "chmod", "+x", "coqc"));
    g_autofree char *coqc = g_canonicalize_filename("coqc", NULL);
    g_setenv("SFCERT_COQC", coqc, TRUE);
    EXPECT_ALL(RUN(3, "sfcert", "check", "doser.st", "--strict"), "stops: proved, checked by Coq", PROVISO);
    g_unsetenv("SFCERT_COQC");
}

static void test_archive(void)
{
    start_with(SENTENCES "Cycle 10 .. 10.\nResponse soon : stop ~> ~ motor within 30.\n");
    g_free(RUN(0, "sfcert", "check", "doser.st", "-o", "doser.zip"));
    g_autoptr(GPtrArray) entries = certificate_open("doser.zip");
    EXPECT_ALL(certificate_read_report(entries, "99"), "Every property is proved, with provisos",
               "Provided: the divisor", "Proved alongside: in action Work", "Worst case: 40 ms");
    certificate_expect(sfc_entries_dup_text(entries, SFC_MANIFEST_PATH), PROVISO);

    write_doser("slow.st", "CONFIGURATION c RESOURCE r ON PLC TASK slow (INTERVAL := T#1s, PRIORITY := 1);\n"
                           "PROGRAM i WITH slow : doser; END_RESOURCE END_CONFIGURATION\n");
    g_autofree char *verified = RUN(0, "sfcert", "verify", "doser.zip", "--against", "slow.st");
    EXPECT_ALL(g_strdup(verified), "stops: proved, with a proviso", ("  provided: " PROVISO),
               "worst case: 40 ms", "the task 'slow' runs every 1000 ms", "2 proofs have a proviso");
    expect_none(g_strdup(verified), "line 5");

    g_free(RUN(0, "unzip", "-q", "doser.zip", "-d", "doser"));
    /* Other tests have the script run the real Coq, which takes long. */
    sfc_test_write("agree", "#!/bin/sh\necho Closed under the global context\n");
    g_free(RUN(0, "chmod", "+x", "agree"));
    EXPECT_ALL(RUN(0, "sh", "-c", "COQC=$PWD/agree COQCHK=true sh doser/check.sh"), "provided: " PROVISO,
               "VALID");

    certificate_replace(entries, SFC_MANIFEST_PATH, "the divisor is never zero (", "all is well (");
    certificate_expect_refusal(entries, "does not give the provisos of stops");
    g_autoptr(GPtrArray) silent = certificate_open("doser.zip");
    certificate_replace(silent, "certificate/Summary.v", PROVISO, "all is well");
    certificate_expect_refusal(silent, "Summary.v");
}

static void test_confidential(void)
{
    if (certificate_needs_sandbox())
        return;
    start_with(SENTENCES);
    g_free(RUN(0, "sfcert", "check", "doser.st", "--confidential", "-o", "secret.zip"));
    g_autoptr(GPtrArray) entries = certificate_open("secret.zip");
    expect_none(sfc_entries_dup_text(entries, SFC_MANIFEST_PATH), "Work");
    expect_none(certificate_read_report(entries, "99"), "Work");
    EXPECT_ALL(RUN(0, "sfcert", "verify", "secret.zip", "--json"), "the divisor is never zero (…)",
               "other provisos than the sender lists");
}

/* Made by sfcert 0.2.0, which knew no provisos, from the same program. */
static void test_earlier_release(void)
{
    g_autofree char *path =
        g_test_build_filename(G_TEST_DIST, "tests", "app", "certificate", "doser-0.2.0.zip", NULL);
    g_autofree char *verified = RUN(0, "sfcert", "verify", path);
    certificate_expect(g_strdup(verified), "  provided: " PROVISO);
    expect_none(g_strdup(verified), "line 5");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/provisos/terminal", test_terminal);
    g_test_add_func("/provisos/response", test_response);
    g_test_add_func("/provisos/junit", test_junit);
    g_test_add_func("/provisos/guessed-profile", test_guessed_profile);
    g_test_add_func("/provisos/cache", test_cache);
    g_test_add_func("/provisos/premise-needs-coq", test_premise_needs_coq);
    g_test_add_func("/provisos/archive", test_archive);
    g_test_add_func("/provisos/confidential", test_confidential);
    g_test_add_func("/provisos/earlier-release", test_earlier_release);
    return certificate_run_tests();
}
