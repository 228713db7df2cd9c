/* The controls of a run, with its inputs, its timing diagram and its commentary. */
#pragma once

#include "app/editor/checking/checker.h"
#include "widgets/timeline/player.h"

#include <adwaita.h>

#define SFC_TYPE_RUN_PANEL (sfc_run_panel_get_type())
G_DECLARE_FINAL_TYPE(SfcRunPanel, sfc_run_panel, SFC, RUN_PANEL, AdwBin)

void sfc_run_panel_bind(SfcRunPanel *self, SfcChecker *checker, SfcPlayer *player);

/* For the window, as "run". */
GActionGroup *sfc_run_panel_get_actions(SfcRunPanel *self);

/* Starts a simulation if no run is on show, and asks how far to run. `step` is proposed, unless it is NULL.
 */
void sfc_run_panel_ask_until(SfcRunPanel *self, const char *step);
