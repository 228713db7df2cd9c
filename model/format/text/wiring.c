#include "model/format/text/wiring.h"

#include "model/syntax/lexer.h"

typedef struct Node Node;

/* From a transition to one of its targets. */
typedef struct {
    const SfcTextTransition *from;
    const SfcToken *name;
    Node *to; /* NULL if there is no such step */
    gboolean wired;
} Edge;

struct Node {
    SfcElement *step;
    SfcElement *outlet; /* the step, or its selection divergence */
    SfcElement *inlet;  /* the step, or its selection convergence */
    GPtrArray *exits;   /* SfcTextTransition */
    GPtrArray *entries; /* Edge: those that do not close a loop */
    enum { UNSEEN, OPEN, DONE } state;
    guint next_exit, next_edge;
};

typedef struct {
    SfcBody *body;
    GPtrArray *nodes;
    GHashTable *by_name;
    GHashTable *edges; /* SfcTextTransition -> GPtrArray of Edge */
} Wiring;

SfcTextTransition *sfc_text_transition_new(SfcElement *transition)
{
    SfcTextTransition *text = g_new(SfcTextTransition, 1);
    *text = (SfcTextTransition){transition, g_ptr_array_new(), g_ptr_array_new()};
    return text;
}

void sfc_text_transition_free(gpointer transition)
{
    SfcTextTransition *text = transition;
    g_ptr_array_unref(text->sources);
    g_ptr_array_unref(text->targets);
    g_free(text);
}

static void free_node(gpointer data)
{
    Node *node = data;
    g_ptr_array_unref(node->exits);
    g_ptr_array_unref(node->entries);
    g_free(node);
}

static Node *node_named(const Wiring *wiring, const SfcToken *name)
{
    return g_hash_table_lookup(wiring->by_name, name->text);
}

static void build_graph(Wiring *wiring, const GPtrArray *transitions)
{
    SFC_EACH (SfcElement, step, wiring->body->elements) {
        if (step->kind != SFC_ELEMENT_STEP || g_hash_table_contains(wiring->by_name, step->name))
            continue;
        Node *node = g_new(Node, 1);
        *node = (Node){step, step, step, g_ptr_array_new(), g_ptr_array_new()};
        g_ptr_array_add(wiring->nodes, node);
        g_hash_table_insert(wiring->by_name, step->name, node);
    }
    SFC_EACH (SfcTextTransition, transition, transitions) {
        GPtrArray *edges = g_ptr_array_new_with_free_func(g_free);
        g_hash_table_insert(wiring->edges, transition, edges);
        SFC_EACH (const SfcToken, name, transition->targets)
            g_ptr_array_add(edges,
                            g_memdup2(&(Edge){transition, name, node_named(wiring, name)}, sizeof(Edge)));
        SFC_EACH (const SfcToken, name, transition->sources)
            if (node_named(wiring, name))
                g_ptr_array_add(node_named(wiring, name)->exits, transition);
    }
}

/* The next edge below `node` to look at, or NULL. A join is passed from the last of its sources to be
 * reached. */
static Edge *next_edge(const Wiring *wiring, Node *node)
{
    for (; node->next_exit < node->exits->len; node->next_exit++, node->next_edge = 0) {
        const SfcTextTransition *transition = node->exits->pdata[node->next_exit];
        const GPtrArray *edges = g_hash_table_lookup(wiring->edges, transition);
        gboolean ready = TRUE;
        SFC_EACH (const SfcToken, name, transition->sources)
            ready &= !node_named(wiring, name) || node_named(wiring, name)->state != UNSEEN;
        if (ready && node->next_edge < edges->len)
            return edges->pdata[node->next_edge++];
    }
    return NULL;
}

/* Depth first. An edge to an initial step, or to a step above it, closes a loop. */
static void find_entries(const Wiring *wiring, Node *root)
{
    g_autoptr(GPtrArray) stack = g_ptr_array_new();
    root->state = OPEN;
    g_ptr_array_add(stack, root);
    while (stack->len > 0) {
        Edge *edge = next_edge(wiring, stack->pdata[stack->len - 1]);
        if (!edge) {
            ((Node *)g_ptr_array_remove_index(stack, stack->len - 1))->state = DONE;
        } else if (edge->to && !edge->to->step->initial && edge->to->state == UNSEEN) {
            g_ptr_array_add(edge->to->entries, edge);
            edge->to->state = OPEN;
            g_ptr_array_add(stack, edge->to);
        } else if (edge->to && edge->to->state == DONE && edge->to->entries->len > 0 &&
                   !g_ptr_array_find(edge->to->entries, edge, NULL)) {
            g_ptr_array_add(edge->to->entries, edge);
        }
    }
}

