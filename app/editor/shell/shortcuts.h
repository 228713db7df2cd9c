/* The keys of the window, from one table that also fills the shortcuts window. */
#pragma once

#include <gtk/gtk.h>

void sfc_shortcuts_install(GtkApplication *application);

/* The keys that a text view or the canvas gets first, such as Undo. */
void sfc_shortcuts_add_to_window(GtkWidget *window);

void sfc_shortcuts_show(GtkWindow *parent);
