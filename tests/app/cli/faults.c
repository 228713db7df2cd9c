/* `sfcert check` when the world fails it: nothing is lost or left, and the next check works. */
#include "tests/app/cli/folder.h"
#include "tests/support/command.h"
#include "tests/support/folder.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <sys/prctl.h>
#include <sys/wait.h>

#define SFCERT g_test_get_filename(G_TEST_BUILT, "app", "sfcert", NULL)

static void test_faulty_coq(void)
{
    sfc_test_write("a.props", "Invariant bounded : value <= 3.\n");
    g_setenv("SFCERT_COQC", "no-such-coqc", TRUE);
    sfc_test_run(2, "no-such-coqc, which is not a program", "check", "a.st", NULL);
    cli_fake_coq("dying", "kill -SEGV $$");
    sfc_test_run(3, "dying died", "check", "a.st", NULL);
    cli_fake_coq("hanging", "exec sleep 1000");
    sfc_test_run(3, "bounded: unknown", "check", "a.st", "--timeout", "1", NULL);
    cli_fake_coq("newer",
                 "echo 'Error: File Core.vo has bad version number 81601 (expected 82000).'; exit 1");
    sfc_test_run(2, "this version of Coq does not compile Spec/Core.v", "check", "a.st", NULL);
    cli_fake_coq("agreeable", "exit 0");
    sfc_test_run(2, "Coq did not accept Chart.v", "check", "a.st", NULL);
    g_unsetenv("SFCERT_COQC");
    cli_assert_no_scratch_is_left();

    g_setenv("SFCERT_MEMORY_MIB", "64", TRUE);
    sfc_test_run(3, "bounded: unknown", "check", "a.st", NULL);
    g_unsetenv("SFCERT_MEMORY_MIB");
    sfc_test_run(0, "bounded: proved", "check", "a.st", NULL);
}

/* Gives the check once its Coq, whose pid is `coq`, hangs. */
static GSubprocess *start_hanging_check(pid_t *coq)
{
    g_unlink("pid");
    g_autofree char *pid_file = g_canonicalize_filename("pid", NULL);
    g_autofree char *commands =
        g_strdup_printf("echo $$ >'%s.new'; mv '%s.new' '%s'; exec sleep 1000", pid_file, pid_file, pid_file);
    cli_fake_coq("hanging", commands);
    GSubprocess *check = g_subprocess_new(0, NULL, SFCERT, "check", "a.st", "-o", "old.zip", NULL);
    g_unsetenv("SFCERT_COQC");
    g_autofree char *pid = NULL;
    while (!g_file_get_contents(pid_file, &pid, NULL, NULL))
        g_usleep(10 * G_TIME_SPAN_MILLISECOND);
    *coq = (pid_t)g_ascii_strtoll(pid, NULL, 10);
    return check;
}

static void end_by_signal(GSubprocess *check, int number)
{
    g_subprocess_send_signal(check, number);
    g_assert_true(g_subprocess_wait(check, NULL, NULL));
    g_assert_true(g_subprocess_get_if_signaled(check));
    g_assert_cmpint(g_subprocess_get_term_sig(check), ==, number);
}

static void assert_old_archive_is_kept(void)
{
    g_autofree char *text = NULL;
    g_assert_true(g_file_get_contents("old.zip", &text, NULL, NULL));
    g_assert_cmpstr(text, ==, "old");
}

/* Only the making of the archive and of the report asks Coq for its version. */
static void test_slow_export(void)
{
    sfc_test_write("a.props", "Invariant bounded : value <= 3.\n");
    sfc_test_write("old.zip", "old");
    cli_fake_coq(
        "slow",
        "case $1 in -print-version) exec sleep 1000 ;; esac; for file; do :; done; echo >\"${file}o\"");
    sfc_test_run(2, "old.zip: error: time ran out before this file was written", "check", "a.st", "-o",
                 "old.zip", "--timeout", "2", NULL);
    sfc_test_run(2, "a.pdf: error: time ran out", "check", "a.st", "--report", "a.pdf", "--timeout", "2",
                 NULL);
    g_unsetenv("SFCERT_COQC");
    assert_old_archive_is_kept();
    cli_assert_no_scratch_is_left();
}

