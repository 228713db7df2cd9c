/* Text in the report's few faces. It is never taken for markup. */
#pragma once

#include "widgets/paint/theme.h"

#include <pango/pangocairo.h>

typedef enum {
    SFC_FACE_BODY,
    SFC_FACE_STRONG,
    SFC_FACE_FAINT,
    SFC_FACE_SMALL,
    SFC_FACE_COLUMN, /* the heads of tables */
    SFC_FACE_CODE,
    SFC_FACE_NAME,
    SFC_FACE_WARNING,
    SFC_FACE_SUBHEADING,
    SFC_FACE_HEADING,
    SFC_FACE_TITLE,
} SfcFace;

typedef struct SfcProse SfcProse;

/* `text` may be NULL, here and below; it then adds nothing. */
SfcProse *sfc_prose_new(SfcFace face, const char *text);
SfcProse *sfc_prose_new_printf(SfcFace face, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* A further paragraph. Very long text is cut short, and says so. Both give `prose` back. */
SfcProse *sfc_prose_add(SfcProse *prose, SfcFace face, const char *text);

/* Gives all the text so far another colour than its face's. */
SfcProse *sfc_prose_tint(SfcProse *prose, SfcColour colour);

/* Frees `prose`. The layout wraps at `width` points. */
PangoLayout *sfc_prose_set(SfcProse *prose, double width);

double sfc_text_height(PangoLayout *layout);

/* One line, shrunk and then shortened if it is wider than `width`, with its middle at `y`. Frees `prose`. */
void sfc_prose_paint_line(SfcProse *prose, cairo_t *cr, double x, double y, double width,
                          PangoAlignment align);
