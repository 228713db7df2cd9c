/* A run in words: the explanation of one that the search found, or how each property fares in the user's own.
 */
#pragma once

#include "widgets/timeline/timing-diagram.h"

#include <adwaita.h>

#define SFC_TYPE_COMMENTARY (sfc_commentary_get_type())
G_DECLARE_FINAL_TYPE(SfcCommentary, sfc_commentary, SFC, COMMENTARY, AdwBin)

/* The diagram, which must live as long, is told the variables that the explanation is about. */
void sfc_commentary_bind(SfcCommentary *self, SfcPlayer *player, SfcTimingDiagram *diagram);
