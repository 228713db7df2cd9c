/* Changes to a drawing that leave the user's arrangement as it is. */
#pragma once

#include "model/layout/graph.h"

/* Moves the elements whose uids are in the set, with their action blocks. Wires with one end among them lose
 * their corners. */
void sfc_shift_nodes(const SfcGraph *graph, GHashTable *uids, SfcPoint by);

/* Makes room in `after` for the elements that have no size yet and for those whose words have grown. After
 * a `structured` edit, the room left by deleted elements is taken back and new transitions come last. */
void sfc_settle_layout(const SfcBody *before, SfcBody *after, gboolean structured);

/* Lays the body out anew, but leaves each comment where it is, or as near as there is room. */
void sfc_settle_around_comments(SfcBody *body);
