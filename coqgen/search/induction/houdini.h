/* Houdini: weakens guesses until no scan can lead out of them. What is left is proved.
 *
 * All guesses are assumed, but only those that an answer turns out to rest on have to be shown. */
#pragma once

#include "coqgen/search/facts/guesses.h"
#include "coqgen/search/induction/prover.h"

/* Leaves in the set `goals` those that are proved never to be bad. If it is `thorough`, it proves all the
 * guesses that it can, needed or not. `effort` is in the units of sfc_scan_cost(). */
void sfc_houdini(SfcProver *prover, SfcGuesses *guesses, SfcBits *goals, gboolean thorough, gint64 effort);
