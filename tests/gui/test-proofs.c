/* Verdicts in the window: that they come, and that they never claim more than Coq has certified. */
#include "tests/gui/chart.h"

static const char hanging_coq[] = "#!/bin/sh\n: > \"$SFC_TEST_FOLDER/coq-started\"\nexec sleep 1000\n";

static gboolean exists(const char *name)
{
    g_autofree char *path = stage_path(name);
    return g_file_test(path, G_FILE_TEST_EXISTS);
}

static void export_archive(void)
{
    g_autofree char *path = stage_path("proof.zip");
    user_press("ctrl+e");
    user_choose_file(path);
}

static char *unpack_archive(void)
{
    g_autofree char *path = stage_path("proof.zip"), *folder = stage_path("unpacked");
    WAIT_UNTIL(exists("proof.zip"));
    g_free(user_run(NULL, (const char *[]){"unzip", "-q", path, "-d", folder, NULL}));
    return g_steal_pointer(&folder);
}

static void test_real_chart(const char *path)
{
    SfcWindow *window = stage_open(path, "CounterSFC");
    user_press("ctrl+l");
    user_enter("Invariant copies at Count : OUT = Cnt.");
    user_enter("Invariant small : Cnt < 20.");
    chart_await("copies", "Proved");
    chart_await("small", "Refuted");
    g_assert_true(chart_shows(window, "copies", CHART_GREEN));
    g_assert_true(chart_shows(window, "small", CHART_RED));
    g_assert_false(chart_shows(window, "small", CHART_GREEN));

    export_archive();
    WAIT_UNTIL(user_sees("1 proved, 1 refuted") && exists("proof.zip"));
    g_autofree char *folder = unpack_archive();
    g_autofree char *output = user_run(folder, (const char *[]){"sh", "check.sh", NULL});
    g_assert_nonnull(strstr(output, "copies"));
}

static void test_edit_takes_the_tick_away(void)
{
    SfcWindow *window = chart_open_tank("Invariant bounded : level <= 3.");
    chart_await("bounded", "Proved");
    g_assert_true(chart_shows(window, "bounded", CHART_GREEN));

    /* Before the main loop has run again, even. */
    stage_replace_program("coqc", hanging_coq);
    g_assert_true(sfc_field_set(chart_session(window), chart_find(window, "level >= 3"), SFC_FIELD_CONDITION,
                                "level >= 2", NULL));
    g_assert_nonnull(user_find("bounded: Out of date"));
    g_assert_false(chart_shows(window, "bounded", CHART_GREEN));

    /* The search finds it true, but that is not yet a proof. */
    WAIT_UNTIL(exists("coq-started"));
    chart_await("bounded", sfc_status_word(SFC_STATUS_FOUND));
    g_assert_false(chart_shows(window, "bounded", CHART_GREEN));

    /* An error leaves it out of date for good. */
    stage_replace_program("coqc", NULL);
    chart_click(window, "level >= 2", SFC_FIELD_CONDITION, 2);
    user_enter("level >= ");
    WAIT_UNTIL(user_sees("Nothing is checked while there are errors"));
    g_assert_nonnull(user_find("bounded: Out of date"));
    g_assert_false(chart_shows(window, "bounded", CHART_GREEN));

    user_press("ctrl+z");
    chart_await("bounded", "Proved");
}

static void test_coq_dies(void)
{
    stage_replace_program("coqc", "#!/bin/sh\nkill -KILL $$\n");
    SfcWindow *window = chart_open_tank("Invariant bounded : level <= 3.");
    chart_await("bounded", "Unknown");
    g_assert_true(user_sees("Coq"));
    g_assert_false(chart_shows(window, "bounded", CHART_GREEN));

    stage_replace_program("coqc", NULL);
    user_press("ctrl+r");
    chart_await("bounded", "Proved");
}

static void test_coq_is_missing(void)
{
    g_autofree char *path = g_strdup(g_getenv("PATH"));
    g_setenv("PATH", g_getenv("SFC_TEST_PROGRAMS"), TRUE);
    chart_open_tank("Invariant bounded : level <= 3.");
    chart_await("bounded", "Unknown");
    g_assert_true(user_sees("coqc"));

    g_setenv("PATH", path, TRUE);
    user_click("Try Again");
    chart_await("bounded", "Proved");
}

