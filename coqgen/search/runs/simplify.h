/* Makes a run easy to follow: short, with few changes of input, round numbers and plausible scan times. */
#pragma once

#include "coqgen/search/runs/trace.h"

/* `trace` hits the goal in its last scan, and still does afterwards. `effort` is in the units of
 * sfc_scan_cost(); a long trace gets a few passes in any case. */
void sfc_trace_simplify(const SfcSystem *system, guint goal, GArray *trace, gint64 effort,
                        const SfcLimit *limit);
