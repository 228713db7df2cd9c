/* Finding things in a scene: under the pointer, inside a band, in a direction, or by their words. */
#pragma once

#include "widgets/paint/scene.h"

typedef struct {
    const SfcFigure *figure; /* NULL for nothing */
    const SfcLabel *label;   /* NULL unless the point is on one */
} SfcHit;

/* What is at `point`, or else nearest within `reach`. Wires give way to everything else. */
SfcHit sfc_scene_hit(const SfcScene *scene, SfcPoint point, double reach);

/* The label of an object's field; with SFC_FIELD_NONE, the first that can be edited. May be NULL. */
const SfcLabel *sfc_scene_find_label(const SfcScene *scene, guint uid, SfcEditField field);

/* The uids (guint) of the elements and notes that `area` touches; lines only if it holds them whole. */
GArray *sfc_scene_list_within(const SfcScene *scene, SfcRect area);

/* The next element, row or note from `from` in `direction`, a unit vector along an axis; or NULL. */
const SfcFigure *sfc_scene_neighbour(const SfcScene *scene, const SfcFigure *from, SfcPoint direction);

/* The uids (guint) of what has `text` in its words, in any letter case, from the top down. */
GArray *sfc_scene_search(const SfcScene *scene, const char *text);
