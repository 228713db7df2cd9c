#include "coqgen/explain/vacuity.h"

#include "coqgen/search/runs/bounded.h"
#include "coqgen/search/search.h"
#include "model/base/each.h"
#include "model/base/phrase.h"

enum {
    LONGEST_TIME = 5 * G_USEC_PER_SEC,
    STUCK_EFFORT = 5000000,
    MOST_DEAD_ENDS = 50,
};

/* Something that must be reachable for a result to mean much. */
typedef struct {
    SfcProperty reach; /* first, so that a finding leads back here */
    SfcResult *result;
    const SfcStep *step; /* when it is only that this step is active */
    gboolean is_one_of_several;
} Premise;

typedef struct {
    const SfcProgram *program;
    GPtrArray *premises;
    GPtrArray *formulas; /* made here */
} Collector;

/* The number of scans after which the assumptions may allow no more; -1 if no such run is found. */
static int find_dead_end(SfcProgram *program, const SfcLimit *limit)
{
    g_autoptr(GPtrArray) none = g_ptr_array_new();
    g_autoptr(SfcCircuit) circuit = sfc_circuit_new(program, none, NULL);
    if (circuit == NULL)
        return -1;
    g_autoptr(SfcSystem) system = sfc_system_new(circuit, NULL);
    const SfcBits no_goals = 0;
    g_autoptr(SfcExplorer) explorer = sfc_explorer_new(system, limit, &no_goals, NULL, NULL);
    sfc_explorer_run(explorer, STUCK_EFFORT);
    for (guint visit = 0, tried = 0; visit < explorer->visits->len && tried < MOST_DEAD_ENDS; visit++) {
        if (!g_array_index(explorer->visits, SfcVisitedState, visit).is_dead_end)
            continue;
        tried++;
        if (sfc_bounded_is_stuck(explorer, visit)) {
            g_autoptr(GArray) trace = sfc_explorer_trace_to(explorer, visit);
            return (int)trace->len;
        }
    }
    return -1;
}

static const SfcStep *find_step(const SfcProgram *program, const SfcFormula *formula)
{
    if (formula->kind != SFC_FORMULA_HOLDS)
        return NULL;
    SFC_EACH (const SfcChart, chart, program->charts)
        SFC_EACH (const SfcStep, step, chart->steps)
            if (step->flag == formula->left->var)
                return step;
    return NULL;
}

static void add_premise(Collector *collector, SfcResult *result, const SfcFormula *formula,
                        gboolean is_one_of_several)
{
    Premise premise = {{.kind = SFC_PROPERTY_REACHABLE, .name = result->property->name, .formula = formula},
                       result,
                       find_step(collector->program, formula),
                       is_one_of_several};
    g_ptr_array_add(collector->premises, g_memdup2(&premise, sizeof premise));
}

static const SfcFormula *conjoin(Collector *collector, const SfcFormula *a, const SfcFormula *b)
{
    if (a == NULL)
        return b;
    SfcFormula *both = g_memdup2(&(SfcFormula){.kind = SFC_FORMULA_AND, .a = a, .b = b}, sizeof(SfcFormula));
    g_ptr_array_add(collector->formulas, both);
    return both;
}

/* `context` is what the implications around `formula` assume; outer premises are added first. */
static void add_implied(Collector *collector, SfcResult *result, const SfcFormula *formula,
                        const SfcFormula *context, gboolean is_one_of_several)
{
    if (formula->kind == SFC_FORMULA_AND) {
        add_implied(collector, result, formula->a, context, TRUE);
        add_implied(collector, result, formula->b, context, TRUE);
    } else if (formula->kind == SFC_FORMULA_IMPLIES) {
        const SfcFormula *premise = conjoin(collector, context, formula->a);
        add_premise(collector, result, premise, is_one_of_several);
        add_implied(collector, result, formula->b, premise, is_one_of_several);
    }
}

