/* The icons of statuses and messages. Each has a shape of its own, so that none relies on colour. */
#pragma once

#include "model/project/object.h"
#include "widgets/paint/theme.h"

#define SFC_BADGE_RADIUS 8.0

void sfc_paint_status(cairo_t *cr, const SfcTheme *theme, SfcStatus status, SfcPoint centre);
void sfc_paint_severity(cairo_t *cr, const SfcTheme *theme, SfcSeverity severity, SfcPoint centre);
