/* Arithmetic that is done in the processor's registers, where a value may have more bits than its type, and
 * where the compiler changes the sign of some operands. */
#include "model/elaborate/code/code.h"

static SfcType type_of_width(guint width, gboolean is_signed)
{
    SfcType type;
    SfcInt half = (SfcInt)1 << (width - 1);
    sfc_range_type(is_signed ? (SfcRange){-half, half - 1} : (SfcRange){0, 2 * half - 1}, &type);
    return type;
}

SfcType sfc_unsigned_type(SfcType type)
{
    return type_of_width(sfc_type_width(type), FALSE);
}

gboolean sfc_may_exceed_type(const SfcElab *e, SfcType type)
{
    return e->runtime->widening == SFC_WIDENING_TO_REGISTER && sfc_type_width(type) < 64;
}

SfcValue sfc_bit_pattern(SfcType type, const SfcExpr *expr, SfcLocation at)
{
    gboolean exceeds = !sfc_expr_fits(expr, type);
    return (SfcValue){sfc_scalar_shape(type), expr, at, exceeds, exceeds, .sheds_bits = exceeds};
}

/* Bits that the operand has beyond its type may stay, be inverted or be cleared, so they are all marked. */
static SfcValue complement_of_excess(SfcElab *e, SfcType type, const SfcExpr *bits, SfcLocation at)
{
    SfcType pattern = sfc_unsigned_type(type);
    bits = sfc_share(e, sfc_wrap(e, SFC_LINT, bits), at);
    const SfcExpr *low = sfc_wrap(e, pattern, sfc_unary(e, SFC_OP_COMPLEMENT, bits));
    const SfcExpr *excess =
        sfc_choose(e, sfc_outside(e, bits, sfc_range_of_type(type)),
                   sfc_const(e, sfc_type_max(SFC_LINT) - sfc_type_max(pattern)), sfc_const(e, 0));
    return sfc_bit_pattern(type, sfc_binary(e, SFC_OP_OR, low, excess), at);
}

SfcValue sfc_unsigned_complement(SfcElab *e, SfcValue value, SfcLocation at)
{
    SfcType type = value.shape->type, pattern = sfc_unsigned_type(type);
    const SfcExpr *bits = value.may_be_cut ? value.expr : sfc_settle(e, value).expr;
    if (sfc_may_exceed_type(e, type) && !sfc_expr_fits(bits, type))
        return complement_of_excess(e, type, bits, at);
    bits = sfc_wrap(e, pattern, sfc_unary(e, SFC_OP_COMPLEMENT, bits));
    if (!sfc_type_is_signed(type))
        return (SfcValue){value.shape, bits, at};
    return sfc_bit_pattern(sfc_may_exceed_type(e, type) ? type : pattern, bits, at);
}

const SfcShape *sfc_negated_shape(const SfcElab *e, const SfcShape *shape)
{
    guint width = sfc_type_width(shape->type);
    if (!e->runtime->minus_gives_signed || width < 32 ||
        (shape->kind != SFC_SHAPE_INTEGER && shape->kind != SFC_SHAPE_BITS))
        return shape;
    return sfc_scalar_shape(type_of_width(width, TRUE));
}

void sfc_meet_negative_literal(SfcElab *e, SfcValue *literal, SfcValue other)
{
    const SfcShape *shape = other.shape;
    if (!e->runtime->negatives_may_turn_unsigned || !literal->has_minus_sign || e->in_property ||
        !sfc_shape_is_integral(shape) || sfc_type_is_signed(shape->type) || sfc_type_width(shape->type) >= 32)
        return;
    const SfcExpr *turns =
        sfc_unknown(e, SFC_BOOL, P_("a negative number beside an unsigned value"), literal->at);
    const SfcExpr *expr = sfc_choose(e, turns, sfc_wrap(e, SFC_UDINT, literal->expr), literal->expr);
    *literal = (SfcValue){sfc_scalar_shape(SFC_LINT), expr, literal->at};
}

static gboolean lies_within(SfcValue value, SfcType type)
{
    if (value.shape->kind == SFC_SHAPE_LITERAL)
        return sfc_expr_fits(value.expr, type);
    return sfc_shape_is_integral(value.shape) &&
           sfc_range_within(sfc_range_of_type(value.shape->type), sfc_range_of_type(type));
}

/* If such a result fits the type, it is the same whether or not the operands were cut; and its low bits are
 * the same in any case. */
static gboolean keeps_low_bits(SfcOperator op, SfcValue pattern, SfcValue other)
{
    SfcType type = pattern.shape->type;
    if (!pattern.sheds_bits || !pattern.may_be_cut || !lies_within(other, type))
        return FALSE;
    gboolean plain = sfc_expr_fits(other.expr, type) && (!other.loose || other.shape->type == type);
    gboolean alike = other.may_be_cut && other.shape->type == type && !sfc_type_is_signed(type);
    if (op == SFC_OPERATOR_ADD)
        return (plain || alike) && sfc_range_of(pattern.expr).low >= 0 && sfc_range_of(other.expr).low >= 0;
    if (op == SFC_OPERATOR_XOR || op == SFC_OPERATOR_EQ || op == SFC_OPERATOR_NE)
        return plain;
    return (op == SFC_OPERATOR_AND || op == SFC_OPERATOR_OR) && (plain || alike);
}

/* Where the low bits differ, so do the values. */
static SfcValue test_equality(SfcElab *e, SfcOperator op, SfcValue pattern, SfcValue other, SfcLocation at)
{
    SfcType type = pattern.shape->type;
    const SfcExpr *whole = sfc_share(e, sfc_wrap(e, SFC_LINT, pattern.expr), at);
    const SfcExpr *same = sfc_share(e, sfc_binary(e, SFC_OP_EQ, sfc_wrap(e, type, whole), other.expr), at);
    const SfcExpr *outside = sfc_outside(e, whole, sfc_range_of_type(type));
    const SfcExpr *equal =
        sfc_and(e, same,
                sfc_unknown_if(e, outside, sfc_const(e, 1), SFC_BOOL,
                               P_("an intermediate result that depends on the width of the processor"), at));
    return sfc_boolean(op == SFC_OPERATOR_EQ ? equal : sfc_unary(e, SFC_OP_NOT, equal), at);
}

gboolean sfc_combine_patterns(SfcElab *e, SfcOperator op, SfcValue a, SfcValue b, SfcValue *result)
{
    gboolean first = keeps_low_bits(op, a, b);
    if (!first && !keeps_low_bits(op, b, a))
        return FALSE;
    if (sfc_operator_compares(op))
        *result = test_equality(e, op, first ? a : b, first ? b : a, result->at);
    else
        *result = sfc_bit_pattern((first ? a : b).shape->type,
                                  sfc_binary(e, sfc_core_operation(e, op), a.expr, b.expr), result->at);
    return TRUE;
}
