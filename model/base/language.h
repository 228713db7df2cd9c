/* People read their own language, but JSON, Coq text and archives are the same for everyone.
 *
 * So the texts kept in a program or a result, and the errors of a check, are English. They are translated
 * when they are shown, and a place that forgets to ask shows English, which does no harm. */
#pragma once

#include <glib/gi18n.h>

/* Takes the user's locale and finds our translations. Call it first. */
void sfc_language_init(void);

/* From now on the whole process speaks English. Call it before there are other threads. */
void sfc_language_force_english(void);

/* Whether _() gives anything but English on this thread. */
gboolean sfc_language_is_foreign(void);

/* This thread speaks English for as long as such a variable lives:
 * g_autoptr(SfcEnglish) english = sfc_english_begin(); */
typedef struct SfcEnglish SfcEnglish;
SfcEnglish *sfc_english_begin(void);
void sfc_english_end(SfcEnglish *english);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcEnglish, sfc_english_end)

/* English text that sfc_translate() will know. Mark `format` with N_(). Its only conversion is %s, and the
 * arguments may be phrases themselves. */
char *sfc_phrase(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* The same for text with a plural, whose only conversion is that of `count`. It needs no N_(). */
char *sfc_counted_phrase(const char *singular, const char *plural, guint count);

/* g_set_error() with a phrase. */
void sfc_set_phrase_error(GError **error, GQuark domain, int code, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

/* g_strerror() as a phrase. */
const char *sfc_errno_phrase(int number);

/* Makes a phrase of text that was put together in both languages. */
void sfc_remember_translation(const char *english, const char *translation);

/* A phrase in this thread's language. Any other text, and NULL, comes back as it is. */
const char *sfc_translate(const char *text);
