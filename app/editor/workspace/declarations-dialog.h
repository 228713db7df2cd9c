/* A POU's declarations as text, to edit and then apply as one undo step. */
#pragma once

#include "model/edit/session.h"

#include <gtk/gtk.h>

/* `proposed` (SfcDeclaration) come after the POU's own; it may be NULL. */
void sfc_declarations_dialog_present(GtkWidget *parent, SfcSession *session, const SfcPou *pou,
                                     const GPtrArray *proposed);
