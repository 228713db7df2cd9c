/* The variables of a POU and the globals, and which of them are inputs. Signal "edit-text", as the canvas has
 * it. */
#pragma once

#include "model/edit/field.h"

#include <gtk/gtk.h>

#define SFC_TYPE_VARIABLE_TABLE (sfc_variable_table_get_type())
G_DECLARE_FINAL_TYPE(SfcVariableTable, sfc_variable_table, SFC, VARIABLE_TABLE, GtkBox)

void sfc_variable_table_bind(SfcVariableTable *self, SfcSession *session);
void sfc_variable_table_show(SfcVariableTable *self, guint pou);

/* With NULL for `program`, the inputs stay as they were last known. */
void sfc_variable_table_mark(SfcVariableTable *self, const SfcProgram *program,
                             const SfcDiagnostics *diagnostics);

/* Adds a variable and asks for its name. */
void sfc_variable_table_add(SfcVariableTable *self);

void sfc_variable_table_reveal(SfcVariableTable *self, guint uid);
void sfc_variable_table_focus(SfcVariableTable *self, guint uid);

/* The variable whose row has the focus, or 0. */
guint sfc_variable_table_get_focused(SfcVariableTable *self);

/* Asks to edit the text after this one, or for a `step` of -1 the one before. */
void sfc_variable_table_edit_next(SfcVariableTable *self, guint uid, SfcEditField field, int step);
