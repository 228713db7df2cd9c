/* Verifies a certificate archive in the background, and shows what was established. */
#pragma once

#include <adwaita.h>

#define SFC_TYPE_VERIFY_DIALOG (sfc_verify_dialog_get_type())
G_DECLARE_FINAL_TYPE(SfcVerifyDialog, sfc_verify_dialog, SFC, VERIFY_DIALOG, AdwWindow)

/* Asks for an archive, starting in the folder of `beside` unless that is NULL, then presents the dialog. */
void sfc_verify_dialog_ask(GtkWidget *parent, const char *beside);
