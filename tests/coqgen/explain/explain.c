/* Explanations, waveforms, facts and suggestions. */
#include "coqgen/check/check.h"
#include "coqgen/explain/explanation.h"
#include "coqgen/explain/relevant.h"
#include "coqgen/explain/suggest.h"
#include "coqgen/explain/vcd.h"
#include "model/base/each.h"
#include "tests/coqgen/search/audit.h"

static const char press[] =
    "PROGRAM main VAR_INPUT go, spare : BOOL; END_VAR VAR ram, lamp : BOOL; strokes : INT; END_VAR "
    "INITIAL_STEP Idle: lamp(N); END_STEP STEP Down: ram(N); Count(P); END_STEP STEP Jam: END_STEP "
    "TRANSITION FROM Idle TO Down := go AND strokes < 50; END_TRANSITION "
    "TRANSITION FROM Down TO Idle := Down.T >= T#500ms; END_TRANSITION "
    "TRANSITION FROM Idle TO Jam := strokes > 50; END_TRANSITION "
    "ACTION Count: strokes := strokes + 1; END_ACTION END_PROGRAM";

static SfcReport *check(const char *sentences)
{
    g_autoptr(SfcProgram) program = sfc_test_compile(press, sentences);
    g_autoptr(GError) error = NULL;
    SfcReport *report = sfc_check(program, &(SfcCheckOptions){.search_only = TRUE}, &error);
    g_assert_no_error(error);
    return report;
}

static const SfcResult *first_result(const SfcReport *report)
{
    return report->results->pdata[0];
}

static void test_explanation(void)
{
    g_autoptr(SfcReport) report = check("Cycle 100 .. 100. Invariant few : strokes < 20.");
    const SfcResult *result = first_result(report);
    g_autoptr(GPtrArray) explanation = sfc_explanation_new(result->run, result->property);
    guint next = 0;
    SFC_EACH (const SfcStretch, stretch, explanation) {
        g_assert_cmpuint(stretch->first, ==, next);
        next = stretch->last + 1;
    }
    g_assert_cmpuint(next, ==, result->run->length);

    g_autofree char *text = sfc_explanation_to_text(explanation, "> ");
    g_assert_cmpstr(
        text, ==,
        "> Scan 1, at 100 ms: go goes on\n"
        "> Scan 2, at 200 ms: Idle → Down; strokes becomes 1\n"
        "> Scans 3 to 6, for 400 ms: time passes\n"
        "> Scan 7, at 700 ms: Down → Idle\n"
        "> Scans 8 to 115, for 10.8 s: the events of 2 to 7 repeat 18 more times; strokes goes from 1 to 19\n"
        "> Scan 116, at 11.6 s: Idle → Down; strokes becomes 20; this breaks few, with strokes = 20\n");
}

static void test_explanation_of_moves(void)
{
    g_autoptr(SfcProgram) program = sfc_test_compile(
        "PROGRAM main VAR x : INT; END_VAR INITIAL_STEP A: END_STEP STEP B: Add(N); END_STEP "
        "TRANSITION FROM A TO B := TRUE; END_TRANSITION ACTION Add: x := x + 1; END_ACTION END_PROGRAM",
        "Semantics certplc. Invariant zero : x = 0.");
    g_autoptr(SfcSearchResult) findings = sfc_search_audited(program, SFC_TEST_PATIENCE);
    const SfcFinding *finding = findings->findings->pdata[0];
    g_autoptr(GPtrArray) explanation = sfc_explanation_new(finding->run, finding->property);
    g_autofree char *text = sfc_explanation_to_text(explanation, "");
    g_assert_cmpstr(text, ==,
                    "Move 1: start-up\nMove 2: A → B\n"
                    "Move 3: action Add runs; x becomes 1; this breaks zero, with x = 1\n");
}

static void test_relevant(void)
{
    g_autoptr(SfcReport) report = check("Invariant still : ~ ram.");
    g_autoptr(GPtrArray) relevant =
        sfc_relevant_cells_of_run(first_result(report)->run, first_result(report)->property);
    g_autoptr(GString) names = g_string_new(NULL);
    SFC_EACH (const SfcVar, var, relevant)
        g_string_append_printf(names, "%s ", var->name);
    g_assert_cmpstr(names->str, ==, "ram go strokes ");
}

static void test_vcd(void)
{
    g_autoptr(SfcReport) report = check("Invariant still : ~ ram.");
    g_autofree char *text = sfc_run_to_vcd(first_result(report)->run);
    g_assert_nonnull(strstr(text, "$timescale 1 ms $end\n"));
    g_assert_nonnull(strstr(text, "$var wire 1 \" Idle $end\n$var wire 1 # Down $end\n"));
    g_assert_nonnull(
        strstr(text, "$var wire 1 ' ram $end\n$var wire 1 ( lamp $end\n$var integer 16 ) strokes $end\n"));
    g_assert_true(g_str_has_suffix(text, "#100\nb1 !\n1%\n1(\n#200\nb10 !\n0\"\n1#\n1'\n0(\nb1 )\n#300\n"));
}

static void test_facts(void)
{
    g_autoptr(SfcReport) report = check("Unreachable jams : active Jam.");
    g_assert_cmpint(first_result(report)->verdict, ==, SFC_VERDICT_PROVED);
    g_assert_true(
        g_ptr_array_find_with_equal_func(first_result(report)->facts, "strokes <= 50", g_str_equal, NULL));
}

static void test_suggestions(void)
{
    g_autoptr(SfcProgram) program = sfc_test_compile(press, "");
    g_autoptr(GPtrArray) suggestions = sfc_suggest_invariants(program, G_MAXINT64, NULL, NULL);
    g_autoptr(GString) sentences = g_string_new(NULL);
    SFC_EACH (const SfcSuggestion, suggestion, suggestions)
        g_string_append_printf(sentences, "Invariant s%u%s%s : %s.\n", suggestion_index,
                               suggestion->step ? " at " : "",
                               suggestion->step ? suggestion->step->entity.name : "", suggestion->formula);
    g_test_message("%s", sentences->str);
    g_assert_nonnull(strstr(sentences->str, " : strokes <= 50.\n"));
    g_assert_nonnull(strstr(sentences->str, " at Down : ram.\n"));
    g_assert_nonnull(strstr(sentences->str, " at Down : elapsed Down <= 499.\n"));

    g_autoptr(SfcReport) report = check(sentences->str);
    SFC_EACH (const SfcResult, result, report->results) {
        g_assert_cmpint(result->verdict, ==, SFC_VERDICT_PROVED);
        g_assert_cmpuint(result->warnings->len, ==, 0);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/explain/explanation", test_explanation);
    g_test_add_func("/explain/explanation-of-moves", test_explanation_of_moves);
    g_test_add_func("/explain/relevant", test_relevant);
    g_test_add_func("/explain/vcd", test_vcd);
    g_test_add_func("/explain/facts", test_facts);
    g_test_add_func("/explain/suggestions", test_suggestions);
    return g_test_run();
}
