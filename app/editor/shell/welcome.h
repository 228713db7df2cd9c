/* What a window shows until it has a document: ways to start, recent files and the examples. */
#pragma once

#include <adwaita.h>

#define SFC_TYPE_WELCOME (sfc_welcome_get_type())
G_DECLARE_FINAL_TYPE(SfcWelcome, sfc_welcome, SFC, WELCOME, AdwBin)
