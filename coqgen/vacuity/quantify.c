#include "coqgen/vacuity/quantify.h"

#include "coqgen/search/system/bits.h"

enum { MOST_OPERATIONS = 500000, NO = 0, YES = 1 };

/* A decision on the input node `a` of the circuit, with `b` if it is true and `c` if not; or the three
 * diagrams of an if-then-else. */
typedef struct {
    guint a, b, c;
} Triple;

typedef struct {
    SfcAig *aig;
    const guint64 *levels;     /* by input node: its place in the order, odd for a port */
    GArray *nodes;             /* Triple, after NO and YES */
    GHashTable *unique, *made; /* a node, and an if-then-else, to its diagram */
    GHashTable *of_gate, *without_ports, *as_gates;
} Diagrams;

static guint hash_triple(gconstpointer key)
{
    const Triple *triple = key;
    return (guint)sfc_bits_mix(sfc_bits_mix((guint64)triple->a << 32 | triple->b) + triple->c);
}

static gboolean equal_triples(gconstpointer a, gconstpointer b)
{
    return memcmp(a, b, sizeof(Triple)) == 0;
}

static gboolean recall(GHashTable *table, gconstpointer key, guint *value)
{
    gpointer found;
    gboolean is_known = g_hash_table_lookup_extended(table, key, NULL, &found);
    *value = is_known ? GPOINTER_TO_UINT(found) : 0;
    return is_known;
}

static guint remember(GHashTable *table, gpointer key, guint value)
{
    g_hash_table_insert(table, key, GUINT_TO_POINTER(value));
    return value;
}

/* From then on, results mean nothing. */
static gboolean is_spent(const Diagrams *diagrams)
{
    return g_hash_table_size(diagrams->made) > MOST_OPERATIONS;
}

static Triple node_at(const Diagrams *diagrams, guint diagram)
{
    return g_array_index(diagrams->nodes, Triple, diagram);
}

static guint decide_on(Diagrams *diagrams, Triple node)
{
    guint known;
    if (node.b == node.c)
        return node.b;
    if (recall(diagrams->unique, &node, &known))
        return known;
    g_array_append_val(diagrams->nodes, node);
    return remember(diagrams->unique, g_memdup2(&node, sizeof node), diagrams->nodes->len - 1);
}

static guint branch(const Diagrams *diagrams, guint diagram, guint input, gboolean value)
{
    Triple node = node_at(diagrams, diagram);
    return node.a != input ? diagram : value ? node.b : node.c;
}

static guint choose(Diagrams *diagrams, guint test, guint then, guint otherwise)
{
    Triple key = {test, then, otherwise};
    guint known;
    if (test <= YES || then == otherwise || is_spent(diagrams))
        return test == YES ? then : otherwise;
    if (recall(diagrams->made, &key, &known))
        return known;
    guint top = node_at(diagrams, test).a, others[] = {then, otherwise}, sides[2];
    for (guint i = 0; i < G_N_ELEMENTS(others); i++)
        if (others[i] > YES && diagrams->levels[node_at(diagrams, others[i]).a] < diagrams->levels[top])
            top = node_at(diagrams, others[i]).a;
    for (gboolean value = FALSE; value <= TRUE; value++)
        sides[value] = choose(diagrams, branch(diagrams, test, top, value),
                              branch(diagrams, then, top, value), branch(diagrams, otherwise, top, value));
    guint result = decide_on(diagrams, (Triple){top, sides[TRUE], sides[FALSE]});
    return remember(diagrams->made, g_memdup2(&key, sizeof key), result);
}

static guint from_gates(Diagrams *diagrams, SfcLit lit)
{
    guint node = SFC_NODE(lit), diagram = NO;
    if (node != 0 && !is_spent(diagrams) && !recall(diagrams->of_gate, GUINT_TO_POINTER(node), &diagram)) {
        SfcGate gate = diagrams->aig->nodes[node];
        diagram = sfc_aig_is_gate(diagrams->aig, node) ? choose(diagrams, from_gates(diagrams, gate.left),
                                                                from_gates(diagrams, gate.right), NO)
                                                       : decide_on(diagrams, (Triple){node, YES, NO});
        remember(diagrams->of_gate, GUINT_TO_POINTER(node), diagram);
    }
    return SFC_IS_NEGATED(lit) ? choose(diagrams, diagram, NO, YES) : diagram;
}

static guint drop_ports(Diagrams *diagrams, guint diagram)
{
    guint known;
    if (diagram <= YES)
        return diagram;
    if (recall(diagrams->without_ports, GUINT_TO_POINTER(diagram), &known))
        return known;
    Triple node = node_at(diagrams, diagram);
    guint then = drop_ports(diagrams, node.b), otherwise = drop_ports(diagrams, node.c);
    return remember(diagrams->without_ports, GUINT_TO_POINTER(diagram),
                    diagrams->levels[node.a] % 2 == 1
                        ? choose(diagrams, then, YES, otherwise)
                        : decide_on(diagrams, (Triple){node.a, then, otherwise}));
}

