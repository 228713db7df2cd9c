/* Beremiz runs the coils and blocks that have no execution order as they stand in the file. Until its port to
 * Python 3 it ran them by position, and its descendants differ likewise. Where it matters, either may hold.
 */
#include "model/elaborate/code/wiring.h"

#include <math.h>

#define SAME_ROW 10       /* elements that are nearer than this in height go from left to right */
#define PAIRS_PER_PART 64 /* the rate at which comparing them counts against the limit on size */

static int compare_positions(gconstpointer a, gconstpointer b, gpointer network)
{
    const SfcElement *first = *(const SfcElement *const *)a, *second = *(const SfcElement *const *)b;
    guint64 rank = sfc_network_rank(network, first), other = sfc_network_rank(network, second);
    if (rank != other || rank <= G_MAXUINT)
        return (rank > other) - (rank < other);
    double distance = trunc(first->position.y) - trunc(second->position.y);
    if (fabs(distance) < SAME_ROW)
        distance = trunc(first->position.x) - trunc(second->position.x);
    return (distance > 0) - (distance < 0);
}

/* Rows that overlap in part have no order, and then it depends on how the sorting goes. */
static gboolean is_sorted(SfcNetwork *n, const GPtrArray *turns)
{
    for (guint i = 0; i < turns->len; i++) {
        for (guint j = i + 1; j < turns->len; j++) {
            if (compare_positions(&turns->pdata[i], &turns->pdata[j], n) > 0)
                return FALSE;
        }
    }
    return TRUE;
}

static gboolean disturbs(const SfcEffects *writer, const SfcEffects *other)
{
    SFC_EACH (const SfcVar, cell, writer->written) {
        if (sfc_effects_use(other, cell))
            return TRUE;
    }
    return FALSE;
}

/* An element of the run that began at `mark` which `other` ran too early to do the same; or NULL. */
static const SfcElement *find_conflict(const SfcNetwork *run, guint mark, const SfcNetwork *other)
{
    g_autoptr(GHashTable) places = g_hash_table_new(NULL, NULL);
    g_autoptr(GPtrArray) effects = g_ptr_array_new_with_free_func((GDestroyNotify)sfc_effects_free);
    SFC_EACH (const SfcTurn, turn, other->finished)
        g_hash_table_insert(places, (gpointer)turn->element, GUINT_TO_POINTER(turn_index));

    SFC_EACH (const SfcTurn, turn, run->finished) {
        SfcEffects *own = sfc_effects_between(run->e, mark, turn->end);
        guint place = GPOINTER_TO_UINT(g_hash_table_lookup(places, turn->element));
        g_ptr_array_add(effects, own);
        mark = turn->end;
        for (guint i = 0; i < turn_index; i++) {
            const SfcTurn *earlier = run->finished->pdata[i];
            if (GPOINTER_TO_UINT(g_hash_table_lookup(places, earlier->element)) > place &&
                (disturbs(own, effects->pdata[i]) || disturbs(effects->pdata[i], own)))
                return turn->element;
        }
    }
    return NULL;
}

static void warn_of_order(SfcElab *e, SfcLocation at)
{
    const char *defect =
        P_("the order of the coils and blocks matters here, and versions of Beremiz differ: some go by "
           "position and some by the order of drawing; draw them anew from top to bottom");
    if (e->options.for_simulation)
        sfc_warn(e, at, P_("%s (this run goes by the order of drawing)"), defect);
    else
        sfc_warn(e, at, "%s", defect);
}

void sfc_run_turns_in_either_order(SfcNetwork *n, const GPtrArray *turns)
{
    SfcElab *e = n->e;
    const char *what = P_("the order of the coils and blocks of a diagram");
    guint mark = sfc_mark(e), first_own = e->program->cells->len;
    g_autoptr(GPtrArray) by_position = g_ptr_array_copy((GPtrArray *)turns, NULL, NULL);
    g_ptr_array_sort_with_data(by_position, compare_positions, n);
    sfc_run_turns(n, turns);
    if (!sfc_spend(e, (gsize)turns->len * turns->len / PAIRS_PER_PART / PAIRS_PER_PART, n->body->base.at) ||
        is_sorted(n, turns))
        return;
    if (!e->options.for_simulation)
        sfc_note_reordered_calls(e);
    if (!is_sorted(n, by_position)) {
        warn_of_order(e, n->body->base.at);
        if (!e->options.for_simulation)
            sfc_emit_havoc(e, sfc_take(e, mark), first_own, what, n->body->base.at);
        return;
    }

    guint middle = sfc_mark(e);
    SfcNetwork *other = sfc_network_new(e, n->body, FALSE);
    sfc_run_turns(other, by_position);
    const SfcElement *conflict = find_conflict(n, mark, other);
    conflict = conflict ? conflict : find_conflict(other, middle, n);
    const SfcStmt *sorted = sfc_take(e, middle);
    if (conflict)
        warn_of_order(e, conflict->base.at);
    if (conflict && !e->options.for_simulation) {
        const SfcStmt *as_drawn = sfc_take(e, mark);
        sfc_emit_if(e, sfc_unknown(e, SFC_BOOL, what, conflict->base.at), sorted, as_drawn);
    }
}
