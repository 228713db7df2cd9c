/* References that can be followed. One that is only ever bound to one variable, and only used in the
 * statements that follow such a REF= in its list, is another name for that variable. Any other is abstracted.
 */
#include "model/elaborate/code/vendor.h"

static const char *wanders(SfcElab *e, const SfcNode *reference)
{
    return sfc_format(e, "<reference> %s", reference->path);
}

SfcNode *sfc_follow_reference(SfcElab *e, SfcNode *member)
{
    if (!member || e->in_property)
        return member;
    if (member->rebound) {
        sfc_node_abstract(e, member, P_("'%s', which is a reference"));
        sfc_place_escape(e, member->rebound, P_("'%s', which a reference leads to"));
    }
    if (member->is_bound)
        return member->target;
    if (member->target)
        sfc_learn(e, wanders(e, member));
    member->used_unbound = TRUE;
    return member;
}

static gboolean can_follow(SfcElab *e, const SfcNode *reference)
{
    return reference && reference->shape->kind == SFC_SHAPE_POINTER && reference->shape->is_reference &&
           reference->parent == e->scope.node && reference->section == SFC_SECTION_LOCAL &&
           !reference->used_unbound && !reference->traits.abstracted && !reference->traits.shared &&
           !reference->traits.twin && !sfc_has_learned(e, wanders(e, reference));
}

gboolean sfc_bind_reference(SfcElab *e, const SfcAst *statement, GPtrArray *bound)
{
    if (statement->kind != SFC_AST_ASSIGN || strcmp(statement->text, "REF") != 0 ||
        statement->a->kind != SFC_AST_NAME || statement->a->value || !sfc_ast_is_path(statement->b))
        return FALSE;
    SfcNode *reference = sfc_node_own_member(e, e->scope.node, statement->a->text);
    if (!can_follow(e, reference))
        return FALSE;

    guint mark = sfc_mark(e);
    const SfcPlace *place = sfc_resolve(e, statement->b, SFC_WANT_TARGET);
    SfcNode *target = place->kind == SFC_PLACE_DATA && !place->word ? sfc_place_node(place) : NULL;
    if (!target || sfc_mark(e) != mark || sfc_shape_is_opaque(target->shape) ||
        sfc_shape_has_code(target->shape) || sfc_place_is_read_only(place) ||
        (reference->target && reference->target != target)) {
        sfc_learn(e, wanders(e, reference));
        return TRUE; /* this pass is void */
    }
    if (!reference->is_bound)
        g_ptr_array_add(bound, reference);
    reference->is_bound = TRUE;
    reference->target = target;
    target->referrer = reference;
    return TRUE;
}

void sfc_unbind_references(const GPtrArray *bound)
{
    SFC_EACH (SfcNode, reference, bound)
        reference->is_bound = FALSE;
}

void sfc_give_up_reference(SfcElab *e, const SfcPlace *target)
{
    SFC_EACH (const SfcOption, option, target->options) {
        if (option->node->referrer)
            sfc_learn(e, wanders(e, option->node->referrer));
    }
}

const SfcStmt *sfc_keep_in_out(SfcElab *e, SfcNode *parameter, SfcLocation at)
{
    g_autoptr(GPtrArray) leaves = g_ptr_array_new();
    SfcStmt *restore = sfc_stmt_sequence(e->program);
    sfc_node_list_leaves(parameter, leaves);
    SFC_EACH (const SfcNode, leaf, leaves)
        sfc_stmt_append(restore,
                        sfc_stmt_assign(e->program, leaf->cell, sfc_freeze(e, sfc_read(e, leaf->cell), at)));
    return restore;
}
