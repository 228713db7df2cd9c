/* The order of competing transitions, which the iec profile reads off the drawing from left to right. */
#pragma once

#include "model/layout/graph.h"

/* For each node, by index, its place in that order as the body now has it. A line takes the place of the
 * first element below it, and elements that have no position yet come last. */
guint *sfc_order_ranks(const SfcGraph *graph);

/* Where two transitions share a source but are not drawn in the order of `ranks`, moves the later one out. */
void sfc_order_enforce(SfcGraph *graph, const guint *ranks);

/* For a chart whose order is that of its elements: sorts competing transitions as they are drawn. */
void sfc_order_adopt_drawing(SfcBody *body);
