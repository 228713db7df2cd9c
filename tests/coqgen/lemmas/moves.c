/* Automatic verdicts under the CertPLC profiles, certified through the link to the report's relation. */
#include "coqgen/explain/explanation.h"
#include "tests/coqgen/lemmas/expect.h"

#define RACE \
    "INITIAL_STEP Init: Mark(N); END_STEP STEP A: One(N); END_STEP STEP B: Two(N); END_STEP\n" \
    "STEP Done: END_STEP STEP Other: END_STEP\n" \
    "TRANSITION FROM Init TO (A, B) := TRUE; END_TRANSITION\n" \
    "TRANSITION FROM (A, B) TO Done := TRUE; END_TRANSITION\n" \
    "TRANSITION FROM Init TO Other := TRUE; END_TRANSITION\n" \
    "ACTION Mark: y := 1; END_ACTION ACTION One: x := 1; END_ACTION ACTION Two: x := 2; END_ACTION"

static const SfcTestCase verdicts[] = {
    {"any-order", "x : INT; y : INT;", RACE, .profile = SFC_PROFILE_CERTPLC,
     .sentences =
         "Invariant false_last_wins at Done : x = 2. Invariant both_ran at Done : x = 1 \\/ x = 2.\n"
         "Invariant nothing_pending_at_first : y = 0. Reachable either_exit : active Other.\n"
         "Invariant false_at_startup : ~ (active Init /\\ old (active Init)). Reachable false_goal : x = 3."},
    {"priorities", "x : INT; y : INT;", RACE, .profile = SFC_PROFILE_CERTPLC_PRIORITY,
     .sentences = "Invariant last_wins at Done : x = 2. Unreachable first_exit_wins : active Other.\n"
                  "Reachable ends : active Done."},
    {"outside", "VAR_INPUT level : SINT; END_VAR VAR n : SINT; END_VAR",
     "INITIAL_STEP Wait: Count(N); END_STEP STEP Late: END_STEP\n"
     "TRANSITION FROM Wait TO Late := Wait.T >= T#1s AND ABOVE(level); END_TRANSITION\n"
     "ACTION Count: IF n < 3 THEN n := n + 1; END_IF; END_ACTION",
     .profile = SFC_PROFILE_CERTPLC,
     .library = "FUNCTION ABOVE : BOOL VAR_INPUT v : SINT; END_VAR IF v > 5 THEN ABOVE := TRUE; END_IF; "
                "END_FUNCTION",
     .sentences = "Assume low : level < 50. Invariant kept : level < 50. Reachable reactivated : n = 3.\n"
                  "Invariant slice at Late : elapsed Wait >= 1000.\n"
                  "Successor guarded : old (active Wait) /\\ active Late -> level > 5.\n"
                  "Successor one_thing_at_a_time : n <> old n -> level = old level.\n"
                  "Response false_fairness : active Wait ~> active Late within 5000.\n"
                  "Response at_once : active Late ~> ~ active Wait within 0."},
};

static void test_refusals(void)
{
    g_autoptr(SfcProject) project = sfc_test_project(
        &(SfcTestCase){.variables = "x : INT; lamp : BOOL;",
                       "INITIAL_STEP A: Work(P);\nlamp(N); END_STEP ACTION Work: x := 1; END_ACTION"});
    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    g_assert_null(sfc_elaborate(project, project->pous->pdata[0],
                                (SfcElaborateOptions){TRUE, SFC_PROFILE_CERTPLC}, diagnostics));
    g_assert_cmpuint(diagnostics->items->len, ==, 2);
    const SfcDiagnostic *qualifier = diagnostics->items->pdata[0], *variable = diagnostics->items->pdata[1];
    g_assert_nonnull(strstr(qualifier->message, "qualifier P has no meaning"));
    g_assert_nonnull(strstr(variable->message, "must have a body"));
    g_assert_cmpuint(variable->at.line, ==, qualifier->at.line + 1);
}

static void test_verdicts(gconstpointer test)
{
    sfc_report_free(sfc_test_expect_case(test));
}

static void test_builtin_and_explanation(void)
{
    g_autoptr(SfcProject) project = sfc_test_project(
        &(SfcTestCase){.variables = "x : INT; y : INT;", RACE, .sentences = "Invariant false_two : x < 2."});
    g_autoptr(SfcReport) report = sfc_test_expect_verdicts(
        project, (SfcElaborateOptions){TRUE, SFC_PROFILE_CERTPLC, .builtin = TRUE}, FALSE);
    g_assert_cmpint(sfc_test_result(report, "one_exit_Init")->verdict, ==, SFC_VERDICT_REFUTED);
    g_assert_cmpint(sfc_test_result(report, "one_token_Done")->verdict, ==, SFC_VERDICT_PROVED);
    g_assert_cmpint(sfc_test_result(report, "fires_A_to_Done")->verdict, ==, SFC_VERDICT_PROVED);

    const SfcResult *result = sfc_test_result(report, "false_two");
    g_autoptr(GPtrArray) explanation = sfc_explanation_new(result->run, result->property);
    g_autofree char *text = sfc_explanation_to_text(explanation, "");
    g_assert_nonnull(strstr(text, "Move 1: start-up"));
    g_assert_nonnull(strstr(text, "action Two runs"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (guint i = 0; i < G_N_ELEMENTS(verdicts); i++) {
        g_autofree char *path = g_strconcat("/moves/", verdicts[i].name, NULL);
        g_test_add_data_func(path, &verdicts[i], test_verdicts);
    }
    g_test_add_func("/moves/builtin-and-explanation", test_builtin_and_explanation);
    g_test_add_func("/moves/refusals", test_refusals);
    return g_test_run();
}
