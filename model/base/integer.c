#include "model/base/integer.h"

void sfc_int_append(GString *text, SfcInt value)
{
    char digits[41];
    char *first = digits + sizeof digits;
    SfcUInt rest = value < 0 ? -(SfcUInt)value : (SfcUInt)value;
    do {
        *--first = (char)('0' + rest % 10);
        rest /= 10;
    } while (rest != 0);
    if (value < 0)
        *--first = '-';
    g_string_append_len(text, first, digits + sizeof digits - first);
}

char *sfc_int_to_string(SfcInt value)
{
    GString *text = g_string_new(NULL);
    sfc_int_append(text, value);
    return g_string_free(text, FALSE);
}

gboolean sfc_int_parse(const char *text, SfcInt *value)
{
    gboolean negative = *text == '-';
    if (negative || *text == '+')
        text++;
    if (*text == '\0')
        return FALSE;
    SfcInt sum = 0;
    for (; *text != '\0'; text++)
        if (!g_ascii_isdigit(*text) || __builtin_mul_overflow(sum, 10, &sum) ||
            __builtin_add_overflow(sum, *text - '0', &sum))
            return FALSE;
    *value = negative ? -sum : sum;
    return TRUE;
}
