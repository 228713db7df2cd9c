/* Lemmas as they leave the search: an invariant for Coq, and formulas for the user. */
#pragma once

#include "coqgen/search/facts/lemma.h"

/* It has no properties yet. */
SfcInvariant *sfc_invariant_new(const SfcSystem *system, const GPtrArray *lemmas);
void sfc_invariant_free(SfcInvariant *invariant);

/* char: those lemmas that can be said in the property language, gathered by step, and a count of the
 * rest. Leaves out what only repeats `property`. */
GPtrArray *sfc_lemmas_describe(const SfcSystem *system, const GPtrArray *lemmas, const SfcProperty *property);
