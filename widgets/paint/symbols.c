#include "widgets/paint/symbols.h"

#include "model/layout/words.h"

#include <math.h>

#define LINE_OVERHANG 14.0
#define FOLD 9.0

static void trace_box(cairo_t *cr, SfcRect box)
{
    cairo_rectangle(cr, box.x, box.y, box.width, box.height);
}

static void trace_line(cairo_t *cr, double x1, double y1, double x2, double y2)
{
    cairo_move_to(cr, x1, y1);
    cairo_line_to(cr, x2, y2);
}

static void stroke(const SfcPen *pen, SfcColour colour, double width)
{
    sfc_set_colour(pen->cr, pen->lit ? pen->theme->lit : colour);
    cairo_set_line_width(pen->cr, fmax(pen->thin, width));
    cairo_stroke(pen->cr);
}

static void fill_and_stroke(const SfcPen *pen, SfcColour fill, SfcColour outline)
{
    sfc_set_colour(pen->cr, pen->lit ? sfc_colour_mix(pen->theme->lit, pen->theme->paper, 0.2) : fill);
    cairo_fill_preserve(pen->cr);
    stroke(pen, outline, 1);
}

void sfc_trace_wire(cairo_t *cr, const SfcLink *link)
{
    cairo_new_sub_path(cr);
    for (guint i = 0; i < link->points->len; i++)
        cairo_line_to(cr, g_array_index(link->points, SfcPoint, i).x,
                      g_array_index(link->points, SfcPoint, i).y);
}

/* The flow of a chart is downwards unless an arrow says otherwise. */
static void paint_upward_arrows(const SfcPen *pen, const SfcLink *link)
{
    const SfcPoint *points = (const SfcPoint *)link->points->data;
    for (guint i = 1; i < link->points->len; i++) {
        if (points[i].x != points[i - 1].x || points[i].y - points[i - 1].y < 30)
            continue;
        double x = points[i].x, y = (points[i].y + points[i - 1].y) / 2;
        trace_line(pen->cr, x - 4, y + 5, x, y - 5);
        cairo_line_to(pen->cr, x + 4, y + 5);
        cairo_fill(pen->cr);
    }
}

void sfc_paint_wires(const SfcPen *pen, const GPtrArray *wires)
{
    SFC_EACH (SfcFigure, wire, wires)
        sfc_trace_wire(pen->cr, wire->link);
    stroke(pen, pen->theme->wire, 1);
    SFC_EACH (SfcFigure, wire, wires)
        if (pen->fine && sfc_element_is_flow(wire->element))
            paint_upward_arrows(pen, wire->link);
}

void sfc_paint_steps(const SfcPen *pen, const GPtrArray *steps)
{
    SFC_EACH (SfcFigure, step, steps)
        trace_box(pen->cr, step->box);
    fill_and_stroke(pen, pen->theme->step, pen->theme->ink);
    SFC_EACH (SfcFigure, step, steps) {
        SfcRect box = step->box;
        if (step->element->initial)
            trace_box(pen->cr, sfc_rect_grow(box, -3));
        if (step->element->kind == SFC_ELEMENT_MACRO_STEP)
            trace_box(pen->cr, (SfcRect){box.x, box.y + 4, box.width, box.height - 8});
    }
    stroke(pen, pen->theme->ink, 1);
}

static void paint_negation(const SfcPen *pen, SfcPoint pin, double outwards)
{
    sfc_trace_circle(pen->cr, (SfcPoint){pin.x + 3.5 * outwards, pin.y}, 3.5);
    fill_and_stroke(pen, pen->theme->paper, pen->theme->ink);
}

void sfc_paint_transitions(const SfcPen *pen, const GPtrArray *transitions)
{
    SFC_EACH (SfcFigure, transition, transitions) {
        SfcRect box = transition->box;
        if (box.height > 2)
            trace_line(pen->cr, sfc_rect_centre(box).x, box.y, sfc_rect_centre(box).x, sfc_rect_bottom(box));
    }
    stroke(pen, pen->theme->wire, 1);
    SFC_EACH (SfcFigure, transition, transitions) {
        SfcRect box = transition->box;
        double y = round(sfc_rect_centre(box).y);
        trace_line(pen->cr, box.x - 2, y, sfc_rect_right(box) + 2, y);
    }
    stroke(pen, pen->theme->ink, pen->lit ? 7 : 3);
    SFC_EACH (SfcFigure, transition, transitions)
        if (transition->element->condition == SFC_CONDITION_WIRED && transition->element->modifiers.negated)
            paint_negation(pen, (SfcPoint){transition->box.x - 3, sfc_rect_centre(transition->box).y}, -1);
}

