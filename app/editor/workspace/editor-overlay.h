/* Floats a field editor over any part of the workspace, so that text is edited where it stands.
 * The edit ends when the focus moves elsewhere in the window. Its child must be a GtkOverlay. */
#pragma once

#include "widgets/code/field-editor.h"

#include <adwaita.h>

#define SFC_TYPE_EDITOR_OVERLAY (sfc_editor_overlay_get_type())
G_DECLARE_FINAL_TYPE(SfcEditorOverlay, sfc_editor_overlay, SFC, EDITOR_OVERLAY, AdwBin)

void sfc_editor_overlay_bind(SfcEditorOverlay *self, SfcSession *session, SfcCompletion *completion);
SfcFieldEditor *sfc_editor_overlay_get_editor(SfcEditorOverlay *self);

/* As the field editor's own functions. `where` is within `source`. */
void sfc_editor_overlay_edit(SfcEditorOverlay *self, GtkWidget *source, const GdkRectangle *where, guint uid,
                             SfcEditField field);
void sfc_editor_overlay_compose(SfcEditorOverlay *self, GtkWidget *source, const GdkRectangle *where,
                                guint pou, const char *text);
void sfc_editor_overlay_finish(SfcEditorOverlay *self);
