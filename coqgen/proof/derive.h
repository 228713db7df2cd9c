/* Has CaDiCaL show that a premise implies a conclusion, and keeps the clauses that it learns on the way. */
#pragma once

#include "coqgen/proof/limit.h"

G_BEGIN_DECLS
#include "coqgen/circuit/aig.h"

/* `cone` marks the nodes whose gates count. Appends to `lemmas` (SfcLit) clauses that each follow from the
 * premise, the gates and the earlier ones by unit propagation; each ends with SFC_FALSE.
 * FALSE at the limit, or if the conclusion does not follow. */
gboolean sfc_derive(const SfcAig *aig, const guint8 *cone, SfcLit premise, SfcLit conclusion, const SfcProofLimit *limit, GArray *lemmas);

G_END_DECLS
