/* What depends on an order of evaluation that the languages leave open. */
#include "model/elaborate/code/code.h"

/* A temporary or flag from sfc_hidden(), which the user's code cannot name. */
static gboolean is_our_own(const SfcVar *cell)
{
    return cell->role == SFC_ROLE_HIDDEN && strchr(cell->name, '#');
}

/* A value reads its cells only when it is used, so those reads belong to its operand. */
static SfcEffects *effects_of(SfcElab *e, const SfcOperand *operand)
{
    SfcEffects *effects = sfc_effects_between(e, operand->start, operand->end);
    sfc_effects_add_expr(effects, operand->value.expr);
    if (!operand->value.expr && operand->value.place) {
        g_autoptr(GPtrArray) leaves = sfc_place_list_leaves(operand->value.place);
        SFC_EACH (const SfcNode, leaf, leaves)
            g_hash_table_add(effects->reads, leaf->cell);
    }
    return effects;
}

static gboolean is_used_by_another(const GPtrArray *parts, const SfcEffects *writer, const SfcVar *cell)
{
    SFC_EACH (const SfcEffects, other, parts) {
        if (other != writer && sfc_effects_use(other, cell))
            return TRUE;
    }
    return FALSE;
}

void sfc_abstract_races(SfcElab *e, const SfcOperand *operands, guint count)
{
    g_autoptr(GPtrArray) parts = g_ptr_array_new_with_free_func((GDestroyNotify)sfc_effects_free);
    for (guint i = 0; i < count; i++)
        g_ptr_array_add(parts, effects_of(e, &operands[i]));
    SFC_EACH (const SfcEffects, part, parts) {
        SFC_EACH (const SfcVar, cell, part->written) {
            if (!is_our_own(cell) && is_used_by_another(parts, part, cell))
                sfc_abstract_variable(e, cell->owner->name,
                                      P_("'%s', which depends on the order of evaluation"));
        }
    }
}

static gboolean is_kept_apart(SfcValue value)
{
    return value.expr && value.expr->kind == SFC_EXPR_READ && value.expr->var->role == SFC_ROLE_HIDDEN;
}

gboolean sfc_run_in_either_order(SfcElab *e, const SfcOperand *operands, SfcLocation at)
{
    if (!is_kept_apart(operands[0].value) || !is_kept_apart(operands[1].value))
        return FALSE;
    g_autoptr(SfcEffects) first = effects_of(e, &operands[0]);
    g_autoptr(SfcEffects) second = effects_of(e, &operands[1]);
    if (first->charts->len + second->charts->len > 0 ||
        !(sfc_effects_disturb(first, second) || sfc_effects_disturb(second, first)) ||
        !sfc_spend(e, first->visits + second->visits, at))
        return FALSE;

    const SfcStmt *code[2];
    code[1] = sfc_take(e, operands[1].start);
    code[0] = sfc_take(e, operands[0].start);
    SfcStmt *orders[2];
    for (guint i = 0; i < 2; i++) {
        sfc_emit(e, code[i]);
        sfc_emit(e, code[1 - i]);
        orders[i] = sfc_take(e, operands[0].start);
    }
    sfc_emit_if(e, sfc_unknown(e, SFC_BOOL, P_("the order of two calls in one expression"), at), orders[0],
                orders[1]);
    return TRUE;
}

gboolean sfc_has_side_effects(SfcElab *e, guint mark, guint first_own)
{
    g_autoptr(SfcEffects) effects = sfc_effects_between(e, mark, sfc_mark(e));
    SFC_EACH (const SfcVar, cell, effects->written) {
        if (cell->role != SFC_ROLE_HIDDEN || (cell->index < first_own && !is_our_own(cell)))
            return TRUE;
    }
    return effects->charts->len > 0;
}
