/* `sfcert check` and `sfcert simulate` as a user runs them, also when a program that they need fails. */
#include "coqgen/check/child.h"
#include "tests/support/command.h"
#include "tests/support/documents.h"
#include "coqgen/check/scratch.h"

#include <glib/gstdio.h>
#include <libxml/parser.h>
#include <signal.h>

/* Its names are words that Coq or our library has a use for. */
static const char chart[] =
    "PROGRAM chart VAR_INPUT fun, s : BOOL; END_VAR VAR value : INT; END_VAR\n"
    "INITIAL_STEP Prop: END_STEP STEP reachable: flag(N); END_STEP STEP Other: END_STEP\n"
    "TRANSITION FROM Prop TO reachable := fun AND value < 3; END_TRANSITION\n"
    "TRANSITION FROM Prop TO Other := s; END_TRANSITION\n"
    "TRANSITION FROM reachable TO Prop := TRUE; END_TRANSITION\n"
    "ACTION flag: value := value + 1; END_ACTION END_PROGRAM\n";

#define FALSE_ONE "Invariant small : value < 2.\n"

static void write_file(const char *name, const char *text)
{
    g_assert_true(g_file_set_contents(name, text, -1, NULL));
}

static void write_program(const char *name, const char *commands)
{
    g_autofree char *script = g_strconcat("#!/bin/sh\n", commands, "\n", NULL);
    g_autofree char *path = g_canonicalize_filename(name, NULL);
    g_assert_true(g_file_set_contents_full(name, script, -1, G_FILE_SET_CONTENTS_NONE, 0700, NULL));
    g_setenv("SFCERT_COQC", path, TRUE);
}

static void assert_no_scratch_is_left(void)
{
    g_autoptr(GDir) folder = g_dir_open("tmp", 0, NULL);
    g_assert_cmpstr(g_dir_read_name(folder), ==, NULL);
}

static void test_verdicts(void)
{
    write_file("a.props", "Invariant bounded : value <= 3.\n");
    sfc_test_run(0, "bounded: proved, checked by Coq", "check", "a.st", NULL);
    sfc_test_run(0, "\"certified\" : false", "check", "a.st", "--search-only", "--json", NULL);
    write_file(
        "b.props", FALSE_ONE
        "Reachable other : active Other.\nResponse back : active reachable ~> active Prop within 0.\n");
    sfc_test_run(1, "2 proved, 1 refuted, 0 unknown", "check", "a.st", "--props", "b.props", NULL);
    assert_no_scratch_is_left();
}

static void test_unusable(void)
{
    write_file("a.props", "");
    sfc_test_run(2, "no properties", "check", "a.st", NULL);
    write_file("a.props", "Invariant typo : valve < 2.\n");
    sfc_test_run(2, "a.props:1:18: error:", "check", "a.st", NULL);
    sfc_test_run(2, "no profile \"siemens\"", "check", "a.st", "--semantics", "siemens", NULL);
    sfc_test_run(2, "cannot go with --search-only", "check", "a.st", "--search-only", "-o", "a.zip", NULL);
    sfc_test_run(2, "expected `sfcert check FILE`", "check", NULL);
    sfc_test_run(2, "no command", "prove", NULL);
    sfc_test_run(0, SFC_VERSION, "--version", NULL);
}

static void test_traces_replay(void)
{
    write_file("a.props", FALSE_ONE);
    sfc_test_run(1, "small", "check", "a.st", "--search-only", "--traces", "runs", NULL);
    sfc_test_run(0, ",2\n", "simulate", "a.st", "--inputs", "runs/small.csv", NULL);
}

static void test_tables(void)
{
    write_file("a.props", "");
    write_file("in.csv", "\xEF\xBB\xBFShift 2\r\nDT;Fun;\r\n10;TRUE;\r\n\r\n\"10\"; true");
    sfc_test_run(0, "scan,active,fun,s,value\n1,Prop,1,0,0\n2,reachable,1,0,1\n", "simulate", "a.st",
                 "--inputs", "in.csv", NULL);
    write_file("in.csv", "dt,fun\n10,2\n");
    sfc_test_run(2, "in.csv:2:4: error: fun must be a whole number from 0 to 1", "simulate", "a.st",
                 "--inputs", "in.csv", NULL);
    write_file("in.csv", "dt,fan\n10,1\n");
    sfc_test_run(2, "in.csv:1:4: error:", "simulate", "a.st", "--inputs", "in.csv", NULL);
    write_file("in.csv", "dt,fun\n10\n");
    sfc_test_run(2, "in.csv:2:1: error:", "simulate", "a.st", "--inputs", "in.csv", NULL);
}

static void test_all_profiles(void)
{
    write_file("a.props", "Unreachable both : active reachable /\\ active Other.\n");
    sfc_test_run(0, "both", "check", "a.st", "--search-only", NULL);
    sfc_test_run(1, "found true  found false found true  found true  depends on the PLC", "check", "a.st",
                 "--search-only", "--all-profiles", NULL);
    sfc_test_run(1, "\"semantics\" : \"codesys\"", "check", "a.st", "--search-only", "--all-profiles",
                 "--json", NULL);
}

