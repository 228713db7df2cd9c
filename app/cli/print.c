#include "app/cli/print.h"

#include "coqgen/check/json.h"

/* The C locale claims ASCII, but is nearly always a script's, or that of a terminal that shows UTF-8. */
static const char *other_charset(void)
{
    const char *charset;
    return g_get_charset(&charset) || g_str_equal(charset, "ANSI_X3.4-1968") ? NULL : charset;
}

/* A byte that is not UTF-8 comes from a file name, which is in the locale's character set already. */
void sfc_cli_print(FILE *stream, const char *text)
{
    const char *charset = other_charset();
    g_autofree char *target = charset ? g_strconcat(charset, "//TRANSLIT", NULL) : NULL;
    while (target != NULL && *text != '\0') {
        const char *end;
        g_utf8_validate(text, -1, &end);
        g_autofree char *converted = g_convert(text, end - text, target, "UTF-8", NULL, NULL, NULL);
        if (converted == NULL)
            break;
        fputs(converted, stream);
        if (*end != '\0')
            fputc(*end++, stream);
        text = end;
    }
    fputs(text, stream);
}

void sfc_cli_print_json(JsonObject *object)
{
    g_autofree char *text = sfc_json_to_string(object);
    fputs(text, stdout);
}
