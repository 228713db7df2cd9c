/* The whole route from a program to verdicts: search, write proofs, run Coq. */
#pragma once

#include "coqgen/certify/result.h"

typedef struct {
    double timeout; /* seconds for the whole call; 0 for no limit */
    gboolean search_only;
    GCancellable *cancellable;
    SfcProgressFunc progress;
    gpointer data;
    gboolean trusts_coq_text; /* the user agrees that it runs unconfined where it cannot be confined */
    const char *cache; /* a folder of earlier results (see cache.h), or NULL; a report that uses it makes no
                          archive */
    const GPtrArray *alternatives; /* from sfc_list_alternatives(); may be NULL */
} SfcCheckOptions;

/* Blocks. NULL when cancelled, or when a program that it needs is missing. Unless `search_only` is set,
 * every result in the report is certified or unknown. */
SfcReport *sfc_check(SfcProgram *program, const SfcCheckOptions *options, GError **error);
