/* What is where on a drawing, for finding free room quickly. */
#pragma once

#include "model/layout/geometry.h"

typedef enum {
    SFC_OBSTACLE_BOX,
    SFC_OBSTACLE_ANNEX, /* a step's own actions, or the values at a block's pins: its own wires may pass */
    SFC_OBSTACLE_WIRE,
} SfcObstacleKind;

typedef struct {
    SfcRect box; /* a wire's has no width or no height */
    SfcObstacleKind kind;
    guint owner;  /* the element; for a wire, its source */
    SfcPoint end; /* of a wire */
} SfcObstacle;

typedef struct SfcSpace SfcSpace;

/* Holds the body's elements, and the wires that have corners: all, or only those that reach into `near`. */
SfcSpace *sfc_space_new(const SfcBody *body, const SfcRect *near);
void sfc_space_free(SfcSpace *space);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcSpace, sfc_space_free)

void sfc_space_add_box(SfcSpace *space, SfcRect box);
void sfc_space_add_link(SfcSpace *space, const SfcLink *link);

/* The obstacles (SfcObstacle) that overlap `area`, valid until the space is next used. */
const GPtrArray *sfc_space_query(SfcSpace *space, SfcRect area);

/* The first free place for `box` on its way to the right (`direction` 1) or to the left (-1).
 * Once it has gone further than `limit`, it stops where it is. */
SfcRect sfc_space_slide(SfcSpace *space, SfcRect box, int direction, double limit);

/* The same on its way down. */
SfcRect sfc_space_sink(SfcSpace *space, SfcRect box);
