/* The standard functions that convert, shift and rotate. */
#include "model/elaborate/code/code.h"

#define MS_IN_SECOND 1000

gboolean sfc_parse_conversion(const SfcElab *e, const char *name, const SfcShape **from, const SfcShape **to)
{
    g_autofree char *upper = g_ascii_strup(name, -1);
    char *middle = strstr(upper, "_TO_");
    *from = NULL;
    if (g_str_has_prefix(upper, "TO_"))
        return (*to = sfc_elementary_shape(e, upper + strlen("TO_"))) != NULL;
    if (!middle)
        return FALSE;
    *middle = '\0';
    *from = sfc_elementary_shape(e, upper);
    *to = sfc_elementary_shape(e, middle + strlen("_TO_"));
    return *to && (*from || strcmp(upper, "ANY") == 0);
}

/* OpenPLC counts seconds where a time meets a number; the others count milliseconds. */
static const SfcExpr *rescale(SfcElab *e, const SfcExpr *expr, const SfcShape *from, const SfcShape *to,
                              SfcLocation at)
{
    if ((from->kind == SFC_SHAPE_TIME) == (to->kind == SFC_SHAPE_TIME))
        return expr;
    sfc_note_difference(e, at,
                        P_("this conversion counts seconds under openplc, but milliseconds elsewhere"));
    if (!e->runtime->time_converts_in_seconds)
        return expr;
    return sfc_binary(e, from->kind == SFC_SHAPE_TIME ? SFC_OP_QUOT : SFC_OP_MUL, expr,
                      sfc_const(e, MS_IN_SECOND));
}

static gboolean widens(const SfcShape *from, const SfcShape *to)
{
    return sfc_shape_is_integral(from) && sfc_shape_is_integral(to) && from->type != to->type &&
           sfc_range_within(sfc_range_of_type(from->type), sfc_range_of_type(to->type));
}

SfcValue sfc_call_conversion(SfcElab *e, SfcValue value, const SfcShape *from, const SfcShape *to)
{
    SfcLocation at = value.at;
    from = from ? from : value.shape;
    if (from->kind == SFC_SHAPE_ERROR || value.shape->kind == SFC_SHAPE_ERROR)
        return sfc_no_value;
    if (from->kind == SFC_SHAPE_REAL && to->kind == SFC_SHAPE_REAL)
        return sfc_real_value(sfc_real_stored(sfc_real_stored(sfc_as_real(value), from), to), to, at);
    if (from->kind == SFC_SHAPE_REAL)
        return sfc_real_to_integer(e, value, to, FALSE);
    if (!sfc_shape_is_scalar(from))
        return sfc_unknown_value(e, to, value.about ? value.about : P_("a conversion"), at);

    if (widens(from, to) && value.shape->type == from->type && value.loose)
        return (SfcValue){to, sfc_wrap(e, to->type, sfc_settle(e, sfc_confine(e, value)).expr), at};

    const SfcExpr *expr = from->kind == SFC_SHAPE_LITERAL ? value.expr : sfc_cut(e, value, from);
    if (to->kind == SFC_SHAPE_REAL)
        return sfc_real_value(sfc_real_stored(sfc_as_real((SfcValue){from, expr}), to), to, at);
    if (!sfc_shape_is_scalar(to) ||
        (to->kind == SFC_SHAPE_BOOL && from->kind == SFC_SHAPE_TIME && e->runtime->time_converts_in_seconds))
        return sfc_unknown_value(e, to, P_("a conversion"), at);
    if (to->kind == SFC_SHAPE_BOOL)
        return sfc_boolean(sfc_binary(e, SFC_OP_NE, expr, sfc_const(e, 0)), at);

    expr = rescale(e, expr, from, to, at);
    if (e->options.builtin && from->kind != SFC_SHAPE_BITS && to->kind != SFC_SHAPE_BITS)
        sfc_check_that_never(e, SFC_CHECK_OVERFLOW, sfc_outside(e, expr, sfc_range_of_type(to->type)), at);
    return (SfcValue){to, sfc_wrap(e, to->type, expr), at};
}