/* "Never A and B together" says little if step A is never active at all. */
static void add_joined_steps(Collector *collector, SfcResult *result, const SfcFormula *formula,
                             gboolean is_joined)
{
    if (formula->kind == SFC_FORMULA_AND) {
        add_joined_steps(collector, result, formula->a, TRUE);
        add_joined_steps(collector, result, formula->b, TRUE);
    } else if (is_joined && find_step(collector->program, formula) != NULL) {
        add_premise(collector, result, formula, FALSE);
    }
}

static gboolean may_be_vacuous(const SfcResult *result)
{
    return result->verdict == SFC_VERDICT_PROVED && result->property->kind != SFC_PROPERTY_REACHABLE;
}

static void add_premises(Collector *collector, SfcResult *result)
{
    const SfcFormula *formula = result->property->formula;
    if (result->property->kind == SFC_PROPERTY_RESPONSE)
        add_premise(collector, result, formula, FALSE);
    else if (result->property->kind == SFC_PROPERTY_UNREACHABLE)
        add_joined_steps(collector, result, formula, FALSE);
    else if (formula->kind == SFC_FORMULA_NOT)
        add_joined_steps(collector, result, formula->a, FALSE);
    else
        add_implied(collector, result, formula, NULL, FALSE);
}

static char *write_warning(const Premise *premise, gboolean is_certain)
{
    if (premise->step != NULL)
        return sfc_phrase(is_certain ? N_("step %s is never active, so this says nothing about it")
                                     : N_("no run was found in which step %s is active"),
                          premise->step->entity.name);
    if (premise->is_one_of_several)
        return sfc_phrase(is_certain ? N_("one of its premises is never true, so that part says nothing")
                                     : N_("for one of its premises, no run was found that makes it true"));
    return sfc_phrase(is_certain ? N_("its premise is never true, so it says nothing")
                                 : N_("no run was found that makes its premise true"));
}

static void warn_of_premises(SfcReport *report, const SfcLimit *limit)
{
    g_autoptr(GPtrArray) premises = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) formulas = g_ptr_array_new_with_free_func(g_free);
    Collector collector = {report->program, premises, formulas};
    SFC_EACH (SfcResult, result, report->results)
        if (may_be_vacuous(result) && !result->property->builtin && result->property->formula != NULL)
            add_premises(&collector, result);

    SfcSearchOptions options = {
        .deadline = limit->deadline, .cancellable = limit->cancellable, .hasty = TRUE};
    g_autoptr(SfcSearchResult) findings = sfc_search(report->program, premises, &options, NULL);
    if (findings == NULL)
        return;
    const SfcResult *warned = NULL;
    SFC_EACH (const SfcFinding, finding, findings->findings) {
        const Premise *premise = (const Premise *)finding->property;
        gboolean is_certain = finding->invariant != NULL;
        /* With abstractions, a premise may well be reached though no run shows it. */
        if (finding->run != NULL || premise->result == warned ||
            (!is_certain && report->program->abstractions->len > 0))
            continue;
        g_ptr_array_add(premise->result->warnings, write_warning(premise, is_certain));
        warned = premise->result;
    }
}

void sfc_warn_of_vacuity(SfcReport *report, const SfcLimit *outer)
{
    SfcLimit limit = {MIN(outer->deadline, g_get_monotonic_time() + LONGEST_TIME), outer->cancellable};
    if (sfc_limit_reached(&limit))
        return;
    int dead_end = report->program->assumptions->len > 0 ? find_dead_end(report->program, &limit) : -1;
    if (dead_end == 0) {
        g_ptr_array_add(
            report->warnings,
            sfc_phrase(N_("the assumptions admit no run: not even the first scan can keep them")));
        SFC_EACH (SfcResult, result, report->results)
            if (may_be_vacuous(result))
                g_ptr_array_add(result->warnings,
                                sfc_phrase(N_("it holds only because the assumptions admit no run")));
        return;
    }
    if (dead_end > 0)
        g_ptr_array_add(report->warnings,
                        sfc_counted_phrase("the assumptions can get stuck: after one run of %d scan no input "
                                           "keeps them, and what would follow is not checked",
                                           "the assumptions can get stuck: after one run of %d scans no "
                                           "input keeps them, and what would follow is not checked",
                                           dead_end));
    warn_of_premises(report, &limit);
}
