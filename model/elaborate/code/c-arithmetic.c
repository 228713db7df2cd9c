/* Integer arithmetic as in the C that matiec writes. A literal has a type of its own there, whatever it
 * meets, and the C compiler may reason as if a signed result never overflowed. */
#include "model/elaborate/code/code.h"

#define NO_C_TYPE SFC_BOOL

SfcValue sfc_integer_literal(SfcElab *e, const SfcAst *ast)
{
    SfcValue value = {&sfc_literal_shape, sfc_const(e, ast->value), ast->at};
    if (e->runtime->widening != SFC_WIDENING_AS_IN_C || e->in_property)
        return value;
    gboolean decimal = !ast->text || !strchr(ast->text, '#');
    value.c_type = sfc_expr_fits(value.expr, SFC_DINT)                ? SFC_DINT
                   : !decimal && sfc_expr_fits(value.expr, SFC_UDINT) ? SFC_UDINT
                   : sfc_expr_fits(value.expr, SFC_LINT)              ? SFC_LINT
                                                                      : SFC_ULINT;
    return value;
}

static SfcType register_of(const SfcElab *e, const SfcShape *shape)
{
    SfcType type;
    sfc_range_type(sfc_range_of_type(sfc_register(e, shape)), &type);
    return type;
}

static SfcType c_type_of(const SfcElab *e, SfcValue value)
{
    if (value.c_type != NO_C_TYPE)
        return value.c_type;
    if (value.shape->kind != SFC_SHAPE_LITERAL)
        return register_of(e, value.shape);
    return sfc_expr_fits(value.expr, SFC_DINT)   ? SFC_DINT
           : sfc_expr_fits(value.expr, SFC_LINT) ? SFC_LINT
                                                 : SFC_ULINT;
}

static SfcType common_type(SfcType a, SfcType b)
{
    if (sfc_type_width(a) != sfc_type_width(b))
        return sfc_type_width(a) > sfc_type_width(b) ? a : b;
    return sfc_type_is_signed(a) ? b : a;
}

static gboolean is_untyped(SfcValue value)
{
    return value.shape->kind == SFC_SHAPE_LITERAL;
}

static gboolean fits(SfcValue value, const SfcShape *shape)
{
    return (value.c_type == NO_C_TYPE && !is_untyped(value)) || sfc_expr_fits(value.expr, shape->type);
}

/* Whether the type in which C computes this is not the one that the operands' own type would give. */
static gboolean strays(const SfcElab *e, SfcValue a, SfcValue b)
{
    if (!sfc_shape_is_integral(a.shape) || !sfc_shape_is_integral(b.shape) ||
        (a.c_type == NO_C_TYPE && b.c_type == NO_C_TYPE))
        return FALSE;
    if (is_untyped(a) && is_untyped(b))
        return TRUE;
    const SfcShape *shape = is_untyped(a) ? b.shape : a.shape;
    if (!is_untyped(a) && !is_untyped(b) && a.shape->type != b.shape->type)
        return FALSE;
    return common_type(c_type_of(e, a), c_type_of(e, b)) != register_of(e, shape) || !fits(a, shape) ||
           !fits(b, shape);
}

static void explain(SfcElab *e, const SfcShape *shape, SfcType type, const SfcExpr *exact, SfcLocation at)
{
    if (shape->kind == SFC_SHAPE_LITERAL && sfc_is_const(exact) && !sfc_expr_fits(exact, type)) {
        g_autofree char *wrapped = sfc_int_to_string(sfc_type_wrap(type, exact->value));
        sfc_warn(e, at,
                 P_("OpenPLC computes with these numbers as %s, which gives %s; give one of them a type, as "
                    "in LINT#30"),
                 sfc_type_name(type), wrapped);
    } else if (shape->kind != SFC_SHAPE_LITERAL &&
               sfc_type_width(type) > sfc_type_width(register_of(e, shape)) &&
               !sfc_expr_fits(exact, shape->type)) {
        sfc_lint_defect(
            e, at,
            P_("this large number makes OpenPLC compute in 64 bits, so the result does not wrap until it is "
               "assigned; give the number a type, as in UDINT#3000000000"));
    }
}

