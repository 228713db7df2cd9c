/* Dealings with ABC, and with scripts that stand in for one that fails. */
#include "coqgen/process/child.h"
#include "coqgen/process/scratch.h"
#include "coqgen/search/abc/aiger.h"
#include "tests/coqgen/search/parity.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>

/* Holds the script, and the folder that TMPDIR names. */
static char *home;

static char *dup_path(const char *name)
{
    return g_build_filename(home, name, NULL);
}

static void use_script(const char *script)
{
    g_autofree char *path = dup_path("abc");
    g_autofree char *text = g_strconcat("#!/bin/sh\n", script, "\n", NULL);
    g_assert_true(g_file_set_contents(path, text, -1, NULL) && g_chmod(path, 0700) == 0);
    g_setenv("SFCERT_ABC", path, TRUE);
}

/* No file is left, and the next search gets its answer from the real ABC. */
static void assert_recovers(void)
{
    g_autoptr(GDir) folder = g_dir_open(g_get_tmp_dir(), 0, NULL);
    g_assert_cmpstr(g_dir_read_name(folder), ==, NULL);
    g_unsetenv("SFCERT_ABC");
    g_autoptr(SfcProgram) program = sfc_test_compile(parity_chart, NEEDS_ABC);
    g_autoptr(SfcSearchResult) findings = sfc_search_audited(program, SFC_TEST_PATIENCE);
    g_assert_nonnull(((SfcFinding *)findings->findings->pdata[0])->invariant);
}

/* The property that needs ABC has this in its reason, and the others are decided all the same. */
static void assert_only_one_fails(const char *part, gboolean hasty)
{
    g_autoptr(SfcSearchResult) findings = search(NEEDS_ABC EASY, (SfcSearchOptions){.hasty = hasty}, NULL);
    SfcFinding **found = (SfcFinding **)findings->findings->pdata;
    g_assert_true(found[0]->invariant == NULL && found[0]->run == NULL);
    g_assert_true(found[1]->invariant != NULL && found[2]->run != NULL);
    if (strstr(found[0]->reason, part) == NULL)
        g_test_fail_printf("“%s” is not in: %s", part, found[0]->reason);
}

static void test_missing(void)
{
    g_setenv("SFCERT_ABC", "/nonexistent/abc", TRUE);
    g_autoptr(GError) error = NULL;
    g_autoptr(SfcSearchResult) easy = search(EASY, (SfcSearchOptions){0}, &error);
    g_assert_no_error(error);
    g_assert_null(search(NEEDS_ABC, (SfcSearchOptions){0}, &error));
    g_assert_error(error, SFC_CHILD_ERROR, SFC_CHILD_ERROR_MISSING);
    assert_recovers();
}

/* Without a deadline in sight, a search that is not hasty must end too. */
static void test_dies(void)
{
    use_script("mkdir junk; : > junk/file; kill -KILL $$");
    assert_only_one_fails("abc died", FALSE);
    assert_recovers();
}

#define PROVES "echo Property proved; "
#define REFUTES "echo was asserted in frame 1; "
#define EVERY_WIDTH(digit) "line=; for n in $(seq 200); do line=${line}" digit "; echo $line; done"

