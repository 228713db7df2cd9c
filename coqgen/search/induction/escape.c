#include "coqgen/search/induction/escape.h"

/* All in scans without news. The more walks it takes, the longer each one tries. */
enum { PATIENCE_GAIN = 3, MOST_PATIENCE = 60, RESTART_INTERVAL = 6 };

void sfc_escape_clear(SfcEscape *escape)
{
    g_free(escape->state);
    g_free(escape->inputs);
}

static SfcBits *read_model(const SfcSolver *solver, const GArray *lits)
{
    SfcBits *bits = sfc_bits_new(lits->len);
    for (guint i = 0; i < lits->len; i++)
        sfc_bits_put(bits, i, sfc_solver_value(solver, g_array_index(lits, SfcLit, i)));
    return bits;
}

void sfc_escape_read(SfcEscape *escape, const SfcProver *prover)
{
    sfc_escape_clear(escape);
    escape->state = read_model(prover->solver, prover->system->before);
    escape->inputs = read_model(prover->solver, prover->system->inputs);
}

/* Covers the stepper's successors, and moves `position` on to one of them. TRUE if there was news. */
static gboolean cover_successors(const SfcWalker *walker, const SfcEscape *position)
{
    SfcStepper *stepper = walker->stepper;
    for (guint goal = 0; goal < stepper->system->goal_count; goal++)
        if (sfc_stepper_get_hits(stepper, goal) != 0)
            sfc_bits_put(walker->goals, goal, FALSE);

    gboolean changed = FALSE;
    guint chosen = stepper->successors[sfc_bits_random(&stepper->seed) % stepper->successor_count];
    for (guint i = 0; i < stepper->successor_count; i++) {
        sfc_stepper_get_state(stepper, stepper->successors[i], position->state);
        if (sfc_guesses_cover(walker->guesses, position->state)) {
            changed = TRUE;
            chosen = stepper->successors[i];
        }
    }
    sfc_stepper_get_state(stepper, chosen, position->state);
    sfc_stepper_get_inputs(stepper, chosen, position->inputs);
    return changed;
}

void sfc_walker_walk(SfcWalker *walker, const SfcEscape *escape, gint64 *effort)
{
    SfcStepper *stepper = walker->stepper;
    walker->patience = MIN(walker->patience + PATIENCE_GAIN, MOST_PATIENCE);
    sfc_stepper_apply(stepper, escape->state, escape->inputs);
    for (guint idle = 0;;) {
        gboolean moves = stepper->successor_count > 0;
        idle = moves && cover_successors(walker, escape) ? 0 : idle + 1;
        *effort -= 2 * sfc_scan_cost(stepper->system);
        if (idle == walker->patience || *effort <= 0 || sfc_limit_reached(walker->limit))
            return;
        gboolean restarts = !moves || idle % RESTART_INTERVAL == RESTART_INTERVAL - 1;
        const SfcBits *edge = restarts ? sfc_guesses_draw_edge(walker->guesses, &stepper->seed) : NULL;
        sfc_stepper_expand(stepper, edge != NULL ? edge : escape->state, escape->inputs);
    }
}
