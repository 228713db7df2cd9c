/* Follows wires upstream. Beremiz writes a rung out again for each coil and pin that it feeds, so there what
 * is remembered about a rung lasts for one of them; elsewhere, for the whole run. */
#include "model/elaborate/code/wiring.h"

static gboolean rereads(const SfcNetwork *n)
{
    return n->e->runtime->rereads_rungs;
}

SfcNetwork *sfc_network_new(SfcElab *e, const SfcBody *body, gboolean delayed)
{
    SfcNetwork *n = sfc_make(e, SfcNetwork);
    body = sfc_diagram_as_read(e, body, FALSE);
    *n = (SfcNetwork){e,
                      body,
                      delayed,
                      sfc_table(e),
                      sfc_table(e),
                      sfc_table(e),
                      sfc_table(e),
                      sfc_table(e),
                      sfc_table(e),
                      sfc_table(e),
                      .finished = sfc_list(e)};
    SFC_EACH (SfcElement, element, body->elements) {
        g_hash_table_insert(n->elements, GUINT_TO_POINTER(element->base.uid), element);
        SFC_EACH (const SfcPin, pin, element->inputs) {
            SFC_EACH (const SfcLink, link, pin->links) {
                gpointer source = GUINT_TO_POINTER(link->source);
                g_hash_table_insert(
                    n->readers, source,
                    GUINT_TO_POINTER(GPOINTER_TO_UINT(g_hash_table_lookup(n->readers, source)) + 1));
            }
        }
    }
    sfc_spend(e, body->elements->len, body->base.at);
    return n;
}

static gboolean is_function(gpointer element, gpointer value, gpointer data)
{
    return ((const SfcElement *)element)->kind == SFC_ELEMENT_BLOCK && !*((const SfcElement *)element)->name;
}

void sfc_network_forget(SfcNetwork *n)
{
    g_hash_table_remove_all(n->flows);
    g_hash_table_foreach_remove(n->done, is_function, NULL);
    g_hash_table_foreach_remove(n->calls, is_function, NULL);
}

gboolean sfc_element_is_sink(const SfcElement *element)
{
    return element->kind == SFC_ELEMENT_COIL || element->kind == SFC_ELEMENT_OUT_VARIABLE ||
           element->kind == SFC_ELEMENT_IN_OUT_VARIABLE;
}

gboolean sfc_pin_is_fed(const SfcPin *pin)
{
    return pin && (pin->links->len > 0 || !sfc_text_is_blank(&pin->expression));
}

const SfcElement *sfc_network_source(SfcNetwork *n, const SfcLink *link)
{
    const SfcElement *source = g_hash_table_lookup(n->elements, GUINT_TO_POINTER(link->source));
    if (source && source->kind == SFC_ELEMENT_CONTINUATION) {
        const SfcElement *found = NULL;
        guint count = 0;
        SFC_EACH (const SfcElement, element, n->body->elements) {
            if (element->kind == SFC_ELEMENT_CONNECTOR && sfc_same_name(element->name, source->name) &&
                count++ == 0)
                found = element;
        }
        source = count == 1 ? found : NULL;
    }
    if (!source)
        sfc_fail(n->e, link->base.at, P_("this wire comes from nowhere"));
    return source;
}

static const SfcPin *output_of(const SfcElement *source, const SfcLink *link)
{
    SFC_EACH (const SfcPin, pin, source->outputs) {
        if (sfc_same_name(pin->name, link->source_pin))
            return pin;
    }
    SFC_EACH (const SfcPin, pin, source->outputs) {
        if (source->kind != SFC_ELEMENT_BLOCK || (!*link->source_pin && !sfc_same_name(pin->name, "ENO")))
            return pin;
    }
    return NULL;
}

static SfcValue evaluate_text(SfcNetwork *n, const SfcText *text)
{
    const SfcAst *ast = sfc_tree(n->e, SFC_GRAMMAR_EXPRESSION, text);
    return ast && sfc_ast_is_path(ast) ? sfc_load(n->e, sfc_resolve(n->e, ast, SFC_WANT_TARGET))
                                       : sfc_evaluate(n->e, ast, NULL);
}

