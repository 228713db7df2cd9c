/* CaDiCaL, asked about the literals of a graph. Gates become clauses when a question first needs them. */
#pragma once

#include "coqgen/circuit/aig.h"
#include "coqgen/process/limit.h"

typedef struct SfcSolver SfcSolver;

/* About what these cost, in simulated gates: the unit in which the search counts its effort. */
enum { SFC_VARIABLE_COST = 300, SFC_CONFLICT_COST = 20000 };

typedef enum { SFC_ANSWER_NONE, SFC_ANSWER_POSSIBLE, SFC_ANSWER_IMPOSSIBLE } SfcAnswer;

/* Borrows both; the graph may go on growing. */
SfcSolver *sfc_solver_new(const SfcAig *aig, const SfcLimit *limit);
void sfc_solver_free(SfcSolver *solver);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcSolver, sfc_solver_free)

/* From now on, one of the literals holds. */
void sfc_solver_add_clause(SfcSolver *solver, const SfcLit *lits, guint count);

/* Can all of `all` hold together with one of `any` (SfcLit)? Takes the conflicts that it needs from
 * `*conflicts`, and gives no answer when they run out or the limit is reached. */
SfcAnswer sfc_solver_ask(SfcSolver *solver, const GArray *all, const GArray *any, gint64 *conflicts);

/* After POSSIBLE: the value of an input, or of a literal in the question. */
gboolean sfc_solver_value(const SfcSolver *solver, SfcLit lit);

/* After IMPOSSIBLE: whether the answer rests on this member of `all`. */
gboolean sfc_solver_needed(const SfcSolver *solver, SfcLit lit);

/* The nodes that it has been told about. */
guint sfc_solver_size(const SfcSolver *solver);
