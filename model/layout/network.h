/* Left-to-right layout of FBD and ladder networks. */
#pragma once

#include "model/layout/graph.h"

/* Places `nodes` (SfcVertex, already sized) to the right of and below the origin, one network
 * under another, and returns the room that they take. Results are written top to bottom in the order given.
 */
SfcRect sfc_layout_networks(const GPtrArray *nodes);
