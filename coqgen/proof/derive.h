/* Has CaDiCaL draw conclusions from a premise, and keeps the clauses that it learns on the way. */
#pragma once

#include "coqgen/process/limit.h"

G_BEGIN_DECLS
#include "coqgen/circuit/aig.h"

typedef struct SfcDeriver SfcDeriver;

/* `cone` marks the nodes whose gates count. It appends to `lemmas` (SfcLit) clauses that each follow from the
 * premise, the gates and the earlier ones by unit propagation; each ends with SFC_FALSE. */
SfcDeriver *sfc_deriver_new(const SfcAig *aig, const guint8 *cone, SfcLit premise, const SfcLimit *limit,
                            GArray *lemmas);
void sfc_deriver_free(SfcDeriver *deriver);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcDeriver, sfc_deriver_free)

/* FALSE at the limit, or if the conclusion does not follow. */
gboolean sfc_deriver_prove(SfcDeriver *deriver, SfcLit conclusion);

/* Adds a lemma of the caller's own, which must follow by unit propagation. It may hold constants and repeats.
 */
void sfc_deriver_add(SfcDeriver *deriver, SfcLit a, SfcLit b, SfcLit c);

G_END_DECLS
