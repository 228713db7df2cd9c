/* Where two transitions that share no step are drawn is an accident of layout, so it must decide nothing
 * here. Only the order among rivals counts: it is a graph without cycles, which gains what edges it can take
 * and is then sorted. */
#include "model/edit/exit-order.h"

#include "model/layout/order.h"
#include "model/project/net.h"

struct SfcExitOrder {
    GHashTable *exits; /* uid of a step -> the uids of its exits, as pointers */
};

typedef struct {
    SfcGraph *graph;
    GPtrArray *winners; /* by node index: the SfcVertex that must come before it */
} Precedence;

static GHashTable *list_exits(const SfcGraph *graph)
{
    GHashTable *exits = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_ptr_array_unref);
    g_autoptr(SfcNet) net = sfc_net_new(graph->body, NULL);
    g_autofree guint *ranks = sfc_order_ranks(graph);
    g_autoptr(GPtrArray) transitions = sfc_order_list_transitions(graph, ranks);
    SFC_EACH (SfcVertex, node, transitions) {
        SFC_EACH (SfcNetStep, step, sfc_net_transition_of(net, node->element->base.uid)->sources) {
            gpointer key = GUINT_TO_POINTER(step->element->base.uid);
            if (!g_hash_table_contains(exits, key))
                g_hash_table_insert(exits, key, g_ptr_array_new());
            g_ptr_array_add(g_hash_table_lookup(exits, key), GUINT_TO_POINTER(node->element->base.uid));
        }
    }
    return exits;
}

SfcExitOrder *sfc_exit_order_new(SfcBody *body)
{
    g_autoptr(SfcGraph) graph = sfc_graph_new(body);
    SfcExitOrder *exit_order = g_new(SfcExitOrder, 1);
    exit_order->exits = list_exits(graph);
    return exit_order;
}

void sfc_exit_order_free(SfcExitOrder *exit_order)
{
    g_hash_table_unref(exit_order->exits);
    g_free(exit_order);
}

static GPtrArray *winners_over(const Precedence *precedence, const SfcVertex *node)
{
    return precedence->winners->pdata[node->index];
}

static gboolean must_precede(const Precedence *precedence, const SfcVertex *first, SfcVertex *second)
{
    g_autoptr(GPtrArray) reached = g_ptr_array_new();
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    g_ptr_array_add(reached, second);
    SFC_EACH (SfcVertex, node, reached) {
        SFC_EACH (SfcVertex, winner, winners_over(precedence, node))
            if (g_hash_table_add(seen, winner))
                g_ptr_array_add(reached, winner);
    }
    return g_hash_table_contains(seen, first);
}

static void keep_order(const Precedence *precedence, const GPtrArray *exits)
{
    SfcVertex *previous = NULL;
    SFC_EACH (void, uid, exits) {
        SfcVertex *node = sfc_graph_node(precedence->graph, GPOINTER_TO_UINT(uid));
        if (node && previous)
            g_ptr_array_add(winners_over(precedence, node), previous);
        previous = node ? node : previous;
    }
}

/* Puts `heir` where the one at `place` was among `exits`. */
static void take_place(const Precedence *precedence, SfcVertex *heir, const GPtrArray *exits, guint place)
{
    SFC_EACH (void, uid, exits) {
        SfcVertex *rival = sfc_graph_node(precedence->graph, GPOINTER_TO_UINT(uid));
        SfcVertex *first = uid_index < place ? rival : heir, *second = uid_index < place ? heir : rival;
        if (rival && !must_precede(precedence, second, first))
            g_ptr_array_add(winners_over(precedence, second), first);
    }
}

/* Ranks, by node index, in which transitions are as they are now but for those that must come earlier. */
static guint *sort(const Precedence *precedence)
{
    guint *ranks = sfc_order_ranks(precedence->graph), next = 0;
    g_autoptr(GPtrArray) transitions = sfc_order_list_transitions(precedence->graph, ranks);
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    g_autoptr(GPtrArray) stack = g_ptr_array_new();
    SFC_EACH (SfcVertex, start, transitions) {
        if (g_hash_table_add(seen, start))
            g_ptr_array_add(stack, start);
        while (stack->len) {
            const SfcVertex *node = stack->pdata[stack->len - 1];
            GPtrArray *winners = winners_over(precedence, node);
            SfcVertex *winner = winners->len ? g_ptr_array_steal_index(winners, winners->len - 1) : NULL;
            if (!winner) {
                ranks[node->index] = next++;
                g_ptr_array_set_size(stack, (int)stack->len - 1);
            } else if (g_hash_table_add(seen, winner)) {
                g_ptr_array_add(stack, winner);
            }
        }
    }
    return ranks;
}

void sfc_exit_order_hand_down(const SfcExitOrder *exit_order, SfcBody *body, guint gone)
{
    g_autoptr(SfcGraph) graph = sfc_graph_new(body);
    g_autoptr(GPtrArray) winners = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    while (winners->len < graph->nodes->len)
        g_ptr_array_add(winners, g_ptr_array_new());
    Precedence precedence = {graph, winners};
    g_autoptr(GList) lists = g_hash_table_get_values(exit_order->exits);
    for (const GList *list = lists; list; list = list->next)
        keep_order(&precedence, list->data);

    g_autoptr(SfcNet) net = sfc_net_new(body, NULL);
    SFC_EACH (SfcNetStep, step, net->steps) {
        GPtrArray *before = g_hash_table_lookup(exit_order->exits, GUINT_TO_POINTER(step->element->base.uid));
        guint place;
        if (!before || !g_ptr_array_find(before, GUINT_TO_POINTER(gone), &place))
            continue;
        SFC_EACH (SfcNetTransition, exit, step->exits) {
            SfcVertex *heir = sfc_graph_node(graph, exit->element->base.uid);
            if (heir && !g_ptr_array_find(before, GUINT_TO_POINTER(heir->element->base.uid), NULL))
                take_place(&precedence, heir, before, place);
        }
    }
    g_autofree guint *ranks = sort(&precedence);
    sfc_order_impose(graph, ranks);
}
