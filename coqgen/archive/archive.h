/* The certificate archive: a zip file that Coq alone can re-check. */
#pragma once

#include "coqgen/check/check.h"

typedef struct {
    const char *name; /* without folders */
    GBytes *bytes;
} SfcSourceFile;

/* `sources` are the files that the report's program was read from. Replaces `path` atomically. */
gboolean sfc_archive_write(const SfcReport *report, const SfcSourceFile *sources, guint source_count,
                           const char *path, GError **error);
