/* Each rule on a chart that has the trap, and on one that avoids it. */
#include "model/lint/lint.h"
#include "tests/support/scripts.h"

typedef struct {
    const char *name, *message, *faulty, *mended;
} Rule;

#define VARIABLES "VAR_OUTPUT valve : BOOL; END_VAR VAR p, q : BOOL; n, m : INT; t : TON; END_VAR"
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

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (guint i = 0; i < G_N_ELEMENTS(rules); i++) {
        g_autofree char *path = g_strconcat("/lint/", rules[i].name, NULL);
        g_test_add_data_func(path, &rules[i], test_rule);
    }
    return g_test_run();
}
