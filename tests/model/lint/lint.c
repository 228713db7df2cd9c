/* Each rule on a chart that has the trap, and on one that avoids it. */
#include "model/lint/lint.h"
#include "tests/support/documents.h"
#include "tests/support/scripts.h"

typedef struct {
    const char *name, *message, *faulty, *mended;
} Rule;

#define VARIABLES \
    "VAR_OUTPUT valve : BOOL; END_VAR VAR p, q : BOOL; n, m : INT; t : TON; END_VAR VAR CONSTANT none : " \
    "INT := 0; END_VAR"
#define RING(a, b) \
    "INITIAL_STEP A: " a " END_STEP STEP B: " b " END_STEP TRANSITION FROM A TO B := p; END_TRANSITION " \
    "TRANSITION FROM B TO A := q; END_TRANSITION "
#define ACTION(name, code) "ACTION " name ": " code " END_ACTION "
#define CHOICE(first, second) \
    "INITIAL_STEP A: END_STEP STEP B: END_STEP STEP C: END_STEP TRANSITION FROM A TO B := " first \
    "; END_TRANSITION TRANSITION FROM A TO C := " second "; END_TRANSITION"

static const Rule rules[] = {
    {"timer-in-one-step", "warning: timer t is called only while step B is active",
     RING("", "W(N);") ACTION("W", "t(IN := B.X);"),
     RING("X(N);", "W(N);") ACTION("W", "t(IN := TRUE);") ACTION("X", "t(IN := FALSE);")},
    {"timer-always-on", "warning: timer t is never called with IN false",
     RING("W(N);", "W(N);") ACTION("W", "t(IN := TRUE);"),
     RING("W(N);", "W(N);") ACTION("W", "t(IN := B.X);")},
    {"output-stays-on", "warning: valve is assigned only while step B is active",
     RING("", "W(N);") ACTION("W", "valve := p;"), RING("", "valve(N);")},
    {"output-never-off", "warning: output valve is switched on, but never off",
     RING("", "W(P);") ACTION("W", "valve := TRUE;"),
     RING("X(P0);", "W(P);") ACTION("W", "valve := TRUE;") ACTION("X", "valve := FALSE;")},
    {"set-without-reset", "warning: step B stores valve with S, but no step resets it", RING("", "valve(S);"),
     RING("valve(R);", "valve(S);")},
    {"open-choice", "note: if two exits of step A are true at once", CHOICE("p", "q"),
     CHOICE("p AND q", "NOT q OR NOT p")},
    {"overlapping-ranges", "note: if two exits", CHOICE("n <= 5", "n >= 5"),
     CHOICE("n < 5 AND p", "n > 7 OR n = 5")},
    {"no-qualifier", "note: valve has no qualifier", RING("", "valve();"), RING("", "valve(N);")},
    {"last-writer", "note: several steps drive valve", RING("valve(N);", "valve(N);"), RING("valve(N);", "")},
    {"action-and-assignment", "note: valve is an action and is assigned too",
     RING("valve(N);", "W(N);") ACTION("W", "valve := q;"), RING("valve(N);", "")},
    {"pulse-at-start", "note: openplc sees no entry into initial step A", RING("valve(P);", ""),
     RING("", "valve(P);")},
    {"final-scan", "note: codesys runs W once more", RING("", "W(P);") ACTION("W", "n := n + 1;"),
     RING("", "W(P);") ACTION("W", "n := m + 1;")},
    {"width", "note: in action W: if this result leaves INT",
     RING("", "W(N);") ACTION("W", "n := (m + m) / 2;"),
     RING("", "W(N);") ACTION("W", "n := m / 2 + m / 2;")},
    {"lost-pulse", "note: under openplc W is lost in step A", RING("W(P0);", "W(P);") ACTION("W", "n := m;"),
     RING("W(P0);", "W(N);") ACTION("W", "n := m;")},
    {"same-label", "warning: an earlier branch of this CASE already takes 4",
     RING("", "W(N);") ACTION("W", "CASE m OF 1..5: n := 1; 7, 4: n := 2; END_CASE"),
     RING("", "W(N);") ACTION("W", "CASE m OF 1..5: n := 1; 7, -4: n := 2; END_CASE")},
    {"constant-label", "warning: an earlier branch of this CASE already takes 0",
     RING("", "W(N);") ACTION("W", "CASE m OF 0: n := 1; none: n := 2; END_CASE"),
     RING("", "W(N);") ACTION("W", "CASE m OF 1: n := 1; none: n := 2; END_CASE")},
    {"zero-divisor", "warning: this divides by zero", RING("", "") ACTION("W", "n := m / none;"),
     RING("", "") ACTION("W", "n := none / m;")},
    {"assigning-condition", "warning: this condition assigns",
     RING("", "") ACTION("W", "IF p := TRUE THEN n := 1; END_IF"),
     RING("", "") ACTION("W", "IF p = TRUE THEN n := 1; END_IF")},
    {"idle-action", "error: in action W: expected an expression", RING("", "") ACTION("W", "n := ;"),
     RING("", "") ACTION("W", "n := 1;")},
};

