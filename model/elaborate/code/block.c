/* The blocks of a diagram: each is one call. */
#include "model/elaborate/code/wiring.h"

static const SfcPlace *resolve_callee(SfcElab *e, const SfcElement *block)
{
    const char *name = *block->name ? block->name : sfc_without_standard_library(block->type_name);
    if (sfc_is_word(name)) {
        SfcAst plain = {SFC_AST_NAME, block->base.at, .text = name};
        return sfc_resolve(e, &plain, SFC_WANT_CALLEE);
    }
    return sfc_resolve(e, sfc_tree_of_name(e, name, block->base.at), SFC_WANT_CALLEE);
}

static gboolean gives_result(const SfcPlace *callee, const SfcPin *output)
{
    if (sfc_same_name(output->name, "ENO") ||
        (callee->kind != SFC_PLACE_FUNCTION && callee->kind != SFC_PLACE_METHOD))
        return FALSE;
    const SfcDeclaration *declaration =
        callee->pou ? sfc_declarations_find(callee->pou->variables, output->name) : NULL;
    return !declaration;
}

static void add_inputs(SfcNetwork *n, const SfcElement *block, SfcCall *call)
{
    /* CODESYS numbers the pins of standard functions in its own way, so there only their order counts. */
    gboolean by_position =
        sfc_is_standard_callee(n->e, call->callee) && n->e->project->producer == SFC_PRODUCER_CODESYS;
    SFC_EACH (const SfcPin, pin, block->inputs) {
        if (pin->modifiers.storage != SFC_STORAGE_NONE)
            sfc_fail(n->e, pin->base.at, P_("an input cannot be set or reset"));
        if (!sfc_pin_is_fed(pin))
            continue;
        gboolean named = *pin->name && (!by_position || sfc_same_name(pin->name, "EN"));
        SfcArgument *argument = sfc_call_add(n->e, call, named ? pin->name : NULL, sfc_network_read(n, pin));
        argument->at = pin->base.at;
        argument->by_value = !pin->in_out;
    }
}

static gboolean keeps_eno(const SfcNetwork *n, const SfcPlace *instance)
{
    return instance && instance->options->len > 0 && sfc_has_implicit_en(n->e, instance->shape);
}

/* Beremiz declares a variable for each output of a function, which keeps its value if a call does not write
 * it. */
static const SfcPlace *variable_for(SfcNetwork *n, const SfcPlace *callee, const SfcPin *output)
{
    SfcElab *e = n->e;
    if (!e->runtime->diagrams_become_text || callee->kind != SFC_PLACE_FUNCTION)
        return NULL;
    const SfcDeclaration *declaration =
        callee->pou ? sfc_declarations_find(callee->pou->variables, output->name) : NULL;
    const SfcShape *shape =
        declaration ? sfc_declared_shape(e, &declaration->type) : sfc_scalar_shape(SFC_BOOL);
    SfcNode *variable = sfc_node_attach(e, output, "output", shape, output->base.at);
    if (e->scope.node->traits.in_frame)
        sfc_node_emit_reset(e, variable);
    return sfc_place_of(e, variable, output->base.at);
}

static void add_outputs(SfcNetwork *n, const SfcElement *block, SfcCall *call, SfcBlockCall *made)
{
    SFC_EACH (const SfcPin, pin, block->outputs) {
        gboolean kept_by_instance =
            made->instance && (!sfc_same_name(pin->name, "ENO") || keeps_eno(n, made->instance));
        if (pin->in_out || kept_by_instance || gives_result(call->callee, pin))
            continue;
        SfcArgument *argument = sfc_call_add(n->e, call, pin->name, sfc_no_value);
        argument->at = pin->base.at;
        argument->is_output = TRUE;
        argument->target = variable_for(n, call->callee, pin);
        g_ptr_array_add(made->outputs, argument);
    }
}

static SfcValue keep(SfcNetwork *n, gconstpointer key, SfcValue value)
{
    SfcElab *e = n->e;
    if (!value.shape || !value.expr)
        return value.shape && value.place && n->delayed
                   ? sfc_unknown_value(e, value.shape, P_("a result kept between scans"), value.at)
                   : value;
    if (!n->delayed)
        return sfc_hold(e, value);

    const SfcShape *shape = value.shape->kind == SFC_SHAPE_LITERAL ? sfc_scalar_shape(SFC_LINT) : value.shape;
    const SfcPlace *place = sfc_place_of(e, sfc_node_attach(e, key, "result", shape, value.at), value.at);
    const SfcSelections *selections = g_steal_pointer(&value.selections);
    sfc_store(e, place, value);
    SfcValue kept = sfc_load(e, place);
    kept.selections = selections;
    kept.shape = value.shape;
    kept.place = NULL;
    return kept;
}

