#include "model/language/language.h"

#include "model/base/folders.h"

#include <locale.h>

struct SfcEnglish {
    locale_t own, previous;
};

/* Interned strings, from English. It stays empty for those who read English. */
static GHashTable *translations;
G_LOCK_DEFINE_STATIC(translations);

static void remember(const char *english, const char *translation)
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

static const char *translate(const char *text)
{
    G_LOCK(translations);
    const char *translation = translations ? g_hash_table_lookup(translations, text) : NULL;
    G_UNLOCK(translations);
    return translation && sfc_language_is_foreign() ? translation : text;
}

static void on_fixed(const char *phrase)
{
    remember(phrase, *phrase ? gettext(phrase) : "");
}

/* The arguments as text, with phrases translated. FALSE for a conversion other than %s, %d and %u. */
static gboolean spell_arguments(const char *format, va_list arguments, GPtrArray *spelled)
{
    for (const char *c = strchr(format, '%'); c != NULL; c = strchr(c + 2, '%')) {
        if (c[1] == 's') {
            const char *text = va_arg(arguments, const char *);
            g_ptr_array_add(spelled, g_strdup(text ? translate(text) : ""));
        } else if (c[1] == 'd') {
            g_ptr_array_add(spelled, g_strdup_printf("%d", va_arg(arguments, int)));
        } else if (c[1] == 'u') {
            g_ptr_array_add(spelled, g_strdup_printf("%u", va_arg(arguments, guint)));
        } else if (c[1] != '%') {
            return FALSE;
        }
    }
    return TRUE;
}

/* A translation may take its arguments in another order, as in "%2$s". */
static void on_formatted(const char *phrase, const char *format, va_list arguments)
{
    g_autoptr(GPtrArray) spelled = g_ptr_array_new_with_free_func(g_free);
    if (*format == '\0' || !spell_arguments(format, arguments, spelled))
        return;
    g_autoptr(GString) translation = g_string_new(NULL);
    guint next = 0;
    for (const char *c = gettext(format); *c != '\0'; c++) {
        if (*c != '%' || *++c == '%') {
            g_string_append_c(translation, *c);
            continue;
        }
        guint index = next++;
        if (g_ascii_isdigit(*c) && c[1] == '$') {
            index = *c - '1';
            c += 2;
        }
        if (*c == '\0' || index >= spelled->len)
            return;
        g_string_append(translation, spelled->pdata[index]);
    }
    remember(phrase, translation->str);
}

static void on_counted(const char *phrase, const char *singular, const char *plural, guint count)
{
    g_autofree char *translation = g_strdup_printf(ngettext(singular, plural, count), count);
    remember(phrase, translation);
}

void sfc_language_init(void)
{
    setlocale(LC_ALL, "");
    g_autofree char *folder = sfc_folder_dup_path(SFC_FOLDER_TRANSLATIONS);
    bindtextdomain(GETTEXT_PACKAGE, folder);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
    static const SfcPhraseListener listener = {remember, on_fixed, on_formatted, on_counted, translate};
    if (sfc_language_is_foreign())
        sfc_phrase_set_listener(&listener);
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
