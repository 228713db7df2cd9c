/* A piece of text in a box. Layout only estimates widths, and other programs size boxes for other fonts,
 * so text that is too large is shrunk to fit. It is never taken for markup. */
#pragma once

#include "model/edit/field.h"
#include "model/layout/geometry.h"
#include "widgets/paint/theme.h"

#include <pango/pangocairo.h>

#define SFC_CODE_FONT "DejaVu Sans Mono,Monospace"
#define SFC_PROSE_FONT "Cantarell,Sans"

/* This thread's. Without hinting of widths, so that text takes the same room at every zoom and on paper. */
PangoContext *sfc_get_pango_context(void);

typedef enum {
    SFC_STYLE_CODE,
    SFC_STYLE_GUARD,
    SFC_STYLE_NAME,
    SFC_STYLE_DETAIL, /* pins, priorities, values */
    SFC_STYLE_PROSE,  /* wraps to its box, from the top */
    SFC_STYLE_STATUS,
} SfcStyle;

typedef struct {
    char *text;
    SfcRect box;
    SfcStyle style;
    PangoAlignment align;
    SfcEditField field;  /* what editing it changes, if anything */
    PangoLayout *layout; /* made when first needed */
} SfcLabel;

void sfc_label_clear(SfcLabel *label);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SfcLabel, sfc_label_clear)

/* At full size. */
double sfc_label_measure(SfcLabel *label);

/* Whether some of the text is missing: wrapping cut it short, or the box is far too small. */
gboolean sfc_label_is_cut(SfcLabel *label);

/* In the present colour. */
void sfc_label_paint(SfcLabel *label, cairo_t *cr);
