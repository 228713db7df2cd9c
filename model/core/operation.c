/* The operations of the core language on values: `apply_unary` and `apply_binary` in Spec/Core.v. */
#include "model/core/syntax.h"

enum { SHIFT_MASK = 63 };

SfcInt sfc_unary_apply(SfcUnaryOp op, SfcInt a, gboolean *overflow)
{
    switch (op) {
    case SFC_OP_NOT:
        return a == 0;
    case SFC_OP_NEGATE:
        return sfc_binary_apply(SFC_OP_SUB, 0, a, overflow);
    case SFC_OP_COMPLEMENT:
        return ~a;
    case SFC_OP_ABS:
        return a < 0 ? sfc_unary_apply(SFC_OP_NEGATE, a, overflow) : a;
    }
    g_assert_not_reached();
}

static SfcInt divide(SfcBinaryOp op, SfcInt a, SfcInt b, gboolean *overflow)
{
    if (b == 0)
        return op == SFC_OP_MODULO ? a : 0;
    gboolean wants_quotient = op == SFC_OP_QUOT || op == SFC_OP_DIV;
    if (b == -1)
        return wants_quotient ? sfc_unary_apply(SFC_OP_NEGATE, a, overflow) : 0;
    SfcInt quotient = a / b, remainder = a % b;
    gboolean rounds_down = op == SFC_OP_DIV || op == SFC_OP_MODULO;
    if (rounds_down && remainder != 0 && (remainder < 0) != (b < 0)) {
        quotient--;
        remainder += b;
    }
    return wants_quotient ? quotient : remainder;
}

static SfcInt grow(SfcBinaryOp op, SfcInt a, SfcInt b, gboolean *overflow)
{
    SfcInt result;
    gboolean too_large = op == SFC_OP_ADD   ? __builtin_add_overflow(a, b, &result)
                         : op == SFC_OP_SUB ? __builtin_sub_overflow(a, b, &result)
                                            : __builtin_mul_overflow(a, b, &result);
    if (too_large && overflow != NULL)
        *overflow = TRUE;
    return result;
}

SfcInt sfc_binary_apply(SfcBinaryOp op, SfcInt a, SfcInt b, gboolean *overflow)
{
    switch (op) {
    case SFC_OP_ADD:
    case SFC_OP_SUB:
    case SFC_OP_MUL:
        return grow(op, a, b, overflow);
    case SFC_OP_QUOT:
    case SFC_OP_REM:
    case SFC_OP_DIV:
    case SFC_OP_MODULO:
        return divide(op, a, b, overflow);
    case SFC_OP_MIN:
        return MIN(a, b);
    case SFC_OP_MAX:
        return MAX(a, b);
    case SFC_OP_AND:
        return a & b;
    case SFC_OP_OR:
        return a | b;
    case SFC_OP_XOR:
        return a ^ b;
    case SFC_OP_SHL:
        return grow(SFC_OP_MUL, a, (SfcInt)1 << (b & SHIFT_MASK), overflow);
    case SFC_OP_SHR:
        return a >> (b & SHIFT_MASK);
    case SFC_OP_EQ:
        return a == b;
    case SFC_OP_NE:
        return a != b;
    case SFC_OP_LT:
        return a < b;
    case SFC_OP_LE:
        return a <= b;
    case SFC_OP_GT:
        return a > b;
    case SFC_OP_GE:
        return a >= b;
    }
    g_assert_not_reached();
}
