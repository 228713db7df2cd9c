/* A page of Markdown as widgets. */
#pragma once

#include <gtk/gtk.h>

/* Pictures are looked for in `folder`. A click on a link activates "manual.follow" with its address. */
GtkWidget *sfc_manual_page_new(const char *markdown, const char *folder);

/* The heading that an address names after its #; or NULL. */
GtkWidget *sfc_manual_page_find_heading(GtkWidget *page, const char *anchor);