static void test_interrupt(void)
{
    sfc_test_write("a.props", "Invariant bounded : value <= 3.\n");
    sfc_test_write("old.zip", "old");
    const int signals[] = {SIGINT, SIGTERM, SIGHUP};
    for (guint i = 0; i < G_N_ELEMENTS(signals); i++) {
        pid_t coq;
        g_autoptr(GSubprocess) check = start_hanging_check(&coq);
        end_by_signal(check, signals[i]);
        g_assert_cmpint(kill(coq, 0), ==, -1);
        cli_assert_no_scratch_is_left();
        assert_old_archive_is_kept();
    }
}

/* The next check removes what the killed one left, and nothing of one that still runs. */
static void test_kill(void)
{
    sfc_test_write("a.props", "Invariant bounded : value <= 3.\n");
    sfc_test_write("old.zip", "old");
    prctl(PR_SET_CHILD_SUBREAPER, 1);
    pid_t coq;
    g_autoptr(GSubprocess) check = start_hanging_check(&coq);
    sfc_test_run(0, "bounded: proved", "check", "a.st", NULL);
    g_autofree char *statements = g_strdup_printf("/proc/%d/cwd/Chart.v", coq);
    g_assert_true(g_file_test(statements, G_FILE_TEST_EXISTS));

    end_by_signal(check, SIGKILL);
    g_assert_cmpint(waitpid(coq, NULL, 0), ==, coq);
    assert_old_archive_is_kept();
    sfc_test_run(0, "bounded: proved", "check", "a.st", NULL);
    cli_assert_no_scratch_is_left();
}

/* Runs `script`, in which $0 is sfcert. Gives both streams. */
static char *run_script(const char *script, int status)
{
    g_autoptr(GSubprocess) shell =
        g_subprocess_new(G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_MERGE, NULL, "sh", "-c",
                         script, SFCERT, NULL);
    char *output = NULL;
    g_assert_true(g_subprocess_communicate_utf8(shell, NULL, NULL, &output, NULL, NULL));
    if (g_subprocess_get_exit_status(shell) != status)
        g_error("`%s` ended with status %d:\n%s", script, g_subprocess_get_exit_status(shell), output);
    return output;
}

static void expect_of_script(const char *script, int status, const char *expected)
{
    g_autofree char *output = run_script(script, status);
    if (strstr(output, expected) == NULL)
        g_error("`%s` did not print “%s”:\n%s", script, expected, output);
}

static void test_no_room(void)
{
    sfc_test_write("a.props", "Invariant bounded : value <= 3.\n");
    expect_of_script("TMPDIR=/no/such/folder \"$0\" check a.st", 2,
                     "cannot make a temporary folder in /no/such/folder");
    expect_of_script("\"$0\" check a.st --search-only >/dev/full", 2,
                     "cannot write the output: No space left");

    g_autofree char *sandbox =
        run_script("bwrap --dev-bind / / --size 4096 --tmpfs \"$TMPDIR\" true && echo works; true", 0);
    if (!g_str_equal(sandbox, "works\n")) {
        g_test_skip("bubblewrap cannot make a small file system here");
        return;
    }
    expect_of_script("bwrap --dev-bind / / --size 4096 --tmpfs \"$TMPDIR\" \"$0\" check a.st", 3,
                     "no room in the temporary folder");
    expect_of_script("bwrap --dev-bind / / --size 4096 --tmpfs \"$TMPDIR\" sh -c 'echo >\"$TMPDIR/x\"; "
                     "\"$0\" check a.st' \"$0\"",
                     3, "no room in the temporary folder");
}

static void test_reader_stops_early(void)
{
    g_autoptr(GString) properties = g_string_new(NULL);
    for (guint i = 0; i < 30; i++)
        g_string_append_printf(properties, "Invariant bounded%u : value <= %u.\n", i, i + 3);
    sfc_test_write("a.props", properties->str);
    expect_of_script("\"$0\" check a.st --json -o piped.zip | true", 0, "cannot write the output");
    g_assert_true(g_file_test("piped.zip", G_FILE_TEST_EXISTS));
}

