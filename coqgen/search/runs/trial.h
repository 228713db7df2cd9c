/* Tries changes to a trace, 64 at a time, and keeps those after which it still hits its goal. */
#pragma once

#include "coqgen/search/runs/trace.h"

/* Holds a port at a value during some scans or, with no port, leaves those scans out. */
typedef struct {
    const SfcBitField *port;
    guint from, to;
    SfcInt value;
} SfcChange;

typedef struct {
    const SfcSystem *system;
    const SfcLimit *limit;
    guint goal;
    GArray *trace; /* always ends at its first hit */
    gint64 effort; /* left, in the units of sfc_scan_cost(); without any, nothing more is tried */
} SfcTrial;

/* Keeps as many of `changes` (SfcChange) as it can; later ones override earlier ones. They must all have a
 * port, or all have none and then be disjoint and in descending order. */
void sfc_trial_apply(SfcTrial *trial, const GArray *changes);

/* Makes `other` the trace if it hits the goal. */
gboolean sfc_trial_replace(SfcTrial *trial, const GArray *other);
