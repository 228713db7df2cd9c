#include "coqgen/search/inquiry.h"

#include "coqgen/search/facts/invariant.h"
#include "coqgen/search/induction/shrink.h"
#include "coqgen/search/runs/bounded.h"
#include "coqgen/search/runs/simplify.h"
#include "coqgen/search/system/definite.h"
#include "model/base/each.h"
#include "model/base/language.h"

enum {
    SIMPLIFYING_EFFORT = 100000000, /* for all runs together */
    SHRINKING_SHARE = 10,           /* this part of the time is kept for making the last invariant small */
    MOST_NAMED_ABSTRACTIONS = 3,
};

static SfcFinding *finding_at(const SfcInquiry *inquiry, guint goal)
{
    return inquiry->findings->findings->pdata[goal];
}

/* Takes the reason. */
static void set_reason(const SfcInquiry *inquiry, guint goal, char *reason)
{
    g_free(finding_at(inquiry, goal)->reason);
    finding_at(inquiry, goal)->reason = reason;
}

static void announce(const SfcInquiry *inquiry, guint goal)
{
    const SfcFinding *finding = finding_at(inquiry, goal);
    set_reason(inquiry, goal, NULL);
    if (inquiry->options->decided != NULL)
        inquiry->options->decided(finding->property, finding->run, inquiry->options->data);
}

/* Takes the trace as the goal's run if the simulator agrees, and it depends on no unknown. */
static SfcTruth offer_run(SfcInquiry *inquiry, const SfcSystem *system, guint goal, const GArray *trace)
{
    SfcFinding *finding = finding_at(inquiry, goal);
    g_autoptr(SfcRun) run = sfc_trace_to_run(system, trace);
    SfcTruth truth = sfc_run_confirm(run, finding->property, &inquiry->limit);
    if (truth == SFC_TRUTH_UNKNOWN && sfc_bounded_is_certain(inquiry->explorer, goal, trace))
        truth = SFC_TRUTH_TRUE;
    if (truth == SFC_TRUTH_TRUE) {
        finding->run = g_steal_pointer(&run);
        announce(inquiry, goal);
    } else if (truth == SFC_TRUTH_FALSE && finding->reason == NULL && !sfc_limit_reached(&inquiry->limit)) {
        finding->reason =
            sfc_phrase(N_("the simulator rejects the run that the search found; this is a bug in sfcert"));
    }
    return truth;
}

static SfcTruth offer_simplified_run(SfcInquiry *inquiry, const SfcSystem *system, guint goal, GArray *trace)
{
    if (!inquiry->options->hasty)
        sfc_trace_simplify(system, goal, trace, SIMPLIFYING_EFFORT / MAX(system->goal_count, 8),
                           &inquiry->limit);
    return offer_run(inquiry, system, goal, trace);
}

static gboolean matters(const SfcSystem *system, const guint8 *influence, const SfcAbstraction *abstraction)
{
    for (const SfcField *port = system->ports; port < system->ports + system->port_count; port++)
        for (guint bit = port->first; port->var->role == SFC_ROLE_UNKNOWN && bit < port->first + port->width;
             bit++)
            if (influence[SFC_NODE(g_array_index(system->inputs, SfcLit, bit))] &&
                g_ptr_array_find(abstraction->unknowns, port->var, NULL))
                return TRUE;
    return FALSE;
}

static char *blame_abstractions(const SfcInquiry *inquiry, guint goal)
{
    const SfcCircuit *circuit = inquiry->system->circuit;
    g_autoptr(GArray) roots = sfc_lits_new();
    sfc_lits_add(roots, sfc_prover_get_bad(inquiry->prover, goal));
    g_autofree guint8 *influence = sfc_circuit_mark_influence(circuit, roots);
    g_autofree char *names = NULL;
    guint count = 0;
    SFC_EACH (const SfcAbstraction, abstraction, circuit->program->abstractions)
        if (matters(inquiry->system, influence, abstraction) && ++count <= MOST_NAMED_ABSTRACTIONS) {
            g_autofree char *earlier = names;
            names = earlier ? sfc_phrase("%s; %s", earlier, abstraction->description)
                            : g_strdup(abstraction->description);
        }
    if (count == 0)
        return sfc_phrase(N_("the only runs found depend on a value that is not modelled"));
    return sfc_phrase(N_("the only runs found depend on what is not modelled: %s%s"), names,
                      count > MOST_NAMED_ABSTRACTIONS ? "; …" : "");
}

