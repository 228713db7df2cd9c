/* And-inverter graphs with structural hashing; numbers its nodes exactly as Checker/Gates.v does. */
#pragma once

#include <glib.h>

/* Twice the node's number, plus 1 when negated. Node 0 is the constant false. */
typedef guint32 SfcLit;
#define SFC_FALSE ((SfcLit)0)
#define SFC_TRUE ((SfcLit)1)
#define SFC_NOT(lit) ((SfcLit)(lit) ^ 1U)
#define SFC_NODE(lit) ((lit) >> 1)
#define SFC_IS_NEGATED(lit) ((lit)&1U)

/* A gate has 1 < left < right, both from earlier nodes. The constant and the inputs have 0 for both. */
typedef struct {
    SfcLit left, right;
} SfcGate;

typedef struct {
    SfcGate *nodes; /* moves as the graph grows */
    guint count;
    guint capacity;
    guint32 *table;
} SfcAig;

SfcAig *sfc_aig_new(void);
void sfc_aig_free(SfcAig *aig);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcAig, sfc_aig_free)

static inline gboolean sfc_aig_is_gate(const SfcAig *aig, guint node)
{
    return aig->nodes[node].right != 0;
}

SfcLit sfc_aig_input(SfcAig *aig);
SfcLit sfc_aig_and(SfcAig *aig, SfcLit a, SfcLit b);
SfcLit sfc_aig_or(SfcAig *aig, SfcLit a, SfcLit b);
SfcLit sfc_aig_xor(SfcAig *aig, SfcLit a, SfcLit b);
SfcLit sfc_aig_mux(SfcAig *aig, SfcLit test, SfcLit then, SfcLit otherwise);
SfcLit sfc_aig_all(SfcAig *aig, const SfcLit *lits, guint count);
SfcLit sfc_aig_any(SfcAig *aig, const SfcLit *lits, guint count);
SfcLit sfc_aig_at_most_one(SfcAig *aig, const SfcLit *lits, guint count);

/* `marks` has a byte for each node. Marks all that the marked nodes depend on. */
void sfc_aig_mark_cone(const SfcAig *aig, guint8 *marks);

/* The leaves (SfcLit) of the tree of AND gates at `lit`, each once. */
GArray *sfc_aig_conjuncts(const SfcAig *aig, SfcLit lit);

/* `images` has a literal for each node: what that node became in a copy. */
static inline SfcLit sfc_lit_image(const SfcLit *images, SfcLit lit)
{
    return images[SFC_NODE(lit)] ^ SFC_IS_NEGATED(lit);
}

/* Makes in `to` the gates of `from` that `only` marks, or all if it is NULL. `lits` goes by node of `from`:
 * it holds the inputs' literals, and gets the gates'. */
void sfc_aig_copy_gates(const SfcAig *from, const guint8 *only, SfcAig *to, SfcLit *lits);

static inline GArray *sfc_lits_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(SfcLit));
}

static inline void sfc_lits_add(GArray *lits, SfcLit lit)
{
    g_array_append_val(lits, lit);
}
