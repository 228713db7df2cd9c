/* The few kinds of dialog that the editor uses. None of them blocks. */
#pragma once

#include "model/base/diagnostics.h"

#include <adwaita.h>

typedef struct {
    const char *title;
    const char *name;            /* proposed for saving; NULL to open a file */
    const char *beside;          /* a file whose folder to start in, or NULL */
    const char *const *patterns; /* pairs of a label and suffixes ("xml st"), then NULL */
} SfcFileQuestion;

/* `path` is NULL if the user cancelled. A name with none of the suffixes gets the chosen filter's first. */
typedef void (*SfcFileAnswer)(gpointer widget, const char *path);
void sfc_choose_file(gpointer widget, SfcFileQuestion question, SfcFileAnswer answer);

/* Makes a window a modal dialog of the one that holds `widget`, and ends it with that one. */
void sfc_attach_dialog(gpointer dialog, gpointer widget);

void sfc_show_error(gpointer widget, const char *heading, const char *cause);

/* The first few, a line each; NULL if there are none. */
char *sfc_summarize_errors(const SfcDiagnostics *diagnostics);
char *sfc_summarize_warnings(const SfcDiagnostics *diagnostics);

/* Shows `toast`, which it takes, in the window of `widget`. */
void sfc_show_toast(gpointer widget, AdwToast *toast);
void sfc_toast(gpointer widget, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* A toast, or the `failure` if that is not NULL. */
void sfc_report_export(gpointer widget, const char *path, const char *failure);

/* A presented dialog with the response "cancel". The caller adds the others. `respond` gets `widget` first.
 */
typedef void (*SfcResponse)(gpointer widget, const char *response);
AdwMessageDialog *sfc_ask(gpointer widget, const char *heading, const char *body, SfcResponse respond);
void sfc_ask_add(AdwMessageDialog *dialog, const char *response, const char *label,
                 AdwResponseAppearance appearance);
