/* Paints a scene with Cairo, on a screen or on paper. */
#pragma once

#include "widgets/paint/scene.h"

typedef struct {
    const SfcTheme *theme;
    const SfcOverlay *overlay; /* may be NULL, like the next two */
    GHashTable *selected;      /* a set of uids */
    GHashTable *found;         /* likewise: the matches of a search */
    double pixel;              /* the size of a screen pixel in the scene's units; 0 on paper */
} SfcLook;

/* Paints what lies in `area`, in the scene's coordinates, over whatever is there. */
void sfc_scene_paint(const SfcScene *scene, const SfcLook *look, SfcRect area, cairo_t *cr);

/* What a note shows: an Assume or a Definition is never checked, and a sentence with an error has no result.
 */
SfcStatus sfc_note_status(const SfcNote *note, const SfcOverlay *overlay);

/* Paths, for those who draw over a scene. */
void sfc_trace_rounded(cairo_t *cr, SfcRect box, double radius);
void sfc_trace_circle(cairo_t *cr, SfcPoint centre, double radius);
