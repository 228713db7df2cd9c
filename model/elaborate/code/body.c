/* The bodies of POUs, actions and transitions, in whichever language. */
#include "model/elaborate/code/chart.h"
#include "model/elaborate/code/network.h"
#include "model/elaborate/code/vendor.h"

void sfc_run_anything(SfcElab *e, const char *what, SfcLocation at)
{
    sfc_abstraction(e, what, at);
    sfc_node_abstract(e, e->scope.node, P_("'%s', which holds code that cannot be read"));
    if (sfc_self(e))
        sfc_node_abstract(e, sfc_self(e), P_("'%s', which holds code that cannot be read"));
    sfc_abstract_remote(e);
}

static SfcValue run_language(SfcElab *e, const SfcBody *body)
{
    switch (body->language) {
    case SFC_LANGUAGE_ST:
        sfc_run_statements(
            e, sfc_tree(e, e->scope.result ? SFC_GRAMMAR_CONDITION : SFC_GRAMMAR_STATEMENTS, &body->code));
        break;
    case SFC_LANGUAGE_IL:
        return sfc_run_instructions(e, sfc_tree(e, SFC_GRAMMAR_INSTRUCTIONS, &body->code));
    case SFC_LANGUAGE_FBD:
    case SFC_LANGUAGE_LD:
        sfc_run_network(e, body);
        break;
    case SFC_LANGUAGE_SFC:
        sfc_run_chart(e, body);
        break;
    case SFC_LANGUAGE_OTHER:
        sfc_run_anything(e, sfc_format(e, P_("a body in %s"), body->code.text), body->base.at);
        break;
    case SFC_LANGUAGE_NONE:
        break;
    }
    return (SfcValue){NULL};
}

SfcValue sfc_run_body(SfcElab *e, const SfcBody *body, SfcScope scope)
{
    if (g_ptr_array_find(e->running, body, NULL))
        return sfc_refuse(e, body->base.at, P_("this leads back to itself, and recursion is not supported"));
    if (!sfc_enter(e, body->base.at))
        return sfc_no_value;

    SfcScope outer = e->scope;
    SfcJump leave = {0};
    guint mark = sfc_mark(e);
    e->scope = scope;
    e->scope.leave = scope.leave ? scope.leave : &leave;
    g_ptr_array_add(e->running, (gpointer)body);
    e->depth += SFC_DEPTH_OF_CALL;
    SfcValue result = run_language(e, body);
    e->depth -= SFC_DEPTH_OF_CALL;
    g_ptr_array_set_size(e->running, (int)e->running->len - 1);
    sfc_arm_jump(e, mark, &leave);
    e->scope = outer;
    sfc_leave(e);
    return result;
}

static void begin_call(SfcElab *e, SfcNode *instance, const SfcPou *pou)
{
    SFC_EACH (const SfcDeclaration, declaration, pou->variables) {
        if (declaration->section == SFC_SECTION_TEMP)
            sfc_node_emit_reset(e, sfc_node_member(e, instance, declaration->name));
        SfcNode *input =
            declaration->edge != SFC_EDGE_NONE ? sfc_node_member(e, instance, declaration->name) : NULL;
        if (input && input->edge) {
            SfcCall call = sfc_call_new(e, sfc_place_of(e, input->edge, input->at), input->at);
            sfc_call_add(e, &call, "CLK", sfc_load(e, sfc_place_of(e, input, input->at)));
            sfc_invoke(e, call);
        }
    }
    sfc_compute_initial_values(e, instance, pou);
}

static const SfcDeclaration *find_flag(const SfcPou *pou, const char *name, SfcSection section)
{
    const SfcDeclaration *flag = sfc_declarations_find(pou->variables, name);
    return flag && flag->section == section && sfc_same_name(flag->type.text, "BOOL") ? flag : NULL;
}

/* The standard declares EN together with ENO, and OpenPLC also takes `EN : BOOL := TRUE` alone. In CODESYS
 * they are parameters like any other. */
gboolean sfc_obeys_own_en(const SfcElab *e, const SfcPou *pou)
{
    const SfcDeclaration *en = find_flag(pou, "EN", SFC_SECTION_INPUT);
    if (!en || (pou->kind != SFC_POU_FUNCTION && pou->kind != SFC_POU_FUNCTION_BLOCK))
        return FALSE;
    gboolean paired = find_flag(pou, "ENO", SFC_SECTION_OUTPUT) != NULL;
    if (e->runtime->own_en == SFC_OWN_EN_WITH_ENO_OR_INITIAL)
        return paired || !sfc_text_is_blank(&en->initial);
    return paired && e->runtime->own_en == SFC_OWN_EN_WITH_ENO;
}

const SfcExpr *sfc_test_own_en(SfcElab *e, SfcNode *callee)
{
    const SfcPou *pou = callee->shape->pou;
    if (sfc_has_implicit_en(e, callee->shape))
        return sfc_test_implicit_en(e, callee);
    if (!sfc_obeys_own_en(e, pou))
        return NULL;
    SfcNode *en = sfc_node_member(e, callee, "EN");
    const SfcExpr *test = sfc_freeze(e, sfc_as_boolean(e, sfc_load(e, sfc_place_of(e, en, en->at))), en->at);
    if (find_flag(pou, "ENO", SFC_SECTION_OUTPUT))
        sfc_store(e, sfc_place_of(e, sfc_node_member(e, callee, "ENO"), en->at), sfc_boolean(test, en->at));
    return test;
}

void sfc_run_instance(SfcElab *e, SfcNode *instance, const SfcPou *pou)
{
    const SfcExpr *enabled = pou == instance->shape->pou ? sfc_test_own_en(e, instance) : NULL;
    guint mark = sfc_mark(e);
    begin_call(e, instance, pou);
    sfc_run_body(e, pou->body, (SfcScope){instance, pou, .where = instance == e->top ? NULL : pou->name});
    sfc_guard(e, mark, enabled);
    sfc_heed_attributes_of_body(e, pou, mark);
}

void sfc_run_action(SfcElab *e, SfcNode *instance, const SfcPou *pou, const SfcRoutine *action,
                    SfcJump *leave)
{
    const char *name = instance == e->top ? action->name : sfc_format(e, "%s.%s", pou->name, action->name);
    SfcChartState *chart = e->scope.chart && e->scope.chart->owner == instance ? e->scope.chart : NULL;
    guint mark = sfc_mark(e);
    sfc_heed_attributes(e, instance, action->attributes, NULL);
    sfc_run_body(
        e, action->body,
        (SfcScope){instance, pou, chart, sfc_format(e, P_("action %s"), name), name, .leave = leave});
    sfc_separate_temporaries(e, instance, pou, mark);
}
