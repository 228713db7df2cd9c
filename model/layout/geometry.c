#include "model/layout/geometry.h"

#include <math.h>

SfcRect sfc_rect_between(SfcPoint a, SfcPoint b)
{
    return (SfcRect){MIN(a.x, b.x), MIN(a.y, b.y), fabs(a.x - b.x), fabs(a.y - b.y)};
}

SfcRect sfc_rect_union(SfcRect a, SfcRect b)
{
    SfcPoint low = {MIN(a.x, b.x), MIN(a.y, b.y)};
    SfcPoint high = {MAX(sfc_rect_right(a), sfc_rect_right(b)), MAX(sfc_rect_bottom(a), sfc_rect_bottom(b))};
    return sfc_rect_between(low, high);
}

SfcRect sfc_rect_grow(SfcRect rect, double margin)
{
    return (SfcRect){rect.x - margin, rect.y - margin, rect.width + 2 * margin, rect.height + 2 * margin};
}

SfcPoint sfc_rect_centre(SfcRect rect)
{
    return (SfcPoint){rect.x + rect.width / 2, rect.y + rect.height / 2};
}

double sfc_rect_distance(SfcRect rect, SfcPoint point)
{
    double dx = fmax(0, fmax(rect.x - point.x, point.x - sfc_rect_right(rect)));
    double dy = fmax(0, fmax(rect.y - point.y, point.y - sfc_rect_bottom(rect)));
    return sqrt(dx * dx + dy * dy);
}

double sfc_grid_round(double value)
{
    return floor(value / SFC_GRID + 0.5) * SFC_GRID;
}

double sfc_grid_ceil(double value)
{
    return ceil(value / SFC_GRID) * SFC_GRID + 0.0; /* never -0 */
}

gboolean sfc_element_is_divergence(const SfcElement *element)
{
    return element->kind == SFC_ELEMENT_SELECTION_DIVERGENCE ||
           element->kind == SFC_ELEMENT_SIMULTANEOUS_DIVERGENCE;
}

gboolean sfc_element_is_convergence(const SfcElement *element)
{
    return element->kind == SFC_ELEMENT_SELECTION_CONVERGENCE ||
           element->kind == SFC_ELEMENT_SIMULTANEOUS_CONVERGENCE;
}

gboolean sfc_element_is_line(const SfcElement *element)
{
    return sfc_element_is_divergence(element) || sfc_element_is_convergence(element);
}

gboolean sfc_element_is_flow(const SfcElement *element)
{
    return sfc_element_is_step(element) || sfc_element_is_line(element) ||
           element->kind == SFC_ELEMENT_TRANSITION || element->kind == SFC_ELEMENT_JUMP;
}

gboolean sfc_element_is_rail(const SfcElement *element)
{
    return element->kind == SFC_ELEMENT_LEFT_RAIL || element->kind == SFC_ELEMENT_RIGHT_RAIL;
}

SfcRect sfc_element_box(const SfcElement *element)
{
    return (SfcRect){element->position.x, element->position.y, element->width, element->height};
}

static SfcPoint usual_offset(const SfcElement *element, guint pin, gboolean output)
{
    guint count = MAX(1, (output ? element->outputs : element->inputs)->len);
    double side = output ? element->width : 0, end = output ? element->height : 0;
    double share = (MIN(pin, count - 1) + 0.5) / count;

    if (sfc_element_is_line(element))
        return (SfcPoint){round(element->width * share), end};
    if (sfc_element_is_flow(element))
        return pin == SFC_PIN_FLOW ? (SfcPoint){round(element->width / 2), end}
                                   : (SfcPoint){side, round(element->height / 2)};
    if (element->kind == SFC_ELEMENT_ACTION_BLOCK)
        return (SfcPoint){side, MIN(round(element->height / 2), 12)};
    if (element->kind == SFC_ELEMENT_BLOCK || element->kind == SFC_ELEMENT_UNKNOWN) {
        guint rows = MAX(1, MAX(element->inputs->len, element->outputs->len));
        double pitch = MAX(0, element->height - SFC_BLOCK_HEAD) / rows;
        return (SfcPoint){side, round(SFC_BLOCK_HEAD + pitch * (pin + 0.5))};
    }
    return (SfcPoint){side, round(element->height * share)};
}

static SfcPoint pin_point(const SfcElement *element, guint index, gboolean output)
{
    const SfcPin *pin = output ? sfc_element_output(element, index) : sfc_element_input(element, index);
    SfcPoint offset = pin && pin->has_offset ? pin->offset : usual_offset(element, index, output);
    return (SfcPoint){element->position.x + offset.x, element->position.y + offset.y};
}

SfcPoint sfc_element_input_point(const SfcElement *element, guint pin)
{
    return pin_point(element, pin, FALSE);
}

SfcPoint sfc_element_output_point(const SfcElement *element, guint pin)
{
    return pin_point(element, pin, TRUE);
}

double sfc_element_axis(const SfcElement *element)
{
    if (!sfc_element_is_flow(element))
        return element->position.x + round(element->width / 2);
    return pin_point(element, SFC_PIN_FLOW, sfc_element_is_convergence(element)).x;
}

void sfc_element_reset_pins(SfcElement *element)
{
    if (sfc_element_is_line(element) || sfc_element_is_rail(element))
        return;
    for (int output = 0; output <= 1; output++) {
        SFC_EACH (SfcPin, pin, output ? element->outputs : element->inputs) {
            pin->has_offset = TRUE;
            pin->offset = usual_offset(element, pin_index, output);
        }
    }
}