static void test_junit(void)
{
    write_file("a.props", "Invariant bounded : value <= 3.\n" FALSE_ONE);
    sfc_test_run(1, "small", "check", "a.st", "--search-only", "--junit", "junit.xml", NULL);
    g_autofree char *xml = NULL;
    g_assert_true(g_file_get_contents("junit.xml", &xml, NULL, NULL));
    g_assert_nonnull(strstr(xml, "tests=\"2\" failures=\"1\" errors=\"0\""));
    g_assert_nonnull(strstr(xml, "<failure type=\"refuted\" message=\"Invariant small : value &lt; 2.\">"));
    xmlDoc *document = xmlReadMemory(xml, (int)strlen(xml), NULL, NULL, 0);
    g_assert_nonnull(document);
    xmlFreeDoc(document);
}

/* With a Coq that only dies, a verdict can come from nowhere but the cache. */
static void test_cache(void)
{
    write_file("a.props", "Invariant bounded : value <= 3.\n" FALSE_ONE);
    sfc_test_run(1, "1 proved, 1 refuted", "check", "a.st", "--cache", "cache", NULL);
    write_program("dying", "kill -KILL $$");
    sfc_test_run(1, "1 proved, 1 refuted", "check", "a.st", "--cache", "cache", "--traces", "kept", NULL);
    g_assert_true(g_file_test("kept/small.csv", G_FILE_TEST_EXISTS));

    write_file("a.props", "Invariant bounded : value <= 4.\n" FALSE_ONE);
    sfc_test_run(1, "0 proved, 1 refuted, 1 unknown", "check", "a.st", "--cache", "cache", NULL);
    sfc_test_run(3, "2 unknown", "check", "a.st", "--cache", "cache", "--semantics", "openplc", NULL);
    g_autofree char *changed = sfc_test_replace(chart, "value < 3", "value < 4");
    write_file("b.st", changed);
    sfc_test_run(3, "2 unknown", "check", "b.st", "--props", "a.props", "--cache", "cache", NULL);
    g_unsetenv("SFCERT_COQC");
}

static void test_faulty_coq(void)
{
    write_file("a.props", "Invariant bounded : value <= 3.\n");
    g_setenv("SFCERT_COQC", "no-such-coqc", TRUE);
    sfc_test_run(2, "no-such-coqc, which is not a program", "check", "a.st", NULL);
    write_program("dying", "kill -SEGV $$");
    sfc_test_run(3, "dying died", "check", "a.st", NULL);
    write_program("hanging", "exec sleep 1000");
    sfc_test_run(3, "bounded: unknown", "check", "a.st", "--timeout", "1", NULL);
    write_program("newer",
                  "echo 'Error: File Core.vo has bad version number 81601 (expected 82000).'; exit 1");
    sfc_test_run(2, "another version of Coq", "check", "a.st", NULL);
    write_program("agreeable", "exit 0");
    sfc_test_run(2, "Coq did not accept Chart.v", "check", "a.st", NULL);
    g_unsetenv("SFCERT_COQC");
    assert_no_scratch_is_left();

    g_setenv("SFCERT_MEMORY_MIB", "64", TRUE);
    sfc_test_run(3, "bounded: unknown", "check", "a.st", NULL);
    g_unsetenv("SFCERT_MEMORY_MIB");
    sfc_test_run(0, "bounded: proved", "check", "a.st", NULL);
}

static void test_interrupt(void)
{
    write_file("a.props", "Invariant bounded : value <= 3.\n");
    g_autofree char *pid_file = g_canonicalize_filename("pid", NULL);
    g_autofree char *commands =
        g_strdup_printf("echo $$ >'%s.new'; mv '%s.new' '%s'; exec sleep 1000", pid_file, pid_file, pid_file);
    write_program("hanging", commands);
    g_autoptr(GSubprocess) check = g_subprocess_new(
        0, NULL, g_test_get_filename(G_TEST_BUILT, "app", "sfcert", NULL), "check", "a.st", NULL);
    g_autofree char *pid = NULL;
    while (!g_file_get_contents(pid_file, &pid, NULL, NULL))
        g_usleep(10 * G_TIME_SPAN_MILLISECOND);

    g_subprocess_send_signal(check, SIGINT);
    g_assert_true(g_subprocess_wait(check, NULL, NULL));
    g_assert_true(g_subprocess_get_if_signaled(check));
    g_assert_cmpint(kill((pid_t)g_ascii_strtoll(pid, NULL, 10), 0), ==, -1);
    assert_no_scratch_is_left();
    g_unsetenv("SFCERT_COQC");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_autoptr(SfcScratch) scratch = sfc_scratch_new(NULL);
    g_autofree char *tmp = g_build_filename(scratch->path, "tmp", NULL);
    g_assert_cmpint(g_chdir(scratch->path) | g_mkdir(tmp, 0700), ==, 0);
    g_setenv("TMPDIR", tmp, TRUE);
    write_file("a.st", chart);

    g_test_add_func("/check/verdicts", test_verdicts);
    g_test_add_func("/check/unusable", test_unusable);
    g_test_add_func("/check/traces-replay", test_traces_replay);
    g_test_add_func("/check/all-profiles", test_all_profiles);
    g_test_add_func("/check/junit", test_junit);
    g_test_add_func("/check/cache", test_cache);
    g_test_add_func("/check/faulty-coq", test_faulty_coq);
    g_test_add_func("/check/interrupt", test_interrupt);
    g_test_add_func("/simulate/tables", test_tables);
    return g_test_run();
}
