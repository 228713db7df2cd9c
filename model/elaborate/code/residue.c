/* Arithmetic on times and their residues. matiec carries nanoseconds into the seconds only when they pass
 * 10^9, and compares the seconds first: T#500ms + T#500ms is less than T#1s. */
#include "model/elaborate/code/residue.h"

#define MOST_MS_IN_INT 2147 /* matiec multiplies the nanoseconds in a 32-bit int */

#define OP(op, a, b) sfc_binary(e, SFC_OP_##op, a, b)
#define NUMBER(value) sfc_const(e, value)

/* In these, NULL stands for 0, and what is certain is folded away. */
static const SfcExpr *or_null(const SfcExpr *a)
{
    return a && sfc_is_const(a) && a->value == 0 ? NULL : a;
}

static const SfcExpr *or_zero(SfcElab *e, const SfcExpr *a)
{
    return a ? a : NUMBER(0);
}

static const SfcExpr *both(SfcElab *e, const SfcExpr *a, const SfcExpr *b)
{
    if (!or_null(a) || !or_null(b))
        return NULL;
    return sfc_is_const(a) ? b : sfc_is_const(b) ? a : OP(AND, a, b);
}

static const SfcExpr *either(SfcElab *e, const SfcExpr *a, const SfcExpr *b)
{
    a = or_null(a);
    b = or_null(b);
    return sfc_is_const(a) ? a : sfc_is_const(b) ? b : sfc_or(e, a, b);
}

static const SfcExpr *no(SfcElab *e, const SfcExpr *a)
{
    return or_null(sfc_unary(e, SFC_OP_NOT, or_zero(e, a)));
}

static const SfcExpr *pick(SfcElab *e, const SfcExpr *test, const SfcExpr *then, const SfcExpr *otherwise)
{
    if (!then && !otherwise)
        return NULL;
    return or_null(sfc_choose(e, or_zero(e, test), or_zero(e, then), or_zero(e, otherwise)));
}

static const SfcExpr *plus(SfcElab *e, const SfcExpr *a, const SfcExpr *b)
{
    return !a ? b : !b ? a : or_null(OP(ADD, a, b));
}

static const SfcExpr *minus(SfcElab *e, const SfcExpr *a)
{
    return a ? sfc_unary(e, SFC_OP_NEGATE, a) : NULL;
}

static const SfcExpr *compare_with_zero(SfcElab *e, SfcBinaryOp op, const SfcExpr *a)
{
    SfcRange range = sfc_range_of(or_zero(e, a));
    SfcInt result = sfc_binary_apply(op, CLAMP(0, range.low, range.high), 0, NULL);
    if (sfc_binary_apply(op, range.low, 0, NULL) == result &&
        sfc_binary_apply(op, range.high, 0, NULL) == result)
        return or_null(NUMBER(result));
    return sfc_binary(e, op, a, NUMBER(0));
}

#define TEST(op, a) compare_with_zero(e, SFC_OP_##op, a)

static const SfcExpr *divides(SfcElab *e, const SfcExpr *divisor, const SfcExpr *a)
{
    return TEST(EQ, OP(REM, a, divisor));
}

static const SfcExpr *is_whole(SfcElab *e, const SfcExpr *ms)
{
    return divides(e, NUMBER(SFC_MS_IN_SECOND), ms);
}

static const SfcExpr *is_negative(SfcElab *e, SfcValue time)
{
    return either(e, TEST(LT, time.expr), both(e, TEST(EQ, time.expr), TEST(LT, time.residue.nanoseconds)));
}

gboolean sfc_keeps_residue(const SfcElab *e, SfcValue value)
{
    return e->runtime->time_keeps_fractions && !e->in_property && value.shape->kind == SFC_SHAPE_TIME;
}

gboolean sfc_has_residue(SfcResidue residue)
{
    return residue.nanoseconds || residue.uncarried || residue.step;
}

