/* A main window: the welcome page, or one document. What is opened while it has one gets a new window. */
#pragma once

#include "app/editor/document/examples.h"
#include "app/editor/workspace/workspace.h"

#define SFC_TYPE_WINDOW (sfc_window_get_type())
G_DECLARE_FINAL_TYPE(SfcWindow, sfc_window, SFC, WINDOW, AdwApplicationWindow)

/* It is presented at once. */
SfcWindow *sfc_window_new(GtkApplication *application);

/* NULL while the welcome page is on show. */
SfcWorkspace *sfc_window_get_workspace(SfcWindow *self);

/* `pou` may be NULL. */
void sfc_window_open(SfcWindow *self, const char *path, const char *pou);
void sfc_window_open_example(SfcWindow *self, const SfcExample *example);

/* Asks about what a crash has left, if anything. */
void sfc_window_offer_recovery(SfcWindow *self);

/* Closes without asking, and leaves unsaved work to be recovered. */
void sfc_window_abandon(SfcWindow *self);
