/* Dragging the handle at an element's output draws a link. Dragging an end of the selected link moves it to
 * another element. */
#include "widgets/canvas/private.h"

#include <math.h>

#define HANDLE_PIXELS 4.5
#define REACH_PIXELS 7.0
#define HANDLE_OFFSET 10.0 /* from the pin, so that thin elements can still be picked up */
#define NEARBY 20.0

typedef struct {
    SfcPoint at;
    SfcLinkEnd fixed;
    SfcPoint from;
    guint link;
    gboolean backwards;
} Handle;

static void add_outputs(GArray *handles, const SfcElement *element)
{
    gboolean flow = sfc_element_is_flow(element);
    guint count =
        flow ? element->kind != SFC_ELEMENT_JUMP && !sfc_element_is_line(element) : element->outputs->len;
    for (guint i = 0; i < count; i++) {
        SfcPoint pin = sfc_element_output_point(element, i);
        Handle handle = {{pin.x + (flow ? 0 : HANDLE_OFFSET), pin.y + (flow ? HANDLE_OFFSET : 0)},
                         {element->base.uid, i},
                         pin};
        g_array_append_val(handles, handle);
    }
}

static void add_ends(GArray *handles, const SfcScene *scene, const SfcFigure *wire)
{
    const GArray *points = wire->link->points;
    SfcPoint end = g_array_index(points, SfcPoint, 0),
             start = g_array_index(points, SfcPoint, points->len - 1);
    SfcLinkEnd source = {wire->link->source}, target = {wire->element->base.uid};
    SFC_EACH (SfcPin, pin, wire->element->inputs)
        target.pin = g_ptr_array_find(pin->links, wire->link, NULL) ? pin_index : target.pin;
    const SfcFigure *from = sfc_scene_find(scene, source.element);
    for (guint i = 0; from && i < from->element->outputs->len; i++)
        if (*wire->link->source_pin &&
            sfc_same_name(sfc_element_output(from->element, i)->name, wire->link->source_pin))
            source.pin = i;
    Handle both[] = {{end, source, start, wire->uid, FALSE}, {start, target, end, wire->uid, TRUE}};
    g_array_append_vals(handles, both, G_N_ELEMENTS(both));
}

static GArray *list_handles(SfcCanvas *canvas, const SfcPoint *pointer)
{
    GArray *handles = g_array_new(FALSE, FALSE, sizeof(Handle));
    const SfcFigure *current = sfc_canvas_get_current(canvas);
    if (!canvas->editable || canvas->view.zoom < 0.4 || !g_str_equal(canvas->tool, "select"))
        return handles;
    if (current && current->kind == SFC_FIGURE_WIRE) {
        add_ends(handles, canvas->scene, current);
        return handles;
    }
    SFC_EACH (SfcElement, element, canvas->scene->body->elements)
        if (pointer && sfc_rect_distance(sfc_element_box(element), *pointer) <= NEARBY)
            add_outputs(handles, element);
    return handles;
}

static gboolean find_handle(SfcCanvas *canvas, SfcPoint point, Handle *found)
{
    g_autoptr(GArray) handles = list_handles(canvas, &point);
    for (guint i = 0; i < handles->len; i++) {
        *found = g_array_index(handles, Handle, i);
        if (hypot(found->at.x - point.x, found->at.y - point.y) <=
            fmin(REACH_PIXELS, REACH_PIXELS / canvas->view.zoom))
            return TRUE;
    }
    return FALSE;
}

gboolean sfc_link_tool_has_handle(SfcCanvas *canvas, SfcPoint point)
{
    Handle handle;
    return find_handle(canvas, point, &handle);
}

static void paint_handle(SfcCanvas *canvas, cairo_t *cr, SfcPoint at)
{
    const SfcTheme *theme = sfc_theme_get(canvas->dark);
    sfc_trace_circle(cr, at, HANDLE_PIXELS / fmax(1, canvas->view.zoom));
    sfc_set_colour(cr, theme->paper);
    cairo_fill_preserve(cr);
    sfc_set_colour(cr, theme->accent);
    cairo_set_line_width(cr, 2 / canvas->view.zoom);
    cairo_stroke(cr);
}

