/* Writes a property from a template, for those who do not know the language yet. */
#pragma once

#include "app/editor/checking/checker.h"
#include "widgets/code/completion.h"

#include <adwaita.h>

#define SFC_TYPE_TEMPLATE_DIALOG (sfc_template_dialog_get_type())
G_DECLARE_FINAL_TYPE(SfcTemplateDialog, sfc_template_dialog, SFC, TEMPLATE_DIALOG, AdwWindow)

/* For the checker's POU. `step`, unless NULL, is the one to propose. */
void sfc_template_dialog_present(GtkWidget *parent, SfcChecker *checker, SfcCompletion *completion,
                                 const char *step);
