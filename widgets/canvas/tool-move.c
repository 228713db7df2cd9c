/* A press on something selects it, and a drag moves the selection; Alt turns snapping off. Only the scene
 * changes until the release, which makes one edit. */
#include "widgets/canvas/private.h"

#include "model/edit/splice.h"

#include <math.h>

#define SNAP_PIXELS 7.0

gboolean sfc_snap(SfcCanvas *canvas, SfcPoint *point)
{
    SfcRect view = sfc_viewport_get_area(canvas);
    double least = SNAP_PIXELS / canvas->view.zoom, x = NAN;
    SFC_EACH (SfcElement, element, canvas->scene->body->elements) {
        if (!sfc_element_is_flow(element) || sfc_element_is_line(element) ||
            (canvas->grab.tool == &sfc_move_tool && sfc_canvas_is_selected(canvas, element->base.uid)) ||
            !sfc_rect_overlaps(view, sfc_element_box(element)) ||
            fabs(sfc_element_axis(element) - point->x) > least)
            continue;
        x = sfc_element_axis(element);
        least = fabs(x - point->x);
    }
    *point = (SfcPoint){isnan(x) ? sfc_grid_round(point->x) : x, sfc_grid_round(point->y)};
    return !isnan(x);
}

static gboolean begin(SfcCanvas *canvas, SfcGrab *grab)
{
    const SfcFigure *figure = sfc_scene_find(canvas->scene, grab->uid);
    if (!figure)
        return FALSE;
    SfcRect box = figure->kind == SFC_FIGURE_ROW ? sfc_element_box(figure->element) : figure->box;
    gboolean has_axis = figure->kind == SFC_FIGURE_ELEMENT && sfc_element_is_flow(figure->element);
    grab->move.anchor = (SfcPoint){has_axis ? sfc_element_axis(figure->element) : box.x, box.y};
    if (grab->modifiers & (GDK_SHIFT_MASK | GDK_CONTROL_MASK))
        sfc_canvas_toggle(canvas, grab->uid);
    else if (!sfc_canvas_is_selected(canvas, grab->uid))
        sfc_canvas_set_selection(canvas, &grab->uid, 1);
    return TRUE;
}

static void drag(SfcCanvas *canvas, SfcGrab *grab)
{
    const SfcFigure *figure = sfc_scene_find(canvas->scene, grab->uid);
    if (!canvas->editable || !sfc_canvas_is_selected(canvas, grab->uid) || figure->kind == SFC_FIGURE_WIRE)
        return;
    SfcPoint anchor = grab->move.anchor;
    SfcPoint by = {round(grab->now.x - grab->start.x), round(grab->now.y - grab->start.y)};
    grab->move.aligned = FALSE;
    if (!(grab->modifiers & GDK_ALT_MASK)) {
        /* Steps of the grid from where it was, so that what is level stays so. */
        SfcPoint snapped = {anchor.x + by.x, anchor.y + by.y};
        gboolean in_flow = figure->kind == SFC_FIGURE_ELEMENT && sfc_element_is_flow(figure->element);
        grab->move.aligned = in_flow && sfc_snap(canvas, &snapped);
        by = in_flow ? (SfcPoint){snapped.x - anchor.x, snapped.y - anchor.y}
                     : (SfcPoint){sfc_grid_round(by.x), sfc_grid_round(by.y)};
    }
    if (by.x == grab->move.by.x && by.y == grab->move.by.y)
        return;
    g_autoptr(GArray) uids = sfc_canvas_list_movable(canvas);
    g_autoptr(GHashTable) set = sfc_uid_set_new(uids);
    sfc_scene_move(canvas->scene, set, (SfcPoint){by.x - grab->move.by.x, by.y - grab->move.by.y});
    grab->move.by = by;
}

static void finish(SfcCanvas *canvas, const SfcGrab *grab)
{
    if (!grab->dragged) {
        if (!(grab->modifiers & (GDK_SHIFT_MASK | GDK_CONTROL_MASK)))
            sfc_canvas_set_selection(canvas, &grab->uid, 1);
        return;
    }
    guint revision = sfc_session_get_revision(canvas->session);
    g_autoptr(GArray) uids = sfc_canvas_list_movable(canvas);
    GError *error = NULL;
    if (grab->move.by.x != 0 || grab->move.by.y != 0)
        sfc_edit_move(canvas->session, canvas->body, uids, grab->move.by, &error);
    sfc_canvas_report(canvas, &error);
    if (sfc_session_get_revision(canvas->session) == revision)
        sfc_canvas_rebuild(canvas);
}

static void paint(SfcCanvas *canvas, const SfcGrab *grab, cairo_t *cr)
{
    if (!grab->move.aligned)
        return;
    SfcRect view = sfc_viewport_get_area(canvas);
    cairo_move_to(cr, grab->move.anchor.x + grab->move.by.x, view.y);
    cairo_rel_line_to(cr, 0, view.height);
    sfc_set_tint(cr, sfc_theme_get(canvas->dark)->accent, 0.5);
    cairo_stroke(cr);
}

const SfcTool sfc_move_tool = {begin, drag, finish, paint, "move", TRUE};