/* One key for each pair of an owner and a root, the same for each run of this body in an instance. */
static gconstpointer edge_key(SfcNetwork *n, gconstpointer owner)
{
    return rereads(n) ? sfc_intern(n->e, sfc_format(n->e, "<edge> %p %p", owner, n->root)) : owner;
}

static void detect_edge(SfcNetwork *n, gconstpointer owner, SfcModifiers modifiers, SfcValue value)
{
    SfcElab *e = n->e;
    gconstpointer key = edge_key(n, owner);
    if (g_hash_table_contains(n->edges, key))
        return;
    if (modifiers.negated)
        sfc_fail(e, value.at, P_("an edge cannot be negated as well"));
    SfcNode *detector = sfc_node_attach(e, key, "edge", sfc_edge_shape(modifiers.edge), value.at);
    SfcCall call = sfc_call_new(e, sfc_place_of(e, detector, value.at), value.at);
    g_hash_table_insert(n->edges, (gpointer)key, detector);
    sfc_call_add(e, &call, "CLK", value);
    sfc_invoke(e, call);
}

static SfcValue modify(SfcNetwork *n, gconstpointer owner, SfcModifiers modifiers, SfcValue value)
{
    SfcElab *e = n->e;
    if (modifiers.negated)
        return sfc_operate_unary(e, SFC_OPERATOR_NOT, sfc_adapt(e, value, sfc_scalar_shape(SFC_BOOL)),
                                 value.at);
    if (modifiers.edge == SFC_EDGE_NONE)
        return value;
    SfcNode *detector = g_hash_table_lookup(n->edges, edge_key(n, owner));
    if (!detector)
        return sfc_refuse(e, value.at, P_("this edge is needed before it is computed"));
    return sfc_load(e, sfc_place_of(e, sfc_node_member(e, detector, "Q"), value.at));
}

static SfcValue read_wires(SfcNetwork *n, const SfcPin *pin);

static SfcValue read_link(SfcNetwork *n, const SfcLink *link);

static SfcValue read_contact(SfcNetwork *n, const SfcElement *contact)
{
    SfcElab *e = n->e;
    n->in_series++;
    const SfcExpr *flow = sfc_as_boolean(e, read_wires(n, sfc_element_input(contact, 0)));
    gboolean first = sfc_is_const(flow) && flow->value != 0;
    n->in_series -= first;
    if (!contact->modifiers.negated && contact->modifiers.edge == SFC_EDGE_NONE)
        sfc_demand_brackets(n, contact);
    n->in_series -= !first;
    const SfcExpr *closed =
        sfc_as_boolean(e, modify(n, contact, contact->modifiers, evaluate_text(n, &contact->text)));
    return sfc_boolean(first ? closed : sfc_and(e, flow, closed), contact->base.at);
}

/* Beremiz takes the branches that meet at a coil to be in series for whatever comes after that coil. */
static SfcValue read_through_coil(SfcNetwork *n, const SfcElement *coil)
{
    const SfcPin *pin = sfc_element_input(coil, 0);
    if (!n->e->runtime->diagrams_become_text || !pin || pin->links->len < 2)
        return read_wires(n, pin);
    sfc_warn(n->e, coil->base.at,
             P_("for what comes after this coil, Beremiz joins the branches before it with AND in place of "
                "OR; draw the coils in parallel"));
    const SfcExpr *all = NULL;
    SFC_EACH (const SfcLink, link, pin->links)
        all = sfc_share_if_large(n->e, sfc_and(n->e, all, sfc_as_boolean(n->e, read_link(n, link))),
                                 pin->base.at);
    return sfc_boolean(all, coil->base.at);
}

/* Beremiz writes out what feeds a connector only once, so all its continuations share its edge detectors. */
static SfcValue read_connector(SfcNetwork *n, const SfcElement *connector)
{
    gconstpointer root = n->root;
    GHashTable *flows = n->flows;
    n->root = connector;
    n->flows = rereads(n) ? sfc_table(n->e) : flows;
    SfcValue value = read_wires(n, sfc_element_input(connector, 0));
    n->root = root;
    n->flows = flows;
    return value;
}