/* Simplifying may make a run depend on an unknown; it is then offered as it was. */
static SfcTruth offer_doubtful_run(SfcInquiry *inquiry, const SfcSystem *system, guint goal, GArray *trace)
{
    g_autoptr(GArray) original = g_array_copy(trace);
    SfcTruth truth = offer_simplified_run(inquiry, system, goal, trace);
    return truth == SFC_TRUTH_UNKNOWN ? offer_run(inquiry, system, goal, original) : truth;
}

static void on_definite_hit(const SfcSystem *system, guint goal, GArray *trace, gpointer data)
{
    SfcInquiry *inquiry = data;
    sfc_bits_put(inquiry->doubtful, goal, FALSE);
    if (offer_doubtful_run(inquiry, system, goal, trace) == SFC_TRUTH_UNKNOWN)
        set_reason(inquiry, goal, blame_abstractions(inquiry, goal));
}

static gboolean has_unknowns(const SfcSystem *system)
{
    for (guint i = 0; i < system->port_count; i++)
        if (system->ports[i].var->role == SFC_ROLE_UNKNOWN)
            return TRUE;
    return FALSE;
}

static void on_hit(const SfcSystem *system, guint goal, GArray *trace, gpointer data)
{
    SfcInquiry *inquiry = data;
    sfc_bits_put(inquiry->open, goal, FALSE);
    if (!has_unknowns(system)) {
        if (offer_simplified_run(inquiry, system, goal, trace) == SFC_TRUTH_UNKNOWN)
            set_reason(inquiry, goal, blame_abstractions(inquiry, goal));
        return;
    }
    if (inquiry->definite_system == NULL) {
        inquiry->definite_system = sfc_system_new_definite(system->circuit);
        inquiry->definite_explorer = sfc_explorer_new(inquiry->definite_system, &inquiry->limit,
                                                      inquiry->doubtful, on_definite_hit, inquiry);
    }
    sfc_bits_put(inquiry->doubtful, goal, TRUE);
    if (!sfc_trace_is_robust(system, goal, trace, &inquiry->limit))
        return;
    sfc_explorer_follow(inquiry->definite_explorer, 0, trace);
    if (sfc_bits_get(inquiry->doubtful, goal) &&
        offer_doubtful_run(inquiry, system, goal, trace) == SFC_TRUTH_TRUE)
        sfc_bits_put(inquiry->doubtful, goal, FALSE);
}

SfcInquiry *sfc_inquiry_new(SfcFindings *findings, const SfcSearchOptions *options)
{
    SfcInquiry *inquiry = g_new0(SfcInquiry, 1);
    inquiry->options = options;
    gint64 reserve = MAX(options->deadline - g_get_monotonic_time(), 0) / SHRINKING_SHARE;
    inquiry->limit = (SfcLimit){options->deadline - reserve, options->cancellable};
    inquiry->findings = findings;
    inquiry->system = sfc_system_new(findings->circuits->pdata[0], NULL);
    guint count = inquiry->system->goal_count;
    inquiry->open = sfc_bits_new(count);
    inquiry->proved = sfc_bits_new(count);
    inquiry->doubtful = sfc_bits_new(count);
    for (guint goal = 0; goal < count; goal++)
        sfc_bits_put(inquiry->open, goal, TRUE);
    inquiry->explorer = sfc_explorer_new(inquiry->system, &inquiry->limit, inquiry->open, on_hit, inquiry);
    inquiry->prover = sfc_prover_new(inquiry->system, &inquiry->limit);
    return inquiry;
}

void sfc_inquiry_free(SfcInquiry *inquiry)
{
    g_clear_pointer(&inquiry->definite_explorer, sfc_explorer_free);
    g_clear_pointer(&inquiry->definite_system, sfc_system_free);
    sfc_prover_free(inquiry->prover);
    sfc_explorer_free(inquiry->explorer);
    sfc_system_free(inquiry->system);
    g_free(inquiry->open);
    g_free(inquiry->proved);
    g_free(inquiry->doubtful);
    g_free(inquiry);
}

