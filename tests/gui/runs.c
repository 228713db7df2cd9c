/* Counterexamples and the user's own simulation. */
#include "tests/gui/chart.h"

#include "model/table/csv.h"
#include "widgets/timeline/timing-diagram.h"
#include "widgets/timeline/values.h"

static SfcPlayer *player_of(SfcWindow *window)
{
    return sfc_workspace_get_player(sfc_window_get_workspace(window));
}

static int value_now(SfcWindow *window, const char *name)
{
    SfcRecording *recording = sfc_player_get_recording(player_of(window));
    const SfcState *state = sfc_recording_state(recording, sfc_player_get_position(player_of(window)));
    return (int)sfc_state_value(state, sfc_program_find_cell(recording->run->program, name));
}

static char *export_run(const char *menu_item, const char *name)
{
    g_autofree char *path = stage_path(name);
    char *text = NULL;
    user_click("Export Run");
    user_click(menu_item);
    user_choose_file(path);
    WAIT_UNTIL(g_file_get_contents(path, &text, NULL, NULL));
    return text;
}

static void test_counterexample(void)
{
    SfcWindow *window = chart_open_tank("Invariant low : level < 3.");
    chart_await("low", "Refuted");
    chart_click(window, "low", SFC_FIELD_NONE, 1);
    WAIT_UNTIL(user_sees("Run that breaks low") && !sfc_player_is_playing(player_of(window)));
    g_assert_cmpint(value_now(window, "level"), ==, 3);
    g_assert_cmpint(value_now(window, "Fill.X"), ==, 1);
    WAIT_UNTIL(user_sees("Idle → Fill"));

    const SfcRun *run = sfc_player_get_recording(player_of(window))->run;
    g_autofree char *csv = export_run("Export Inputs as CSV…", "run.csv");
    g_autofree char *expected = sfc_run_to_csv(run);
    g_assert_cmpstr(csv, ==, expected);
    g_autofree char *vcd = export_run("Export Waveforms as VCD…", "run.vcd");
    g_assert_nonnull(strstr(vcd, "$enddefinitions"));

    user_click_at(user_find_type(SFC_TYPE_TIMING_DIAGRAM), 190, 10, 1);
    g_assert_nonnull(user_find("Start-up"));
    user_click_widget(user_find("Timeline"));
    g_assert_cmpuint(sfc_player_get_position(player_of(window)), ==, run->length / 2);

    user_click("Take Over");
    g_assert_cmpuint(run->length, ==, sfc_player_get_position(player_of(window)));
    user_press("F8 F8 F8 F8");
    g_assert_cmpint(value_now(window, "Drain.X"), ==, 1);
}

static void test_simulation(void)
{
    SfcWindow *window = chart_open_tank("Invariant low : level < 2.");
    user_press("alt+3");
    user_click("Start Simulation");
    WAIT_UNTIL(user_find("Start-up"));
    user_press("F8 F8");
    g_assert_cmpint(value_now(window, "Idle.X"), ==, 1);

    user_click("start");
    user_press("F8");
    g_assert_cmpint(value_now(window, "level"), ==, 1);
    g_assert_nonnull(user_find("low: Holds so far"));
    user_press("F8");
    g_assert_nonnull(user_find("low: Broken in scan 4"));
    user_press("F7");
    g_assert_cmpint(value_now(window, "level"), ==, 1);
    g_assert_nonnull(user_find("low: Holds so far"));

    /* An edit replays the same inputs on the new chart. */
    chart_click(window, "start", SFC_FIELD_CONDITION, 2);
    user_enter("NOT start");
    WAIT_UNTIL(value_now(window, "level") == 2);

    user_press("F5");
    WAIT_UNTIL(sfc_player_get_position(player_of(window)) > 6);
    user_press("shift+F5");
    g_assert_null(sfc_player_get_recording(player_of(window)));
}

static void test_move_by_move(void)
{
    SfcWindow *window = stage_open(NULL, NULL);
    user_click("The Paper’s Loop");
    user_click("Profile");
    user_click("CertPLC paper, with priorities");
    user_press("F8");
    WAIT_UNTIL(user_find("Next move"));
    user_press("F8");
    const SfcMoves *moves = sfc_player_get_recording(player_of(window))->run->program->moves;
    const SfcMove *wanted = NULL;
    SFC_EACH (SfcMove, move, moves->menu)
        if (move->kind == SFC_MOVE_FIRE && !wanted)
            wanted = move;
    g_autofree char *name = sfc_describe_move(wanted);
    user_click("Next move");
    user_click(name);
    user_press("F8");
    g_assert_true(sfc_moves_get_taken(moves, value_now(window, moves->taken->name)) == wanted);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    stage_add_test("/gui/runs/counterexample", test_counterexample);
    stage_add_test("/gui/runs/simulation", test_simulation);
    stage_add_test("/gui/runs/move-by-move", test_move_by_move);
    return g_test_run();
}
