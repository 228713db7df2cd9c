/* A window with the pages of docs/, which needs no browser and no network. */
#pragma once

#include <gtk/gtk.h>

void sfc_manual_show(GtkWindow *parent);