/* The time in a form that is cheap to repeat. */
static SfcValue share(SfcElab *e, SfcValue time)
{
    time = sfc_settle(e, time);
    time.expr = sfc_share_if_large(e, time.expr, time.at);
    time.residue.nanoseconds = sfc_share_if_large(e, time.residue.nanoseconds, time.at);
    time.residue.uncarried = sfc_share_if_large(e, time.residue.uncarried, time.at);
    return time;
}

SfcResidue sfc_choose_residue(SfcElab *e, const SfcExpr *test, SfcResidue then, SfcResidue otherwise)
{
    return (SfcResidue){pick(e, test, then.nanoseconds, otherwise.nanoseconds),
                        pick(e, test, sfc_uncarried(e, then), sfc_uncarried(e, otherwise))};
}

/* Orders the times of `ms` milliseconds: twice the nanoseconds, and one nearer to zero if uncarried. */
static const SfcExpr *rank(SfcElab *e, SfcResidue residue, const SfcExpr *ms)
{
    const SfcExpr *whole = both(e, is_whole(e, ms), TEST(NE, ms));
    const SfcExpr *uncarried =
        whole ? both(e, both(e, whole, TEST(EQ, residue.nanoseconds)), sfc_uncarried(e, residue)) : NULL;
    return plus(e, plus(e, residue.nanoseconds, residue.nanoseconds),
                pick(e, TEST(LT, ms), uncarried, minus(e, uncarried)));
}

/* Whether a time of whole seconds, to the millisecond, falls short of them. */
static const SfcExpr *falls_short(SfcElab *e, SfcValue time)
{
    const SfcExpr *own = rank(e, time.residue, time.expr);
    return pick(e, TEST(LT, time.expr), TEST(GT, own), both(e, TEST(GT, time.expr), TEST(LT, own)));
}

/* Of two times, the one for which it costs less to tell whether it is whole seconds. */
static SfcValue simpler(SfcValue a, SfcValue b)
{
    SfcRange first = sfc_range_of(a.expr), second = sfc_range_of(b.expr);
    return first.high - first.low <= second.high - second.low ? a : b;
}

static const SfcExpr *break_tie(SfcElab *e, SfcBinaryOp op, SfcValue a, SfcValue b)
{
    const SfcExpr *ms = simpler(a, b).expr;
    return or_zero(
        e, compare_with_zero(e, op, plus(e, rank(e, a.residue, ms), minus(e, rank(e, b.residue, ms)))));
}

static void explain_tie(SfcElab *e, SfcBinaryOp op, SfcValue fixed, SfcLocation at)
{
    if (!sfc_is_const(fixed.expr))
        return;
    if (fixed.residue.nanoseconds)
        sfc_lint_defect(
            e, at,
            P_("OpenPLC may make this time literal 1 ns too short, which tips the comparison when "
               "both times are equal; use >= or < with the literal on the right"));
    else if (!is_whole(e, fixed.expr))
        return;
    else if (op == SFC_OP_EQ || op == SFC_OP_NE)
        sfc_warn(e, at,
                 P_("in OpenPLC a time that has added up to whole seconds is not equal to them, so this "
                    "comparison may never see that moment; use >="));
    else
        sfc_note_difference(e, at,
                            P_("under openplc a time that has added up to whole seconds counts as just below "
                               "them, so this may come one scan late; write T#999ms for T#1s to avoid that"));
}

static gboolean may_be_literal_elsewhere(SfcValue time)
{
    return !sfc_is_const(time.expr) && !time.residue.step;
}

static SfcValue compare(SfcElab *e, SfcBinaryOp op, SfcValue a, SfcValue b, SfcValue result)
{
    gboolean by_left = op != SFC_OP_LE && op != SFC_OP_GT, by_right = op != SFC_OP_GE && op != SFC_OP_LT;
    if ((by_left && may_be_literal_elsewhere(a)) || (by_right && may_be_literal_elsewhere(b)))
        sfc_note_fine_comparison(e);

    const SfcExpr *tie = break_tie(e, op, a, b);
    if (sfc_is_const(tie) && tie->value == sfc_binary_apply(op, 0, 0, NULL))
        return result;
    explain_tie(e, op, simpler(b, a), result.at);
    result.expr = sfc_choose(e, OP(EQ, a.expr, b.expr), tie, result.expr);
    return result;
}

