/* A long chart gets a proof that Coq accepts, and that is far smaller than the square of its length. */
#include "coqgen/proof/script.h"
#include "tests/support/coq.h"
#include "tests/support/scripts.h"

enum { STEPS = 300, MOST_NUMBERS_PER_STEP = 400 };

static void test_long_chart(gconstpointer profile)
{
    static const char *const work[] = {"", "left(S);", "left(R);", "right(S);", "right(R);"};
    g_autoptr(GString) chart = g_string_new("INITIAL_");
    for (guint i = 0; i < STEPS; i++)
        g_string_append_printf(chart,
                               "STEP S%u: %s END_STEP TRANSITION FROM S%u TO S%u := go; END_TRANSITION\n", i,
                               work[i % G_N_ELEMENTS(work)], i, (i + 1) % STEPS);
    g_autoptr(SfcProject) project =
        sfc_test_project(&(SfcTestCase){.variables = "go, left, right : BOOL;",
                                        .code = chart->str,
                                        .sentences = "Unreachable both : left /\\ right."});
    g_autoptr(SfcProgram) program =
        sfc_test_elaborate(project, (SfcElaborateOptions){TRUE, GPOINTER_TO_INT(profile)});
    g_autoptr(SfcSearchResult) findings =
        sfc_search(program, program->properties, &(SfcSearchOptions){G_MAXINT64}, NULL);
    g_autoptr(SfcClaims) claims = sfc_claims_new(findings->invariants->pdata[0]);
    g_autoptr(SfcWitness) witness = sfc_witness_new(claims, &(SfcLimit){G_MAXINT64}, NULL);
    g_assert_cmpuint(claims->token_sets->len, ==, 1);
    g_assert_cmpuint(witness->proof->len, <, STEPS * MOST_NUMBERS_PER_STEP);

    g_autoptr(SfcCoqNames) names = sfc_coq_names_new(program);
    g_autoptr(SfcCoq) coq = sfc_test_coq_new(program);
    g_autofree char *script = sfc_script_for_invariant(names, claims, witness);
    g_free(sfc_test_coq_accepts(coq, "Long.v", script));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/proof/long-chart/iec", GINT_TO_POINTER(SFC_PROFILE_IEC), test_long_chart);
    g_test_add_data_func("/proof/long-chart/openplc", GINT_TO_POINTER(SFC_PROFILE_OPENPLC), test_long_chart);
    return g_test_run();
}
