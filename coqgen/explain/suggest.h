/* Invariants that the program keeps, offered to a user who has written none. */
#pragma once

#include "model/core/chart.h"

#include <gio/gio.h>

typedef struct {
    const SfcStep *step; /* where the formula holds; NULL for everywhere */
    char *formula;       /* in the property language */
} SfcSuggestion;

/* SfcSuggestion, those for the whole chart first. The search has proved each; Coq has not seen them yet.
 * Blocks until `deadline` (in g_get_monotonic_time()) at most, then gives what it has. NULL when cancelled,
 * or when the program is too large. */
GPtrArray *sfc_suggest_invariants(SfcProgram *program, gint64 deadline, GCancellable *cancellable,
                                  GError **error);
