#include "model/base/phrase.h"

static const SfcPhraseListener *translator;

void sfc_phrase_set_listener(const SfcPhraseListener *listener)
{
    translator = listener;
}

const char *sfc_fixed_phrase(const char *text)
{
    if (translator != NULL)
        translator->fixed(text);
    return text;
}

char *sfc_phrase_valist(const char *format, va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    char *phrase = g_strdup_vprintf(format, arguments);
    if (translator != NULL)
        translator->formatted(phrase, format, again);
    va_end(again);
    return phrase;
}

char *sfc_phrase(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *phrase = sfc_phrase_valist(format, arguments);
    va_end(arguments);
    return phrase;
}

char *sfc_counted_phrase(const char *singular, const char *plural, guint count)
{
    char *phrase = g_strdup_printf(count == 1 ? singular : plural, count);
    if (translator != NULL)
        translator->counted(phrase, singular, plural, count);
    return phrase;
}

void sfc_set_phrase_error(GError **error, GQuark domain, int code, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *phrase = sfc_phrase_valist(format, arguments);
    va_end(arguments);
    g_set_error_literal(error, domain, code, phrase);
}

static const char *system_phrase(const char *english, const char *local)
{
    if (english != NULL && translator != NULL)
        translator->paired(english, local);
    return english ? english : "?";
}

const char *sfc_errno_phrase(int number)
{
    return system_phrase(strerrordesc_np(number), g_strerror(number));
}

const char *sfc_signal_phrase(int number)
{
    return system_phrase(sigdescr_np(number), g_strsignal(number));
}

const char *sfc_translate(const char *text)
{
    return translator && text ? translator->translate(text) : text;
}
