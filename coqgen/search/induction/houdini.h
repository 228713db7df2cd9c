/* Houdini: weakens guesses until no scan can lead out of them. What is left is proved. */
#pragma once

#include "coqgen/search/facts/guesses.h"
#include "coqgen/search/induction/prover.h"

/* Leaves in the set `goals` those that are proved never to be bad. Unless it is `thorough`, it gives up, and
 * keeps no lemma, as soon as no goal is left. `effort` is in the units of sfc_scan_cost(). */
void sfc_houdini(SfcProver *prover, SfcGuesses *guesses, SfcBits *goals, gboolean thorough, gint64 effort);