static SfcValue read_element(SfcNetwork *n, const SfcElement *element)
{
    SfcElab *e = n->e;
    SfcLocation at = element->base.at;
    switch (element->kind) {
    case SFC_ELEMENT_LEFT_RAIL:
        return sfc_boolean(sfc_const(e, 1), at);
    case SFC_ELEMENT_IN_VARIABLE:
        sfc_demand_brackets(n, element);
        return modify(n, element, element->modifiers, evaluate_text(n, &element->text));
    case SFC_ELEMENT_IN_OUT_VARIABLE:
        return evaluate_text(n, &element->text);
    case SFC_ELEMENT_CONTACT:
        return read_contact(n, element);
    case SFC_ELEMENT_COIL:
        return read_through_coil(n, element);
    case SFC_ELEMENT_CONNECTOR:
        return read_connector(n, element);
    case SFC_ELEMENT_UNKNOWN:
        return sfc_opaque(&sfc_foreign_shape, P_("an element of an unknown kind"), at);
    default:
        return sfc_refuse(e, at, P_("this element gives no value, but a wire starts at it"));
    }
}

typedef struct {
    SfcValue value;
    guint turn, mark; /* when it was read */
} Flow;

static SfcValue read_flow(SfcNetwork *n, const SfcElement *element);

/* What a coil or block gets from a rung that an earlier one has used, and whose variables that may have
 * changed. */
static SfcValue read_once_or_again(SfcNetwork *n, const SfcElement *element, const Flow *first)
{
    SfcElab *e = n->e;
    GHashTable *flows = n->flows;
    guint mark = sfc_mark(e), calls = e->calls;
    n->flows = sfc_table(e);
    SfcValue again = sfc_settle(e, read_flow(n, element)), value = sfc_settle(e, first->value);
    n->flows = flows;

    g_autoptr(SfcEffects) since = sfc_effects_between(e, first->mark, mark);
    g_autoptr(SfcEffects) rung = sfc_effects_between(e, mark, sfc_mark(e));
    sfc_effects_add_expr(rung, again.expr);
    gboolean disturbed = again.expr && sfc_effects_disturb(since, rung), repeatable = calls == e->calls;
    if (!disturbed || !repeatable)
        sfc_take(e, mark);
    if (!disturbed)
        return first->value;
    const SfcExpr *differs = repeatable ? sfc_binary(e, SFC_OP_NE, value.expr, again.expr) : sfc_const(e, 1);
    value.expr =
        sfc_unknown_if(e, differs, value.expr, value.shape->type,
                       P_("a rung that is read after one of its own coils has changed it"), element->base.at);
    return sfc_hold(e, value);
}

static SfcValue read_flow(SfcNetwork *n, const SfcElement *element)
{
    SfcElab *e = n->e;
    Flow *earlier = g_hash_table_lookup(n->flows, element);
    if (earlier && e->runtime->rereading_is_open && earlier->turn != n->finished->len &&
        earlier->value.expr && !sfc_is_const(earlier->value.expr))
        return read_once_or_again(n, element, earlier);
    if (earlier)
        return earlier->value;
    if (!g_hash_table_add(n->open, (gpointer)element))
        return sfc_refuse(e, element->base.at,
                          P_("the wires form a cycle with no function block or variable in it"));
    Flow *kept = sfc_make(e, Flow);
    SfcValue *flow = &kept->value;
    *flow = sfc_no_value;
    if (sfc_enter(e, element->base.at)) {
        *flow = read_element(n, element);
        sfc_leave(e);
    }
    g_hash_table_remove(n->open, element);

    guint readers = GPOINTER_TO_UINT(g_hash_table_lookup(n->readers, GUINT_TO_POINTER(element->base.uid)));
    if (element->kind == SFC_ELEMENT_IN_OUT_VARIABLE)
        return *flow;
    if (readers > 1 || element->kind == SFC_ELEMENT_CONNECTOR ||
        (element->kind == SFC_ELEMENT_COIL && !rereads(n)))
        *flow = sfc_hold(e, *flow);
    kept->turn = n->finished->len;
    kept->mark = sfc_mark(e);
    g_hash_table_insert(n->flows, (gpointer)element, kept);
    return *flow;
}

