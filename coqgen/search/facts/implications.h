/* Guesses about flags: which never change, which copy another, and which rule each other out. */
#pragma once

#include "coqgen/search/facts/sample.h"

typedef struct SfcImplications SfcImplications;

/* With `by_steps_only`, it only says what flags are while steps are active. Borrows the sample. */
SfcImplications *sfc_implications_new(const SfcSample *sample, gboolean by_steps_only);
void sfc_implications_free(SfcImplications *implications);

/* Weakens the guesses until they hold in the sample. TRUE if it had to. */
gboolean sfc_implications_cover(SfcImplications *implications);

/* Adds the guesses to `lemmas`, but for those that follow from the token sets in it. */
void sfc_implications_list(SfcImplications *implications, GPtrArray *lemmas);
