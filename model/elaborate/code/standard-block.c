/* Calls of the standard function blocks, with what a runtime adds to Blocks/Standard.v. */
#include "model/elaborate/code/residue.h"

/* The timer counts whole milliseconds, and hands the residue of PT on to ET when it expires. */
static void call_timer(SfcElab *e, SfcNode *timer)
{
    SfcNode *preset = sfc_node_member(e, timer, "PT"), *elapsed = sfc_node_member(e, timer, "ET");
    SfcResidue residue = sfc_node_residue(e, preset);
    const SfcStmt *call = sfc_stmt_call_block(e->program, timer->block);
    if (!sfc_has_residue(residue)) {
        sfc_emit(e, call);
        return;
    }
    const SfcExpr *zero = sfc_const(e, 0), *pt = sfc_read(e, preset->cell), *et = sfc_read(e, elapsed->cell);
    const SfcExpr *timing = sfc_read(e, sfc_block_timing(e->program, timer->block));
    const SfcExpr *was_timing = sfc_freeze(e, timing, timer->at);

    if (residue.nanoseconds && sfc_range_of(residue.nanoseconds).high > 0) {
        const SfcExpr *exact = sfc_freeze(e, pt, timer->at);
        const SfcExpr *longer =
            sfc_binary(e, SFC_OP_ADD, pt, sfc_binary(e, SFC_OP_GT, residue.nanoseconds, zero));
        sfc_emit_assign(e, preset->cell, longer);
        sfc_emit(e, call);
        guint mark = sfc_mark(e);
        sfc_emit_assign(e, elapsed->cell, exact);
        sfc_guard(e, mark,
                  sfc_and(e, sfc_and(e, was_timing, sfc_binary(e, SFC_OP_NE, et, zero)),
                          sfc_binary(e, SFC_OP_EQ, et, pt)));
        sfc_emit_assign(e, preset->cell, exact);
    } else {
        sfc_emit(e, call);
    }
    SfcValue kept = {elapsed->shape, .at = timer->at};
    kept.residue =
        sfc_choose_residue(e, sfc_or(e, timing, sfc_binary(e, SFC_OP_EQ, et, zero)), (SfcResidue){0},
                           sfc_choose_residue(e, was_timing, residue, sfc_node_residue(e, elapsed)));
    sfc_store_residue(e, elapsed, sfc_hold_residue(e, kept));
}

/* OpenPLC v3 takes nothing but a whole configuration, so a lone POU is simulated as Beremiz runs it. */
static gboolean simulates_beremiz(const SfcElab *e)
{
    return e->options.for_simulation && e->project->instances->len == 0;
}

static void call_falling_edge(SfcElab *e, SfcNode *detector, SfcLocation at)
{
    const char *defect =
        P_("a falling edge that is first tested with FALSE fires in Beremiz, but not in OpenPLC v3; "
           "to have it fire in both, use a rising edge of the negated signal");
    sfc_emit(e, sfc_stmt_call_block(e->program, detector->block));
    if (simulates_beremiz(e)) {
        sfc_warn(e, at, P_("%s (this run is Beremiz's)"), defect);
        return;
    }
    sfc_lint_defect(e, at, defect);

    const char *key = sfc_format(e, "<called> %p", (gpointer)detector);
    if (!g_hash_table_contains(e->memos, key))
        g_hash_table_insert(e->memos, (gpointer)key, sfc_hidden(e, "called", SFC_BOOL, at));
    const SfcVar *called = g_hash_table_lookup(e->memos, key), *q = sfc_node_member(e, detector, "Q")->cell;
    const SfcExpr *fires = sfc_unknown(e, SFC_BOOL, P_("whether a falling edge fires in its first call"), at);
    sfc_emit_assign(e, q, sfc_and(e, sfc_read(e, q), sfc_or(e, sfc_read(e, called), fires)));
    sfc_emit_assign(e, called, sfc_const(e, 1));
}

void sfc_call_block(SfcElab *e, SfcNode *instance, SfcLocation at)
{
    const SfcExpr *enabled = sfc_test_implicit_en(e, instance);
    guint mark = sfc_mark(e);
    if (sfc_block_is_timer(instance->block))
        call_timer(e, instance);
    else if (instance->block->kind == SFC_BLOCK_F_TRIG && e->runtime->f_trig_start_is_open)
        call_falling_edge(e, instance, at);
    else
        sfc_emit(e, sfc_stmt_call_block(e->program, instance->block));
    sfc_guard(e, mark, enabled);
}
