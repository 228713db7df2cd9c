/* Both programs run from the build folder as well as installed, also from an installation that was moved. */
#pragma once

#include <glib.h>

typedef enum {
    SFC_FOLDER_COQ_LIBRARY,
    SFC_FOLDER_TRANSLATIONS,
    SFC_FOLDER_SCHEMAS,
    SFC_FOLDER_MANUAL
} SfcFolder;

char *sfc_folder_dup_path(SfcFolder folder);
