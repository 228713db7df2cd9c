/* Whatever the search decides on a random chart, Coq certifies. */
#include "coqgen/check/check.h"
#include "model/base/each.h"
#include "tests/support/random-program.h"

enum { SEED = 1131, CHARTS = 4 };

static void test_certified(gconstpointer profile)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED);
    guint runs = 0, invariants = 0;
    for (guint i = 0; i < CHARTS; i++) {
        g_autoptr(SfcProgram) program =
            sfc_random_program(random, GPOINTER_TO_INT(profile), SFC_RANDOM_SMALL);
        g_autoptr(GError) error = NULL;
        g_autoptr(SfcReport) report = sfc_check(program, &(SfcCheckOptions){0}, &error);
        g_assert_no_error(error);
        SFC_EACH (const SfcResult, result, report->results) {
            g_assert_cmpstr(result->reason, ==, NULL);
            g_assert_true(result->certified);
            (*(result->run ? &runs : &invariants))++;
        }
    }
    g_assert_cmpuint(runs, >, 0);
    g_assert_cmpuint(invariants, >, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/proof/random/iec", GINT_TO_POINTER(SFC_PROFILE_IEC), test_certified);
    g_test_add_data_func("/proof/random/openplc", GINT_TO_POINTER(SFC_PROFILE_OPENPLC), test_certified);
    g_test_add_data_func("/proof/random/codesys", GINT_TO_POINTER(SFC_PROFILE_CODESYS), test_certified);
    return g_test_run();
}
