#include "coqgen/proof/propagate.h"

typedef struct {
    SfcCnfClause *clause;
    SfcLit blocker; /* another of its literals: while that is true, the clause need not be read */
} Watch;

SfcPropagator *sfc_propagator_new(guint node_count)
{
    SfcPropagator *propagator = g_new0(SfcPropagator, 1);
    propagator->lit_count = 2 * node_count;
    propagator->is_true = g_new0(guint8, propagator->lit_count);
    propagator->watches = g_new0(GArray *, propagator->lit_count);
    propagator->reasons = g_new0(SfcCnfClause *, node_count);
    propagator->positions = g_new0(guint, node_count);
    propagator->trail = g_new(SfcLit, node_count);
    propagator->clauses = g_ptr_array_new_with_free_func(g_free);
    return propagator;
}

void sfc_propagator_free(SfcPropagator *propagator)
{
    for (guint lit = 0; lit < propagator->lit_count; lit++)
        g_clear_pointer(&propagator->watches[lit], g_array_unref);
    g_ptr_array_unref(propagator->clauses);
    g_free(propagator->trail);
    g_free(propagator->positions);
    g_free(propagator->reasons);
    g_free(propagator->watches);
    g_free(propagator->is_true);
    g_free(propagator);
}

void sfc_propagator_assign(SfcPropagator *propagator, SfcLit lit, SfcCnfClause *reason)
{
    propagator->is_true[lit] = TRUE;
    propagator->reasons[SFC_NODE(lit)] = reason;
    propagator->positions[SFC_NODE(lit)] = propagator->length;
    propagator->trail[propagator->length++] = lit;
}

static void watch(SfcPropagator *propagator, SfcCnfClause *clause, SfcLit lit, SfcLit blocker)
{
    if (propagator->watches[lit] == NULL)
        propagator->watches[lit] = g_array_new(FALSE, FALSE, sizeof(Watch));
    Watch entry = {clause, blocker};
    g_array_append_val(propagator->watches[lit], entry);
}

static void swap(SfcLit *a, SfcLit *b)
{
    SfcLit first = *a;
    *a = *b;
    *b = first;
}

SfcCnfClause *sfc_propagator_add(SfcPropagator *propagator, const SfcLit *lits, guint size,
                                 SfcCnfClause **conflict)
{
    SfcCnfClause *clause = g_malloc0(sizeof *clause + size * sizeof *lits);
    clause->size = size;
    g_ptr_array_add(propagator->clauses, clause);
    guint open = 0;
    for (guint i = 0; i < size; i++) {
        clause->lits[i] = lits[i];
        if (!propagator->is_true[SFC_NOT(lits[i])])
            swap(&clause->lits[open++], &clause->lits[i]);
    }
    if (open == 0) {
        *conflict = clause;
    } else if (open > 1) {
        watch(propagator, clause, clause->lits[0], clause->lits[1]);
        watch(propagator, clause, clause->lits[1], clause->lits[0]);
    } else if (!propagator->is_true[clause->lits[0]]) {
        sfc_propagator_assign(propagator, clause->lits[0], clause);
    }
    return clause;
}

/* Watches another literal in place of lits[1], if one is not false. */
static gboolean move_watch(SfcPropagator *propagator, SfcCnfClause *clause)
{
    for (guint i = 2; i < clause->size; i++)
        if (!propagator->is_true[SFC_NOT(clause->lits[i])]) {
            swap(&clause->lits[1], &clause->lits[i]);
            watch(propagator, clause, clause->lits[1], clause->lits[0]);
            return TRUE;
        }
    return FALSE;
}

static SfcCnfClause *visit(SfcPropagator *propagator, SfcLit falsified)
{
    GArray *watches = propagator->watches[falsified];
    for (guint i = watches ? watches->len : 0; i-- > 0;) {
        Watch *entry = &g_array_index(watches, Watch, i);
        SfcCnfClause *clause = entry->clause;
        if (propagator->is_true[entry->blocker])
            continue;
        if (clause->is_removed) {
            g_array_remove_index_fast(watches, i);
            continue;
        }
        if (clause->lits[0] == falsified)
            swap(&clause->lits[0], &clause->lits[1]);
        SfcLit other = entry->blocker = clause->lits[0];
        if (propagator->is_true[other])
            continue;
        if (move_watch(propagator, clause))
            g_array_remove_index_fast(watches, i);
        else if (propagator->is_true[SFC_NOT(other)])
            return clause;
        else
            sfc_propagator_assign(propagator, other, clause);
    }
    return NULL;
}

SfcCnfClause *sfc_propagator_run(SfcPropagator *propagator)
{
    SfcCnfClause *conflict = NULL;
    while (conflict == NULL && propagator->visited < propagator->length)
        conflict = visit(propagator, SFC_NOT(propagator->trail[propagator->visited++]));
    return conflict;
}

void sfc_propagator_undo(SfcPropagator *propagator, guint length)
{
    while (propagator->length > length)
        propagator->is_true[propagator->trail[--propagator->length]] = FALSE;
    propagator->visited = length;
}
