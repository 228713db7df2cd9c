/* The part of a graph that some literals depend on, numbered densely so that it simulates fast. */
#pragma once

#include "coqgen/circuit/aig.h"
#include "coqgen/search/system/bits.h"

/* Node 0 is false, nodes 1 to `leaf_count` are the leaves in the order given, and gates follow. */
typedef struct {
    SfcGate *nodes;
    guint count;
    guint leaf_count;
    SfcLit *roots;
} SfcNetlist;

/* `leaves` and `roots` hold SfcLit. An input that is not among the leaves reads as false. */
SfcNetlist *sfc_netlist_new(const SfcAig *aig, const GArray *leaves, const GArray *roots);
void sfc_netlist_free(SfcNetlist *netlist);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcNetlist, sfc_netlist_free)

/* Runs 64 simulations at once, one in each bit. `values` has a word for each node, with the leaves set. */
void sfc_netlist_simulate(const SfcNetlist *netlist, SfcBits *values);

static inline SfcBits sfc_netlist_value(const SfcBits *values, SfcLit lit)
{
    return values[SFC_NODE(lit)] ^ -(SfcBits)SFC_IS_NEGATED(lit);
}

/* Builds the gates in `aig`. `images` has a literal for each node, with the leaves set. */
void sfc_netlist_copy(const SfcNetlist *netlist, SfcAig *aig, SfcLit *images);
