#include "model/layout/order.h"

#include "model/layout/caption.h"
#include "model/layout/space.h"
#include "model/project/net.h"

#include <math.h>

#define MAX_LINES_IN_A_ROW 8

static double key_of(const SfcElement *element)
{
    gboolean is_new = element->width == 0 && element->position.x == 0 && element->position.y == 0;
    return is_new ? INFINITY : sfc_rect_centre(sfc_element_box(element)).x;
}

static int compare_places(gconstpointer a, gconstpointer b)
{
    double x = key_of((*(SfcVertex *const *)a)->element), y = key_of((*(SfcVertex *const *)b)->element);
    return (x > y) - (x < y);
}

static gboolean goes_by_file(const SfcBody *body)
{
    return body->text_order || !sfc_body_is_placed(body);
}

guint *sfc_order_ranks(const SfcGraph *graph)
{
    g_autoptr(GPtrArray) sorted = g_ptr_array_new();
    g_ptr_array_extend(sorted, graph->nodes, NULL, NULL);
    if (!goes_by_file(graph->body))
        g_ptr_array_sort(sorted, compare_places);

    guint *ranks = g_new(guint, sorted->len + 1);
    SFC_EACH (SfcVertex, node, sorted)
        ranks[node->index] = sfc_element_is_line(node->element) ? G_MAXUINT : node_index;
    for (int pass = 0; pass < MAX_LINES_IN_A_ROW; pass++) {
        SFC_EACH (SfcWire, wire, graph->wires)
            if (wire->flow && sfc_element_is_line(wire->source->element))
                ranks[wire->source->index] = MIN(ranks[wire->source->index], ranks[wire->target->index]);
    }
    return ranks;
}

static int compare_ranks(gconstpointer a, gconstpointer b, gpointer data)
{
    const guint *ranks = data;
    guint x = ranks[(*(SfcVertex *const *)a)->index], y = ranks[(*(SfcVertex *const *)b)->index];
    return (x > y) - (x < y);
}

/* To the right of `least`, and of everything at its level. */
static void move_out(const SfcGraph *graph, SfcElement *transition, double least)
{
    SfcRect own = sfc_element_extent(transition);
    SfcRect level = sfc_rect_grow(own, 2 * SFC_GRID);
    SFC_EACH (SfcElement, other, graph->body->elements) {
        SfcRect extent = sfc_element_extent(other);
        if (other != transition && extent.y < sfc_rect_bottom(level) && sfc_rect_bottom(extent) > level.y)
            least = fmax(least, sfc_rect_right(extent));
    }
    transition->position.x = sfc_grid_ceil(least + 3 * SFC_GRID + transition->position.x - own.x);
}

GPtrArray *sfc_order_list_transitions(const SfcGraph *graph, const guint *ranks)
{
    GPtrArray *transitions = g_ptr_array_new();
    SFC_EACH (SfcVertex, node, graph->nodes)
        if (node->element->kind == SFC_ELEMENT_TRANSITION)
            g_ptr_array_add(transitions, node);
    g_ptr_array_sort_with_data(transitions, compare_ranks, (gpointer)ranks);
    return transitions;
}

static gboolean is_drawn_before(const SfcVertex *a, const SfcVertex *b, gboolean apart)
{
    double x = key_of(a->element), y = key_of(b->element);
    return x < y || (x == y && !apart && a->index < b->index);
}

void sfc_order_enforce(SfcGraph *graph, const guint *ranks, gboolean apart)
{
    g_autoptr(SfcNet) net = sfc_net_new(graph->body, NULL);
    g_autoptr(GPtrArray) transitions = sfc_order_list_transitions(graph, ranks);
    g_autoptr(GHashTable) latest = g_hash_table_new(NULL, NULL); /* SfcNetStep -> its last exit so far */
    SFC_EACH (SfcVertex, node, transitions) {
        SFC_EACH (SfcNetStep, source, sfc_net_transition_of(net, node->element->base.uid)->sources) {
            const SfcVertex *rival = g_hash_table_lookup(latest, source);
            if (rival && rival != node && !is_drawn_before(rival, node, apart)) {
                move_out(graph, node->element, sfc_rect_right(sfc_element_box(rival->element)));
                sfc_vertex_unroute(node);
            }
            g_hash_table_insert(latest, source, node);
        }
    }
}