static SfcValue read_output(SfcNetwork *n, const SfcElement *source, const SfcPin *output)
{
    return source->kind == SFC_ELEMENT_BLOCK ? sfc_network_output(n, source, output) : read_flow(n, source);
}

static SfcValue read_link(SfcNetwork *n, const SfcLink *link)
{
    const SfcElement *source = sfc_network_source(n, link);
    const SfcPin *output = source ? output_of(source, link) : NULL;
    if (source && !output && source->kind == SFC_ELEMENT_BLOCK)
        return sfc_refuse(n->e, link->base.at, P_("block %s has no output '%s'"), source->type_name,
                          link->source_pin);
    if (!source)
        return sfc_no_value;
    SfcValue value = read_output(n, source, output);
    return output ? modify(n, output, output->modifiers, value) : value;
}

static SfcValue read_wires(SfcNetwork *n, const SfcPin *pin)
{
    if (!pin || !sfc_pin_is_fed(pin))
        return sfc_refuse(n->e, pin ? pin->base.at : n->body->base.at, P_("nothing is wired to this input"));
    if (pin->links->len == 0)
        return evaluate_text(n, &pin->expression);
    SfcValue value = read_link(n, pin->links->pdata[0]);
    for (guint i = 1; i < pin->links->len; i++) {
        value = sfc_operate(n->e, SFC_OPERATOR_OR, value, read_link(n, pin->links->pdata[i]), pin->base.at);
        value = i % SFC_MAX_NESTING == 0 ? sfc_hold(n->e, value) : value;
    }
    return value;
}

static void pull_wires(SfcNetwork *n, const SfcPin *pin, gboolean stateful_only, gboolean unordered_only);

static void pull_element(SfcNetwork *n, const SfcElement *element, gboolean stateful_only)
{
    gboolean function = is_function((gpointer)element, NULL, NULL);
    if (element->kind == SFC_ELEMENT_BLOCK && !(function && stateful_only)) {
        sfc_network_call(n, element);
    } else if (element->kind == SFC_ELEMENT_IN_OUT_VARIABLE || element->kind == SFC_ELEMENT_COIL) {
        if (!rereads(n) && n->body->language != SFC_LANGUAGE_SFC && !stateful_only)
            sfc_network_assign(n, element);
        else if (element->kind == SFC_ELEMENT_COIL)
            pull_wires(n, sfc_element_input(element, 0), stateful_only, FALSE);
    } else if (element->kind == SFC_ELEMENT_CONNECTOR && rereads(n)) {
        gconstpointer root = n->root;
        GHashTable *visited = n->visited;
        g_autoptr(GHashTable) own = g_hash_table_new(NULL, NULL);
        n->root = element;
        n->visited = own;
        if (g_hash_table_add(n->done, (gpointer)element))
            pull_wires(n, sfc_element_input(element, 0), stateful_only, FALSE);
        n->root = root;
        n->visited = visited;
    } else {
        SFC_EACH (const SfcPin, pin, element->inputs) {
            gboolean edge = pin->modifiers.edge != SFC_EDGE_NONE;
            pull_wires(n, pin, stateful_only && !edge, FALSE);
            if (edge)
                detect_edge(n, pin, pin->modifiers, read_wires(n, pin));
        }
        if (element->modifiers.edge != SFC_EDGE_NONE)
            detect_edge(n, element, element->modifiers, evaluate_text(n, &element->text));
    }
}