/* Nanoseconds that pile up would change the milliseconds in the end. */
static SfcValue with_nanoseconds(SfcElab *e, SfcValue time, const SfcExpr *nanoseconds)
{
    if (!nanoseconds)
        return time;
    const SfcExpr *too_many = sfc_outside(e, nanoseconds, sfc_range_of_type(SFC_INT));
    time.expr =
        sfc_unknown_if(e, too_many, time.expr, SFC_TIME, P_("a time whose nanoseconds pile up"), time.at);
    time.residue.nanoseconds = sfc_wrap(e, SFC_INT, nanoseconds);
    return time;
}

static SfcValue add(SfcElab *e, SfcValue a, SfcValue b, SfcValue sum)
{
    SfcValue part = simpler(a, b);
    const SfcExpr *whole = both(e, is_whole(e, part.expr), TEST(EQ, part.residue.nanoseconds));
    const SfcExpr *first = whole ? sfc_uncarried(e, a.residue) : NULL;
    const SfcExpr *second = whole ? sfc_uncarried(e, b.residue) : NULL;
    const SfcExpr *a_negative = is_negative(e, a), *b_negative = is_negative(e, b);

    /* Where the signs differ, it stays uncarried only if the larger time alone is. */
    const SfcExpr *a_larger = pick(e, a_negative, TEST(LT, sum.expr), TEST(GT, sum.expr));
    const SfcExpr *left = pick(e, a_larger, both(e, first, no(e, second)), both(e, second, no(e, first)));
    const SfcExpr *same_sign = pick(e, a_negative, b_negative, no(e, b_negative));
    const SfcExpr *uncarried =
        pick(e, same_sign, either(e, no(e, whole), either(e, first, second)), both(e, whole, left));
    sum.residue.uncarried = both(e, uncarried, TEST(NE, sum.expr));
    return with_nanoseconds(e, sum, plus(e, a.residue.nanoseconds, b.residue.nanoseconds));
}

static SfcValue multiply(SfcElab *e, SfcValue time, const SfcExpr *number, SfcValue product)
{
    const SfcExpr *fraction = pick(e, both(e, is_whole(e, time.expr), falls_short(e, time)),
                                   NUMBER(SFC_MS_IN_SECOND), OP(REM, time.expr, NUMBER(SFC_MS_IN_SECOND)));
    const SfcExpr *overflows =
        sfc_outside(e, OP(MUL, or_zero(e, fraction), number), (SfcRange){-MOST_MS_IN_INT, MOST_MS_IN_INT});
    if (fraction && or_null(overflows)) {
        sfc_lint_defect(e, product.at,
                        P_("OpenPLC gets this product wrong if the time's fraction of a second, multiplied, "
                           "passes 2.147 s; multiply whole seconds, or add the times"));
        product.expr =
            sfc_unknown_if(e, overflows, product.expr, SFC_TIME,
                           P_("a time whose fraction of a second overflows when multiplied"), product.at);
    }
    return with_nanoseconds(e, product,
                            time.residue.nanoseconds ? OP(MUL, time.residue.nanoseconds, number) : NULL);
}

