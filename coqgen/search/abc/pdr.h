/* ABC's `pdr`, as a child process, with the proved lemmas given. */
#pragma once

#include "coqgen/process/limit.h"
#include "coqgen/search/facts/lemma.h"

/* With neither, it did not decide. Neither is checked yet. */
typedef struct {
    GArray *trace;      /* to one of the goals */
    GPtrArray *clauses; /* SfcLemma that, with the given ones, rule out all the goals */
} SfcPdrResult;

void sfc_pdr_result_clear(SfcPdrResult *result);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SfcPdrResult, sfc_pdr_result_clear)

/* Can any in the set `goals` be bad? Looks `frames` scans deep at most. FALSE when ABC is missing or fails;
 * reaching the limit is no failure. */
gboolean sfc_pdr_run(const SfcSystem *system, const GPtrArray *lemmas, const SfcBits *goals, guint frames,
                     const SfcLimit *limit, SfcPdrResult *result, GError **error);