static void test_close_while_checking(void)
{
    stage_replace_program("coqc", hanging_coq);
    chart_open_tank("Invariant bounded : level <= 3.");
    WAIT_UNTIL(exists("coq-started"));
    g_assert_true(stage_has_children());
    user_press("ctrl+w");
    g_assert_null(gtk_application_get_windows(GTK_APPLICATION(g_application_get_default())));
    stage_expect_nothing_left();
}

static void test_archive_follows_an_edit(void)
{
    stage_replace_program("coqc", hanging_coq);
    SfcWindow *window = chart_open_tank("Invariant bounded : level <= 3.");
    WAIT_UNTIL(exists("coq-started"));
    export_archive();
    WAIT_UNTIL(user_sees("Exporting"));

    stage_replace_program("coqc", NULL);
    sfc_field_set(chart_session(window), chart_find(window, "level >= 3"), SFC_FIELD_CONDITION, "level >= 7",
                  NULL);
    WAIT_UNTIL(user_sees("“proof.zip”: 1 refuted"));
    g_autofree char *folder = unpack_archive();
    g_free(user_run(folder, (const char *[]){"grep", "-rq", "--include=tank.xml", "= 7", ".", NULL}));
}

static void verify_archive(SfcWindow *window, const char *path)
{
    gtk_widget_activate_action(GTK_WIDGET(window), "win.verify-archive", NULL);
    user_choose_file(path);
}

static void test_verify_archive(void)
{
    SfcWindow *window = chart_open_tank("Invariant bounded : level <= 3.");
    chart_await("bounded", "Proved");
    export_archive();
    WAIT_UNTIL(user_sees("“proof.zip”: 1 proved"));
    g_autofree char *archive = stage_path("proof.zip");
    verify_archive(window, archive);
    WAIT_UNTIL(user_sees("The Archive Is Valid"));
    g_assert_true(user_sees("value s level <= 3"));

    g_autofree char *other = stage_write(
        "other.st", "PROGRAM tank VAR level : INT; END_VAR INITIAL_STEP Idle: END_STEP END_PROGRAM");
    user_click("Compare…");
    user_choose_file(other);
    WAIT_UNTIL(user_sees("The Archive Is Not Valid"));
    g_assert_false(user_sees("value s level <= 3"));
}

static void test_confidential_archive(void)
{
    SfcWindow *window = chart_open_tank("Invariant bounded : level <= 3.");
    g_autofree char *archive = stage_path("proof.zip");
    chart_await("bounded", "Proved");
    gtk_widget_activate_action(GTK_WIDGET(sfc_window_get_workspace(window)), "workspace.export-confidential",
                               NULL);
    user_choose_file(archive);
    WAIT_UNTIL(user_sees("Keep “proof-key.csv” to yourself"));
    g_assert_true(exists("proof-key.csv"));
    g_autofree char *statements =
        user_run(NULL, (const char *[]){"unzip", "-p", archive, "certificate/*", NULL});
    g_assert_nonnull(strstr(statements, "property1_proved"));
    g_assert_null(strstr(statements, "level"));
}

static void test_lemma(void)
{
    stage_replace_program("bwrap", "#!/bin/sh\nexit 1\n");
    SfcWindow *window = chart_open_tank("Lemma small (n : Z) : n > 0 -> n > 1. Proof. intros H. lia. Qed.");
    user_click("Run Its Coq Text");
    WAIT_UNTIL(user_sees("Cannot find witness"));
    chart_await("small", "Unknown");
    user_click("small: Unknown");
    WAIT_UNTIL(user_sees("H : n > 0"));

    g_assert_true(sfc_field_set(chart_session(window), chart_find(window, "small"), SFC_FIELD_SENTENCE,
                                "Lemma small (n : Z) : n > 0 -> n >= 1. Proof. lia. Qed.", NULL));
    chart_await("small", "Proved");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    stage_add_corpus_test("/gui/proofs/real-chart", "plcopen/beremiz-first-steps.xml", test_real_chart);
    stage_add_test("/gui/proofs/edit-takes-the-tick-away", test_edit_takes_the_tick_away);
    stage_add_test("/gui/proofs/lemma", test_lemma);
    stage_add_test("/gui/proofs/coq-dies", test_coq_dies);
    stage_add_test("/gui/proofs/coq-is-missing", test_coq_is_missing);
    stage_add_test("/gui/proofs/close-while-checking", test_close_while_checking);
    stage_add_test("/gui/proofs/archive-follows-an-edit", test_archive_follows_an_edit);
    stage_add_test("/gui/proofs/verify-archive", test_verify_archive);
    stage_add_test("/gui/proofs/confidential-archive", test_confidential_archive);
    return g_test_run();
}