static void paint_line(SfcCanvas *canvas, cairo_t *cr, SfcPoint from, SfcPoint to)
{
    cairo_move_to(cr, from.x, from.y);
    cairo_line_to(cr, to.x, to.y);
    sfc_set_colour(cr, sfc_theme_get(canvas->dark)->accent);
    cairo_set_line_width(cr, 2 / canvas->view.zoom);
    cairo_set_dash(cr, (double[]){6, 4}, 2, 0);
    cairo_stroke(cr);
    cairo_set_dash(cr, NULL, 0, 0);
    paint_handle(canvas, cr, from);
    paint_handle(canvas, cr, to);
}

void sfc_link_tool_paint_handles(SfcCanvas *canvas, cairo_t *cr)
{
    const SfcFigure *source = sfc_scene_find(canvas->scene, canvas->link_source);
    const SfcFigure *current = sfc_canvas_get_current(canvas);
    if (source && current) {
        SfcPoint end = current->kind == SFC_FIGURE_ELEMENT ? sfc_element_input_point(current->element, 0)
                                                           : sfc_rect_centre(current->box);
        paint_line(canvas, cr, sfc_element_output_point(source->element, 0), end);
        return;
    }
    SfcPoint pointer = sfc_viewport_to_scene(canvas, canvas->pointer);
    g_autoptr(GArray) handles = list_handles(canvas, canvas->has_pointer ? &pointer : NULL);
    for (guint i = 0; i < handles->len; i++)
        paint_handle(canvas, cr, g_array_index(handles, Handle, i).at);
}

static gboolean begin(SfcCanvas *canvas, SfcGrab *grab)
{
    Handle handle;
    if (!find_handle(canvas, grab->start, &handle))
        return FALSE;
    grab->link.fixed = handle.fixed;
    grab->link.from = handle.from;
    grab->link.link = handle.link;
    grab->link.backwards = handle.backwards;
    return TRUE;
}

/* The element under the loose end, with its pin that is nearest. `at` becomes that pin's place. */
static SfcLinkEnd find_port(SfcCanvas *canvas, const SfcGrab *grab, SfcPoint *at)
{
    const SfcElement *element = NULL;
    double least = NEARBY;
    *at = grab->now;
    SFC_EACH_FIGURE (figure, canvas->scene) {
        double distance = sfc_rect_distance(figure->box, grab->now);
        if (figure->kind == SFC_FIGURE_ELEMENT && figure->element->kind != SFC_ELEMENT_COMMENT &&
            distance < least) {
            least = distance;
            element = figure->element;
        }
    }
    if (!element)
        return (SfcLinkEnd){0};
    SfcLinkEnd port = {element->base.uid};
    guint pins =
        sfc_element_is_flow(element) ? 1 : (grab->link.backwards ? element->outputs : element->inputs)->len;
    least = INFINITY;
    for (guint i = 0; i < pins; i++) {
        SfcPoint pin =
            (grab->link.backwards ? sfc_element_output_point : sfc_element_input_point)(element, i);
        if (fabs(pin.y - grab->now.y) < least) {
            least = fabs(pin.y - grab->now.y);
            port.pin = i;
            *at = pin;
        }
    }
    return port;
}

static void finish(SfcCanvas *canvas, const SfcGrab *grab)
{
    SfcPoint at;
    SfcLinkEnd fixed = grab->link.fixed, loose = find_port(canvas, grab, &at);
    if (!grab->dragged) {
        sfc_canvas_set_selection(canvas, &grab->uid, grab->uid != 0);
        return;
    }
    /* Let go near where it began, it was a slip and not a loop. */
    if (!loose.element || (loose.element == fixed.element && fabs(grab->now.y - grab->start.y) < NEARBY))
        return;
    GError *error = NULL;
    gboolean backwards = grab->link.backwards;
    sfc_edit_reconnect(canvas->session, grab->link.link, backwards ? loose : fixed, backwards ? fixed : loose,
                       &error);
    sfc_canvas_report(canvas, &error);
}

static void paint(SfcCanvas *canvas, const SfcGrab *grab, cairo_t *cr)
{
    SfcPoint at;
    find_port(canvas, grab, &at);
    paint_line(canvas, cr, grab->link.from, at);
}

const SfcTool sfc_link_tool = {begin, NULL, finish, paint, "crosshair", TRUE};