/* The step at whose choice the plain sequence that ends in `edge` begins; NULL if there is none. */
static const Node *choice_above(const Wiring *wiring, const Edge *edge)
{
    while (edge->from->sources->len == 1 && edge->from->targets->len == 1) {
        const Node *node = node_named(wiring, edge->from->sources->pdata[0]);
        if (node->exits->len > 1)
            return node;
        if (node->entries->len != 1)
            break;
        edge = node->entries->pdata[0];
    }
    return NULL;
}

static SfcElement *add_element(Wiring *wiring, SfcElementKind kind, SfcLocation at, const char *name)
{
    SfcElement *element = sfc_body_add(wiring->body, kind);
    sfc_object_locate(element, at);
    sfc_set_string(&element->name, name);
    return element;
}

/* The arms of one choice meet again in a convergence. Other ways into a step are jumps. */
static void add_branch_lines(Wiring *wiring, Node *node)
{
    const Node *choice = node->entries->len > 1 ? choice_above(wiring, node->entries->pdata[0]) : NULL;
    guint arms = 0;
    SFC_EACH (Edge, edge, node->entries) {
        edge->wired = edge_index == 0 || (choice && choice_above(wiring, edge) == choice);
        arms += edge->wired;
    }
    if (arms > 1) {
        node->inlet = add_element(wiring, SFC_ELEMENT_SELECTION_CONVERGENCE, node->step->base.at, "");
        sfc_element_connect(node->inlet, node->step);
    }
    if (node->exits->len > 1) {
        node->outlet = add_element(wiring, SFC_ELEMENT_SELECTION_DIVERGENCE, node->step->base.at, "");
        sfc_element_connect(node->step, node->outlet);
    }
}

static void link_transition(Wiring *wiring, const SfcTextTransition *text)
{
    SfcElement *inlet = text->transition, *outlet = text->transition;
    if (text->sources->len > 1) {
        inlet = add_element(wiring, SFC_ELEMENT_SIMULTANEOUS_CONVERGENCE, inlet->base.at, "");
        sfc_element_connect(inlet, text->transition);
    }
    if (text->targets->len > 1) {
        outlet = add_element(wiring, SFC_ELEMENT_SIMULTANEOUS_DIVERGENCE, outlet->base.at, "");
        sfc_element_connect(text->transition, outlet);
    }
    SFC_EACH (const SfcToken, name, text->sources) {
        const Node *node = node_named(wiring, name);
        sfc_element_connect(
            node ? node->outlet : add_element(wiring, SFC_ELEMENT_CONTINUATION, name->at, name->text), inlet);
    }
    SFC_EACH (const Edge, edge, (GPtrArray *)g_hash_table_lookup(wiring->edges, text)) {
        const char *name = edge->to ? edge->to->step->name : edge->name->text;
        sfc_element_connect(outlet, edge->to && edge->wired
                                        ? edge->to->inlet
                                        : add_element(wiring, SFC_ELEMENT_JUMP, edge->name->at, name));
    }
}

void sfc_wire_chart(SfcBody *body, const GPtrArray *transitions)
{
    g_autoptr(GPtrArray) nodes = g_ptr_array_new_with_free_func(free_node);
    g_autoptr(GHashTable) by_name = g_hash_table_new(sfc_name_hash, sfc_name_equal);
    g_autoptr(GHashTable) edges = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_ptr_array_unref);
    Wiring wiring = {body, nodes, by_name, edges};
    build_graph(&wiring, transitions);
    SFC_EACH (Node, node, nodes)
        if (node->step->initial)
            find_entries(&wiring, node);
    SFC_EACH (Node, node, nodes)
        if (node->state == UNSEEN)
            find_entries(&wiring, node);
    SFC_EACH (Node, node, nodes)
        add_branch_lines(&wiring, node);
    SFC_EACH (const SfcTextTransition, transition, transitions)
        link_transition(&wiring, transition);
}
