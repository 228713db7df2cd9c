/* The user's language: finds the translations, and keeps those of the phrases in model/base/phrase.h. */
#pragma once

#include "model/base/phrase.h"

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
