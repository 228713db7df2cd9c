/* Folds REAL constants. A result counts only where single and double precision agree on it. */
#include "model/elaborate/code/code.h"

#include <math.h>

SfcValue sfc_real_value(SfcReal real, const SfcShape *shape, SfcLocation at)
{
    SfcValue value = sfc_opaque(shape, P_("a value of type REAL"), at);
    value.real = real;
    value.real.known &= isfinite(real.wide) && isfinite(real.narrow);
    return value;
}

SfcValue sfc_real_literal(const SfcAst *ast)
{
    g_autoptr(GString) digits = g_string_new(ast->text);
    g_string_replace(digits, "_", "", 0);
    double number = g_ascii_strtod(digits->str, NULL);
    return sfc_real_value((SfcReal){TRUE, number, (float)number}, &sfc_real_shape, ast->at);
}

SfcReal sfc_as_real(SfcValue value)
{
    if (sfc_shape_is_integral(value.shape) && sfc_is_const(value.expr) &&
        sfc_expr_fits(value.expr, value.shape->type))
        return (SfcReal){TRUE, (double)value.expr->value, (float)value.expr->value};
    return value.real;
}

SfcReal sfc_real_stored(SfcReal real, const SfcShape *shape)
{
    while (shape->base)
        shape = shape->base;
    if (shape == &sfc_real_shape)
        real.wide = (float)real.wide;
    return real;
}

static double apply(SfcOperator op, double a, double b)
{
    switch (op) {
    case SFC_OPERATOR_ADD:
        return a + b;
    case SFC_OPERATOR_SUB:
        return a - b;
    case SFC_OPERATOR_MUL:
        return a * b;
    case SFC_OPERATOR_DIV:
        return b != 0 ? a / b : NAN;
    case SFC_OPERATOR_EQ:
        return a == b;
    case SFC_OPERATOR_NE:
        return a != b;
    case SFC_OPERATOR_LT:
        return a < b;
    case SFC_OPERATOR_LE:
        return a <= b;
    case SFC_OPERATOR_GT:
        return a > b;
    case SFC_OPERATOR_GE:
        return a >= b;
    default:
        return NAN;
    }
}

SfcValue sfc_real_operate(SfcElab *e, SfcOperator op, SfcValue a, SfcValue b, SfcLocation at)
{
    SfcReal x = sfc_as_real(a), y = sfc_as_real(b);
    SfcReal result = {x.known && y.known, apply(op, x.wide, y.wide), (float)apply(op, x.narrow, y.narrow)};
    if (!sfc_operator_compares(op))
        return sfc_real_value(result, &sfc_real_shape, at);
    if (result.known && result.wide == result.narrow)
        return sfc_boolean(sfc_const(e, result.wide != 0), at);
    return sfc_unknown_value(e, sfc_scalar_shape(SFC_BOOL), P_("a comparison of REAL values"), at);
}

/* NAN where runtimes round differently. */
static double to_whole(const SfcElab *e, double number, gboolean truncate)
{
    if (truncate)
        return trunc(number);
    return !e->runtime->rounds_halves_to_even && nearbyint(number) != round(number) ? NAN : nearbyint(number);
}

SfcValue sfc_real_to_integer(SfcElab *e, SfcValue value, const SfcShape *shape, gboolean truncate)
{
    SfcReal real = sfc_as_real(value);
    double whole = to_whole(e, real.wide, truncate);
    gboolean agreed = real.known && whole == to_whole(e, (float)real.wide, truncate) &&
                      whole == to_whole(e, real.narrow, truncate);
    /* TRUNC may give a DINT, whatever it is assigned to (recorded: trunc_out_of_range). */
    if (agreed && sfc_shape_is_integral(shape) && fabs(whole) < (truncate ? 0x1p31 : 0x1p62) &&
        sfc_type_wrap(shape->type, (gint64)whole) == (gint64)whole)
        return (SfcValue){shape, sfc_const(e, (gint64)whole), value.at};
    return sfc_unknown_value(e, shape, P_("a conversion from REAL"), value.at);
}
