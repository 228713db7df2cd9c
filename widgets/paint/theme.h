/* The colours of a drawing, light and dark, after GNOME's palette. */
#pragma once

#include "widgets/paint/overlay.h"

#include <cairo.h>

typedef guint32 SfcColour; /* 0xRRGGBB */

typedef struct {
    SfcColour paper, grid, ink, faint, wire;
    SfcColour step, cell, comment;
    SfcColour guard, accent;
    SfcColour lit; /* tokens and what else is on in a scan; never the green of a proof */
    SfcColour status[SFC_STATUS_ASSUMED + 1];
} SfcTheme;

const SfcTheme *sfc_theme_get(gboolean is_dark);

/* `share` of `colour` over `ground`. */
SfcColour sfc_colour_mix(SfcColour colour, SfcColour ground, double share);

void sfc_set_colour(cairo_t *cr, SfcColour colour);
void sfc_set_tint(cairo_t *cr, SfcColour colour, double alpha);