static void assign_output_expressions(SfcNetwork *n, const SfcElement *block)
{
    SFC_EACH (const SfcPin, pin, block->outputs) {
        if (pin->in_out || sfc_text_is_blank(&pin->expression))
            continue;
        SfcValue value = sfc_network_output(n, block, pin);
        if (pin->modifiers.edge != SFC_EDGE_NONE)
            sfc_fail(n->e, pin->base.at, P_("an edge on an output that names a variable is not supported"));
        if (pin->modifiers.negated)
            value = sfc_operate_unary(n->e, SFC_OPERATOR_NOT, value, pin->base.at);
        guint mark = sfc_mark(n->e);
        sfc_network_store(n->e, &pin->expression, pin->modifiers.storage, value);
        sfc_guard(n->e, mark, sfc_network_enabled(n, block, pin->name));
    }
}

void sfc_network_call(SfcNetwork *n, const SfcElement *block)
{
    SfcElab *e = n->e;
    if (!g_hash_table_add(n->done, (gpointer)block))
        return;
    SfcBlockCall *made = sfc_make(e, SfcBlockCall);
    made->outputs = sfc_list(e);
    SFC_EACH (const SfcPin, pin, block->inputs)
        sfc_network_pull_input(n, block, pin);

    SfcCall call = sfc_call_new(e, resolve_callee(e, block), block->base.at);
    call.drawn = TRUE;
    made->instance = call.callee->kind == SFC_PLACE_DATA ? call.callee : NULL;
    add_inputs(n, block, &call);
    add_outputs(n, block, &call, made);

    made->result = keep(n, block, sfc_invoke(e, call));
    SFC_EACH (SfcArgument, output, made->outputs)
        output->value = output->target ? sfc_load(e, output->target) : keep(n, output->name, output->value);
    g_hash_table_insert(n->calls, (gpointer)block, made);
    assign_output_expressions(n, block);
    sfc_network_finish(n, block);
}

static const SfcPin *find_pin(const GPtrArray *pins, const char *name)
{
    SFC_EACH (const SfcPin, pin, pins) {
        if (sfc_same_name(pin->name, name))
            return pin;
    }
    return NULL;
}

const SfcExpr *sfc_network_enabled(SfcNetwork *n, const SfcElement *block, const char *output)
{
    const SfcPin *eno = find_pin(block->outputs, "ENO");
    const SfcBlockCall *made = g_hash_table_lookup(n->calls, block);
    if (!sfc_pin_is_fed(find_pin(block->inputs, "EN")))
        return NULL;
    if (made && keeps_eno(n, made->instance))
        return sfc_as_boolean(n->e, sfc_load(n->e, sfc_resolve_member(n->e, made->instance, "ENO",
                                                                      SFC_WANT_VALUE, block->base.at)));
    if (!eno || (sfc_same_name(output, "ENO") && !n->e->runtime->diagrams_become_text))
        return NULL;
    return sfc_as_boolean(n->e, sfc_network_output(n, block, eno));
}

SfcValue sfc_network_output(SfcNetwork *n, const SfcElement *block, const SfcPin *output)
{
    SfcElab *e = n->e;
    const SfcBlockCall *made = g_hash_table_lookup(n->calls, block);
    const SfcPin *input = output->in_out ? find_pin(block->inputs, output->name) : NULL;
    if (input && sfc_enter(e, output->base.at)) {
        SfcValue value = sfc_network_read(n, input);
        sfc_leave(e);
        return value.place ? sfc_load(e, value.place) : value;
    }
    for (guint i = 0; made && i < made->outputs->len; i++) {
        const SfcArgument *argument = made->outputs->pdata[i];
        if (argument->name == output->name)
            return argument->value;
    }
    if ((made && made->instance) || (*block->name && !sfc_same_name(output->name, "ENO"))) {
        const SfcPlace *instance = made && made->instance ? made->instance : resolve_callee(e, block);
        if (instance->kind == SFC_PLACE_DATA)
            return sfc_load(e,
                            sfc_resolve_member(e, instance, output->name, SFC_WANT_VALUE, output->base.at));
    }
    if (!made)
        return sfc_refuse(e, block->base.at, P_("the result of %s is needed before it is computed"),
                          block->type_name);
    return made->result.shape ? made->result
                              : sfc_refuse(e, block->base.at, P_("%s gives no value"), block->type_name);
}