static char *lint(const char *chart)
{
    g_autoptr(SfcProject) project = sfc_test_project(&(SfcTestCase){NULL, VARIABLES, chart});
    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    sfc_lint(project, diagnostics);
    return sfc_diagnostics_to_string(diagnostics);
}

static void test_rule(gconstpointer data)
{
    const Rule *rule = data;
    g_autofree char *faulty = lint(rule->faulty), *mended = lint(rule->mended);
    if (!strstr(faulty, rule->message))
        g_error("wanted “%s”, got “%s”", rule->message, faulty);
    g_assert_cmpstr(mended, ==, "");
}

static void assert_lint(const char *text, const char *expected)
{
    g_autoptr(SfcProject) project = sfc_test_read(text);
    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    sfc_lint(project, diagnostics);
    g_autoptr(GString) found = g_string_new(NULL);
    SFC_EACH (const SfcDiagnostic, item, diagnostics->items)
        g_string_append_printf(found, "%u %s; ", item->at.line, sfc_severity_name(item->severity));
    g_assert_cmpstr(found->str, ==, expected);
}

#define FAULTY "FUNCTION_BLOCK faulty VAR n : INT; END_VAR n := missing; END_FUNCTION_BLOCK\n"
#define USER "FUNCTION_BLOCK user VAR inner : faulty; END_VAR inner(); END_FUNCTION_BLOCK\n"
#define IDLE_METHOD \
    "FUNCTION_BLOCK idle METHOD m VAR n : INT; END_VAR n := 1 +; END_METHOD END_FUNCTION_BLOCK\n"
#define CHART(code) \
    "PROGRAM p VAR f : faulty; END_VAR INITIAL_STEP A: W(N); END_STEP " ACTION("W", code) "END_PROGRAM"

static void test_every_pou_is_read(void)
{
    assert_lint(FAULTY USER, "1 error; ");
    assert_lint(FAULTY USER CHART(";"), "1 warning; ");
    assert_lint(FAULTY USER CHART("f();"), "1 error; ");
    assert_lint("FUNCTION twice : INT VAR_INPUT n : INT; END_VAR twice := n + n; END_FUNCTION", "");
    assert_lint("FUNCTION twice : INT VAR_INPUT n : INT; END_VAR twice := n + m; END_FUNCTION", "1 error; ");
    assert_lint("FUNCTION_BLOCK b VAR n : BOOL; k : INT; END_VAR\nMETHOD good : INT VAR_INPUT n : INT; "
                "END_VAR good := n + k; END_METHOD\n"
                "METHOD bad k := missing; END_METHOD END_FUNCTION_BLOCK",
                "3 warning; ");
    assert_lint(IDLE_METHOD, "1 error; ");
    assert_lint(FAULTY IDLE_METHOD CHART(";"), "1 warning; 2 warning; ");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (guint i = 0; i < G_N_ELEMENTS(rules); i++) {
        g_autofree char *path = g_strconcat("/lint/", rules[i].name, NULL);
        g_test_add_data_func(path, &rules[i], test_rule);
    }
    g_test_add_func("/lint/every-pou-is-read", test_every_pou_is_read);
    return g_test_run();
}
