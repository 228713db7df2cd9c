/* Whether a loop ends that has outlasted the rounds that are written out.
 *
 * One more round is run, from any values of what the loop writes. If it always lowers some measure, the loop
 * ends, since memory has finitely many states. That round also stands for all later ones in the premises of
 * the loop's body. The measure is a guess from the loop's condition; a bad guess costs a proof, and no more.
 */
#include "model/elaborate/code/hazard.h"

static const SfcPremiseKind loop_ends = {
    "loop_ends", N_("the loop ends"),
    N_("An endless loop stops the controller. Let a counter move toward its limit in every round, and keep "
       "that limit below the highest value of the counter's type, in the code or with an Assume.")};

/* Whether it depends only on what lasts from one round to the next. */
static gboolean is_lasting(const SfcElab *e, const SfcLoopTail *loop, const SfcExpr *expr)
{
    if (!expr)
        return TRUE;
    if (expr->kind == SFC_EXPR_READ)
        return expr->var->index < loop->first_own || !g_hash_table_contains(e->transients, expr->var);
    return expr->kind != SFC_EXPR_UNKNOWN && is_lasting(e, loop, expr->a) && is_lasting(e, loop, expr->b) &&
           is_lasting(e, loop, expr->c);
}

static const SfcExpr *distance(SfcElab *e, const SfcLoopTail *loop, const SfcExpr *low, const SfcExpr *high)
{
    return sfc_binary(e, SFC_OP_SUB, is_lasting(e, loop, high) ? high : sfc_const(e, 0),
                      is_lasting(e, loop, low) ? low : sfc_const(e, 0));
}

/* What should fall while `test` has the value `holds`; or NULL. */
static const SfcExpr *guess_measure(SfcElab *e, const SfcLoopTail *loop, const SfcExpr *test, gboolean holds)
{
    if (test->kind == SFC_EXPR_UNARY && test->unary == SFC_OP_NOT)
        return guess_measure(e, loop, test->a, !holds);
    if (test->kind == SFC_EXPR_CHOOSE && is_lasting(e, loop, test->a)) {
        const SfcExpr *then = guess_measure(e, loop, test->b, holds),
                      *otherwise = guess_measure(e, loop, test->c, holds);
        return then && otherwise ? sfc_choose(e, test->a, then, otherwise) : NULL;
    }
    if (test->kind != SFC_EXPR_BINARY)
        return NULL;
    if (test->binary == (holds ? SFC_OP_AND : SFC_OP_OR)) {
        const SfcExpr *first = guess_measure(e, loop, test->a, holds),
                      *second = guess_measure(e, loop, test->b, holds);
        gboolean first_is_plain = test->a->kind == SFC_EXPR_BINARY && test->a->binary >= SFC_OP_LT;
        return first && (!second || first_is_plain) ? first : second;
    }
    if (test->binary == (holds ? SFC_OP_NE : SFC_OP_EQ))
        return sfc_unary(e, SFC_OP_ABS, distance(e, loop, test->a, test->b));
    if (test->binary < SFC_OP_LT)
        return NULL;
    return (test->binary <= SFC_OP_LE) == holds ? distance(e, loop, test->a, test->b)
                                                : distance(e, loop, test->b, test->a);
}

/* Gives the flags of the premises in the loop's body, which it leaves alone. */
static GPtrArray *forget_data(SfcElab *e, const SfcLoopTail *loop)
{
    g_autoptr(GHashTable) flags = g_hash_table_new(NULL, NULL);
    SFC_EACH (const SfcPremise, premise, e->program->premises)
        g_hash_table_add(flags, (gpointer)premise->flag);
    GPtrArray *kept = sfc_list(e);
    guint mark = sfc_mark(e);
    sfc_emit_havoc(e, loop->round, loop->first_own, loop->what, loop->at);
    const SfcStmt *havoc = sfc_take(e, mark);
    SFC_EACH (const SfcStmt, assignment, havoc->items) {
        if (g_hash_table_contains(flags, assignment->target))
            g_ptr_array_add(kept, (gpointer)assignment->target);
        else
            sfc_emit(e, assignment);
    }
    return kept;
}

static void run_any_round(SfcElab *e, const SfcLoopTail *loop)
{
    const SfcExpr *guess = guess_measure(e, loop, loop->test, TRUE), *going = sfc_read(e, loop->going);
    const SfcExpr *measure = guess ? sfc_wrap(e, SFC_LINT, guess) : sfc_const(e, 0);
    const SfcExpr *highest = sfc_freeze(e, measure, loop->at);
    const GPtrArray *flags = forget_data(e, loop);
    sfc_emit(e, loop->retest);
    const SfcExpr *before = sfc_freeze(e, measure, loop->at);
    sfc_emit_assign(e, loop->going, sfc_and(e, going, sfc_binary(e, SFC_OP_LE, before, highest)));
    sfc_emit(e, loop->round);

    const SfcExpr *stalls = sfc_and(e, going, sfc_binary(e, SFC_OP_GE, measure, before));
    sfc_premise_never(e, &loop_ends, stalls, loop->at);
    /* The round above stands only for those in which the measure has not risen. */
    for (guint i = 0; guess && i < flags->len; i++)
        sfc_emit_assign(e, flags->pdata[i], sfc_or(e, sfc_read(e, flags->pdata[i]), stalls));
}

void sfc_emit_later_rounds(SfcElab *e, const SfcLoopTail *loop)
{
    guint mark = sfc_mark(e);
    if (loop->retest) {
        run_any_round(e, loop);
        forget_data(e, loop);
    } else {
        sfc_premise_unseen(e, &loop_ends, loop->at);
        sfc_emit_havoc(e, loop->round, loop->first_own, loop->what, loop->at);
    }
    sfc_guard(e, mark, sfc_read(e, loop->going));
}

void sfc_note_backward_jump(SfcElab *e, SfcLocation at)
{
    static const SfcPremiseKind jumps_end = {
        "jumps_end", N_("the jumps make no endless loop"),
        N_("An endless loop stops the controller. Check this by hand, or write the loop in ST.")};
    sfc_premise_unseen(e, &jumps_end, at);
}

void sfc_note_jumps(SfcElab *e, const SfcBody *diagram)
{
    SFC_EACH (const SfcElement, jump, diagram->elements) {
        gboolean may_lead_back = jump->kind == SFC_ELEMENT_GOTO;
        for (guint i = jump_index; may_lead_back && i < diagram->elements->len; i++) {
            const SfcElement *label = diagram->elements->pdata[i];
            may_lead_back = label->kind != SFC_ELEMENT_LABEL || !sfc_same_name(label->name, jump->name) ||
                            label->position.y < jump->position.y ||
                            (label->execution_order > 0 && label->execution_order < jump->execution_order);
        }
        if (may_lead_back)
            sfc_note_backward_jump(e, jump->base.at);
    }
}