void sfc_inquiry_mark_proved(SfcInquiry *inquiry, const SfcBits *goals)
{
    for (guint goal = 0; goal < inquiry->system->goal_count; goal++) {
        if (!sfc_bits_get(goals, goal))
            continue;
        sfc_bits_put(inquiry->open, goal, FALSE);
        sfc_bits_put(inquiry->proved, goal, TRUE);
        announce(inquiry, goal);
    }
}

void sfc_inquiry_give_up(SfcInquiry *inquiry, const SfcBits *goals, const char *reason)
{
    for (guint goal = 0; goal < inquiry->system->goal_count; goal++) {
        if (!sfc_bits_get(goals, goal))
            continue;
        set_reason(inquiry, goal, g_strdup(reason));
        sfc_bits_put(inquiry->open, goal, FALSE);
    }
}

/* The proved goals that have no invariant yet. Lemmas may read the timer of any proved Response, so those
 * come along. NULL if there is nothing new. */
static SfcBits *list_unconcluded(const SfcInquiry *inquiry)
{
    g_autofree SfcBits *goals = sfc_bits_new(inquiry->system->goal_count);
    gboolean has_news = FALSE;
    SFC_EACH (const SfcFinding, finding, inquiry->findings->findings) {
        if (!sfc_bits_get(inquiry->proved, finding_index))
            continue;
        has_news |= finding->invariant == NULL;
        sfc_bits_put(goals, finding_index,
                     finding->invariant == NULL || finding->property->kind == SFC_PROPERTY_RESPONSE);
    }
    return has_news ? g_steal_pointer(&goals) : NULL;
}

static void conclude_proofs(SfcInquiry *inquiry)
{
    const SfcSystem *system = inquiry->system;
    g_autofree SfcBits *goals = list_unconcluded(inquiry);
    if (goals == NULL)
        return;
    g_autofree GPtrArray **supports = g_new0(GPtrArray *, system->goal_count);
    g_autoptr(GPtrArray) lemmas = inquiry->options->hasty ? g_ptr_array_ref(inquiry->prover->proved)
                                                          : sfc_shrink(inquiry->prover, goals, supports);
    SfcInvariant *invariant = sfc_invariant_new(system, lemmas);
    g_ptr_array_add(inquiry->findings->invariants, invariant);
    SFC_EACH (SfcFinding, finding, inquiry->findings->findings) {
        g_autoptr(GPtrArray) support = supports[finding_index];
        if (sfc_bits_get(goals, finding_index))
            g_ptr_array_add(invariant->properties, (gpointer)finding->property);
        if (!sfc_bits_get(goals, finding_index) || finding->invariant != NULL)
            continue;
        finding->invariant = invariant;
        if (!inquiry->options->hasty && (support != NULL || !finding->property->builtin))
            finding->facts =
                sfc_lemmas_describe(system, support != NULL ? support : lemmas, finding->property);
    }
}

void sfc_inquiry_checkpoint(SfcInquiry *inquiry)
{
    if (inquiry->options->checkpoint == NULL || sfc_limit_reached(&inquiry->limit))
        return;
    conclude_proofs(inquiry);
    inquiry->prover->has_surplus = TRUE;
    inquiry->options->checkpoint(inquiry->findings, inquiry->options->data);
}

void sfc_inquiry_conclude(SfcInquiry *inquiry)
{
    gboolean is_late = sfc_limit_reached(&inquiry->limit);
    inquiry->limit.deadline = inquiry->options->deadline;
    conclude_proofs(inquiry);
    SFC_EACH (SfcFinding, finding, inquiry->findings->findings) {
        if (finding->run != NULL || finding->invariant != NULL || finding->reason != NULL)
            continue;
        if (sfc_bits_get(inquiry->doubtful, finding_index))
            finding->reason = blame_abstractions(inquiry, finding_index);
        else if (is_late)
            finding->reason = sfc_phrase(N_("time ran out before a proof or a run was found"));
        else
            finding->reason = sfc_phrase(N_("neither a proof nor a run was found"));
    }
}
