/* One property under every profile, to show whether its verdict survives a change of PLC. */
#pragma once

#include "app/editor/checking/checker.h"

#include <adwaita.h>

#define SFC_TYPE_PROFILES_DIALOG (sfc_profiles_dialog_get_type())
G_DECLARE_FINAL_TYPE(SfcProfilesDialog, sfc_profiles_dialog, SFC, PROFILES_DIALOG, AdwWindow)

/* It is modal, so that what it shows cannot go out of date. */
void sfc_profiles_dialog_present(GtkWidget *parent, SfcChecker *checker, guint sentence);