static void pull_wires(SfcNetwork *n, const SfcPin *pin, gboolean stateful_only, gboolean unordered_only)
{
    for (guint i = 0; pin && i < pin->links->len; i++) {
        const SfcLink *link = pin->links->pdata[i];
        const SfcElement *source = sfc_network_source(n, link);
        const SfcPin *output = source ? output_of(source, link) : NULL;
        gboolean edge = output && output->modifiers.edge != SFC_EDGE_NONE;
        if (!source || !sfc_enter(n->e, link->base.at))
            continue;
        gboolean held_back =
            unordered_only && (rereads(n) ? source->kind == SFC_ELEMENT_BLOCK : source->execution_order > 0);
        if (!held_back && g_hash_table_add(n->visited, (gpointer)source))
            pull_element(n, source, stateful_only && !edge);
        if (edge)
            detect_edge(n, output, output->modifiers, read_output(n, source, output));
        sfc_leave(n->e);
    }
}

typedef struct {
    gconstpointer root;
    GHashTable *visited;
} Root;

static Root begin_root(SfcNetwork *n, gconstpointer root)
{
    Root outer = {n->root, n->visited};
    n->root = root;
    n->visited = g_hash_table_new(NULL, NULL);
    if (rereads(n))
        g_hash_table_remove_all(n->flows);
    return outer;
}

static void end_root(SfcNetwork *n, Root outer)
{
    g_hash_table_unref(n->visited);
    n->root = outer.root;
    n->visited = outer.visited;
    if (rereads(n))
        g_hash_table_remove_all(n->flows);
}

static void pull_root(SfcNetwork *n, const SfcPin *pin, SfcModifiers modifiers, gboolean stateful_only,
                      gboolean unordered_only)
{
    Root outer = begin_root(n, pin);
    gboolean edge = modifiers.edge != SFC_EDGE_NONE;
    pull_wires(n, pin, stateful_only && !edge, unordered_only);
    if (edge)
        detect_edge(n, pin, modifiers, read_wires(n, pin));
    end_root(n, outer);
}

static SfcValue read_root(SfcNetwork *n, const SfcPin *pin, SfcModifiers modifiers)
{
    Root outer = begin_root(n, pin);
    SfcValue value = modify(n, pin, modifiers, read_wires(n, pin));
    end_root(n, outer);
    return value;
}

void sfc_network_pull(SfcNetwork *n, const SfcPin *pin, gboolean stateful_only)
{
    pull_root(n, pin, pin->modifiers, stateful_only, FALSE);
}

void sfc_network_pull_input(SfcNetwork *n, const SfcElement *block, const SfcPin *pin)
{
    pull_root(n, pin, pin->modifiers, FALSE, block->execution_order > 0);
}

SfcValue sfc_network_read(SfcNetwork *n, const SfcPin *pin)
{
    return read_root(n, pin, pin->modifiers);
}

SfcModifiers sfc_sink_modifiers(const SfcElement *sink)
{
    return sink->kind == SFC_ELEMENT_IN_OUT_VARIABLE ? sfc_element_input(sink, 0)->modifiers
                                                     : sink->modifiers;
}

void sfc_network_pull_sink(SfcNetwork *n, const SfcElement *sink, gboolean stateful_only)
{
    pull_root(n, sfc_element_input(sink, 0), sfc_sink_modifiers(sink), stateful_only, FALSE);
}

SfcValue sfc_network_read_sink(SfcNetwork *n, const SfcElement *sink)
{
    const SfcPin *pin = sfc_element_input(sink, 0);
    if (sink->kind != SFC_ELEMENT_COIL || rereads(n))
        return read_root(n, pin, sfc_sink_modifiers(sink));
    SfcElab *e = n->e;
    SfcValue flow = read_flow(n, sink), value = modify(n, pin, sink->modifiers, flow);
    if (sink->modifiers.edge != SFC_EDGE_NONE && e->runtime->edge_coils_are_open && value.expr)
        value.expr =
            sfc_unknown_if(e, sfc_binary(e, SFC_OP_NE, value.expr, sfc_as_boolean(e, flow)), value.expr,
                           SFC_BOOL, P_("an edge coil, which may act as a plain one"), sink->base.at);
    return value;
}
