/* Unit propagation with watched literals, which remembers why each literal became true. */
#pragma once

#include "coqgen/circuit/aig.h"

typedef struct {
    guint32 hint; /* how Checker/Hints.v names it */
    guint32 size;
    guint8 is_needed; /* part of the trimmed proof */
    guint8 is_removed;
    SfcLit lits[];
} SfcCnfClause;

typedef struct {
    guint8 *is_true;        /* by literal */
    SfcCnfClause **reasons; /* by node; NULL for what was supposed */
    guint *positions;       /* by node: where on the trail */
    SfcLit *trail;
    guint length;
    guint visited;    /* how far the trail has been propagated */
    GArray **watches; /* by literal */
    guint lit_count;
    GPtrArray *clauses;
} SfcPropagator;

SfcPropagator *sfc_propagator_new(guint node_count);
void sfc_propagator_free(SfcPropagator *propagator);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcPropagator, sfc_propagator_free)

void sfc_propagator_assign(SfcPropagator *propagator, SfcLit lit, SfcCnfClause *reason);

/* Assigns its last open literal, if just one is left. *conflict becomes the clause if none is. */
SfcCnfClause *sfc_propagator_add(SfcPropagator *propagator, const SfcLit *lits, guint size,
                                 SfcCnfClause **conflict);

/* Breadth first, which keeps the way to a conflict short. A clause that has become false throughout, or NULL.
 */
SfcCnfClause *sfc_propagator_run(SfcPropagator *propagator);

/* Back to a length at which propagation was complete. */
void sfc_propagator_undo(SfcPropagator *propagator, guint length);
