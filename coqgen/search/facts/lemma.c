#include "coqgen/search/facts/lemma.h"

#include "model/base/each.h"

SfcTwin sfc_guard_twin(const SfcSystem *system, SfcGuard guard)
{
    return (SfcTwin){g_array_index(system->before, SfcLit, guard / 2) ^ (guard % 2),
                     g_array_index(system->after, SfcLit, guard / 2) ^ (guard % 2)};
}

static SfcTwin twin_or(SfcAig *aig, SfcTwin a, SfcTwin b)
{
    SfcLit before = sfc_aig_or(aig, a.before, b.before);
    return (SfcTwin){before, sfc_aig_or(aig, a.after, b.after)};
}

static SfcTwin twin_implies(SfcAig *aig, SfcTwin a, SfcTwin b)
{
    return twin_or(aig, (SfcTwin){SFC_NOT(a.before), SFC_NOT(a.after)}, b);
}

/* The tree splits at fixed indices, so that similar sets of guards share most of their gates. */
static SfcTwin any_guard(const SfcSystem *system, const SfcGuard *guards, guint count)
{
    if (count == 1)
        return sfc_guard_twin(system, guards[0]);
    guint bit = g_bit_storage(guards[0] ^ guards[count - 1]) - 1, split = 1;
    while ((guards[split] >> bit & 1) == 0)
        split++;
    SfcTwin low = any_guard(system, guards, split);
    return twin_or(system->circuit->aig, low, any_guard(system, guards + split, count - split));
}

SfcLemma *sfc_lemma_new(const SfcSystem *system, SfcLemmaKind kind, const SfcClaim *claim,
                        const SfcGuard *guards, guint guard_count)
{
    SfcAig *aig = system->circuit->aig;
    SfcLemma *lemma = g_rc_box_new0(SfcLemma);
    lemma->kind = kind;
    lemma->claim = *claim;
    lemma->claim.text = g_strdup(claim->text);
    lemma->guards = g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(SfcGuard)), guards, guard_count);
    lemma->holds = claim->holds;
    for (guint i = 0; i < claim->premise_count; i++)
        lemma->holds = twin_implies(aig, sfc_guard_twin(system, claim->premises[i]), lemma->holds);
    if (guard_count > 0)
        lemma->holds = twin_implies(aig, any_guard(system, guards, guard_count), lemma->holds);
    lemma->duty = lemma->holds.after;
    return lemma;
}

SfcLemma *sfc_lemma_ref(SfcLemma *lemma)
{
    return g_rc_box_acquire(lemma);
}

static void clear_lemma(gpointer data)
{
    SfcLemma *lemma = data;
    g_free(lemma->claim.text);
    g_array_unref(lemma->guards);
    g_clear_pointer(&lemma->steps, g_ptr_array_unref);
}

void sfc_lemma_unref(SfcLemma *lemma)
{
    g_rc_box_release_full(lemma, clear_lemma);
}

int sfc_lemma_compare_worth(gconstpointer a, gconstpointer b)
{
    const SfcLemma *x = *(SfcLemma *const *)a, *y = *(SfcLemma *const *)b;
    if (x->kind != y->kind)
        return x->kind < y->kind ? -1 : 1;
    return (x->claim.text == NULL) - (y->claim.text == NULL);
}

GPtrArray *sfc_lemmas_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)sfc_lemma_unref);
}

void sfc_lemmas_extend(GPtrArray *lemmas, const GPtrArray *more)
{
    SFC_EACH (SfcLemma, lemma, more)
        g_ptr_array_add(lemmas, sfc_lemma_ref(lemma));
}

GPtrArray *sfc_lemmas_split(const SfcSystem *system, const GPtrArray *lemmas)
{
    GPtrArray *parts = sfc_lemmas_new();
    SFC_EACH (SfcLemma, lemma, lemmas) {
        if (lemma->guards->len == 0)
            g_ptr_array_add(parts, sfc_lemma_ref(lemma));
        for (guint i = 0; i < lemma->guards->len; i++)
            g_ptr_array_add(parts, sfc_lemma_new(system, lemma->kind, &lemma->claim,
                                                 &g_array_index(lemma->guards, SfcGuard, i), 1));
    }
    return parts;
}

