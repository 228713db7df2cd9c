/* Turns a solver's lemmas into the proof that Checker/Hints.v replays: only the lemmas that are needed,
 * each with the clauses that lead to its conflict. */
#pragma once

#include "coqgen/circuit/aig.h"
#include "coqgen/process/limit.h"
#include "coqgen/proof/pack.h"

/* Refutes `violation` with `lemmas`, as an SfcDeriver gives them, and appends two rows for each lemma kept.
 * FALSE at the limit, or if the lemmas do not refute it. */
gboolean sfc_trim(const SfcAig *aig, const guint8 *cone, SfcLit violation, const GArray *lemmas,
                  const SfcLimit *limit, SfcRows *proof);
