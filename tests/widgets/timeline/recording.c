/* A recording shows at any position, in any order, what a plain simulation shows there. */
#include "widgets/timeline/recording.h"
#include "model/base/each.h"
#include "tests/support/random-program.h"

static void expect_as_simulated(SfcRecording *recording, guint position)
{
    const SfcRun *run = recording->run;
    g_autoptr(SfcState) state = sfc_state_new(run->program);
    guint64 time = 0;
    for (guint scan = 0; scan < position; scan++) {
        sfc_state_scan(state, run, scan);
        time += (guint64)sfc_run_get(run, scan, 0);
    }
    const SfcState *recorded = sfc_recording_state(recording, position);
    SFC_EACH (SfcVar, cell, run->program->cells)
        g_assert_true(sfc_state_value(recorded, cell) == sfc_state_value(state, cell));
    g_assert_cmpuint(sfc_recording_time(recording, position), ==, time);
}

static void expect_as_recorded_afresh(const SfcRecording *recording)
{
    SfcRecording *fresh = sfc_recording_new(sfc_run_copy(recording->run), NULL);
    g_assert_cmpuint(recording->disallowed_at, ==, fresh->disallowed_at);
    for (guint i = 0; i < recording->run->program->properties->len; i++) {
        g_assert_cmpuint(recording->watches[i].settled_at, ==, fresh->watches[i].settled_at);
        g_assert_cmpuint(recording->watches[i].unknown_at, ==, fresh->watches[i].unknown_at);
    }
    sfc_recording_free(fresh);
}

static void go_on_differently(GRand *random, SfcRecording *recording)
{
    SfcRun *run = recording->run;
    sfc_recording_truncate(recording, g_rand_int_range(random, 0, (int)run->length + 1));
    for (int added = g_rand_int_range(random, 0, 300); added > 0; added--) {
        sfc_run_add_scan(run);
        for (guint column = 0; column < run->columns->len; column++)
            sfc_run_set(run, run->length - 1, column, g_rand_int_range(random, 0, 200));
    }
    sfc_recording_catch_up(recording);
}

static void test_seek_and_take_over(void)
{
    for (guint seed = 1; seed <= 12; seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autoptr(SfcProgram) program =
            sfc_random_program(random, SFC_PROFILE_IEC, seed % 2 ? SFC_RANDOM_RICH : SFC_RANDOM_SMALL);
        SfcRecording *recording = sfc_recording_new(sfc_random_run(random, program, 600), NULL);
        for (guint round = 0; round < 4; round++) {
            expect_as_simulated(recording, recording->run->length);
            for (guint look = 0; look < 5; look++)
                expect_as_simulated(recording, g_rand_int_range(random, 0, (int)recording->run->length + 1));
            go_on_differently(random, recording);
            expect_as_recorded_afresh(recording);
        }
        sfc_recording_free(recording);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/recording/seek-and-take-over", test_seek_and_take_over);
    return g_test_run();
}
