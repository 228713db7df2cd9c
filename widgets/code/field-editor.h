/* Edits one piece of a document's text. Code goes into the document as it is typed, as one undo step, so
 * that it is checked and never lost; a name goes in when the user is done, since it renames its uses.
 *
 * Property "entry": as in SfcCodeView, TRUE at first; Escape then takes the edit back.
 * Signal "tabbed" (guint uid, int field, int step): Tab, or Shift+Tab with -1, has accepted a text of a
 * variable. Signal "finished" (): the editor has let go of its text, whether accepted, cancelled or gone. */
#pragma once

#include "model/edit/field.h"
#include "widgets/code/code-view.h"

#define SFC_TYPE_FIELD_EDITOR (sfc_field_editor_get_type())
G_DECLARE_FINAL_TYPE(SfcFieldEditor, sfc_field_editor, SFC, FIELD_EDITOR, GtkBox)

void sfc_field_editor_bind(SfcFieldEditor *self, SfcSession *session, SfcCompletion *completion);
SfcCodeView *sfc_field_editor_get_view(SfcFieldEditor *self);

/* FALSE if the object has no such field. */
gboolean sfc_field_editor_edit(SfcFieldEditor *self, guint uid, SfcEditField field);

/* For a new sentence of a POU, which is added once the user changes `text`. */
void sfc_field_editor_compose(SfcFieldEditor *self, guint pou, const char *text);

/* The object being edited, or 0. */
guint sfc_field_editor_get_uid(SfcFieldEditor *self);

/* Puts what has been typed into the document now. FALSE, with the reason on show, if it is refused. */
gboolean sfc_field_editor_flush(SfcFieldEditor *self);

/* Flushes and lets go. What is refused is dropped. */
void sfc_field_editor_finish(SfcFieldEditor *self);

/* Shows the messages about its text. They must be for the document as it is now. */
void sfc_field_editor_mark(SfcFieldEditor *self, const SfcDiagnostics *diagnostics);
