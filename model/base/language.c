#include "model/base/language.h"

#include "model/base/folders.h"

#include <locale.h>

enum { MOST_ARGUMENTS = 4 };

struct SfcEnglish {
    locale_t own, previous;
};

/* Interned strings, from English. It stays empty for those who read English. */
static GHashTable *translations;
G_LOCK_DEFINE_STATIC(translations);

void sfc_language_init(void)
{
    setlocale(LC_ALL, "");
    g_autofree char *folder = sfc_folder_dup_path(SFC_FOLDER_TRANSLATIONS);
    bindtextdomain(GETTEXT_PACKAGE, folder);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
}

void sfc_language_force_english(void)
{
    setlocale(LC_MESSAGES, "C");
}

/* The empty message stands for the header of a catalogue. */
gboolean sfc_language_is_foreign(void)
{
    const char *header = "";
    return *gettext(header) != '\0';
}

SfcEnglish *sfc_english_begin(void)
{
    SfcEnglish *english = g_new(SfcEnglish, 1);
    english->own = newlocale(LC_ALL_MASK & ~LC_CTYPE_MASK, "C", duplocale(LC_GLOBAL_LOCALE));
    if (english->own == (locale_t)0)
        g_error("no memory for a locale");
    english->previous = uselocale(english->own);
    return english;
}

void sfc_english_end(SfcEnglish *english)
{
    uselocale(english->previous);
    freelocale(english->own);
    g_free(english);
}

void sfc_remember_translation(const char *english, const char *translation)
{
    if (g_str_equal(english, translation))
        return;
    G_LOCK(translations);
    if (translations == NULL)
        translations = g_hash_table_new(g_str_hash, g_str_equal);
    g_hash_table_insert(translations, (gpointer)g_intern_string(english),
                        (gpointer)g_intern_string(translation));
    G_UNLOCK(translations);
}

const char *sfc_translate(const char *text)
{
    G_LOCK(translations);
    const char *translation = translations && text ? g_hash_table_lookup(translations, text) : NULL;
    G_UNLOCK(translations);
    return translation && sfc_language_is_foreign() ? translation : text;
}

static char *phrase_from_list(const char *format, va_list arguments)
{
    const char *english[MOST_ARGUMENTS] = {NULL}, *local[MOST_ARGUMENTS] = {NULL};
    guint count = 0;
    for (const char *c = strchr(format, '%'); c != NULL; c = strchr(c + 1, '%'), count++) {
        g_assert(c[1] == 's' && count < MOST_ARGUMENTS);
        english[count] = va_arg(arguments, const char *);
        local[count] = sfc_translate(english[count]);
    }
    char *phrase = g_strdup_printf(format, english[0], english[1], english[2], english[3]);
    g_autofree char *translation = g_strdup_printf(gettext(format), local[0], local[1], local[2], local[3]);
    sfc_remember_translation(phrase, translation);
    return phrase;
}

char *sfc_phrase(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *phrase = phrase_from_list(format, arguments);
    va_end(arguments);
    return phrase;
}

char *sfc_counted_phrase(const char *singular, const char *plural, guint count)
{
    char *phrase = g_strdup_printf(count == 1 ? singular : plural, count);
    g_autofree char *translation = g_strdup_printf(ngettext(singular, plural, count), count);
    sfc_remember_translation(phrase, translation);
    return phrase;
}

void sfc_set_phrase_error(GError **error, GQuark domain, int code, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *phrase = phrase_from_list(format, arguments);
    va_end(arguments);
    g_set_error_literal(error, domain, code, phrase);
}

const char *sfc_errno_phrase(int number)
{
    const char *english = strerrordesc_np(number);
    if (english == NULL)
        return "?";
    sfc_remember_translation(english, g_strerror(number));
    return english;
}