static SfcLit to_gates(Diagrams *diagrams, guint diagram)
{
    SfcLit known;
    if (diagram <= YES)
        return diagram == YES ? SFC_TRUE : SFC_FALSE;
    if (recall(diagrams->as_gates, GUINT_TO_POINTER(diagram), &known))
        return known;
    Triple node = node_at(diagrams, diagram);
    SfcLit then = to_gates(diagrams, node.b), otherwise = to_gates(diagrams, node.c);
    return remember(diagrams->as_gates, GUINT_TO_POINTER(diagram),
                    sfc_aig_mux(diagrams->aig, 2 * node.a, then, otherwise));
}

static gboolean quantify(SfcAig *aig, const guint64 *levels, SfcLit condition, SfcLit *possible)
{
    g_autoptr(GArray) nodes = g_array_set_size(g_array_new(FALSE, TRUE, sizeof(Triple)), YES + 1);
    g_autoptr(GHashTable) unique = g_hash_table_new_full(hash_triple, equal_triples, g_free, NULL),
                          made = g_hash_table_new_full(hash_triple, equal_triples, g_free, NULL);
    g_autoptr(GHashTable) of_gate = g_hash_table_new(NULL, NULL),
                          without_ports = g_hash_table_new(NULL, NULL),
                          as_gates = g_hash_table_new(NULL, NULL);
    Diagrams diagrams = {aig, levels, nodes, unique, made, of_gate, without_ports, as_gates};
    guint result = drop_ports(&diagrams, from_gates(&diagrams, condition));
    if (is_spent(&diagrams))
        return FALSE;
    *possible = to_gates(&diagrams, result);
    return TRUE;
}

/* Bits of equal weight lie side by side, which keeps sums and comparisons small. */
static void place_word(guint64 *levels, const SfcVar *var, const SfcWord *word, gboolean is_port)
{
    guint width = sfc_type_width(var->type);
    for (guint bit = 0; bit < width; bit++)
        levels[SFC_NODE(sfc_word_bit(word, bit))] =
            (guint64)(bit + (width > 1)) << 40 | (guint64)var->index << 1 | is_port;
}

static guint find_group(guint *groups, guint node)
{
    while (groups[node] != node)
        node = groups[node] = groups[groups[node]];
    return node;
}

/* Sets of nodes that are linked through ports; 0 stands for those that read none. `reads_latch` goes by node.
 */
static guint *group_by_ports(const SfcAig *aig, const guint64 *levels, const GArray *conjuncts,
                             guint8 *reads_latch)
{
    g_autofree guint8 *used = g_new0(guint8, aig->count);
    for (guint i = 0; i < conjuncts->len; i++)
        used[SFC_NODE(g_array_index(conjuncts, SfcLit, i))] = TRUE;
    sfc_aig_mark_cone(aig, used);
    guint *groups = g_new0(guint, aig->count);
    for (guint node = 1; node < aig->count; node++) {
        if (!used[node])
            continue;
        if (!sfc_aig_is_gate(aig, node)) {
            reads_latch[node] = levels[node] % 2 == 0;
            groups[node] = reads_latch[node] ? 0 : node;
            continue;
        }
        guint left = SFC_NODE(aig->nodes[node].left), right = SFC_NODE(aig->nodes[node].right);
        reads_latch[node] = reads_latch[left] | reads_latch[right];
        left = find_group(groups, left);
        right = find_group(groups, right);
        groups[node] = MAX(left, right);
        if (left != 0 && right != 0)
            groups[MIN(left, right)] = groups[node];
    }
    return groups;
}

gboolean sfc_circuit_quantify_ports(SfcCircuit *circuit, SfcLit condition, SfcLit *possible)
{
    SfcAig *aig = circuit->aig;
    g_autofree guint64 *levels = g_new0(guint64, aig->count);
    for (guint i = 0; i < circuit->registers->len; i++) {
        const SfcRegister *reg = &g_array_index(circuit->registers, SfcRegister, i);
        place_word(levels, reg->var, reg->before, FALSE);
    }
    for (guint i = 0; i < circuit->ports->len; i++) {
        const SfcCircuitPort *port = &g_array_index(circuit->ports, SfcCircuitPort, i);
        place_word(levels, port->var, port->word, TRUE);
    }

    /* Parts that share no port are taken one by one, or their diagrams would multiply. */
    g_autoptr(GArray) conjuncts = sfc_aig_conjuncts(aig, condition);
    SfcLit *parts = (SfcLit *)conjuncts->data;
    g_autofree guint8 *reads_latch = g_new0(guint8, aig->count);
    g_autofree guint *groups = group_by_ports(aig, levels, conjuncts, reads_latch);
    *possible = SFC_TRUE;
    for (guint i = 0; i < conjuncts->len; i++) {
        guint group = find_group(groups, SFC_NODE(parts[i]));
        SfcLit whole = parts[i];
        gboolean has_state = reads_latch[SFC_NODE(whole)];
        for (guint j = i + 1; group != 0 && j < conjuncts->len; j++)
            if (find_group(groups, SFC_NODE(parts[j])) == group) {
                whole = sfc_aig_and(aig, whole, parts[j]);
                has_state |= reads_latch[SFC_NODE(parts[j])];
                parts[j] = SFC_TRUE;
            }
        if (!has_state)
            continue;
        if (group != 0 && !quantify(aig, levels, whole, &whole))
            return FALSE;
        *possible = sfc_aig_and(aig, *possible, whole);
    }
    return TRUE;
}