static void paint_jump(const SfcPen *pen, const SfcElement *jump, SfcRect box)
{
    double x = sfc_element_axis(jump);
    trace_line(pen->cr, x - 6, box.y, x + 6, box.y);
    cairo_line_to(pen->cr, x, sfc_rect_bottom(box));
    sfc_set_colour(pen->cr, pen->theme->ink);
    cairo_fill(pen->cr);
}

static void paint_line(const SfcPen *pen, const SfcElement *line, SfcRect box)
{
    if (line->kind == SFC_ELEMENT_SELECTION_DIVERGENCE || line->kind == SFC_ELEMENT_SELECTION_CONVERGENCE) {
        double y = sfc_element_is_divergence(line) ? sfc_rect_bottom(box) : box.y;
        trace_line(pen->cr, box.x, y, box.width > 1 ? sfc_rect_right(box) : box.x, y);
        stroke(pen, pen->theme->wire, 1);
        return;
    }
    double left = box.x - LINE_OVERHANG, right = sfc_rect_right(box) + LINE_OVERHANG;
    trace_line(pen->cr, left, box.y, right, box.y);
    trace_line(pen->cr, left, box.y + fmax(3, box.height), right, box.y + fmax(3, box.height));
    stroke(pen, pen->theme->ink, 1);
}

static void paint_comment(const SfcPen *pen, SfcRect box)
{
    double right = sfc_rect_right(box), bottom = sfc_rect_bottom(box);
    trace_line(pen->cr, box.x, box.y, right - FOLD, box.y);
    cairo_line_to(pen->cr, right, box.y + FOLD);
    cairo_line_to(pen->cr, right, bottom);
    cairo_line_to(pen->cr, box.x, bottom);
    cairo_close_path(pen->cr);
    SfcColour outline = sfc_colour_mix(pen->theme->ink, pen->theme->comment, 0.35);
    fill_and_stroke(pen, pen->theme->comment, outline);
    trace_line(pen->cr, right - FOLD, box.y, right - FOLD, box.y + FOLD);
    cairo_line_to(pen->cr, right, box.y + FOLD);
    stroke(pen, outline, 1);
}

static void paint_letters(const SfcPen *pen, SfcPoint centre, const char *letters)
{
    g_auto(SfcLabel) label = {g_strdup(letters),
                              {centre.x - 10, centre.y - SFC_LINE_HEIGHT / 2, 20, SFC_LINE_HEIGHT},
                              SFC_STYLE_DETAIL,
                              PANGO_ALIGN_CENTER};
    sfc_set_colour(pen->cr, pen->theme->ink);
    if (pen->fine)
        sfc_label_paint(&label, pen->cr);
}

/* "P", "N", "S" or "R", as in a contact or coil. */
static char *letters_of(SfcModifiers modifiers)
{
    static const char *const edges[] = {"", "P", "N"}, *const stores[] = {"", "S", "R"};
    return g_strconcat(edges[modifiers.edge], stores[modifiers.storage], NULL);
}

static void paint_pin(const SfcPen *pen, SfcPoint pin, SfcModifiers modifiers, double outwards)
{
    g_autofree char *letters = letters_of(modifiers);
    trace_line(pen->cr, pin.x, pin.y, pin.x + 8 * outwards, pin.y);
    stroke(pen, pen->theme->wire, 1);
    if (modifiers.negated)
        paint_negation(pen, pin, outwards);
    if (*letters)
        paint_letters(pen, (SfcPoint){pin.x + 8 * outwards, pin.y - 8}, letters);
}

static void paint_pins(const SfcPen *pen, const SfcElement *element)
{
    gboolean own = element->inputs->len + element->outputs->len == 1 && element->kind != SFC_ELEMENT_BLOCK;
    SFC_EACH (SfcPin, pin, element->inputs)
        paint_pin(pen, sfc_element_input_point(element, pin_index), own ? element->modifiers : pin->modifiers,
                  -1);
    SFC_EACH (SfcPin, pin, element->outputs)
        paint_pin(pen, sfc_element_output_point(element, pin_index),
                  own ? element->modifiers : pin->modifiers, 1);
}

static void paint_contact_or_coil(const SfcPen *pen, const SfcElement *element, SfcRect box)
{
    SfcPoint centre = {sfc_rect_centre(box).x, sfc_element_input_point(element, 0).y};
    double half = fmin(8, box.width / 2), bow = element->kind == SFC_ELEMENT_COIL ? 5 : 0;
    for (int side = -1; side <= 1; side += 2) {
        double x = centre.x + side * half;
        trace_line(pen->cr, x, centre.y, centre.x + side * box.width / 2, centre.y);
        stroke(pen, pen->theme->wire, 1);
        cairo_move_to(pen->cr, x - side * bow * 0.75, centre.y - 8);
        cairo_curve_to(pen->cr, x + side * bow / 4, centre.y - 4, x + side * bow / 4, centre.y + 4,
                       x - side * bow * 0.75, centre.y + 8);
        stroke(pen, pen->theme->ink, 2);
    }
    if (element->modifiers.negated) {
        trace_line(pen->cr, centre.x - 4, centre.y + 6, centre.x + 4, centre.y - 6);
        stroke(pen, pen->theme->ink, 1.5);
    }
    g_autofree char *letters = letters_of(element->modifiers);
    if (*letters)
        paint_letters(pen, centre, letters);
}

