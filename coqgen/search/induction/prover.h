/* The lemmas proved so far, and a solver that is asked what follows from lemmas in one scan. */
#pragma once

#include "coqgen/circuit/solver.h"
#include "coqgen/search/facts/lemma.h"

typedef struct {
    const SfcSystem *system;
    const SfcLimit *limit;
    GPtrArray *proved;    /* SfcLemma; inductive together */
    gboolean has_surplus; /* some of them were proved though no goal was known to need them */
    SfcSolver *solver;    /* knows that the scan is allowed */
    guint lean_size;      /* of the solver after its first questions; 0 before them */

    /* private */
    GHashTable *known;     /* SfcLit: `holds.before` of the proved lemmas */
    GHashTable *explained; /* SfcLit: the token sets, and their duties, that the solver has been taught */
} SfcProver;

SfcProver *sfc_prover_new(const SfcSystem *system, const SfcLimit *limit);
void sfc_prover_free(SfcProver *prover);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcProver, sfc_prover_free)

/* Starts a new solver, to be rid of the gates of old questions. */
void sfc_prover_refresh(SfcProver *prover);

gboolean sfc_prover_knows(const SfcProver *prover, const SfcLemma *lemma);
void sfc_prover_accept(SfcProver *prover, const GPtrArray *lemmas);

/* Adds to `lits` that the lemmas hold before the scan and, if `conserved`, that token sets are conserved. */
void sfc_prover_assume(SfcProver *prover, GArray *lits, const GPtrArray *lemmas, gboolean conserved);

/* Teaches the solver, place by place, as much of a long token set's duty as holds in any state. Such a
 * question touches a few gates, where one that assumes the token set touches every step. */
void sfc_prover_learn_conservation(SfcProver *prover, const SfcLemma *lemma);

/* After IMPOSSIBLE: whether the answer rests on a lemma that was so assumed. */
gboolean sfc_prover_needed(const SfcProver *prover, const SfcLemma *lemma, gboolean conserved);

static inline SfcLit sfc_prover_get_bad(const SfcProver *prover, guint goal)
{
    return g_array_index(prover->system->circuit->goals, SfcGoal, goal).bad;
}
