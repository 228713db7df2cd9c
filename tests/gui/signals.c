/* The real program, as a process: its command line, and being ended from outside in the middle of a check. */
#include "tests/gui/chart.h"

static const char *editor_program(void)
{
    return g_test_get_filename(G_TEST_BUILT, "app", "sfcert-editor", NULL);
}

/* A zombie has ended too: nobody may be there to reap an orphan. */
static gboolean has_ended(int pid)
{
    g_autofree char *path = g_strdup_printf("/proc/%d/stat", pid), *status = NULL;
    return !g_file_get_contents(path, &status, NULL, NULL) || !*status || strstr(status, ") Z ");
}

/* This process then stands for the next start, on the same file, and sweeps up what a kill has left. */
static void end_and_recover(int signal)
{
    g_autofree char *path = chart_write_tank("");
    stage_hang_program("coqc");
    g_autoptr(GSubprocess) editor =
        g_subprocess_new(G_SUBPROCESS_FLAGS_STDERR_SILENCE, NULL, editor_program(), path, NULL);
    g_free(
        user_run(NULL, (const char *[]){"xdotool", "search", "--sync", "--onlyvisible", "--name", "tank.xml",
                                        "windowfocus", "--sync", "key", "--window", "0", "ctrl+l", "type",
                                        "--window", "0", "Invariant bounded : level <= 3.", NULL}));
    int coq = stage_await_hanging("coqc");
    if (signal == SIGKILL)
        WAIT_UNTIL(stage_draft_holds("level <= 3."));
    g_assert_cmpuint(stage_count_abandoned_drafts(), ==, 0);
    g_subprocess_send_signal(editor, signal);
    WAIT_UNTIL(!g_subprocess_get_identifier(editor) && has_ended(coq));
    g_assert_false(stage_holds("tank.xml", "bounded"));
    if (signal != SIGKILL) {
        g_assert_true(g_subprocess_get_successful(editor));
        stage_expect_no_work();
    }

    stage_replace_program("coqc", NULL);
    SfcWindow *window = stage_open(path, NULL);
    sfc_window_offer_recovery(window);
    user_click("Recover");
    chart_await("bounded", "Proved");
    g_assert_cmpuint(stage_count_windows(), ==, 1);
    g_assert_cmpstr(gtk_window_get_title(GTK_WINDOW(window)), ==, "• tank.xml – sfcert");
    user_press("ctrl+s");
    WAIT_UNTIL(stage_holds("tank.xml", "bounded") && !stage_draft_holds(""));
}

static void test_kill(void)
{
    end_and_recover(SIGKILL);
}

static void test_interrupt(void)
{
    end_and_recover(SIGINT);
}

/* What was typed a moment ago is in no draft yet. */
static void test_terminate_while_exporting(void)
{
    stage_hang_program("coqc");
    chart_open_tank("Invariant bounded : level <= 3.");
    chart_export();
    stage_await_hanging("coqc");
    user_press("ctrl+l");
    user_type("Cycle 1 .. 2");
    raise(SIGTERM);
    WAIT_UNTIL(stage_count_windows() == 0 && stage_draft_holds("Cycle 1 .. 2"));
    stage_expect_no_work();
    g_assert_false(stage_holds("proof.zip", ""));
}

static void test_terminate_under_a_dialog(void)
{
    stage_hang_program("coqc");
    chart_open_tank("Invariant bounded : level <= 3.");
    stage_await_hanging("coqc");
    user_click("bounded");
    user_click("All Profiles…");
    WAIT_UNTIL(user_sees("Under All Profiles"));
    raise(SIGHUP);
    WAIT_UNTIL(!user_sees(""));
}

static void expect_without_display(const char *argument, int status, const char *expected)
{
    g_autoptr(GSubprocessLauncher) launcher =
        g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_MERGE);
    g_subprocess_launcher_unsetenv(launcher, "DISPLAY");
    g_subprocess_launcher_setenv(launcher, "GDK_BACKEND", "x11", TRUE);
    g_autoptr(GSubprocess) editor =
        g_subprocess_launcher_spawn(launcher, NULL, editor_program(), argument, NULL);
    g_autofree char *output = NULL;
    g_assert_true(g_subprocess_communicate_utf8(editor, NULL, NULL, &output, NULL, NULL));
    if (g_subprocess_get_exit_status(editor) != status || !strstr(output, expected))
        g_error("%s gave status %d: %s", argument, g_subprocess_get_exit_status(editor), output);
}

static void test_no_display(void)
{
    expect_without_display("--help", 0, "--pou=NAME");
    expect_without_display("--version", 0, "sfcert-editor " SFC_VERSION "\n");
    expect_without_display("--example", 2, "cannot open a display");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/gui/signals/no-display", test_no_display);
    stage_add_test("/gui/signals/kill", test_kill);
    stage_add_test("/gui/signals/interrupt", test_interrupt);
    stage_add_test("/gui/signals/terminate-under-a-dialog", test_terminate_under_a_dialog);
    stage_add_test("/gui/signals/terminate-while-exporting", test_terminate_while_exporting);
    return g_test_run();
}
