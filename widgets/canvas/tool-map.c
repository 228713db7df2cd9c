/* The overview map in the corner: the whole drawing, and a frame for what is in view. A press or drag moves
 * that. */
#include "widgets/canvas/private.h"

#include <math.h>

#define WIDTH 170.0
#define HEIGHT 220.0
#define PADDING 8.0
#define FROM_EDGE 16.0 /* clear of the scroll bars */

typedef struct {
    SfcRect box; /* in the widget */
    SfcPoint scale;
} Map;

/* A long sequence is stretched across, or it would be a hair. */
static Map find_map(SfcCanvas *canvas)
{
    SfcRect bounds = canvas->scene->bounds;
    double width = gtk_widget_get_width(GTK_WIDGET(canvas)),
           height = gtk_widget_get_height(GTK_WIDGET(canvas));
    double tallest = fmax(20, fmin(HEIGHT, height - 2 * (FROM_EDGE + PADDING)));
    double scale = fmin(0.25, fmin(WIDTH / fmax(1, bounds.width), tallest / fmax(1, bounds.height)));
    SfcPoint size = {fmax(48, ceil(bounds.width * scale)), fmax(20, ceil(bounds.height * scale))};
    return (Map){
        {width - FROM_EDGE - PADDING - size.x, height - FROM_EDGE - PADDING - size.y, size.x, size.y},
        {size.x / fmax(1, bounds.width), size.y / fmax(1, bounds.height)}};
}

static SfcRect shrink(SfcCanvas *canvas, Map map, SfcRect rect)
{
    SfcRect bounds = canvas->scene->bounds;
    return (SfcRect){map.box.x + (rect.x - bounds.x) * map.scale.x,
                     map.box.y + (rect.y - bounds.y) * map.scale.y, fmax(1, rect.width * map.scale.x),
                     fmax(1, rect.height * map.scale.y)};
}

gboolean sfc_map_covers(SfcCanvas *canvas, SfcPoint in_scene)
{
    if (!canvas->map || !canvas->scene)
        return FALSE;
    GdkRectangle at = sfc_viewport_to_widget(canvas, (SfcRect){in_scene.x, in_scene.y});
    return sfc_rect_distance(find_map(canvas).box, (SfcPoint){at.x, at.y}) <= PADDING;
}

static void trace(cairo_t *cr, SfcRect box)
{
    cairo_rectangle(cr, box.x, box.y, box.width, box.height);
}

static void paint_figures(SfcCanvas *canvas, Map map, const SfcTheme *theme, cairo_t *cr)
{
    for (int steps = FALSE; steps <= TRUE; steps++) {
        SFC_EACH_FIGURE (figure, canvas->scene)
            if (figure->kind != SFC_FIGURE_WIRE &&
                steps == (figure->kind == SFC_FIGURE_ELEMENT && sfc_element_is_step(figure->element)))
                trace(cr, shrink(canvas, map, figure->box));
        sfc_set_colour(cr, sfc_colour_mix(theme->ink, theme->paper, steps ? 0.6 : 0.2));
        cairo_fill(cr);
    }
    SFC_EACH_FIGURE (figure, canvas->scene) {
        const SfcMark *mark = sfc_overlay_get(canvas->overlay, figure->uid);
        if (!mark->lit && mark->status == SFC_STATUS_NONE)
            continue;
        sfc_trace_circle(cr, sfc_rect_centre(shrink(canvas, map, figure->box)), 3);
        sfc_set_colour(cr, mark->lit ? theme->lit : theme->status[mark->status]);
        cairo_fill(cr);
    }
}

void sfc_map_paint(SfcCanvas *canvas, cairo_t *cr)
{
    if (!canvas->map || !canvas->scene)
        return;
    const SfcTheme *theme = sfc_theme_get(canvas->dark);
    Map map = find_map(canvas);
    cairo_set_line_width(cr, 1);
    sfc_trace_rounded(cr, sfc_rect_grow(map.box, PADDING - 0.5), 6);
    sfc_set_colour(cr, theme->paper);
    cairo_fill_preserve(cr);
    sfc_set_colour(cr, theme->faint);
    cairo_stroke_preserve(cr);
    cairo_clip(cr);
    paint_figures(canvas, map, theme, cr);
    trace(cr, shrink(canvas, map, sfc_viewport_get_area(canvas)));
    sfc_set_tint(cr, theme->accent, 0.14);
    cairo_fill_preserve(cr);
    sfc_set_colour(cr, theme->accent);
    cairo_stroke(cr);
}

static void drag(SfcCanvas *canvas, SfcGrab *grab)
{
    Map map = find_map(canvas);
    SfcPoint middle = sfc_rect_centre(shrink(canvas, map, sfc_viewport_get_area(canvas)));
    SfcPoint to = {CLAMP(canvas->pointer.x, map.box.x, sfc_rect_right(map.box)),
                   CLAMP(canvas->pointer.y, map.box.y, sfc_rect_bottom(map.box))};
    sfc_viewport_scroll_by(canvas, (SfcPoint){(to.x - middle.x) / map.scale.x * canvas->view.zoom,
                                              (to.y - middle.y) / map.scale.y * canvas->view.zoom});
}

static gboolean begin(SfcCanvas *canvas, SfcGrab *grab)
{
    if (!sfc_map_covers(canvas, grab->start))
        return FALSE;
    drag(canvas, grab);
    return TRUE;
}

const SfcTool sfc_map_tool = {begin, drag, .cursor = "grabbing"};
