/* Top-down layout of a chart. */
#pragma once

#include "model/layout/graph.h"

/* Sizes and places every element; wires and the spans of lines are left to the caller. `ranks`, by node
 * index, orders the branches of each divergence. */
void sfc_layout_chart(SfcGraph *graph, const guint *ranks);

/* What follows is shared with the layout that makes room in a chart drawn by hand. */

/* The room that an element of the flow needs for itself, its words and the values shown beside it. */
SfcRect sfc_flow_room(const SfcElement *element);

/* The least y for what follows `above`, which with its action blocks reaches down to `bottom`.
 * `headroom` is how far the follower's words rise over its own box. */
double sfc_flow_next_y(const SfcElement *above, double bottom, double headroom);

/* Puts an action block beside its step, under `previous` unless that is NULL. */
void sfc_place_action_block(SfcElement *block, const SfcElement *step, const SfcElement *previous);
