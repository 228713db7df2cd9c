/* A tool is one gesture of the pointer, from press to release. The first tool that wants a press gets it. */
#pragma once

#include "model/edit/placement.h"
#include "widgets/canvas/canvas.h"
#include "widgets/paint/pick.h"

typedef struct SfcTool SfcTool;

/* The gesture in progress. Points are in the scene. */
typedef struct {
    const SfcTool *tool; /* NULL between gestures */
    guint button;
    GdkModifierType modifiers;
    SfcPoint start, now;
    SfcPoint origin;  /* the start in the widget */
    gboolean dragged; /* far enough not to be a click */
    guint uid;        /* of what was pressed, or 0 */

    union {
        struct {
            SfcPoint anchor; /* the point of the pressed thing that snaps */
            SfcPoint by;
            gboolean aligned; /* with another element, and not just with the grid */
        } move;
        struct {
            SfcLinkEnd fixed;
            SfcPoint from;
            guint link;         /* that is being reconnected, or 0 */
            gboolean backwards; /* the fixed end is the target */
        } link;
        struct {
            guint kept; /* how much of the selection was there before */
        } band;
    };
} SfcGrab;

/* All but `begin` may be NULL. */
struct SfcTool {
    gboolean (*begin)(SfcCanvas *canvas, SfcGrab *grab);
    void (*drag)(SfcCanvas *canvas, SfcGrab *grab);
    void (*finish)(SfcCanvas *canvas, const SfcGrab *grab);
    void (*paint)(SfcCanvas *canvas, const SfcGrab *grab, cairo_t *cr);
    const char *cursor;
    gboolean scrolls; /* the view follows a drag that reaches its edge */
};

extern const SfcTool sfc_map_tool, sfc_pan_tool, sfc_place_tool, sfc_link_tool, sfc_move_tool, sfc_band_tool;

/* Between gestures: the handles from which links are drawn, and a ghost of what a click would place. */
void sfc_link_tool_paint_handles(SfcCanvas *canvas, cairo_t *cr);
void sfc_place_tool_paint_ghost(SfcCanvas *canvas, cairo_t *cr);

/* The overview map, if it is on, is painted in the widget's coordinates. */
void sfc_map_paint(SfcCanvas *canvas, cairo_t *cr);
gboolean sfc_map_covers(SfcCanvas *canvas, SfcPoint in_scene);

/* Whether a press there would start a link. */
gboolean sfc_link_tool_has_handle(SfcCanvas *canvas, SfcPoint point);

/* Onto the axis of a nearby element of the flow that is not selected, and otherwise onto the grid.
 * Returns whether it was an axis. */
gboolean sfc_snap(SfcCanvas *canvas, SfcPoint *point);

/* What the tool of this name places; FALSE if it places no element. */
gboolean sfc_tool_kind(const char *tool, SfcElementKind *kind);