void sfc_order_impose(SfcGraph *graph, const guint *ranks)
{
    if (sfc_body_is_placed(graph->body))
        sfc_order_enforce(graph, ranks, TRUE);
    if (!goes_by_file(graph->body))
        return;
    g_autoptr(GPtrArray) transitions = sfc_order_list_transitions(graph, ranks);
    guint next = 0;
    SFC_EACH (SfcVertex, node, graph->nodes)
        if (node->element->kind == SFC_ELEMENT_TRANSITION)
            graph->body->elements->pdata[node_index] = ((SfcVertex *)transitions->pdata[next++])->element;
}

/* Swaps one pair of a step's exits that the file has the wrong way round; FALSE if there is none. */
static gboolean swap_one(SfcGraph *graph, const SfcNetStep *step)
{
    SFC_EACH (SfcNetTransition, one, step->exits) {
        SFC_EACH (SfcNetTransition, other, step->exits) {
            SfcVertex *a = sfc_graph_node(graph, one->element->base.uid);
            SfcVertex *b = sfc_graph_node(graph, other->element->base.uid);
            if (!a || !b || a->index >= b->index || key_of(a->element) <= key_of(b->element))
                continue;
            guint index = a->index;
            graph->body->elements->pdata[a->index = b->index] = a->element;
            graph->body->elements->pdata[b->index = index] = b->element;
            return TRUE;
        }
    }
    return FALSE;
}

void sfc_order_adopt_drawing(SfcBody *body)
{
    g_autoptr(SfcGraph) graph = sfc_graph_new(body);
    g_autoptr(SfcNet) net = sfc_net_new(body, NULL);
    /* Each swap removes an inversion, so this ends. */
    for (gboolean swapped = TRUE; swapped;) {
        swapped = FALSE;
        SFC_EACH (SfcNetStep, step, net->steps)
            while (swap_one(graph, step))
                swapped = TRUE;
    }
}

static int compare_reading_order(gconstpointer a, gconstpointer b)
{
    SfcPoint p = (*(SfcVertex *const *)a)->element->position, q = (*(SfcVertex *const *)b)->element->position;
    return p.y != q.y ? (p.y > q.y) - (p.y < q.y) : (p.x > q.x) - (p.x < q.x);
}

GPtrArray *sfc_order_list_as_read(const SfcGraph *graph)
{
    GPtrArray *sorted = g_ptr_array_new();
    g_ptr_array_extend(sorted, graph->nodes, NULL, NULL);
    g_ptr_array_sort(sorted, compare_reading_order);
    return sorted;
}

static gboolean writes(const SfcElement *element)
{
    return element->kind == SFC_ELEMENT_COIL || element->kind == SFC_ELEMENT_OUT_VARIABLE ||
           element->kind == SFC_ELEMENT_IN_OUT_VARIABLE;
}

/* By node index: whether it runs when something else asks for its value, wherever it is drawn. */
static gboolean *find_pulled(const SfcGraph *graph)
{
    gboolean *pulled = g_new0(gboolean, graph->nodes->len + 1);
    g_autoptr(GPtrArray) readers = g_ptr_array_new();
    SFC_EACH (SfcVertex, node, graph->nodes)
        if (writes(node->element) || (node->element->kind == SFC_ELEMENT_BLOCK && node->right->len == 0))
            g_ptr_array_add(readers, node);
    SFC_EACH (SfcVertex, reader, readers) {
        SFC_EACH (SfcWire, wire, reader->left) {
            if (!pulled[wire->source->index])
                g_ptr_array_add(readers, wire->source);
            pulled[wire->source->index] = TRUE;
        }
    }
    return pulled;
}

void sfc_order_enforce_reading(SfcGraph *graph, const GPtrArray *order)
{
    g_autofree gboolean *pulled = find_pulled(graph);
    g_autoptr(SfcSpace) space = NULL;
    const SfcVertex *previous = NULL;
    SFC_EACH (SfcVertex, node, order) {
        SfcElement *element = node->element;
        if (!writes(element) && (element->kind != SFC_ELEMENT_BLOCK || pulled[node->index]))
            continue;
        if (previous && compare_reading_order(&previous, &node) >= 0) {
            space = space ? space : sfc_space_new(graph->body, NULL);
            SfcRect extent = sfc_element_extent(element), box = extent;
            box.y = sfc_rect_bottom(sfc_element_box(previous->element));
            box = sfc_space_sink(space, box);
            sfc_space_add_box(space, box);
            element->position.y += ceil(box.y - extent.y);
        }
        previous = node;
    }
}
