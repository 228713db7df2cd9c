/* Verdicts that would say less than they seem to. */
#include "coqgen/check/check.h"
#include "coqgen/circuit/solver.h"
#include "coqgen/vacuity/quantify.h"
#include "model/base/each.h"
#include "tests/coqgen/search/audit.h"

static const char press[] =
    "PROGRAM main VAR_INPUT go, spare : BOOL; level, flow : DINT; END_VAR "
    "VAR ram, lamp : BOOL; strokes : INT; END_VAR "
    "INITIAL_STEP Idle: lamp(N); END_STEP STEP Down: ram(N); Count(P); END_STEP STEP Jam: END_STEP "
    "TRANSITION FROM Idle TO Down := go AND strokes < 50; END_TRANSITION "
    "TRANSITION FROM Down TO Idle := Down.T >= T#500ms; END_TRANSITION "
    "TRANSITION FROM Idle TO Jam := strokes > 50; END_TRANSITION "
    "ACTION Count: strokes := strokes + 1; END_ACTION END_PROGRAM";

static SfcReport *check(const char *source, const char *sentences)
{
    g_test_message("%s", sentences);
    g_autoptr(SfcProgram) program = sfc_test_compile(source, sentences);
    g_autoptr(GError) error = NULL;
    SfcReport *report = sfc_check(program, &(SfcCheckOptions){.search_only = TRUE}, &error);
    g_assert_no_error(error);
    return report;
}

/* NULL for no warning. */
static void assert_warning(const GPtrArray *warnings, const char *part)
{
    if (part == NULL && warnings->len > 0)
        g_assert_cmpstr(warnings->pdata[0], ==, NULL);
    g_assert_cmpuint(warnings->len, ==, part != NULL);
    if (part != NULL && strstr(warnings->pdata[0], part) == NULL)
        g_assert_cmpstr(warnings->pdata[0], ==, part);
}

static void expect(const char *sentences, const char *of_result, const char *of_report)
{
    g_autoptr(SfcReport) report = check(press, sentences);
    const SfcResult *result = report->results->pdata[0];
    g_assert_cmpint(result->verdict, ==, SFC_VERDICT_PROVED);
    assert_warning(result->warnings, of_result);
    assert_warning(report->warnings, of_report);
}

static void test_premises(void)
{
    expect("Invariant p at Down : ram.", NULL, NULL);
    expect("Invariant p at Down : strokes <= 50.", NULL, NULL);
    expect("Assume calm : ~ spare. Invariant p at Down : ram.", NULL, NULL);
    expect("Invariant p at Jam : ram.", "step Jam is never active", NULL);
    expect("Invariant p at Down : lamp -> False.", "premise is never true", NULL);
    expect("Invariant p : (ram -> ~ lamp) /\\ (strokes > 50 -> ram).", "one of its premises", NULL);
    expect("Response p : ram /\\ lamp ~> False within 10.", "premise is never true", NULL);
    expect("Assume calm : ~ go. Invariant p at Down : lamp.", "step Down is never active", NULL);
}

static void test_interlocks(void)
{
    const char *forms[] = {"Invariant p : ~ (lamp /\\ ram).",
                           "Unreachable p : lamp /\\ ram.",
                           "Invariant p : lamp -> ~ ram.",
                           "Invariant p : ram -> ~ lamp.",
                           "Invariant p : ~ lamp \\/ ~ ram.",
                           "Invariant p : strokes >= 0 /\\ ~ (ram /\\ lamp).",
                           "Response p : lamp ~> ~ ram within 10.",
                           "Invariant p : ~ (lamp /\\ ram \\/ active Idle /\\ ~ lamp).",
                           "Unreachable p : strokes > 50 \\/ lamp /\\ ram.",
                           "Invariant p : ~ lamp \\/ (ram -> spare)."};
    for (guint i = 0; i < G_N_ELEMENTS(forms); i++) {
        expect(forms[i], NULL, NULL);
        g_autofree char *never_started = g_strconcat("Assume calm : ~ go. ", forms[i], NULL);
        expect(never_started, "ram is never on", NULL);
    }
    expect("Unreachable p : active Jam /\\ ram.", "step Jam is never active", NULL);
    expect("Assume shut : spare. Invariant p : ram -> spare.", "spare is never off", NULL);
    expect("Unreachable p : ram /\\ strokes > 50.", "conditions that it keeps apart", NULL);
    expect("Unreachable p : active Jam.", NULL, NULL);
    expect("Unreachable p : 50 < strokes < 60.", NULL, NULL);
}

