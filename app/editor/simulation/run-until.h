/* A popover that asks for a step or a condition, and plays the run until a scan ends with that true. */
#pragma once

#include "app/editor/checking/checker.h"
#include "widgets/timeline/player.h"

#include <gtk/gtk.h>

#define SFC_TYPE_RUN_UNTIL (sfc_run_until_get_type())
G_DECLARE_FINAL_TYPE(SfcRunUntil, sfc_run_until, SFC, RUN_UNTIL, GtkPopover)

void sfc_run_until_bind(SfcRunUntil *self, SfcChecker *checker, SfcPlayer *player);

/* Puts a step's name in the blank. */
void sfc_run_until_propose(SfcRunUntil *self, const char *step);
