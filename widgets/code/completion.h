/* Offers the names of a POU, and the words of the language, while the user types. One serves many views. */
#pragma once

#include <gtksourceview/gtksource.h>

#define SFC_TYPE_COMPLETION (sfc_completion_get_type())
G_DECLARE_FINAL_TYPE(SfcCompletion, sfc_completion, SFC, COMPLETION, GObject)

SfcCompletion *sfc_completion_new(void);
void sfc_completion_clear(SfcCompletion *self);

/* `detail` is shown beside the name: its type, say. */
void sfc_completion_add(SfcCompletion *self, const char *name, const char *detail);
