/* Time literals that come out a nanosecond short. matiec has the C compiler work out the seconds as a long
 * double and cut off what is left of a nanosecond, and the precision of that type goes by the processor. */
#include "model/elaborate/code/residue.h"

#include <math.h>

#define NANOSECONDS_IN_MS 1000000
#define DOUBLE_BITS 53

/* Of a long double on x86, on 32-bit ARM and on 64-bit ARM. */
static const int precisions[] = {64, DOUBLE_BITS, 113};

/* A number is `ms` / 1000 + `error` seconds. Gives its error once it is rounded to `bits` binary digits. */
static double round_to(int bits, gint64 ms, double error)
{
    if (ms == 0)
        return error;
    int places = bits - 1 - ilogb((double)ms / SFC_MS_IN_SECOND);

    /* In units of the last place, and modulo 2, which is all that rounding to even needs. */
    gint64 thousandths = ms % 2000;
    for (int i = 0; i < places; i++)
        thousandths = thousandths * 2 % 2000;
    double exact = (double)thousandths / 1000, units = exact + ldexp(error, places);
    double halves = nearbyint(2 * units);
    if (fabs(2 * units - halves) < 1e-9)
        units = halves / 2;
    return ldexp(nearbyint(units) - exact, -places);
}

/* The last part of a literal, which alone may have a fraction: the 2.5 and the "s" of T#1m2.5s. */
static double last_part(const char *text, const char **unit)
{
    const char *start = text + strlen(text);
    while (start > text && !g_ascii_isdigit(start[-1]))
        start--;
    *unit = start;
    while (start > text && strchr("0123456789._", start[-1]))
        start--;
    g_autoptr(GString) digits = g_string_new_len(start, *unit - start);
    g_string_replace(digits, "_", "", 0);
    return g_ascii_strtod(digits->str, NULL);
}

static gboolean is_short(int bits, gint64 ms, gint64 last_ms, gboolean last_is_seconds)
{
    double error = round_to(bits, ms, round_to(last_is_seconds ? DOUBLE_BITS : bits, last_ms, 0));
    gint64 nanoseconds = ms % SFC_MS_IN_SECOND * NANOSECONDS_IN_MS;
    return nanoseconds > 0 && error * 1e9 < -ldexp(1, ilogb((double)nanoseconds) - bits);
}

/* One more than a position in `precisions`; it is chosen in the first scan. */
static const SfcExpr *processor(SfcElab *e, SfcLocation at)
{
    SfcVar *cell = g_hash_table_lookup(e->memos, "<processor>");
    if (!cell) {
        const char *what = P_("the processor, which decides whether some time literals are 1 ns short");
        const SfcExpr *first = sfc_unknown_for_scan(e, SFC_BOOL, what, at);
        const SfcExpr *second = sfc_unknown_for_scan(e, SFC_BOOL, what, at);
        const SfcExpr *chosen =
            sfc_choose(e, first, sfc_choose(e, second, sfc_const(e, 3), sfc_const(e, 2)), sfc_const(e, 1));
        cell = sfc_hidden(e, "processor", SFC_USINT, at);
        g_hash_table_insert(e->memos, "<processor>", cell);
        g_ptr_array_add(e->prologue, sfc_stmt_if(e->program, sfc_unary(e, SFC_OP_NOT, sfc_read(e, cell)),
                                                 sfc_stmt_assign(e->program, cell, chosen), NULL));
    }
    return sfc_read(e, cell);
}

/* NULL if it is short on no processor. */
static const SfcExpr *test_short(SfcElab *e, const SfcAst *literal)
{
    const char *unit;
    double last = last_part(literal->text, &unit);
    gboolean seconds = sfc_same_name(unit, "s"), milliseconds = sfc_same_name(unit, "ms");
    gint64 ms = (gint64)(ABS(literal->value) / NANOSECONDS_IN_MS);
    if (!seconds && !milliseconds) {
        gboolean exact = ms % SFC_MS_IN_SECOND == 0 && last * 1024 == floor(last * 1024);
        return exact ? NULL
                     : sfc_unknown_for_scan(e, SFC_BOOL, P_("whether a time literal is 1 ns short"),
                                            literal->at);
    }

    gint64 last_ms = llround(seconds ? last * SFC_MS_IN_SECOND : last);
    guint where = 0;
    for (guint i = 0; i < G_N_ELEMENTS(precisions); i++)
        where |= (guint)is_short(precisions[i], ms, last_ms, seconds) << i;
    if (where == 0 || where == (1U << G_N_ELEMENTS(precisions)) - 1)
        return where ? sfc_const(e, 1) : NULL;

    const SfcExpr *test = NULL;
    for (guint i = 0; i < G_N_ELEMENTS(precisions); i++) {
        if (where & 1U << i)
            test = sfc_or(e, test, sfc_binary(e, SFC_OP_EQ, processor(e, literal->at), sfc_const(e, i + 1)));
    }
    return test;
}

SfcResidue sfc_literal_residue(SfcElab *e, const SfcAst *literal)
{
    const SfcExpr *test = e->runtime->time_keeps_fractions && !e->in_property ? test_short(e, literal) : NULL;
    return (SfcResidue){test && literal->value > 0 ? sfc_unary(e, SFC_OP_NEGATE, test) : test};
}
