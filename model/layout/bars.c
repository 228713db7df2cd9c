/* Branch lines and rails have no size of their own: they span the elements that are wired to them. */
#include "model/layout/route.h"

#include <math.h>

#define LOOP_SPACING 30.0
#define RAIL_OVERHANG 20.0

static void place_pin(SfcPin *pin, double x, double y)
{
    pin->has_offset = TRUE;
    pin->offset = (SfcPoint){x, y};
}

void sfc_line_pin_at(SfcElement *line, const SfcWire *wire, double x)
{
    gboolean output = !wire && sfc_element_is_convergence(line);
    SfcPin *pin = output ? sfc_element_output(line, 0) : sfc_element_input(line, wire ? wire->pin : 0);
    if (pin)
        place_pin(pin, x - line->position.x, output ? line->height : 0);
}

/* Makes the bar reach from its first pin to its last. */
static void span_pins(SfcElement *bar, double overhang)
{
    gboolean upright = sfc_element_is_rail(bar);
    double low = INFINITY, high = -INFINITY;
    for (int output = 0; output <= 1; output++) {
        SFC_EACH (SfcPin, pin, output ? bar->outputs : bar->inputs) {
            if (!pin->has_offset)
                continue;
            low = fmin(low, (upright ? pin->offset.y : pin->offset.x) - overhang);
            high = fmax(high, (upright ? pin->offset.y : pin->offset.x) + overhang);
        }
    }
    if (low > high)
        return;
    for (int output = 0; output <= 1; output++) {
        SFC_EACH (SfcPin, pin, output ? bar->outputs : bar->inputs)
            if (pin->has_offset)
                *(upright ? &pin->offset.y : &pin->offset.x) -= low;
    }
    *(upright ? &bar->position.y : &bar->position.x) += low;
    *(upright ? &bar->height : &bar->width) = fmax(1, high - low);
}

static int compare_points(gconstpointer a, gconstpointer b)
{
    const SfcPoint *p = a, *q = b;
    return (p->x + p->y > q->x + q->y) - (p->x + p->y < q->x + q->y);
}

/* One output for each wire, in line with where that ends. */
static void fit_outputs(SfcElement *bar, const GPtrArray *wires)
{
    g_autoptr(GArray) offsets = g_array_new(FALSE, FALSE, sizeof(SfcPoint));
    SFC_EACH (SfcWire, wire, wires) {
        SfcPoint end = sfc_wire_end(wire);
        SfcPoint offset = sfc_element_is_rail(bar) ? (SfcPoint){bar->width, end.y - bar->position.y}
                                                   : (SfcPoint){end.x - bar->position.x, bar->height};
        g_array_append_val(offsets, offset);
    }
    if (offsets->len == 0)
        return;
    g_array_sort(offsets, compare_points);
    while (bar->outputs->len < offsets->len)
        sfc_pins_add(bar->outputs, "");
    g_ptr_array_set_size(bar->outputs, (int)offsets->len);
    SFC_EACH (SfcPin, pin, bar->outputs) {
        SfcPoint offset = g_array_index(offsets, SfcPoint, pin_index);
        place_pin(pin, offset.x, offset.y);
    }
}

static gboolean comes_from_below(const SfcWire *wire)
{
    return wire->source->element->position.y > wire->target->element->position.y;
}

/* Loops come in over the top, so each needs a pin beside the others, on the side that it comes from. */
static void fit_loops(const SfcVertex *node)
{
    SfcElement *line = node->element;
    double axis = sfc_element_axis(line), low = axis, high = axis;
    SFC_EACH (SfcWire, wire, node->above) {
        if (!comes_from_below(wire)) {
            low = fmin(low, sfc_wire_end(wire).x);
            high = fmax(high, sfc_wire_end(wire).x);
        }
    }
    SFC_EACH (SfcWire, wire, node->above) {
        if (!comes_from_below(wire))
            continue;
        if (sfc_wire_start(wire).x > axis)
            sfc_line_pin_at(line, wire, high += LOOP_SPACING);
        else
            sfc_line_pin_at(line, wire, low -= LOOP_SPACING);
    }
}

static void fit_line(const SfcVertex *node)
{
    SfcElement *line = node->element;
    SFC_EACH (SfcWire, wire, node->above)
        if (!sfc_element_is_divergence(wire->source->element) && !comes_from_below(wire))
            sfc_line_pin_at(line, wire, sfc_wire_start(wire).x);
    if (sfc_element_is_divergence(line)) {
        fit_outputs(line, node->below);
    } else {
        const SfcVertex *next = sfc_vertex_below(node);
        if (next && !sfc_element_is_line(next->element) && next->element->position.y > line->position.y)
            sfc_line_pin_at(line, NULL, sfc_element_axis(next->element));
        fit_loops(node);
    }
    span_pins(line, 0);
}

static void fit_rail(const SfcVertex *node)
{
    SfcElement *rail = node->element;
    fit_outputs(rail, node->right);
    SFC_EACH (SfcWire, wire, node->left) {
        SfcPin *pin = sfc_element_input(rail, wire->pin);
        if (pin->links->pdata[0] == wire->link)
            place_pin(pin, 0, sfc_wire_start(wire).y - rail->position.y);
    }
    span_pins(rail, RAIL_OVERHANG);
}

static gboolean any_unrouted(const GPtrArray *wires)
{
    SFC_EACH (SfcWire, wire, wires)
        if (wire->link->points->len == 0)
            return TRUE;
    return FALSE;
}

void sfc_fit_bars(SfcGraph *graph)
{
    /* Convergences first: a divergence follows the pins of what is below it. */
    for (int pass = 0; pass <= 1; pass++) {
        SFC_EACH (SfcVertex, node, graph->nodes) {
            if (sfc_element_is_convergence(node->element) == pass)
                continue;
            if (sfc_element_is_line(node->element) &&
                (any_unrouted(node->above) || any_unrouted(node->below))) {
                fit_line(node);
                sfc_vertex_unroute(node);
            } else if (sfc_element_is_rail(node->element) &&
                       (any_unrouted(node->left) || any_unrouted(node->right))) {
                fit_rail(node);
                sfc_vertex_unroute(node);
            }
        }
    }
}
