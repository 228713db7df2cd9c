/* The menu of blocks for FBD and ladder: the standard ones, and the project's own. */
#pragma once

#include "model/edit/session.h"

#include <gtk/gtk.h>

void sfc_palette_attach(GtkMenuButton *button, SfcSession *session);
