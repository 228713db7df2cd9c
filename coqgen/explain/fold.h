/* Finds the waits and the repeats in a sequence of scans. */
#pragma once

#include <glib.h>

typedef struct {
    guint64 signature;   /* equal for scans in which the same kind of thing happens */
    gboolean is_notable; /* something switches or fires, so it is no part of a wait */
} SfcScanSummary;

typedef struct {
    guint first, last;
    guint period; /* when not 0, the scans only repeat this many before them, over and over */
} SfcSpan;

/* SfcSpan, covering `summaries` (SfcScanSummary) in order. The first and the last scan each stand alone. */
GArray *sfc_fold(const GArray *summaries);
