/* The actions and methods of the POU under check that other POUs call. */
#include "model/elaborate/code/callers.h"
#include "model/elaborate/code/chart.h"

/* The input "Action.called" says whether the outside calls the action in this scan, after the body. */
static void run_if_called(SfcElab *e, const SfcPou *pou, const SfcRoutine *action)
{
    SfcLocation at = action->base.at;
    SfcNode *called = sfc_node_new(e, NULL, sfc_format(e, "%s.called", action->name),
                                   sfc_scalar_shape(SFC_BOOL), (SfcTraits){.shared = TRUE}, "", at);
    guint mark = sfc_mark(e);
    g_hash_table_insert(e->top->attached, (gpointer)action, called);
    sfc_run_action(e, e->top, pou, action, NULL);
    sfc_guard(e, mark, sfc_read(e, called->cell));
}

/* A method may be called at any time and with any arguments, so what it may write cannot be followed. */
static void abstract_writes_of_method(SfcElab *e, const SfcPou *method)
{
    const char *why = P_("'%s', which a method that other POUs call may change");
    guint mark = sfc_mark(e);
    if (method->kind == SFC_POU_PROPERTY) {
        SFC_EACH (const SfcPou, accessor, method->methods) {
            if (!sfc_same_name(accessor->name, "Get"))
                sfc_node_abstract(e, e->top, why);
        }
        return;
    }
    e->without_checks = TRUE;
    sfc_invoke(e, sfc_call_new(e,
                               sfc_resolve_member(e, sfc_place_of(e, e->top, method->base.at), method->name,
                                                  SFC_WANT_CALLEE, method->base.at),
                               method->base.at));
    e->without_checks = FALSE;
    sfc_abstract_writes(e, sfc_take(e, mark), why, method->base.at);
}

void sfc_run_calls_from_outside(SfcElab *e)
{
    const SfcPou *checked = e->top->shape->pou;
    GPtrArray *family = sfc_list(e);
    g_ptr_array_add(family, (gpointer)checked);
    for (const SfcPou *base = sfc_pou_base(e, checked); base; base = sfc_pou_base(e, base))
        g_ptr_array_add(family, (gpointer)base);

    g_autoptr(GHashTable) used = sfc_find_parts_used_outside(e->project, family);
    SFC_EACH (const SfcPou, pou, family) {
        SFC_EACH (const SfcRoutine, action, pou->actions) {
            if (g_hash_table_contains(used, action))
                run_if_called(e, pou, action);
        }
        SFC_EACH (const SfcPou, method, pou->methods) {
            if (g_hash_table_contains(used, method))
                abstract_writes_of_method(e, method);
        }
    }
    SFC_EACH (const SfcRoutine, action, checked->actions) {
        if (checked->body->language != SFC_LANGUAGE_SFC && action->body->language == SFC_LANGUAGE_SFC &&
            !sfc_chart_has_run(e->top, action->body))
            run_if_called(e, checked, action);
    }
}
