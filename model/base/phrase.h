/* English text that people may want to read in their own language.
 *
 * JSON, Coq text and archives are the same for everyone, so the texts kept in a program or a result, and the
 * errors of a check, are English phrases. A listener hears how each was put together, and can translate it
 * when it is shown; it has no say in the phrase itself. */
#pragma once

#include <glib/gi18n.h>

/* A fixed phrase, or the format of one. */
#define P_(text) sfc_fixed_phrase(text)
const char *sfc_fixed_phrase(const char *text) G_GNUC_FORMAT(1);

/* Mark `format` with N_() or P_(). Its arguments may be phrases themselves. */
char *sfc_phrase(const char *format, ...) G_GNUC_PRINTF(1, 2);
char *sfc_phrase_valist(const char *format, va_list arguments) G_GNUC_PRINTF(1, 0);

/* The same for text with a plural, whose only conversion is that of `count`. It needs no mark. */
char *sfc_counted_phrase(const char *singular, const char *plural, guint count);

/* g_set_error() with a phrase. */
void sfc_set_phrase_error(GError **error, GQuark domain, int code, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

/* g_strerror() and g_strsignal() as phrases. */
const char *sfc_errno_phrase(int number);
const char *sfc_signal_phrase(int number);

/* A phrase in this thread's language, to show it. Any other text, and NULL, comes back as it is. */
const char *sfc_translate(const char *text);

typedef struct {
    void (*paired)(const char *phrase, const char *translation);
    void (*fixed)(const char *phrase);
    void (*formatted)(const char *phrase, const char *format, va_list arguments);
    void (*counted)(const char *phrase, const char *singular, const char *plural, guint count);
    const char *(*translate)(const char *text);
} SfcPhraseListener;

/* Call it before there are other threads. */
void sfc_phrase_set_listener(const SfcPhraseListener *listener);
