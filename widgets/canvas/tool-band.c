/* A drag from empty paper selects what the band touches; with Shift or Ctrl it adds to the selection. */
#include "widgets/canvas/private.h"

static gboolean begin(SfcCanvas *canvas, SfcGrab *grab)
{
    if (!(grab->modifiers & (GDK_SHIFT_MASK | GDK_CONTROL_MASK)))
        sfc_canvas_set_selection(canvas, NULL, 0);
    grab->band.kept = canvas->selection->len;
    return TRUE;
}

static void drag(SfcCanvas *canvas, SfcGrab *grab)
{
    g_autoptr(GArray) uids = sfc_scene_list_within(canvas->scene, sfc_rect_between(grab->start, grab->now));
    g_array_prepend_vals(uids, canvas->selection->data, MIN(grab->band.kept, canvas->selection->len));
    sfc_canvas_set_selection(canvas, (const guint *)uids->data, uids->len);
}

static void paint(SfcCanvas *canvas, const SfcGrab *grab, cairo_t *cr)
{
    SfcColour accent = sfc_theme_get(canvas->dark)->accent;
    SfcRect band = sfc_rect_between(grab->start, grab->now);
    cairo_rectangle(cr, band.x, band.y, band.width, band.height);
    sfc_set_tint(cr, accent, 0.12);
    cairo_fill_preserve(cr);
    sfc_set_colour(cr, accent);
    cairo_stroke(cr);
}

const SfcTool sfc_band_tool = {begin, drag, NULL, paint, .scrolls = TRUE};
