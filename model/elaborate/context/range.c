#include "model/elaborate/context/range.h"

static const SfcRange everything = {-SFC_UNBOUNDED, SFC_UNBOUNDED};

SfcRange sfc_range_of_type(SfcType type)
{
    return (SfcRange){sfc_type_min(type), sfc_type_max(type)};
}

gboolean sfc_range_within(SfcRange inner, SfcRange outer)
{
    return outer.low <= inner.low && inner.high <= outer.high;
}

gboolean sfc_ranges_meet(SfcRange a, SfcRange b)
{
    return a.low <= b.high && b.low <= a.high;
}

SfcRange sfc_range_join(SfcRange a, SfcRange b)
{
    return (SfcRange){MIN(a.low, b.low), MAX(a.high, b.high)};
}

gboolean sfc_expr_fits(const SfcExpr *expr, SfcType type)
{
    return sfc_range_within(sfc_range_of(expr), sfc_range_of_type(type));
}

gboolean sfc_range_type(SfcRange range, SfcType *type)
{
    static const SfcType types[] = {SFC_SINT, SFC_USINT, SFC_INT,  SFC_UINT,
                                    SFC_DINT, SFC_UDINT, SFC_LINT, SFC_ULINT};
    for (guint i = 0; i < G_N_ELEMENTS(types); i++) {
        *type = types[i];
        if (sfc_range_within(range, sfc_range_of_type(*type)))
            return TRUE;
    }
    return FALSE;
}

static SfcInt magnitude(SfcRange range)
{
    return MAX(-range.low, range.high);
}

/* For operations that are monotonic in each operand. */
static SfcRange range_of_corners(SfcBinaryOp op, SfcRange a, SfcRange b)
{
    SfcRange range = {SFC_UNBOUNDED, -SFC_UNBOUNDED};
    for (guint corner = 0; corner < 4; corner++) {
        gboolean overflow = FALSE;
        SfcInt value =
            sfc_binary_apply(op, corner & 1 ? a.high : a.low, corner & 2 ? b.high : b.low, &overflow);
        if (overflow || value >= SFC_UNBOUNDED || value <= -SFC_UNBOUNDED)
            return everything;
        range = sfc_range_join(range, (SfcRange){value, value});
    }
    return range;
}

static SfcRange range_of_bits(SfcBinaryOp op, SfcRange a, SfcRange b)
{
    if (op == SFC_OP_AND && (a.low >= 0 || b.low >= 0))
        return (SfcRange){0, MIN(a.low >= 0 ? a.high : SFC_UNBOUNDED, b.low >= 0 ? b.high : SFC_UNBOUNDED)};
    SfcRange both = sfc_range_join(a, b);
    SfcInt power = 1;
    while (both.low < -power || both.high >= power)
        power *= 2;
    return (SfcRange){both.low < 0 ? -power : 0, power - 1};
}

static SfcRange range_of_binary(SfcBinaryOp op, SfcRange a, SfcRange b)
{
    if (magnitude(a) >= SFC_UNBOUNDED || magnitude(b) >= SFC_UNBOUNDED)
        return everything;
    switch (op) {
    case SFC_OP_ADD:
    case SFC_OP_SUB:
    case SFC_OP_MUL:
    case SFC_OP_MIN:
    case SFC_OP_MAX:
        return range_of_corners(op, a, b);
    case SFC_OP_QUOT:
        if (b.low > 0 || b.high < 0)
            return range_of_corners(op, a, b);
        return (SfcRange){a.low >= 0 && b.low >= 0 ? 0 : -magnitude(a), magnitude(a)};
    case SFC_OP_REM: {
        SfcInt most = MAX(magnitude(b) - 1, 0);
        return (SfcRange){CLAMP(a.low, -most, 0), CLAMP(a.high, 0, most)};
    }
    case SFC_OP_AND:
    case SFC_OP_OR:
    case SFC_OP_XOR:
        return range_of_bits(op, a, b);
    case SFC_OP_SHL:
        return b.low >= 0 && b.high < 64 ? range_of_corners(op, a, b) : everything;
    case SFC_OP_SHR:
        return (SfcRange){MIN(a.low, 0), MAX(a.high, 0)};
    default:
        return everything;
    }
}

static SfcRange range_of_unary(SfcUnaryOp op, SfcRange a)
{
    if (magnitude(a) >= SFC_UNBOUNDED)
        return everything;
    if (op == SFC_OP_ABS)
        return (SfcRange){0, magnitude(a)};
    SfcInt less = op == SFC_OP_COMPLEMENT;
    return (SfcRange){-a.high - less, -a.low - less};
}

SfcRange sfc_range_of(const SfcExpr *expr)
{
    switch (expr->kind) {
    case SFC_EXPR_CONST:
        return (SfcRange){expr->value, expr->value};
    case SFC_EXPR_WRAP:
        return sfc_range_of_type(expr->type);
    case SFC_EXPR_CHOOSE:
        return sfc_range_join(sfc_range_of(expr->b), sfc_range_of(expr->c));
    case SFC_EXPR_UNARY:
        return expr->unary == SFC_OP_NOT ? (SfcRange){0, 1}
                                         : range_of_unary(expr->unary, sfc_range_of(expr->a));
    case SFC_EXPR_BINARY:
        if (expr->binary >= SFC_OP_EQ)
            return (SfcRange){0, 1};
        return range_of_binary(expr->binary, sfc_range_of(expr->a), sfc_range_of(expr->b));
    default:
        return sfc_range_of_type(expr->var->type);
    }
}
