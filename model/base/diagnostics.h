/* Located messages about a user's files. */
#pragma once

#include <glib.h>

typedef struct {
    const char *file; /* interned; NULL when the text was never in a file */
    guint line;       /* from 1; 0 when unknown */
    guint column;     /* from 1, in characters */
    guint uid;        /* the project object concerned, so that the editor can point at it; 0 for none */
    guint offset;     /* in bytes, within the text of that object */
    guint length;
} SfcLocation;

typedef enum { SFC_SEVERITY_NOTE, SFC_SEVERITY_WARNING, SFC_SEVERITY_ERROR } SfcSeverity;

typedef struct {
    SfcSeverity severity;
    SfcLocation at;
    char *message;
} SfcDiagnostic;

typedef struct {
    GPtrArray *items; /* SfcDiagnostic, in the order reported and without repeats */
    guint errors;     /* errors reported, repeats included */
    GHashTable *seen; /* the items again */
} SfcDiagnostics;

SfcDiagnostics *sfc_diagnostics_new(void);
void sfc_diagnostics_free(SfcDiagnostics *diagnostics);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcDiagnostics, sfc_diagnostics_free)

void sfc_diagnose(SfcDiagnostics *diagnostics, SfcSeverity severity, SfcLocation at, const char *format, ...)
    G_GNUC_PRINTF(4, 5);
#define sfc_error(diagnostics, ...) sfc_diagnose(diagnostics, SFC_SEVERITY_ERROR, __VA_ARGS__)
#define sfc_warning(diagnostics, ...) sfc_diagnose(diagnostics, SFC_SEVERITY_WARNING, __VA_ARGS__)

/* "error", "warning" or "note"; never translated, since scripts match it. */
const char *sfc_severity_name(SfcSeverity severity);

/* "file:line:column: error: cause" */
char *sfc_diagnostic_to_string(const SfcDiagnostic *diagnostic);

/* Every message, one to a line. */
char *sfc_diagnostics_to_string(const SfcDiagnostics *diagnostics);