/* Puts up to 64 states, from `first` on, in the lanes; spare lanes repeat the first. */
static void load_states(const SfcSystem *system, const GPtrArray *states, guint first, SfcBits *latches)
{
    const SfcBits *base = states->pdata[first];
    for (guint latch = 0; latch < system->latch_count; latch++)
        latches[latch] = sfc_bits_spread(sfc_bits_get(base, latch));
    for (guint lane = 1; lane < MIN(64, states->len - first); lane++) {
        const SfcBits *state = states->pdata[first + lane];
        for (guint i = 0; i < system->state_words; i++)
            for (SfcBits other = state[i] ^ base[i]; other != 0;)
                latches[64 * i + sfc_bits_pop(&other)] ^= (SfcBits)1 << lane;
    }
}

void sfc_lemmas_filter(const SfcSystem *system, GPtrArray *lemmas, const GPtrArray *states)
{
    g_autoptr(GArray) roots = sfc_lits_new();
    SFC_EACH (const SfcLemma, lemma, lemmas)
        sfc_lits_add(roots, lemma->holds.before);
    g_autoptr(SfcNetlist) netlist = sfc_netlist_new(system->circuit->aig, system->before, roots);
    g_autofree SfcBits *values = g_new(SfcBits, netlist->count);
    g_autofree SfcBits *failures = g_new0(SfcBits, lemmas->len);
    for (guint first = 0; first < states->len; first += 64) {
        load_states(system, states, first, values + 1);
        sfc_netlist_simulate(netlist, values);
        for (guint i = 0; i < lemmas->len; i++)
            failures[i] |= ~sfc_netlist_value(values, netlist->roots[i]);
    }
    for (guint i = lemmas->len; i-- > 0;)
        if (failures[i] != 0)
            g_ptr_array_remove_index(lemmas, i);
}

char *sfc_guard_to_text(const SfcSystem *system, SfcGuard guard)
{
    const SfcBitField *flag = &system->fields[guard / 2];
    const char *sign = guard % 2 ? "~ " : "";
    if (flag->step != NULL)
        return g_strconcat(sign, "active ", flag->step->entity.name, NULL);
    return flag->is_named ? g_strconcat(sign, flag->var->name, NULL) : NULL;
}

/* Appends "a \/ b -> ". FALSE when one of the guards has no name. */
static gboolean append_condition(GString *text, const SfcSystem *system, const SfcGuard *guards, guint count)
{
    for (guint i = 0; i < count; i++) {
        g_autofree char *guard = sfc_guard_to_text(system, guards[i]);
        if (guard == NULL)
            return FALSE;
        g_string_append_printf(text, i + 1 < count ? "%s \\/ " : "%s -> ", guard);
    }
    return TRUE;
}

SfcFact sfc_lemma_to_fact(const SfcSystem *system, const SfcLemma *lemma)
{
    SfcFact fact = {.holds = lemma->holds.before};
    g_autoptr(GString) text = g_string_new(NULL);
    gboolean has_text = lemma->claim.text != NULL;
    for (guint i = 0; i <= lemma->claim.premise_count; i++) {
        gboolean is_premise = i < lemma->claim.premise_count;
        const SfcGuard *guards = is_premise ? &lemma->claim.premises[i] : (SfcGuard *)lemma->guards->data;
        guint count = is_premise ? 1 : lemma->guards->len;
        if (fact.step == NULL && count == 1 && sfc_guard_is_active_step(system, guards[0]))
            fact.step = system->fields[guards[0] / 2].step;
        else
            has_text &= append_condition(text, system, guards, count);
    }
    fact.text = has_text ? g_strconcat(text->str, lemma->claim.text, NULL) : NULL;
    return fact;
}
