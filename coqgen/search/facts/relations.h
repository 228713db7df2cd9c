/* Looks through sample states for numbers that move together. */
#pragma once

#include "coqgen/search/facts/term.h"
#include "coqgen/search/runs/explorer.h"

/* Adds to `terms` (SfcTerm) sums over the set of fields `scope` that may stay in a narrow range. `visits`
 * (guint) are the samples. */
void sfc_find_relations(const SfcExplorer *explorer, const GArray *visits, const SfcBits *scope,
                        GArray *terms);

/* Adds a guess for each number in `scope` that only ever moves by multiples of some stride. */
void sfc_guess_congruences(const SfcExplorer *explorer, const GArray *visits, const SfcBits *scope,
                           GPtrArray *lemmas);
