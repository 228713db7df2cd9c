#include "model/syntax/literal.h"
#include "model/base/phrase.h"

/* Far above any PLC value, and small enough that one more digit or unit cannot overflow. */
#define TOO_LARGE ((SfcInt)1 << 72)
#define MAX_FRACTION_DIGITS 18

static const char *refuse(SfcToken *token, const char *text, const char *problem)
{
    token->kind = SFC_TOKEN_INVALID;
    token->problem = problem;
    while (g_ascii_isalnum(*text) || *text == '_' || *text == '#')
        text++;
    return text;
}

static gboolean is_digit(char c, int base)
{
    return g_ascii_isxdigit(c) && g_ascii_xdigit_value(c) < base;
}

/* The value stops growing at TOO_LARGE. */
static const char *read_digits(const char *text, int base, SfcInt *value)
{
    for (*value = 0; is_digit(*text, base) || (*text == '_' && is_digit(text[1], base)); text++) {
        if (*text != '_')
            *value = MIN(*value * base + g_ascii_xdigit_value(*text), TOO_LARGE);
    }
    return text;
}

static const char *skip_fraction_and_exponent(const char *text)
{
    SfcInt unused;
    if (*text == '.' && g_ascii_isdigit(text[1]))
        text = read_digits(text + 1, 10, &unused);
    if (g_ascii_tolower(*text) == 'e') {
        const char *digits = text + 1 + (text[1] == '+' || text[1] == '-');
        if (g_ascii_isdigit(*digits))
            text = read_digits(digits, 10, &unused);
    }
    return text;
}

const char *sfc_read_number(const char *text, SfcToken *token)
{
    const char *end = read_digits(text, 10, &token->value);
    token->kind = SFC_TOKEN_INTEGER;
    if (*end == '#') {
        SfcInt base = token->value;
        if (base != 2 && base != 8 && base != 10 && base != 16)
            return refuse(token, end, P_("the base of a number must be 2, 8, 10 or 16"));
        const char *digits = end + 1;
        end = read_digits(digits, (int)base, &token->value);
        if (end == digits)
            return refuse(token, end, P_("this is not a valid number"));
    } else if (skip_fraction_and_exponent(end) != end) {
        token->kind = SFC_TOKEN_REAL;
        end = skip_fraction_and_exponent(end);
    }
    if (*end && strchr("dhms", g_ascii_tolower(*end)))
        return refuse(token, end, P_("this is not a valid number; a duration starts with T#, as in T#10s"));
    if (g_ascii_isalnum(*end) || *end == '_')
        return refuse(token, end, P_("this is not a valid number"));
    if (token->kind == SFC_TOKEN_INTEGER && token->value > G_MAXUINT64)
        return refuse(token, end, P_("this number does not fit in 64 bits"));
    return end;
}

/* In nanoseconds; 0 if there is no unit. */
static SfcInt read_unit(const char **text)
{
    static const struct {
        const char *name;
        gint64 size;
    } units[] = {{"ms", 1000000},      {"us", 1000},       {"ns", 1},        {"d", 86400000000000},
                 {"h", 3600000000000}, {"m", 60000000000}, {"s", 1000000000}};

    for (guint i = 0; i < G_N_ELEMENTS(units); i++) {
        if (g_ascii_strncasecmp(*text, units[i].name, strlen(units[i].name)) == 0) {
            *text += strlen(units[i].name);
            return units[i].size;
        }
    }
    return 0;
}

const char *sfc_read_duration(const char *text, SfcToken *token)
{
    const char *problem = P_("this is not a valid duration; write it like T#1m30s or T#250ms");
    gboolean negative = *text == '-';
    SfcInt total = 0, last_unit = TOO_LARGE;

    text += *text == '-' || *text == '+';
    do {
        SfcInt whole, fraction = 0, scale = 1;
        if (!g_ascii_isdigit(*text))
            return refuse(token, text, problem);
        text = read_digits(text, 10, &whole);
        if (*text == '.' && g_ascii_isdigit(text[1])) {
            text++;
            for (guint count = 0; g_ascii_isdigit(*text) && count < MAX_FRACTION_DIGITS; count++) {
                fraction = fraction * 10 + (*text++ - '0');
                scale *= 10;
            }
        }
        SfcInt unit = read_unit(&text);
        if (unit == 0 || unit >= last_unit || fraction * unit % scale != 0)
            return refuse(token, text, problem);
        total += whole * unit + fraction * unit / scale;
        last_unit = unit;
        text += *text == '_';
    } while (g_ascii_isalnum(*text));

    token->kind = SFC_TOKEN_TIME;
    token->value = negative ? -total : total;
    return text;
}

const char *sfc_read_date(const char *text, SfcToken *token)
{
    if (!g_ascii_isdigit(*text))
        return refuse(token, text, P_("this is not a valid date or time of day"));
    while (g_ascii_isdigit(*text) || (*text && strchr("-:._", *text) && g_ascii_isdigit(text[1])))
        text++;
    token->kind = SFC_TOKEN_DATE;
    return text;
}
