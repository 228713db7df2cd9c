/* The standard functions that shift and rotate. */
#include "model/elaborate/code/code.h"

static const SfcExpr *rotate(SfcElab *e, gboolean left, SfcType type, const SfcExpr *bits,
                             const SfcExpr *count, SfcLocation at)
{
    const SfcExpr *width = sfc_const(e, sfc_type_width(type));
    bits = sfc_share(e, sfc_wrap(e, sfc_unsigned_type(type), bits), at);
    count = sfc_share(e, sfc_binary(e, SFC_OP_AND, count, sfc_const(e, width->value - 1)), at);
    const SfcExpr *rest = sfc_binary(e, SFC_OP_SUB, width, count);
    return sfc_wrap(
        e, type,
        sfc_binary(e, SFC_OP_OR,
                   sfc_wrap(e, sfc_unsigned_type(type), sfc_binary(e, SFC_OP_SHL, bits, left ? count : rest)),
                   sfc_binary(e, SFC_OP_SHR, bits, left ? rest : count)));
}

/* The standard shifts everything out; processors take a large count modulo their width. `room` is the type
 * that holds the result. */
static const SfcExpr *shift(SfcElab *e, gboolean left, SfcType type, SfcType room, const SfcExpr *bits,
                            const SfcExpr *count, SfcLocation at)
{
    guint width = sfc_type_width(type);
    const SfcExpr *open = NULL;
    if (!left && sfc_type_is_signed(type)) {
        bits = sfc_share(e, bits, at);
        open = sfc_outside(e, bits, (SfcRange){0, SFC_UNBOUNDED});
    }
    const SfcExpr *result = sfc_wrap(e, room, sfc_binary(e, left ? SFC_OP_SHL : SFC_OP_SHR, bits, count));
    const SfcExpr *too_far = sfc_outside(
        e, count,
        (SfcRange){-SFC_UNBOUNDED,
                   (e->runtime->long_shifts == SFC_LONG_SHIFTS_OPEN_PAST_INT ? MAX(width, 32) : width) - 1});
    if (e->runtime->long_shifts != SFC_LONG_SHIFTS_GIVE_ZERO)
        open = sfc_or(e, open, too_far);
    else if (too_far)
        result = sfc_choose(e, too_far, sfc_const(e, 0), result);
    return sfc_unknown_if(e, open, result, room, P_("a shift whose result depends on the processor"), at);
}

/* What lies beyond the type in the register may or may not take part, and stay there. */
static const SfcExpr *rotate_in_register(SfcElab *e, gboolean left, SfcValue value, const SfcExpr *count)
{
    SfcType type = value.shape->type;
    guint width = sfc_type_width(type);
    const SfcExpr *bits = sfc_share(e, sfc_settle(e, sfc_confine(e, value)).expr, value.at);
    const SfcExpr *result = rotate(e, left, type, bits, count, value.at);
    if (sfc_type_is_signed(type) && width < 32) {
        const SfcExpr *sign = sfc_binary(e, SFC_OP_AND, bits, sfc_const(e, (SfcInt)1 << width));
        result = sfc_binary(e, SFC_OP_OR, sfc_wrap(e, sfc_unsigned_type(type), result), sign);
    }
    return sfc_unknown_if(e, sfc_outside(e, bits, sfc_range_of_type(type)), result, SFC_LINT,
                          P_("a shift whose result depends on the processor"), value.at);
}

static const SfcExpr *shift_in_register(SfcElab *e, gboolean left, SfcValue value, const SfcExpr *count)
{
    SfcType type = value.shape->type;
    const SfcExpr *bits =
        left ? sfc_wrap(e, SFC_LINT, value.expr) : sfc_settle(e, sfc_confine(e, value)).expr;
    gboolean stays_within = !left && !sfc_type_is_signed(type) && sfc_expr_fits(bits, type);
    return shift(e, left, type, stays_within ? type : SFC_LINT, bits, count, value.at);
}

/* With no type to take, a literal may be as narrow as its value allows, so a result is known only within
 * that. */
static SfcValue shift_literal(SfcElab *e, const char *name, SfcValue value, SfcValue count)
{
    SfcType type;
    if (e->runtime->shifts_take_destination_type && g_ascii_toupper(*name) == 'S' &&
        sfc_is_const(value.expr) && sfc_is_const(count.expr) && value.expr->value >= 0 &&
        count.expr->value >= 0 && sfc_range_type(sfc_range_of(value.expr), &type) &&
        count.expr->value < sfc_type_width(type)) {
        gboolean left = g_ascii_toupper(name[2]) == 'L';
        value.expr = sfc_binary(e, left ? SFC_OP_SHL : SFC_OP_SHR, value.expr, count.expr);
        if (sfc_expr_fits(value.expr, type))
            return value;
    }
    return sfc_opaque(&sfc_foreign_shape, P_("a shift of a number that has no type"), value.at);
}

SfcValue sfc_call_shift(SfcElab *e, const char *name, SfcValue value, SfcValue count, const SfcShape *hint)
{
    SfcLocation at = value.at;
    if (hint && sfc_shape_is_integral(hint) &&
        (e->runtime->literals_take_target_type || e->runtime->shifts_take_destination_type))
        value = sfc_adapt(e, value, hint);
    if (value.shape->kind == SFC_SHAPE_LITERAL)
        return shift_literal(e, name, value, count);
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
    gboolean rotates = g_ascii_toupper(*name) == 'R', in_register = sfc_may_exceed_type(e, type);
    const SfcExpr *result = in_register
                                ? (rotates ? rotate_in_register : shift_in_register)(e, left, value, places)
                            : rotates ? rotate(e, left, type, bits, places, at)
                                      : shift(e, left, type, type, bits, places, at);
    const SfcExpr *negative = range.low < 0 ? sfc_binary(e, SFC_OP_LT, places, sfc_const(e, 0)) : NULL;
    result = sfc_unknown_if(e, negative, result, in_register ? SFC_LINT : type,
                            P_("a shift by a negative count"), at);
    return in_register ? sfc_bit_pattern(type, result, at) : (SfcValue){sfc_scalar_shape(type), result, at};
}