/* The seconds are divided in floating point, and what is left of a nanosecond is cut off. */
static SfcValue divide(SfcElab *e, SfcValue time, const SfcExpr *number, SfcValue quotient)
{
    const char *what = P_("a time finer than a millisecond");
    SfcLocation at = quotient.at;
    gboolean power_of_two = sfc_is_const(number) && (number->value & (number->value - 1)) == 0;
    const SfcExpr *inexact = TEST(NE, rank(e, time.residue, time.expr));
    const SfcExpr *anything =
        either(e, either(e, inexact, no(e, divides(e, number, time.expr))),
               power_of_two ? NULL : sfc_outside(e, time.expr, sfc_range_of_type(SFC_DINT)));
    const SfcExpr *rounded =
        power_of_two ? NULL : no(e, divides(e, number, OP(QUOT, time.expr, NUMBER(SFC_MS_IN_SECOND))));
    const SfcExpr *lost = rounded ? both(e, rounded, sfc_unknown(e, SFC_BOOL, what, at)) : NULL;

    quotient.expr =
        sfc_unknown_if(e, TEST(EQ, number), quotient.expr, SFC_TIME, P_("a time divided by zero"), at);
    quotient.residue.nanoseconds = pick(e, anything, anything ? sfc_unknown(e, SFC_INT, what, at) : NULL,
                                        pick(e, TEST(LT, quotient.expr), lost, minus(e, lost)));
    quotient.residue.uncarried =
        inexact ? both(e, both(e, inexact, TEST(NE, quotient.expr)), sfc_unknown(e, SFC_BOOL, what, at))
                : NULL;
    return quotient;
}

SfcValue sfc_operate_on_times(SfcElab *e, SfcOperator op, SfcValue a, SfcValue b, SfcLocation at)
{
    a = share(e, a);
    b = share(e, b);
    SfcValue result = sfc_apply_operator(e, op, a, b, at);
    if (!result.expr || !a.expr || !b.expr)
        return result;
    if (sfc_operator_compares(op))
        return compare(e, sfc_core_operation(e, op), a, b, result);

    result = share(e, result);
    if (op == SFC_OPERATOR_MUL)
        return sfc_keeps_residue(e, a) ? multiply(e, a, sfc_wrap(e, SFC_LINT, b.expr), result)
                                       : multiply(e, b, sfc_wrap(e, SFC_LINT, a.expr), result);
    if (op == SFC_OPERATOR_DIV)
        return divide(e, a, b.expr, result);
    if (op == SFC_OPERATOR_SUB) {
        b.expr = minus(e, b.expr);
        b.residue.nanoseconds = minus(e, b.residue.nanoseconds);
    }
    return add(e, a, b, result);
}

SfcValue sfc_choose_time(SfcElab *e, SfcValue left, SfcValue right, SfcValue then, SfcValue otherwise)
{
    left = share(e, left);
    right = share(e, right);
    const SfcExpr *less = sfc_choose(e, OP(EQ, left.expr, right.expr), break_tie(e, SFC_OP_LT, left, right),
                                     OP(LT, left.expr, right.expr));
    less = sfc_share_if_large(e, less, then.at);
    SfcValue chosen = {then.shape, sfc_choose(e, less, then.expr, otherwise.expr), then.at};
    chosen.residue = sfc_choose_residue(e, less, then.residue, otherwise.residue);
    return share(e, chosen);
}

const SfcExpr *sfc_whole_seconds(SfcElab *e, SfcValue time)
{
    time = share(e, time);
    const SfcExpr *nearer = falls_short(e, time);
    const SfcExpr *ms = plus(e, time.expr, pick(e, TEST(LT, time.expr), nearer, minus(e, nearer)));
    if (nearer)
        sfc_lint_defect(
            e, time.at,
            P_("in OpenPLC a time that has added up to whole seconds converts to one second less; "
               "add T#1ms first"));
    return OP(QUOT, or_zero(e, ms), NUMBER(SFC_MS_IN_SECOND));
}

const SfcExpr *sfc_when_reached(SfcElab *e, SfcValue duration, const SfcStep *step)
{
    SfcValue clock = duration;
    clock.residue = (SfcResidue){.step = step};
    const SfcExpr *later = or_null(break_tie(e, SFC_OP_LT, clock, duration));
    if (!later)
        return duration.expr;
    explain_tie(e, SFC_OP_LT, duration, duration.at);
    return OP(ADD, duration.expr, later);
}
