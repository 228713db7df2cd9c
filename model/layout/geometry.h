/* Where things are on a drawing: rectangles, the boxes of elements and their pins. One unit is one pixel at
 * full size. */
#pragma once

#include "model/project/body.h"

#define SFC_GRID 10.0

typedef struct {
    double x, y, width, height;
} SfcRect;

static inline double sfc_rect_right(SfcRect rect)
{
    return rect.x + rect.width;
}

static inline double sfc_rect_bottom(SfcRect rect)
{
    return rect.y + rect.height;
}

/* Rectangles that only touch do not overlap. */
static inline gboolean sfc_rect_overlaps(SfcRect a, SfcRect b)
{
    return a.x < sfc_rect_right(b) && b.x < sfc_rect_right(a) && a.y < sfc_rect_bottom(b) &&
           b.y < sfc_rect_bottom(a);
}

SfcRect sfc_rect_between(SfcPoint a, SfcPoint b);
SfcRect sfc_rect_union(SfcRect a, SfcRect b);
SfcRect sfc_rect_grow(SfcRect rect, double margin);
SfcPoint sfc_rect_centre(SfcRect rect);

/* 0 inside. */
double sfc_rect_distance(SfcRect rect, SfcPoint point);

double sfc_grid_round(double value);
double sfc_grid_ceil(double value);

/* Steps include macro steps. Lines are divergences and convergences. All these, with transitions and jumps,
 * make up the flow of a chart, which runs downwards; everything else is wired from left to right. */
gboolean sfc_element_is_divergence(const SfcElement *element);
gboolean sfc_element_is_convergence(const SfcElement *element);
gboolean sfc_element_is_line(const SfcElement *element);
gboolean sfc_element_is_flow(const SfcElement *element);
gboolean sfc_element_is_rail(const SfcElement *element);

SfcRect sfc_element_box(const SfcElement *element);
SfcPoint sfc_element_input_point(const SfcElement *element, guint pin);
SfcPoint sfc_element_output_point(const SfcElement *element, guint pin);

/* The x at which the flow passes through an element; for a line, on its single side. */
double sfc_element_axis(const SfcElement *element);

/* Records the usual places of the pins, for the element's present size. Lines and rails have none. */
void sfc_element_reset_pins(SfcElement *element);

/* The rows of a block's pins. */
#define SFC_BLOCK_HEAD 20.0
#define SFC_PIN_PITCH 30.0