static void test_nonsense(void)
{
    static const char *const scripts[][2] = {
        {"exit 1", "without an answer"},
        {"printf 'a\\033[2J\\377\\nb'", "“a [2J� b”"},
        {PROVES, "no evidence"},
        {REFUTES, "no evidence"},
        {PROVES ": > clauses.pla", "could not be confirmed"},
        {PROVES "cp problem.aig clauses.pla", "could not be confirmed"},
        {PROVES EVERY_WIDTH("-") " > clauses.pla", "could not be confirmed"},
        {PROVES EVERY_WIDTH("0") " > clauses.pla", "could not be confirmed"},
        {REFUTES ": > trace.txt", "could not be confirmed"},
        {REFUTES "printf '0\\n111\\n010\\n' > trace.txt", "could not be confirmed"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(scripts); i++) {
        use_script(scripts[i][0]);
        assert_only_one_fails(scripts[i][1], TRUE);
    }
    assert_recovers();
}

/* The script starts a child of its own, and notes its number. */
#define HANGS "sleep 1000 & echo $! > \"$0.new\"; mv \"$0.new\" \"$0.pid\"; wait"

static void await_end_of_child(void)
{
    g_autofree char *path = dup_path("abc.pid");
    g_autofree char *pid = NULL;
    g_assert_true(g_file_get_contents(path, &pid, NULL, NULL) && g_unlink(path) == 0);
    g_autofree char *status = g_strdup_printf("/proc/%s/stat", g_strstrip(pid));
    for (guint tries = 0;; tries++) {
        g_autofree char *text = NULL;
        if (!g_file_get_contents(status, &text, NULL, NULL) || strstr(text, ") Z") != NULL)
            return;
        g_assert_cmpuint(tries, <, 6000);
        g_usleep(10 * G_TIME_SPAN_MILLISECOND);
    }
}

/* Its slice of time ends, and so does a hasty search. */
static void test_hangs(void)
{
    use_script(HANGS);
    assert_only_one_fails("neither a proof nor a run", TRUE);
    await_end_of_child();

    SfcSearchOptions options = {.deadline = g_get_monotonic_time() + G_TIME_SPAN_SECOND / 2};
    use_script("exec sleep 1000");
    g_autoptr(SfcSearchResult) findings = search(HOPELESS, options, NULL);
    g_assert_nonnull(strstr(((SfcFinding *)findings->findings->pdata[0])->reason, "time ran out"));
    assert_recovers();
}

static gpointer cancel_once_started(gpointer cancellable)
{
    g_autofree char *path = dup_path("abc.pid");
    while (!g_file_test(path, G_FILE_TEST_EXISTS))
        g_usleep(10 * G_TIME_SPAN_MILLISECOND);
    g_cancellable_cancel(cancellable);
    return NULL;
}

static void test_cancelled(void)
{
    use_script(HANGS);
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    GThread *canceller = g_thread_new("canceller", cancel_once_started, cancellable);
    g_autoptr(GError) error = NULL;
    g_assert_null(search(NEEDS_ABC, (SfcSearchOptions){.cancellable = cancellable}, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_thread_join(canceller);
    await_end_of_child();
    assert_recovers();
}

/* A limit on the size of files makes writing fail part-way, as a full disk does. */
static void test_no_room(void)
{
    struct rlimit usual;
    g_assert_no_errno(getrlimit(RLIMIT_FSIZE, &usual));
    signal(SIGXFSZ, SIG_IGN);
    g_assert_no_errno(setrlimit(RLIMIT_FSIZE, &(struct rlimit){10, usual.rlim_max}));
    g_autoptr(SfcSearchResult) findings = search(NEEDS_ABC, (SfcSearchOptions){.hasty = TRUE}, NULL);
    g_assert_no_errno(setrlimit(RLIMIT_FSIZE, &usual));
    g_assert_nonnull(strstr(((SfcFinding *)findings->findings->pdata[0])->reason, "may be full"));

    g_assert_no_errno(g_rmdir(g_get_tmp_dir()));
    assert_only_one_fails(g_get_tmp_dir(), TRUE);
    g_assert_no_errno(g_mkdir(g_get_tmp_dir(), 0700));
    assert_recovers();
}

static gboolean abc_proves_export(const char *sentences)
{
    g_autoptr(SfcProgram) program = sfc_test_compile(parity_chart, sentences);
    g_autoptr(GBytes) bytes = sfc_aiger_export(program, NULL);
    g_autoptr(SfcScratch) scratch = sfc_scratch_new(NULL);
    g_autofree char *path = g_build_filename(scratch->path, "plain.aig", NULL);
    g_assert_true(g_file_set_contents(path, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), NULL));

    g_autofree char *abc = sfc_child_find("berkeley-abc", "SFCERT_ABC", "berkeley-abc", NULL);
    g_autofree char *output = NULL;
    int status;
    SfcChildOptions options = {.directory = scratch->path, .deadline = G_MAXINT64};
    g_assert_true(sfc_child_run((const char *[]){abc, "-s", "-q", "read_aiger plain.aig; pdr", NULL},
                                &options, &status, &output, NULL));
    gboolean is_proved = strstr(output, "Property proved") != NULL;
    g_assert_true(is_proved || strstr(output, "was asserted") != NULL);
    return is_proved;
}

/* A scan that breaks an assumption must not count, nor any after it. */
static void test_export(void)
{
    g_assert_true(abc_proves_export(NEEDS_ABC "Invariant runs : active Run."));
    g_assert_false(abc_proves_export(NEEDS_ABC "Invariant off : ~ p."));
    g_assert_true(abc_proves_export("Assume calm : ~ a. Invariant off : ~ p."));
    g_assert_false(abc_proves_export("Assume calm : ~ b. Invariant off : ~ p."));
}

int main(int argc, char **argv)
{
    /* GLib reads TMPDIR once, so this comes first. */
    const char *outer = g_getenv("TMPDIR");
    home = g_mkdtemp(g_build_filename(outer ? outer : "/tmp", "sfcert-test-XXXXXX", NULL));
    g_autofree char *inner = dup_path("tmp");
    g_autofree char *script = dup_path("abc");
    g_mkdir(inner, 0700);
    g_setenv("TMPDIR", inner, TRUE);

    g_test_init(&argc, &argv, NULL);
    g_assert_cmpstr(g_get_tmp_dir(), ==, inner);
    g_test_add_func("/search/abc/missing", test_missing);
    g_test_add_func("/search/abc/dies", test_dies);
    g_test_add_func("/search/abc/nonsense", test_nonsense);
    g_test_add_func("/search/abc/hangs", test_hangs);
    g_test_add_func("/search/abc/cancelled", test_cancelled);
    g_test_add_func("/search/abc/no-room", test_no_room);
    g_test_add_func("/search/abc/export", test_export);
    int status = g_test_run();
    g_unlink(script);
    g_rmdir(inner);
    g_rmdir(home);
    g_free(home);
    return status;
}
