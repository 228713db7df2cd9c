/* Orthogonal wires that keep clear of elements, and the lines and rails that they hang from. */
#pragma once

#include "model/layout/graph.h"

/* Routes each wire that has no corners. */
void sfc_route_wires(SfcGraph *graph);

/* Stretches each branch line and rail that has such a wire, so that its wires can run straight. */
void sfc_fit_bars(SfcGraph *graph);

/* Puts a line's axis, and the input that `wire` ends at if that is not NULL, at `x`, ready for fitting. */
void sfc_line_pin_at(SfcElement *line, const SfcWire *wire, double x);
