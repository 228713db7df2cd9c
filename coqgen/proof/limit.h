/* When long work must give up. */
#pragma once

#include <gio/gio.h>

typedef struct {
    gint64 deadline; /* in g_get_monotonic_time() */
    GCancellable *cancellable;
} SfcProofLimit;

static inline gboolean sfc_proof_limit_is_reached(const SfcProofLimit *limit)
{
    return g_cancellable_is_cancelled(limit->cancellable) || g_get_monotonic_time() >= limit->deadline;
}