static SfcType unsigned_type(SfcType type)
{
    SfcType result;
    sfc_range_type((SfcRange){0, ((SfcInt)1 << sfc_type_width(type)) - 1}, &result);
    return result;
}

static const SfcExpr *rotate(SfcElab *e, gboolean left, SfcType type, const SfcExpr *bits,
                             const SfcExpr *count, SfcLocation at)
{
    const SfcExpr *width = sfc_const(e, sfc_type_width(type));
    bits = sfc_share(e, sfc_wrap(e, unsigned_type(type), bits), at);
    count = sfc_share(e, sfc_binary(e, SFC_OP_AND, count, sfc_const(e, width->value - 1)), at);
    const SfcExpr *rest = sfc_binary(e, SFC_OP_SUB, width, count);
    return sfc_wrap(
        e, type,
        sfc_binary(e, SFC_OP_OR,
                   sfc_wrap(e, unsigned_type(type), sfc_binary(e, SFC_OP_SHL, bits, left ? count : rest)),
                   sfc_binary(e, SFC_OP_SHR, bits, left ? rest : count)));
}

/* The standard shifts everything out; processors take a large count modulo their width. */
static const SfcExpr *shift(SfcElab *e, gboolean left, SfcType type, const SfcExpr *bits,
                            const SfcExpr *count, SfcLocation at)
{
    guint width = sfc_type_width(type);
    const SfcExpr *open = NULL;
    if (!left && sfc_type_is_signed(type)) {
        bits = sfc_share(e, bits, at);
        open = sfc_outside(e, bits, (SfcRange){0, SFC_UNBOUNDED});
    }
    const SfcExpr *result = sfc_wrap(e, type, sfc_binary(e, left ? SFC_OP_SHL : SFC_OP_SHR, bits, count));
    const SfcExpr *too_far = sfc_outside(
        e, count,
        (SfcRange){-SFC_UNBOUNDED,
                   (e->runtime->long_shifts == SFC_LONG_SHIFTS_OPEN_PAST_INT ? MAX(width, 32) : width) - 1});
    if (e->runtime->long_shifts != SFC_LONG_SHIFTS_GIVE_ZERO)
        open = sfc_or(e, open, too_far);
    else if (too_far)
        result = sfc_choose(e, too_far, sfc_const(e, 0), result);
    return sfc_unknown_if(e, open, result, type, P_("a shift whose result depends on the processor"), at);
}

SfcValue sfc_call_shift(SfcElab *e, const char *name, SfcValue value, SfcValue count, const SfcShape *hint)
{
    SfcLocation at = value.at;
    if (hint && sfc_shape_is_integral(hint) && e->runtime->literals_take_target_type)
        value = sfc_adapt(e, value, hint);
    if (value.shape->kind == SFC_SHAPE_LITERAL)
        return sfc_opaque(&sfc_foreign_shape, P_("a shift of a number that has no type"), at);
    if (sfc_shape_is_foreign(value.shape))
        return sfc_opaque(&sfc_foreign_shape, value.about, at);
    if (!sfc_shape_is_integral(value.shape))
        return sfc_mismatch(e, value, sfc_scalar_shape(SFC_WORD));

    SfcType type = value.shape->type;
    const SfcExpr *bits = sfc_cut(e, value, sfc_scalar_shape(type));
    const SfcExpr *places = count.loose ? sfc_cut(e, count, count.shape) : sfc_as_integer(e, count);
    SfcRange range = sfc_range_of(places);
    places = sfc_share(e, places, at);

    gboolean left = g_ascii_toupper(name[2]) == 'L';
    const SfcExpr *result = (g_ascii_toupper(*name) == 'R' ? rotate : shift)(e, left, type, bits, places, at);
    const SfcExpr *negative = range.low < 0 ? sfc_binary(e, SFC_OP_LT, places, sfc_const(e, 0)) : NULL;
    return (SfcValue){sfc_scalar_shape(type),
                      sfc_unknown_if(e, negative, result, type, P_("a shift by a negative count"), at), at};
}
