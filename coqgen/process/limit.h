/* What stops a search, or the writing of a proof, from outside. Every loop that can run long asks it. */
#pragma once

#include <gio/gio.h>

typedef struct {
    gint64 deadline; /* in g_get_monotonic_time() */
    GCancellable *cancellable;
} SfcLimit;

static inline gboolean sfc_limit_reached(const SfcLimit *limit)
{
    return g_cancellable_is_cancelled(limit->cancellable) || g_get_monotonic_time() >= limit->deadline;
}
