/* The active steps and the variables that matter, scan by scan, around the player's position.
 * Clicking or dragging moves that position. */
#pragma once

#include "widgets/timeline/player.h"

#include <gtk/gtk.h>

#define SFC_TYPE_TIMING_DIAGRAM (sfc_timing_diagram_get_type())
G_DECLARE_FINAL_TYPE(SfcTimingDiagram, sfc_timing_diagram, SFC, TIMING_DIAGRAM, GtkDrawingArea)

void sfc_timing_diagram_set_player(SfcTimingDiagram *self, SfcPlayer *player);

/* The cells (SfcVar) to show first, until the player loads another run. */
void sfc_timing_diagram_set_relevant(SfcTimingDiagram *self, GPtrArray *relevant);
