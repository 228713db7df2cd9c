/* The middle button drags the paper. */
#include "widgets/canvas/private.h"

static gboolean begin(SfcCanvas *canvas, SfcGrab *grab)
{
    return grab->button == GDK_BUTTON_MIDDLE;
}

static void drag(SfcCanvas *canvas, SfcGrab *grab)
{
    double zoom = canvas->view.zoom;
    sfc_viewport_scroll_by(
        canvas, (SfcPoint){(grab->start.x - grab->now.x) * zoom, (grab->start.y - grab->now.y) * zoom});
}

const SfcTool sfc_pan_tool = {begin, drag, .cursor = "grabbing"};
