#include "coqgen/circuit/aig.h"

enum { FIRST_CAPACITY = 1024, SLOTS_PER_NODE = 2 };

/* The slot that holds this gate, or the empty one where it belongs. */
static guint32 *find_slot(const SfcAig *aig, SfcGate gate)
{
    guint mask = aig->capacity * SLOTS_PER_NODE - 1;
    guint64 hash = ((guint64)gate.left << 32 | gate.right) * G_GUINT64_CONSTANT(0x9E3779B97F4A7C15);
    for (guint slot = (hash >> 32) & mask;; slot = (slot + 1) & mask) {
        guint32 node = aig->table[slot];
        if (node == 0 || (aig->nodes[node].left == gate.left && aig->nodes[node].right == gate.right))
            return &aig->table[slot];
    }
}

static void reserve(SfcAig *aig, guint capacity)
{
    aig->capacity = capacity;
    aig->nodes = g_renew(SfcGate, aig->nodes, capacity);
    g_free(aig->table);
    aig->table = g_new0(guint32, (gsize)capacity * SLOTS_PER_NODE);
    for (guint node = 1; node < aig->count; node++)
        if (sfc_aig_is_gate(aig, node))
            *find_slot(aig, aig->nodes[node]) = node;
}

static SfcLit add_node(SfcAig *aig, SfcGate gate)
{
    aig->nodes[aig->count++] = gate;
    if (aig->count == aig->capacity)
        reserve(aig, aig->capacity * 2);
    return 2 * (aig->count - 1);
}

SfcAig *sfc_aig_new(void)
{
    SfcAig *aig = g_new0(SfcAig, 1);
    reserve(aig, FIRST_CAPACITY);
    add_node(aig, (SfcGate){0, 0});
    return aig;
}

void sfc_aig_free(SfcAig *aig)
{
    g_free(aig->nodes);
    g_free(aig->table);
    g_free(aig);
}

SfcLit sfc_aig_input(SfcAig *aig)
{
    return add_node(aig, (SfcGate){0, 0});
}

SfcLit sfc_aig_and(SfcAig *aig, SfcLit a, SfcLit b)
{
    SfcGate gate = {MIN(a, b), MAX(a, b)};
    if (gate.left == SFC_FALSE || gate.left == SFC_NOT(gate.right))
        return SFC_FALSE;
    if (gate.left == SFC_TRUE || gate.left == gate.right)
        return gate.right;
    guint32 *slot = find_slot(aig, gate);
    if (*slot != 0)
        return 2 * *slot;
    *slot = aig->count;
    return add_node(aig, gate);
}

SfcLit sfc_aig_or(SfcAig *aig, SfcLit a, SfcLit b)
{
    return SFC_NOT(sfc_aig_and(aig, SFC_NOT(a), SFC_NOT(b)));
}

/* Here and in word.c, no call takes two arguments that make gates: C leaves their order open. */
SfcLit sfc_aig_xor(SfcAig *aig, SfcLit a, SfcLit b)
{
    SfcLit both = sfc_aig_and(aig, a, b);
    return sfc_aig_and(aig, SFC_NOT(both), sfc_aig_or(aig, a, b));
}

SfcLit sfc_aig_mux(SfcAig *aig, SfcLit test, SfcLit then, SfcLit otherwise)
{
    if (then == otherwise)
        return then;
    if (then == SFC_TRUE)
        return sfc_aig_or(aig, test, otherwise);
    if (otherwise == SFC_TRUE)
        return sfc_aig_or(aig, SFC_NOT(test), then);
    SfcLit first = sfc_aig_and(aig, test, then);
    return sfc_aig_or(aig, first, sfc_aig_and(aig, SFC_NOT(test), otherwise));
}

SfcLit sfc_aig_all(SfcAig *aig, const SfcLit *lits, guint count)
{
    SfcLit all = SFC_TRUE;
    while (count > 0)
        all = sfc_aig_and(aig, lits[--count], all);
    return all;
}

SfcLit sfc_aig_any(SfcAig *aig, const SfcLit *lits, guint count)
{
    SfcLit any = SFC_FALSE;
    while (count > 0)
        any = sfc_aig_or(aig, lits[--count], any);
    return any;
}

SfcLit sfc_aig_at_most_one(SfcAig *aig, const SfcLit *lits, guint count)
{
    SfcLit any = SFC_FALSE, single = SFC_TRUE;
    while (count > 0) {
        SfcLit lit = lits[--count];
        single = sfc_aig_and(aig, SFC_NOT(sfc_aig_and(aig, lit, any)), single);
        any = sfc_aig_or(aig, lit, any);
    }
    return single;
}

void sfc_aig_mark_cone(const SfcAig *aig, guint8 *marks)
{
    for (guint node = aig->count - 1; node > 0; node--)
        if (marks[node] && sfc_aig_is_gate(aig, node))
            marks[SFC_NODE(aig->nodes[node].left)] = marks[SFC_NODE(aig->nodes[node].right)] = 1;
}

GArray *sfc_aig_conjuncts(const SfcAig *aig, SfcLit lit)
{
    GArray *conjuncts = sfc_lits_new();
    g_autoptr(GArray) pending = sfc_lits_new();
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    g_array_append_val(pending, lit);
    while (pending->len > 0) {
        lit = g_array_index(pending, SfcLit, pending->len - 1);
        g_array_set_size(pending, pending->len - 1);
        if (lit == SFC_TRUE || !g_hash_table_add(seen, GUINT_TO_POINTER(lit)))
            continue;
        SfcGate gate = aig->nodes[SFC_NODE(lit)];
        if (SFC_IS_NEGATED(lit) || !sfc_aig_is_gate(aig, SFC_NODE(lit)))
            g_array_append_val(conjuncts, lit);
        else
            g_array_append_val(g_array_append_val(pending, gate.right), gate.left);
    }
    return conjuncts;
}

void sfc_aig_copy_gates(const SfcAig *from, const guint8 *only, SfcAig *to, SfcLit *lits)
{
    for (guint node = 1; node < from->count; node++)
        if (sfc_aig_is_gate(from, node) && (only == NULL || only[node]))
            lits[node] = sfc_aig_and(to, sfc_lit_image(lits, from->nodes[node].left),
                                     sfc_lit_image(lits, from->nodes[node].right));
}
