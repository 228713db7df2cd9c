/* Lemmas that keep proofs about long charts short.
 *
 * "None of the steps that set this action is active" is a chain of gates, and so is "at most one step is
 * active". Left alone, a solver walks both chains anew for each step, so the proof grows with the square of
 * the chart. Where a chain keeps to the order of the token set, these lemmas cross it in two hops. */
#pragma once

#include "coqgen/proof/derive.h"
#include "coqgen/search/system/tokens.h"

/* For the state before the scan or after it, in which the deriver must know the set to hold at most one
 * token. */
void sfc_add_shortcuts(SfcDeriver *deriver, SfcAig *aig, const guint8 *cone, const SfcTokenSet *set,
                       gboolean after);
