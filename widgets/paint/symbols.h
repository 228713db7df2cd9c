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

void sfc_paint_element(const SfcPen *pen, const SfcElement *element);

/* What there is most of is painted many (SfcFigure) at a time, since Cairo's cost is by the stroke. */
void sfc_paint_wires(const SfcPen *pen, const GPtrArray *wires);
void sfc_paint_steps(const SfcPen *pen, const GPtrArray *steps);
void sfc_paint_transitions(const SfcPen *pen, const GPtrArray *transitions);
void sfc_paint_rows(const SfcPen *pen, const GPtrArray *rows);

void sfc_trace_wire(cairo_t *cr, const SfcLink *link);
