/* A temporary folder that goes, with all in it, when freed. If the process is killed first, the next one that
 * makes such a folder removes it. */
#pragma once

#include <glib.h>

typedef struct {
    char *path;
    int lock; /* held for as long as the folder is in use */
} SfcScratch;

SfcScratch *sfc_scratch_new(GError **error);
void sfc_scratch_free(SfcScratch *scratch);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcScratch, sfc_scratch_free)
