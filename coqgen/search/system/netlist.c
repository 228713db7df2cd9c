#include "coqgen/search/system/netlist.h"

SfcNetlist *sfc_netlist_new(const SfcAig *aig, const GArray *leaves, const GArray *roots)
{
    g_autofree guint8 *marks = g_new0(guint8, aig->count);
    for (guint i = 0; i < roots->len; i++)
        marks[SFC_NODE(g_array_index(roots, SfcLit, i))] = 1;
    sfc_aig_mark_cone(aig, marks);

    g_autofree SfcLit *images = g_new0(SfcLit, aig->count);
    for (guint i = 0; i < leaves->len; i++) {
        SfcLit leaf = g_array_index(leaves, SfcLit, i);
        images[SFC_NODE(leaf)] = 2 * (i + 1) + SFC_IS_NEGATED(leaf);
    }

    GArray *nodes = g_array_new(FALSE, TRUE, sizeof(SfcGate));
    g_array_set_size(nodes, leaves->len + 1);
    for (guint node = 1; node < aig->count; node++) {
        if (!marks[node] || !sfc_aig_is_gate(aig, node))
            continue;
        SfcLit a = sfc_lit_image(images, aig->nodes[node].left);
        SfcLit b = sfc_lit_image(images, aig->nodes[node].right);
        SfcGate gate = {MIN(a, b), MAX(a, b)};
        images[node] = 2 * nodes->len;
        g_array_append_val(nodes, gate);
    }

    SfcNetlist *netlist = g_new0(SfcNetlist, 1);
    netlist->leaf_count = leaves->len;
    netlist->count = nodes->len;
    netlist->nodes = (SfcGate *)g_array_free(nodes, FALSE);
    netlist->roots = g_new(SfcLit, roots->len);
    for (guint i = 0; i < roots->len; i++)
        netlist->roots[i] = sfc_lit_image(images, g_array_index(roots, SfcLit, i));
    return netlist;
}

void sfc_netlist_free(SfcNetlist *netlist)
{
    g_free(netlist->nodes);
    g_free(netlist->roots);
    g_free(netlist);
}

void sfc_netlist_simulate(const SfcNetlist *netlist, SfcBits *values)
{
    const SfcGate *nodes = netlist->nodes;
    values[0] = 0;
    for (guint node = netlist->leaf_count + 1, count = netlist->count; node < count; node++)
        values[node] =
            sfc_netlist_value(values, nodes[node].left) & sfc_netlist_value(values, nodes[node].right);
}

void sfc_netlist_copy(const SfcNetlist *netlist, SfcAig *aig, SfcLit *images)
{
    images[0] = SFC_FALSE;
    for (guint node = netlist->leaf_count + 1; node < netlist->count; node++)
        images[node] = sfc_aig_and(aig, sfc_lit_image(images, netlist->nodes[node].left),
                                   sfc_lit_image(images, netlist->nodes[node].right));
}
