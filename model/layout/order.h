/* The orders that the iec profile reads off a drawing: competing transitions from left to right, and the
 * results of a network from top to bottom. */
#pragma once

#include "model/layout/graph.h"

/* For each node, by index, its place in that order as the body now has it. A line takes the place of the
 * first element below it, and elements that have no position yet come last. */
guint *sfc_order_ranks(const SfcGraph *graph);

/* The transitions (SfcVertex) in the order of `ranks`. */
GPtrArray *sfc_order_list_transitions(const SfcGraph *graph, const guint *ranks);

/* Where two transitions share a source but are not drawn in the order of `ranks`, moves the later one out.
 * Two in one column go by the order of the file; with `apart` they are parted even if that agrees. */
void sfc_order_enforce(SfcGraph *graph, const guint *ranks, gboolean apart);

/* Gives competing transitions that order: on the drawing, and in the file if that decides. Ends the graph. */
void sfc_order_impose(SfcGraph *graph, const guint *ranks);

/* For a chart whose order is that of its elements: sorts competing transitions as they are drawn. */
void sfc_order_adopt_drawing(SfcBody *body);

/* The nodes (SfcVertex) of a network as they are now drawn, from the top down and then from the left. */
GPtrArray *sfc_order_list_as_read(const SfcGraph *graph);

/* Moves down whatever writes a variable or calls a block out of that `order`. */
void sfc_order_enforce_reading(SfcGraph *graph, const GPtrArray *order);
