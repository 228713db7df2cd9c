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

gboolean sfc_has_side_effects(SfcElab *e, guint mark, guint first_own)
{
    g_autoptr(SfcEffects) effects = sfc_effects_between(e, mark, sfc_mark(e));
    SFC_EACH (const SfcVar, cell, effects->written) {
        if (cell->role != SFC_ROLE_HIDDEN || (cell->index < first_own && !is_our_own(cell)))
            return TRUE;
    }
    return effects->charts->len > 0;
}
