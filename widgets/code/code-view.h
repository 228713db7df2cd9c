/* Text in one of our languages, with highlighting, completion and error marks.
 *
 * Properties: "syntax" ("st", "property" or "plain"), "placeholder", and "entry", which makes Enter
 * emit "accepted" and Tab move on; Shift+Enter then starts a new line.
 * Signals: "edited", for changes by the user alone, and "accepted". */
#pragma once

#include "model/base/diagnostics.h"
#include "widgets/code/completion.h"

#define SFC_TYPE_CODE_VIEW (sfc_code_view_get_type())
G_DECLARE_FINAL_TYPE(SfcCodeView, sfc_code_view, SFC, CODE_VIEW, GtkSourceView)

void sfc_code_view_set_syntax(SfcCodeView *self, const char *syntax);

/* NULL for none. */
void sfc_code_view_set_completion(SfcCodeView *self, SfcCompletion *completion);

/* Leaves the cursor alone if the text is the same. */
void sfc_code_view_set_text(SfcCodeView *self, const char *text);
char *sfc_code_view_dup_text(SfcCodeView *self);

/* Offsets and lengths are in bytes. */
void sfc_code_view_select(SfcCodeView *self, guint offset, guint length);
guint sfc_code_view_get_cursor(SfcCodeView *self);

/* Has the text that `annotate` gives for a line, if any, shown after it. Queue a draw when that changes. */
typedef char *(*SfcAnnotate)(gpointer data, const char *line);
void sfc_code_view_set_annotate(SfcCodeView *self, SfcAnnotate annotate, gpointer data);

/* Underlines a part of the text, with the message as its tooltip. */
void sfc_code_view_add_mark(SfcCodeView *self, guint offset, guint length, const SfcDiagnostic *diagnostic);
void sfc_code_view_clear_marks(SfcCodeView *self);
