/* The files of an archive, held in memory: nothing is ever unpacked under a name that an archive chose. */
#pragma once

#include "coqgen/represent/represent.h"

#include <gio/gio.h>

/* Goes up when an older `verify` could no longer read the layout or the manifest. */
#define SFC_ARCHIVE_FORMAT 1

/* What `verify` unpacks at most, and so what an archive may hold. */
#define SFC_ARCHIVE_MOST_MIB 256
#define SFC_ARCHIVE_MOST_FILES 10000

#define SFC_MANIFEST_PATH "manifest.json"
#define SFC_ORDER_PATH "order.txt"
#define SFC_REPORT_PATH "report.pdf"
#define SFC_LIBRARY_FOLDER "library/"
#define SFC_CERTIFICATE_FOLDER "certificate/"
#define SFC_SOURCE_FOLDER "source/"
#define SFC_CHART_PATH SFC_CERTIFICATE_FOLDER "Chart.v"
#define SFC_PROPERTIES_PATH SFC_CERTIFICATE_FOLDER "Properties.v"
#define SFC_FIRST_SCAN_PATH SFC_CERTIFICATE_FOLDER SFC_FIRST_SCAN_MODULE ".v"

typedef struct {
    char *path;
    GBytes *bytes;
} SfcEntry;

/* An array of SfcEntry. `folder` is "" or ends in a slash. */
GPtrArray *sfc_entries_new(void);
void sfc_entries_add(GPtrArray *entries, const char *folder, const char *name, GBytes *bytes);
void sfc_entries_add_text(GPtrArray *entries, const char *folder, const char *name, const char *text);

/* NULL if there is no such file. */
GBytes *sfc_entries_get(const GPtrArray *entries, const char *path);

/* NULL also if it is not UTF-8 text. */
char *sfc_entries_dup_text(const GPtrArray *entries, const char *path);
char *sfc_entry_dup_text(const SfcEntry *entry);

/* SHA-256, in hexadecimal. */
char *sfc_digest(GBytes *bytes);
