/* Guesses about one term: its least and greatest values, in general and under each guard. */
#pragma once

#include "coqgen/search/facts/sample.h"
#include "coqgen/search/facts/term.h"

typedef struct SfcRange SfcRange;

/* `guards` is the set of those to keep bounds for, or NULL. Borrows it and the sample. */
SfcRange *sfc_range_new(const SfcSample *sample, const SfcTerm *term, const SfcBits *guards);
void sfc_range_free(SfcRange *range);

/* Weakens the guesses until they hold in the sample. TRUE if it had to. */
gboolean sfc_range_cover(SfcRange *range);

void sfc_range_list(SfcRange *range, GPtrArray *lemmas);