static void test_contradiction(void)
{
    const char *sentences[] = {"Assume a : go. Assume b : ~ go.", "Assume a : old ram.",
                               "Assume a : level * 2 = 7."};
    for (guint i = 0; i < G_N_ELEMENTS(sentences); i++) {
        g_autofree char *all = g_strconcat(sentences[i], " Invariant p : False. Reachable q : ram.", NULL);
        g_autoptr(SfcReport) report = check(press, all);
        SFC_EACH (const SfcResult, result, report->results) {
            g_assert_cmpint(result->verdict, ==, SFC_VERDICT_UNKNOWN);
            g_assert_nonnull(strstr(result->reason, "the assumptions contradict"));
        }
    }
}

#define CLAIM " Invariant p : strokes <= 50."

static void test_dead_ends(void)
{
    expect("Assume a : old ram -> go /\\ ~ go." CLAIM, "cut some runs short", "can get stuck");
    expect("Cycle 10 .. 20. Assume a : old strokes = 49 -> go. Assume b : old strokes > 48 -> ~ go." CLAIM,
           "cut some runs short", "can get stuck");
    expect("Assume a : old (elapsed Down) < 100." CLAIM, "cut some runs short", "can get stuck");
    /* Stuck only at one value in four thousand million. */
    expect("Assume a : level > old level." CLAIM, "cut some runs short", "can get stuck");
    expect("Assume a : old flow = 123456789 -> level > 3 /\\ level < 2." CLAIM, "cut some runs short",
           "can get stuck");

    expect("Assume a : old level - 5 <= level <= old level + 5. Assume b : flow >= old flow." CLAIM, NULL,
           NULL);
    expect("Assume a : 0 <= level <= 100. Assume b : old level - 5 <= level <= old level + 5." CLAIM, NULL,
           NULL);
    expect("Assume a : old strokes > 50 -> go /\\ ~ go." CLAIM, NULL, NULL);
    expect("Assume a : old ram -> go. Assume b : old lamp -> ~ go \\/ spare." CLAIM, NULL, NULL);
}

static void test_moves(void)
{
    const char *chart = "PROGRAM main VAR_INPUT go : BOOL; END_VAR INITIAL_STEP A: END_STEP STEP B: END_STEP "
                        "TRANSITION FROM A TO B := go; END_TRANSITION END_PROGRAM";
    g_autoptr(SfcReport) frozen =
        check(chart, "Semantics certplc. Assume a : go /\\ ~ go. Unreachable p : active B.");
    g_assert_cmpuint(sfc_report_count(frozen, SFC_VERDICT_UNKNOWN), ==, 1);
    g_autoptr(SfcReport) stuck =
        check(chart, "Semantics certplc. Assume a : ~ old (active B). Invariant p : active A \\/ active B.");
    assert_warning(stuck->warnings, "the outside cannot move");
    g_autoptr(SfcReport) live =
        check(chart, "Semantics certplc. Assume a : old go -> go. Invariant p : active A \\/ active B.");
    assert_warning(live->warnings, NULL);
}

static void test_time(void)
{
    expect("Cycle 0 .. 0. Invariant p : strokes <= 1.", "time stands still", "time cannot pass");
    expect("Cycle 0 .. 0. Invariant p : level = level.", NULL, "time cannot pass");
    expect("Cycle 0 .. 100." CLAIM, NULL, NULL);
}

