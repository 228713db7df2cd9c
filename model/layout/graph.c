#include "model/layout/graph.h"

gboolean sfc_link_carries_token(const SfcElement *source, const SfcElement *target, guint pin)
{
    if (target->kind == SFC_ELEMENT_CONNECTOR)
        return sfc_element_is_flow(source);
    if (target->kind == SFC_ELEMENT_TRANSITION && pin != SFC_PIN_FLOW)
        return FALSE;
    return sfc_element_is_flow(target) &&
           (sfc_element_is_flow(source) || source->kind == SFC_ELEMENT_CONTINUATION);
}

guint sfc_element_holder(const SfcElement *element)
{
    const SfcPin *pin = element->kind == SFC_ELEMENT_ACTION_BLOCK ? sfc_element_input(element, 0) : NULL;
    return pin && pin->links->len ? ((const SfcLink *)pin->links->pdata[0])->source : 0;
}

static void free_node(gpointer data)
{
    SfcVertex *node = data;
    g_ptr_array_unref(node->above);
    g_ptr_array_unref(node->below);
    g_ptr_array_unref(node->left);
    g_ptr_array_unref(node->right);
    g_free(node);
}

static void add_wires(SfcGraph *graph, SfcVertex *target, const SfcPin *pin, guint index)
{
    SFC_EACH (SfcLink, link, pin->links) {
        SfcVertex *source = sfc_graph_node(graph, link->source);
        /* CODESYS links a jump on to the end of its branch, but nothing passes that way. */
        if (!source || source->element->kind == SFC_ELEMENT_JUMP)
            continue;
        SfcWire *wire = g_new(SfcWire, 1);
        *wire = (SfcWire){link, source, target, index,
                          sfc_link_carries_token(source->element, target->element, index)};
        g_ptr_array_add(graph->wires, wire);
        g_ptr_array_add(wire->flow ? source->below : source->right, wire);
        g_ptr_array_add(wire->flow ? target->above : target->left, wire);
    }
}

SfcGraph *sfc_graph_new(SfcBody *body)
{
    SfcGraph *graph = g_new(SfcGraph, 1);
    *graph = (SfcGraph){body, g_ptr_array_new_with_free_func(free_node),
                        g_ptr_array_new_with_free_func(g_free), g_hash_table_new(NULL, NULL)};
    SFC_EACH (SfcElement, element, body->elements) {
        SfcVertex *node = g_new(SfcVertex, 1);
        *node = (SfcVertex){element,           element_index,     g_ptr_array_new(),
                            g_ptr_array_new(), g_ptr_array_new(), g_ptr_array_new()};
        g_ptr_array_add(graph->nodes, node);
        g_hash_table_insert(graph->by_uid, GUINT_TO_POINTER(element->base.uid), node);
    }
    SFC_EACH (SfcVertex, node, graph->nodes) {
        SFC_EACH (SfcPin, pin, node->element->inputs)
            add_wires(graph, node, pin, pin_index);
    }
    return graph;
}

void sfc_graph_free(SfcGraph *graph)
{
    g_ptr_array_unref(graph->nodes);
    g_ptr_array_unref(graph->wires);
    g_hash_table_unref(graph->by_uid);
    g_free(graph);
}

SfcVertex *sfc_graph_node(const SfcGraph *graph, guint uid)
{
    return g_hash_table_lookup(graph->by_uid, GUINT_TO_POINTER(uid));
}

SfcWire *sfc_graph_wire(const SfcGraph *graph, guint uid)
{
    SFC_EACH (SfcWire, wire, graph->wires)
        if (wire->link->base.uid == uid)
            return wire;
    return NULL;
}

SfcVertex *sfc_vertex_above(const SfcVertex *node)
{
    return node->above->len == 1 ? ((SfcWire *)node->above->pdata[0])->source : NULL;
}

SfcVertex *sfc_vertex_below(const SfcVertex *node)
{
    return node->below->len == 1 ? ((SfcWire *)node->below->pdata[0])->target : NULL;
}

SfcVertex *sfc_vertex_owner(const SfcVertex *node)
{
    if (node->element->kind != SFC_ELEMENT_ACTION_BLOCK || node->left->len == 0)
        return NULL;
    SfcVertex *source = ((SfcWire *)node->left->pdata[0])->source;
    return sfc_element_is_step(source->element) ? source : NULL;
}

gboolean sfc_vertex_in_flow(const SfcVertex *node)
{
    return sfc_element_is_flow(node->element) || node->above->len || node->below->len;
}

/* Each branch of a divergence and each rung of a rail has an output of its own, which only its place tells.
 */
static SfcPoint start_on_bar(const SfcElement *bar, SfcPoint end)
{
    SfcRect box = sfc_element_box(bar);
    if (sfc_element_is_rail(bar))
        return (SfcPoint){sfc_rect_right(box), CLAMP(end.y, box.y, sfc_rect_bottom(box))};
    return (SfcPoint){CLAMP(end.x, box.x, sfc_rect_right(box)), sfc_rect_bottom(box)};
}

SfcPoint sfc_wire_start(const SfcWire *wire)
{
    const SfcElement *source = wire->source->element;
    if (sfc_element_is_divergence(source) || source->kind == SFC_ELEMENT_LEFT_RAIL)
        return start_on_bar(source, sfc_wire_end(wire));
    if (wire->flow && source->kind == SFC_ELEMENT_CONTINUATION)
        return (SfcPoint){sfc_element_axis(source), source->position.y + source->height};
    if (sfc_element_is_step(source))
        return sfc_element_output_point(source, wire->flow ? SFC_PIN_FLOW : SFC_PIN_ACTIONS);
    SFC_EACH (SfcPin, pin, source->outputs)
        if (sfc_same_name(pin->name, wire->link->source_pin))
            return sfc_element_output_point(source, pin_index);

    const SfcPin *first = sfc_element_output(source, 0);
    gboolean skip_eno = first && source->outputs->len > 1 && sfc_same_name(first->name, "ENO");
    return sfc_element_output_point(source, skip_eno ? 1 : 0);
}

SfcPoint sfc_wire_end(const SfcWire *wire)
{
    const SfcElement *target = wire->target->element;
    if (wire->flow && target->kind == SFC_ELEMENT_CONNECTOR)
        return (SfcPoint){sfc_element_axis(target), target->position.y};
    return sfc_element_input_point(target, wire->pin);
}

void sfc_vertex_unroute(const SfcVertex *node)
{
    const GPtrArray *sides[] = {node->above, node->below, node->left, node->right};
    for (guint i = 0; i < G_N_ELEMENTS(sides); i++) {
        SFC_EACH (SfcWire, wire, sides[i])
            g_array_set_size(wire->link->points, 0);
    }
}