/* Connectors and jumps of networks point the way that the signal goes. */
static void paint_signpost(const SfcPen *pen, SfcRect box)
{
    double right = sfc_rect_right(box), bottom = sfc_rect_bottom(box), middle = sfc_rect_centre(box).y;
    trace_line(pen->cr, box.x - 5, box.y, right - 5, box.y);
    cairo_line_to(pen->cr, right, middle);
    cairo_line_to(pen->cr, right - 5, bottom);
    cairo_line_to(pen->cr, box.x - 5, bottom);
    cairo_line_to(pen->cr, box.x, middle);
    cairo_close_path(pen->cr);
    fill_and_stroke(pen, pen->theme->cell, pen->theme->ink);
}

static void paint_boxed(const SfcPen *pen, const SfcElement *element, SfcRect box)
{
    gboolean is_block = element->kind == SFC_ELEMENT_BLOCK;
    if (element->kind == SFC_ELEMENT_UNKNOWN)
        cairo_set_dash(pen->cr, (double[]){4, 3}, 2, 0);
    trace_box(pen->cr, box);
    fill_and_stroke(pen, is_block ? pen->theme->step : pen->theme->paper,
                    is_block ? pen->theme->ink : pen->theme->faint);
    cairo_set_dash(pen->cr, NULL, 0, 0);
    if (pen->fine && element->kind != SFC_ELEMENT_ACTION_BLOCK)
        paint_pins(pen, element);
}

void sfc_paint_element(const SfcPen *pen, const SfcElement *element)
{
    SfcRect box = sfc_element_box(element);
    switch (element->kind) {
    case SFC_ELEMENT_STEP:
    case SFC_ELEMENT_MACRO_STEP:
    case SFC_ELEMENT_TRANSITION: {
        g_autoptr(GPtrArray) one = g_ptr_array_new();
        SfcFigure figure = {.box = box, .element = element};
        g_ptr_array_add(one, &figure);
        (sfc_element_is_step(element) ? sfc_paint_steps : sfc_paint_transitions)(pen, one);
        break;
    }
    case SFC_ELEMENT_JUMP:
        paint_jump(pen, element, box);
        break;
    case SFC_ELEMENT_COMMENT:
        paint_comment(pen, box);
        break;
    case SFC_ELEMENT_CONTACT:
    case SFC_ELEMENT_COIL:
        paint_contact_or_coil(pen, element, box);
        break;
    case SFC_ELEMENT_LEFT_RAIL:
    case SFC_ELEMENT_RIGHT_RAIL:
        trace_line(pen->cr, floor(sfc_rect_centre(box).x), box.y, floor(sfc_rect_centre(box).x),
                   sfc_rect_bottom(box));
        stroke(pen, pen->theme->ink, fmin(5, fmax(3, box.width)));
        break;
    case SFC_ELEMENT_CONNECTOR:
    case SFC_ELEMENT_CONTINUATION:
    case SFC_ELEMENT_GOTO:
    case SFC_ELEMENT_RETURN:
        paint_signpost(pen, box);
        break;
    default:
        if (sfc_element_is_line(element))
            paint_line(pen, element, box);
        else if (element->actions->len == 0)
            paint_boxed(pen, element, box);
    }
}

void sfc_paint_rows(const SfcPen *pen, const GPtrArray *rows)
{
    SFC_EACH (SfcFigure, row, rows)
        trace_box(pen->cr, row->box);
    fill_and_stroke(pen, pen->theme->paper, pen->theme->wire);
    if (!pen->fine)
        return;
    SFC_EACH (SfcFigure, row, rows)
        trace_box(pen->cr, (SfcRect){row->box.x, row->box.y, row->rules[0] - row->box.x, row->box.height});
    fill_and_stroke(pen, pen->theme->cell, pen->theme->wire);
    SFC_EACH (SfcFigure, row, rows) {
        SfcRect box = row->box, step = sfc_element_box(row->element);
        double level = step.y + round(step.height / 2);
        if (sfc_element_is_step(row->element) && box.y <= level)
            trace_line(pen->cr, sfc_rect_right(step), level, box.x, level);
        if (row->rules[1] < sfc_rect_right(box))
            trace_line(pen->cr, row->rules[1], box.y, row->rules[1], sfc_rect_bottom(box));
    }
    stroke(pen, pen->theme->wire, 1);
}