static SfcValue operate_astray(SfcElab *e, SfcOperator op, SfcValue a, SfcValue b, SfcLocation at)
{
    SfcType type = common_type(c_type_of(e, a), c_type_of(e, b));
    const SfcShape *own = is_untyped(a) ? b.shape : a.shape, *wide = sfc_scalar_shape(type);
    SfcValue result = sfc_apply_operator(e, op, (SfcValue){wide, sfc_wrap(e, type, a.expr), a.at},
                                         (SfcValue){wide, sfc_wrap(e, type, b.expr), b.at}, at);
    if (!sfc_shape_is_integral(result.shape))
        return result;
    const SfcShape *shape = own->kind == SFC_SHAPE_LITERAL ? own : sfc_scalar_shape(own->type);
    explain(e, shape, type, result.expr, at);
    if (sfc_is_const(result.expr))
        result.expr = sfc_wrap(e, type, result.expr);
    result = sfc_settle(e, result);
    result.shape = shape;
    result.c_type = type;
    return result;
}

/* gcc makes a decimal number beyond LINT a 128-bit one, or an unsigned one, as the processor allows. */
static gboolean is_huge(SfcValue value)
{
    return value.c_type == SFC_ULINT && sfc_is_const(value.expr) && !sfc_expr_fits(value.expr, SFC_LINT);
}

static SfcValue settle(SfcElab *e, SfcValue value, gboolean beside_huge)
{
    if (!value.loose || !sfc_shape_is_integral(value.shape))
        return value;
    SfcType type = sfc_register(e, value.shape);
    const SfcExpr *overflowed = value.overflowed;
    if (e->runtime->signed_overflow_is_open && (sfc_type_is_signed(type) || beside_huge) &&
        sfc_range_of(value.expr).high < SFC_UNBOUNDED + sfc_type_is_signed(type))
        overflowed = sfc_or(e, overflowed, sfc_outside(e, value.expr, sfc_range_of_type(type)));
    value = sfc_settle(e, value);
    value.overflowed = sfc_share_if_large(e, overflowed, value.at);
    value.expr = overflowed ? sfc_share_if_large(e, value.expr, value.at) : value.expr;
    return value;
}

SfcValue sfc_operate_in_c(SfcElab *e, SfcOperator op, SfcValue a, SfcValue b, SfcLocation at)
{
    a = settle(e, a, FALSE);
    b = settle(e, b, FALSE);
    const SfcExpr *overflowed = sfc_or(e, a.overflowed, b.overflowed);
    SfcValue result = op < SFC_OPERATOR_POWER && strays(e, a, b) ? operate_astray(e, op, a, b, at)
                                                                 : sfc_apply_operator(e, op, a, b, at);
    if (!result.expr)
        return result;

    /* Sums and products come out the same in their low bits, however they are rearranged. */
    result.overflowed = overflowed;
    if (is_huge(a) || is_huge(b))
        result = settle(e, result, TRUE);
    if (overflowed && (sfc_operator_compares(op) || op == SFC_OPERATOR_DIV || op == SFC_OPERATOR_MOD))
        result.expr = sfc_unknown_if(e, overflowed, result.expr, result.shape->type,
                                     P_("a comparison or division after a signed result has overflowed"), at);
    if (sfc_operator_compares(op))
        result.overflowed = NULL;
    return result;
}

SfcValue sfc_operate_unary_in_c(SfcElab *e, SfcOperator op, SfcValue a, SfcLocation at)
{
    a = settle(e, a, FALSE);
    SfcValue result = sfc_apply_unary_operator(e, op, a, at);
    result.overflowed = a.overflowed;
    if (a.c_type != NO_C_TYPE && sfc_shape_is_integral(result.shape)) {
        SfcUnaryOp operation = op == SFC_OPERATOR_NOT ? SFC_OP_COMPLEMENT : SFC_OP_NEGATE;
        const SfcExpr *exact = sfc_unary(e, operation, a.expr);
        /* The lowest LINT is written with a number that is too large for it. */
        result.c_type =
            is_huge(a) && sfc_expr_fits(exact, SFC_LINT) && op == SFC_OPERATOR_NEGATE ? SFC_LINT : a.c_type;
        result.expr = sfc_wrap(e, result.c_type, exact);
        result.loose = FALSE;
    }
    return result;
}
