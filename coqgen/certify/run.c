#include "coqgen/certify/run.h"

#include "coqgen/circuit/circuit.h"
#include "coqgen/circuit/solver.h"

enum { MOST_UNROLLED_GATES = 200000, MOST_CONFLICTS = 2000 };

static SfcTruth simulate(const SfcRun *run, const SfcProperty *property, const SfcLimit *limit)
{
    g_autoptr(SfcState) state = sfc_state_new(run->program);
    SfcTruth settles = SFC_TRUTH_FALSE;
    gboolean is_tainted = FALSE;
    SfcInt waited = 0;
    for (guint scan = 0; scan < run->length; scan++) {
        sfc_state_scan(state, run, scan);
        SfcTruth allowed = sfc_state_is_allowed(state);
        if (allowed == SFC_TRUTH_FALSE || sfc_limit_reached(limit))
            return SFC_TRUTH_FALSE;
        is_tainted |= allowed == SFC_TRUTH_UNKNOWN;
        settles = sfc_state_settles(state, property, &waited);
    }
    return settles == SFC_TRUTH_TRUE && is_tainted ? SFC_TRUTH_UNKNOWN : settles;
}

/* The unknowns are free; all else that the outside chooses is as in the run. */
static void set_ports(const SfcCircuit *circuit, const SfcRun *run, guint scan, SfcAig *aig, SfcLit *images)
{
    for (guint i = 0; i < circuit->ports->len; i++) {
        const SfcCircuitPort *port = &g_array_index(circuit->ports, SfcCircuitPort, i);
        SfcInt value = sfc_run_get(run, scan, sfc_run_find_column(run, port->var));
        const SfcWord *word = port->word;
        for (guint bit = 0; bit < sfc_type_width(port->var->type); bit++, word = word->rest)
            images[SFC_NODE(word->bit)] =
                port->var->role == SFC_ROLE_UNKNOWN ? sfc_aig_input(aig) : (SfcLit)(value >> bit & 1);
    }
}

/* A literal of `aig` for each way in which the run could fail to settle the goal; NULL if it takes too much.
 */
static GArray *unroll(const SfcCircuit *circuit, const SfcRun *run, SfcAig *aig, const SfcLimit *limit)
{
    const SfcLatch *latches = (const SfcLatch *)circuit->latches->data;
    SfcLit bad = g_array_index(circuit->goals, SfcGoal, 0).bad;
    g_autofree guint8 *needed = g_new0(guint8, circuit->aig->count);
    g_autofree SfcLit *images = g_new0(SfcLit, circuit->aig->count);
    g_autofree SfcLit *state = g_new(SfcLit, circuit->latches->len);
    needed[SFC_NODE(bad)] = needed[SFC_NODE(circuit->allowed)] = TRUE;
    for (guint i = 0; i < circuit->latches->len; i++) {
        needed[SFC_NODE(latches[i].after)] = TRUE;
        state[i] = latches[i].initial ? SFC_TRUE : SFC_FALSE;
    }
    sfc_aig_mark_cone(circuit->aig, needed);

    g_autoptr(GArray) failures = sfc_lits_new();
    for (guint scan = 0; scan < run->length; scan++) {
        if (aig->count > MOST_UNROLLED_GATES || sfc_limit_reached(limit))
            return NULL;
        for (guint i = 0; i < circuit->latches->len; i++)
            images[SFC_NODE(latches[i].before)] = state[i];
        set_ports(circuit, run, scan, aig, images);
        sfc_aig_copy_gates(circuit->aig, needed, aig, images);
        for (guint i = 0; i < circuit->latches->len; i++)
            state[i] = sfc_lit_image(images, latches[i].after);
        sfc_lits_add(failures, SFC_NOT(sfc_lit_image(images, circuit->allowed)));
    }
    sfc_lits_add(failures, SFC_NOT(sfc_lit_image(images, bad)));
    return g_steal_pointer(&failures);
}

/* Exact where the simulator is cautious, as when both readings of a manual lead to the same place. */
static gboolean settles_for_all_unknowns(const SfcRun *run, const SfcProperty *property,
                                         const SfcLimit *limit)
{
    g_autoptr(GPtrArray) properties = g_ptr_array_new();
    g_ptr_array_add(properties, (gpointer)property);
    g_autoptr(SfcCircuit) circuit = sfc_circuit_new(run->program, properties, NULL);
    g_autoptr(SfcAig) aig = sfc_aig_new();
    g_autoptr(GArray) failures = circuit ? unroll(circuit, run, aig, limit) : NULL;
    if (failures == NULL)
        return FALSE;
    g_autoptr(SfcSolver) solver = sfc_solver_new(aig, limit);
    g_autoptr(GArray) nothing = sfc_lits_new();
    gint64 conflicts = MOST_CONFLICTS;
    return sfc_solver_ask(solver, nothing, failures, &conflicts) == SFC_ANSWER_IMPOSSIBLE;
}

SfcTruth sfc_run_confirm(const SfcRun *run, const SfcProperty *property, const SfcLimit *limit)
{
    SfcTruth truth = simulate(run, property, limit);
    return truth == SFC_TRUTH_UNKNOWN && settles_for_all_unknowns(run, property, limit) ? SFC_TRUTH_TRUE
                                                                                        : truth;
}
