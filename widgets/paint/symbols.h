/* The notation of IEC 61131-3: the outline of each kind of element, without its words. */
#pragma once

#include "widgets/paint/painter.h"

typedef struct {
    cairo_t *cr;
    const SfcTheme *theme;
    double thin;   /* the width of an ordinary line */
    gboolean fine; /* details can be seen at this zoom */
    gboolean lit;
} SfcPen;

void sfc_paint_wire(const SfcPen *pen, const SfcShape *wire);
void sfc_paint_element(const SfcPen *pen, const SfcElement *element);
void sfc_paint_row(const SfcPen *pen, const SfcShape *row);

void sfc_trace_wire(cairo_t *cr, const SfcLink *link);
