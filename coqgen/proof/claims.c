#include "coqgen/proof/claims.h"

#include "model/base/each.h"

enum { FEWEST_CASES = 128 };

static void copy_bits(SfcClaims *claims, const SfcCircuit *circuit, const guint8 *used, SfcLit *lits)
{
    for (guint i = 0; i < circuit->registers->len; i++) {
        const SfcRegister *reg = &g_array_index(circuit->registers, SfcRegister, i);
        for (guint position = 0; position < reg->width; position++) {
            guint node =
                SFC_NODE(g_array_index(circuit->latches, SfcLatch, reg->first_latch + position).before);
            if (!used[node])
                continue;
            SfcStateBit bit = {reg->var, reg->property, position};
            g_array_append_val(claims->bits, bit);
            lits[node] = sfc_aig_input(claims->aig);
        }
    }
}

static GPtrArray *borrow_items(GPtrArray *items)
{
    GPtrArray *copy = g_ptr_array_new();
    g_ptr_array_extend(copy, items, NULL, NULL);
    return copy;
}

/* In the order of the chart, which is also that of its associations; see shortcuts.h. */
static int compare_steps(gconstpointer a, gconstpointer b)
{
    return (int)(*(const SfcStep *const *)a)->entity.number -
           (int)(*(const SfcStep *const *)b)->entity.number;
}

/* "In any of these many steps, F" becomes a fact for each step, which has a short proof of its own. */
static void add_by_cases(SfcAig *aig, SfcLit fact, GArray *facts)
{
    SfcGate gate = aig->nodes[SFC_NODE(fact)];
    const SfcLit sides[] = {gate.left, gate.right};
    for (guint side = 0; side < 2 && SFC_IS_NEGATED(fact); side++) {
        g_autoptr(GArray) cases = sfc_aig_conjuncts(aig, SFC_NOT(sides[side]));
        if (cases->len < FEWEST_CASES)
            continue;
        for (guint i = 0; i < cases->len; i++) {
            SfcLit one = sfc_aig_or(aig, g_array_index(cases, SfcLit, i), SFC_NOT(sides[1 - side]));
            g_array_append_val(facts, one);
        }
        return;
    }
    g_array_append_val(facts, fact);
}

SfcClaims *sfc_claims_new(const SfcInvariant *invariant)
{
    const SfcCircuit *circuit = invariant->circuit;
    SfcClaims *claims = g_new(SfcClaims, 1);
    *claims = (SfcClaims){sfc_program_ref(circuit->program),
                          borrow_items(invariant->properties),
                          g_array_new(FALSE, FALSE, sizeof(SfcStateBit)),
                          sfc_aig_new(),
                          sfc_lits_new(),
                          g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref)};
    SFC_EACH (GPtrArray, steps, invariant->token_sets) {
        g_ptr_array_add(claims->token_sets, borrow_items(steps));
        g_ptr_array_sort(claims->token_sets->pdata[steps_index], compare_steps);
    }

    g_autoptr(GArray) facts = sfc_lits_new();
    for (guint i = 0; i < invariant->facts->len; i++)
        add_by_cases(circuit->aig, g_array_index(invariant->facts, SfcFact, i).holds, facts);

    g_autofree guint8 *used = g_new0(guint8, circuit->aig->count);
    g_autofree SfcLit *lits = g_new0(SfcLit, circuit->aig->count);
    for (guint i = 0; i < facts->len; i++)
        used[SFC_NODE(g_array_index(facts, SfcLit, i))] = TRUE;
    sfc_aig_mark_cone(circuit->aig, used);
    copy_bits(claims, circuit, used, lits);
    sfc_aig_copy_gates(circuit->aig, used, claims->aig, lits);
    for (guint i = 0; i < facts->len; i++) {
        SfcLit fact = sfc_lit_image(lits, g_array_index(facts, SfcLit, i));
        g_array_append_val(claims->facts, fact);
    }
    return claims;
}

void sfc_claims_free(SfcClaims *claims)
{
    g_ptr_array_unref(claims->token_sets);
    g_array_unref(claims->facts);
    sfc_aig_free(claims->aig);
    g_array_unref(claims->bits);
    g_ptr_array_unref(claims->properties);
    sfc_program_unref(claims->program);
    g_free(claims);
}
