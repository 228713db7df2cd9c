/* The Coq that is generated for the selected element, to hold against the drawing. */
#pragma once

#include "app/editor/checking/checker.h"

#include <adwaita.h>

#define SFC_TYPE_COQ_PANEL (sfc_coq_panel_get_type())
G_DECLARE_FINAL_TYPE(SfcCoqPanel, sfc_coq_panel, SFC, COQ_PANEL, AdwBin)

void sfc_coq_panel_bind(SfcCoqPanel *self, SfcChecker *checker);

/* For 0, all of Chart.v and Properties.v. */
void sfc_coq_panel_show(SfcCoqPanel *self, guint uid);
