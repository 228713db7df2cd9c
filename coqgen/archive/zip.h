/* A zip file, made in memory. The same entries always give the same bytes. */
#pragma once

#include <gio/gio.h>

typedef struct {
    char *path;
    GBytes *bytes;
} SfcEntry;

/* An array of SfcEntry, and ways to add to it. */
GPtrArray *sfc_entries_new(void);
void sfc_entries_add(GPtrArray *entries, const char *folder, const char *name, GBytes *bytes);
void sfc_entries_add_text(GPtrArray *entries, const char *folder, const char *name, const char *text);

GBytes *sfc_zip_pack(const GPtrArray *entries, GError **error);
