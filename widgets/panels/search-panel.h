/* Finds and replaces text in the whole project, or lists who writes and reads one name.
 * Signal "chosen" (guint uid, guint offset, guint length, gboolean focus); "refused" (const char *why). */
#pragma once

#include "model/edit/session.h"

#include <gtk/gtk.h>

#define SFC_TYPE_SEARCH_PANEL (sfc_search_panel_get_type())
G_DECLARE_FINAL_TYPE(SfcSearchPanel, sfc_search_panel, SFC, SEARCH_PANEL, GtkBox)

void sfc_search_panel_bind(SfcSearchPanel *self, SfcSession *session);

/* Takes the focus. `text` is proposed unless it is empty. What is found in the object `first` heads the list.
 */
void sfc_search_panel_find(SfcSearchPanel *self, const char *text, guint first);

void sfc_search_panel_show_uses(SfcSearchPanel *self, guint uid);
