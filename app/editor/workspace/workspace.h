/* One document on screen: the drawing or text in the middle, and the panels around it. */
#pragma once

#include "app/editor/checking/checker.h"
#include "app/editor/document/document.h"
#include "widgets/canvas/canvas.h"
#include "widgets/timeline/player.h"

#include <adwaita.h>

#define SFC_TYPE_WORKSPACE (sfc_workspace_get_type())
G_DECLARE_FINAL_TYPE(SfcWorkspace, sfc_workspace, SFC, WORKSPACE, AdwBin)

/* Gives `window` the action groups "workspace", "canvas" and "run". */
SfcWorkspace *sfc_workspace_new(SfcDocument *document, GtkWidget *window);

/* Once it is in the window: shows the POU of this name, or for NULL the main one. */
void sfc_workspace_start(SfcWorkspace *self, const char *name);

/* Puts all that is being typed into the document. */
void sfc_workspace_flush(SfcWorkspace *self);

/* Whether a certificate has been asked for and is not yet written. */
gboolean sfc_workspace_is_exporting(SfcWorkspace *self);
void sfc_workspace_cancel_export(SfcWorkspace *self);

/* Cancels all that runs in the background. */
void sfc_workspace_close(SfcWorkspace *self);

SfcChecker *sfc_workspace_get_checker(SfcWorkspace *self);
SfcCanvas *sfc_workspace_get_canvas(SfcWorkspace *self);
SfcPlayer *sfc_workspace_get_player(SfcWorkspace *self);
