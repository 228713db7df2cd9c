/* Saving that never leaves half a file. */
#pragma once

#include "model/base/diagnostics.h"

/* Afterwards the file holds all of the old contents or all of the new. Its owner and permissions stay, and so
 * does a symbolic link to it. */
gboolean sfc_file_write(const char *path, GBytes *bytes, SfcDiagnostics *diagnostics);

typedef struct {
    const char *path;
    GBytes *bytes;
} SfcFileContents;

/* The same for files that belong together: none is replaced until all are written. */
gboolean sfc_files_write(const SfcFileContents *files, guint count, SfcDiagnostics *diagnostics);
