/* The inputs of a system, scan by scan: a run in the search's own terms. */
#pragma once

#include "coqgen/process/limit.h"
#include "coqgen/search/system/system.h"
#include "model/run/simulator.h"

/* An array whose elements are the inputs of one scan. */
GArray *sfc_trace_new(const SfcSystem *system);

static inline SfcBits *sfc_trace_at(const SfcSystem *system, const GArray *trace, guint scan)
{
    return &g_array_index(trace, SfcBits, (gsize)scan * system->input_words);
}

/* The inputs at their initial values, with the usual scan time. */
SfcBits *sfc_trace_new_rest(const SfcSystem *system);

SfcRun *sfc_trace_to_run(const SfcSystem *system, const GArray *trace);

/* Whether the trace still hits the goal when the unknowns take other values, in 64 trials. */
gboolean sfc_trace_is_robust(const SfcSystem *system, guint goal, const GArray *trace, const SfcLimit *limit);