/* Compiling all of the library would take a minute, so this Coq copies the files that the build has made,
 * and really compiles only the first. It stops at the file that `stop` names. */
static void fake_other_coq(void)
{
    g_autofree char *here = g_get_current_dir();
    g_autofree char *commands =
        g_strdup_printf("case \"$*\" in *'-Q . Sfcert '*) ;; *) exec coqc \"$@\" ;; esac\n"
                        "for file; do :; done\n"
                        "echo \"$file\" >>'%1$s/compiled'\n"
                        "[ \"$file\" = \"$(cat '%1$s/stop')\" ] && exit 1\n"
                        "[ \"$file\" != Spec/Core.v ] || coqc \"$@\" || exit 1\n"
                        "cp '%2$s'/\"$file\"o \"$file\"o",
                        here, g_test_get_filename(G_TEST_BUILT, "coq", NULL));
    cli_fake_coq("other", commands);
}

static guint count_compiled(const char *file)
{
    g_autofree char *log = NULL;
    g_assert_true(g_file_get_contents("compiled", &log, NULL, NULL));
    g_auto(GStrv) parts = g_strsplit(log, file, -1);
    return g_strv_length(parts) - 1;
}

/* Bytes 4 to 7 of a compiled file are the version of the Coq that wrote it. */
#define SPOIL(file) "printf '\\0\\1\\0\\0' | dd of=" file " bs=1 seek=4 conv=notrunc"

static void test_other_coq(void)
{
    sfc_test_write("a.props", "Invariant bounded : value <= 3.\n");
    g_free(run_script("cp -R \"$(dirname \"$0\")/../coq\" shipped && " SPOIL("shipped/Spec/Core.vo"), 0));
    g_setenv("SFCERT_COQ_LIBRARY", "shipped", TRUE);
    g_setenv("SFCERT_BWRAP", "none", TRUE); /* a script cannot run in the sandbox */
    fake_other_coq();

    sfc_test_write("stop", "Spec/Iec.v");
    sfc_test_run(2, "does not compile Spec/Iec.v", "check", "a.st", NULL);
    sfc_test_write("stop", "");
    sfc_test_run(0, "note: sfcert's Coq library is being compiled", "check", "a.st", "-o", "a.zip", NULL);
    sfc_test_run(0, "bounded: proved, checked by Coq", "check", "a.st", NULL);
    sfc_test_run(0, "The archive is valid", "verify", "a.zip", NULL);
    g_assert_cmpuint(count_compiled("Spec/Core.v"), ==, 1);
    g_assert_cmpuint(count_compiled("Spec/Iec.v"), ==, 2);

    g_free(run_script("for copy in \"$XDG_CACHE_HOME\"/sfcert/coq/*/Spec/Core.vo; do : >\"$copy\"; done", 0));
    sfc_test_run(0, "The archive is valid", "verify", "a.zip", NULL);
    g_assert_cmpuint(count_compiled("Spec/Core.v"), ==, 2);

    expect_of_script("XDG_CACHE_HOME=/dev/null \"$0\" check a.st", 0, "bounded: proved, checked by Coq");
    cli_assert_no_scratch_is_left();
    g_unsetenv("SFCERT_COQ_LIBRARY");
    g_unsetenv("SFCERT_BWRAP");
    g_unsetenv("SFCERT_COQC");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/faults/coq", test_faulty_coq);
    g_test_add_func("/faults/other-coq", test_other_coq);
    g_test_add_func("/faults/interrupt", test_interrupt);
    g_test_add_func("/faults/slow-export", test_slow_export);
    g_test_add_func("/faults/kill", test_kill);
    g_test_add_func("/faults/no-room", test_no_room);
    g_test_add_func("/faults/reader-stops-early", test_reader_stops_early);
    return cli_run_tests();
}