static void append_condition(GString *text, GRand *random, guint depth)
{
    const char *terms[] = {"a", "b", "old a", "old b", "a + old b", "b - 100", "old a / 2", "40"};
    const char *relations[] = {"<", "<=", "=", "<>"}, *switches[] = {"go", "old go", "~ go"};
    const char *connectives[] = {"/\\", "/\\", "\\/", "->"};
#define ANY(list) (list)[g_rand_int_range(random, 0, G_N_ELEMENTS(list))]
    if (depth > 0) {
        append_condition(g_string_append_c(text, '('), random, depth - 1);
        g_string_append_printf(text, " %s ", ANY(connectives));
        append_condition(text, random, depth - 1);
        g_string_append_c(text, ')');
    } else if (g_rand_int_range(random, 0, 4) == 0) {
        g_string_append(text, ANY(switches));
    } else {
        g_string_append_printf(text, "%s ", ANY(terms));
        g_string_append_printf(text, "%s ", ANY(relations));
        g_string_append(text, ANY(terms));
    }
#undef ANY
}

static gboolean is_possible(SfcSolver *solver, const GArray *given, SfcLit lit)
{
    g_autoptr(GArray) wanted = sfc_lits_new();
    sfc_lits_add(wanted, lit);
    gint64 conflicts = G_MAXINT;
    return sfc_solver_ask(solver, given, wanted, &conflicts) == SFC_ANSWER_POSSIBLE;
}

/* In random states, the diagrams and the SAT solver agree on whether some input keeps random assumptions. */
static void test_quantifier(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(GPtrArray) none = g_ptr_array_new();
    guint outcomes[2] = {0};
    for (guint round = 0; round < 100; round++) {
        g_autoptr(GString) text = g_string_new("Assume random : ");
        append_condition(text, random, 2);
        g_test_message("%s", g_string_append_c(text, '.')->str);
        g_autoptr(SfcProgram) program =
            sfc_test_compile("PROGRAM main VAR_INPUT go : BOOL; a : SINT; b : USINT; END_VAR INITIAL_STEP S: "
                             "END_STEP END_PROGRAM",
                             text->str);
        g_autoptr(SfcCircuit) circuit = sfc_circuit_new(program, none, NULL);
        SfcLimit limit = {G_MAXINT64};
        g_autoptr(SfcSolver) solver = sfc_solver_new(circuit->aig, &limit);
        g_autoptr(GArray) state = sfc_lits_new();
        if (!is_possible(solver, state, circuit->allowed))
            continue;
        SfcLit goes_on;
        g_assert_true(sfc_circuit_quantify_ports(circuit, circuit->allowed, &goes_on));
        for (guint trial = 0; trial < 20; trial++) {
            g_array_set_size(state, 0);
            for (guint i = 0; i < circuit->latches->len; i++)
                sfc_lits_add(state,
                             g_array_index(circuit->latches, SfcLatch, i).before ^ g_rand_boolean(random));
            gboolean expected = is_possible(solver, state, circuit->allowed);
            g_assert_cmpint(is_possible(solver, state, goes_on), ==, expected);
            g_assert_cmpint(is_possible(solver, state, SFC_NOT(goes_on)), ==, !expected);
            outcomes[expected]++;
        }
    }
    g_assert_cmpuint(MIN(outcomes[FALSE], outcomes[TRUE]), >, 100);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/vacuity/premises", test_premises);
    g_test_add_func("/vacuity/interlocks", test_interlocks);
    g_test_add_func("/vacuity/contradiction", test_contradiction);
    g_test_add_func("/vacuity/dead-ends", test_dead_ends);
    g_test_add_func("/vacuity/quantifier", test_quantifier);
    g_test_add_func("/vacuity/moves", test_moves);
    g_test_add_func("/vacuity/time", test_time);
    return g_test_run();
}
