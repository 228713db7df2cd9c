#include "coqgen/search/induction/prover.h"

#include "model/base/each.h"

enum { LONG_SET = 64, LOCAL_CONFLICTS = 100 };

SfcProver *sfc_prover_new(const SfcSystem *system, const SfcLimit *limit)
{
    SfcProver *prover = g_new0(SfcProver, 1);
    prover->system = system;
    prover->limit = limit;
    prover->proved = sfc_lemmas_new();
    prover->known = g_hash_table_new(NULL, NULL);
    prover->explained = g_hash_table_new(NULL, NULL);
    g_hash_table_add(prover->known, GUINT_TO_POINTER(SFC_TRUE));
    sfc_prover_refresh(prover);
    return prover;
}

void sfc_prover_free(SfcProver *prover)
{
    g_ptr_array_unref(prover->proved);
    g_hash_table_unref(prover->known);
    g_hash_table_unref(prover->explained);
    sfc_solver_free(prover->solver);
    g_free(prover);
}

void sfc_prover_refresh(SfcProver *prover)
{
    const SfcCircuit *circuit = prover->system->circuit;
    g_clear_pointer(&prover->solver, sfc_solver_free);
    g_hash_table_remove_all(prover->explained);
    prover->lean_size = 0;
    prover->solver = sfc_solver_new(circuit->aig, prover->limit);
    sfc_solver_add_clause(prover->solver, &circuit->allowed, 1);
}

gboolean sfc_prover_knows(const SfcProver *prover, const SfcLemma *lemma)
{
    return g_hash_table_contains(prover->known, GUINT_TO_POINTER(lemma->holds.before));
}

void sfc_prover_accept(SfcProver *prover, const GPtrArray *lemmas)
{
    SFC_EACH (SfcLemma, lemma, lemmas)
        if (g_hash_table_add(prover->known, GUINT_TO_POINTER(lemma->holds.before)))
            g_ptr_array_add(prover->proved, sfc_lemma_ref(lemma));
}

void sfc_prover_assume(SfcProver *prover, GArray *lits, const GPtrArray *lemmas, gboolean conserved)
{
    SFC_EACH (const SfcLemma, lemma, lemmas) {
        sfc_lits_add(lits, lemma->holds.before);
        if (!conserved || lemma->kind != SFC_LEMMA_TOKENS)
            continue;
        sfc_lits_add(lits, lemma->duty);
        if (g_hash_table_add(prover->explained, GUINT_TO_POINTER(lemma->holds.before)))
            sfc_solver_add_clause(
                prover->solver,
                (SfcLit[]){SFC_NOT(lemma->holds.before), SFC_NOT(lemma->duty), lemma->holds.after}, 3);
    }
}

void sfc_prover_learn_conservation(SfcProver *prover, const SfcLemma *lemma)
{
    if (lemma->steps->len < LONG_SET || !g_hash_table_add(prover->explained, GUINT_TO_POINTER(lemma->duty)))
        return;
    g_autoptr(GArray) parts = sfc_aig_conjuncts(prover->system->circuit->aig, lemma->duty);
    g_autoptr(GArray) nothing = sfc_lits_new();
    g_autoptr(GArray) failure = sfc_lits_new();
    for (guint i = 0; i < parts->len; i++) {
        sfc_lits_add(g_array_set_size(failure, 0), SFC_NOT(g_array_index(parts, SfcLit, i)));
        gint64 conflicts = LOCAL_CONFLICTS;
        if (sfc_solver_ask(prover->solver, nothing, failure, &conflicts) != SFC_ANSWER_IMPOSSIBLE)
            return;
        sfc_solver_add_clause(prover->solver, &g_array_index(parts, SfcLit, i), 1);
    }
}

gboolean sfc_prover_needed(const SfcProver *prover, const SfcLemma *lemma, gboolean conserved)
{
    return sfc_solver_needed(prover->solver, lemma->holds.before) ||
           (conserved && lemma->kind == SFC_LEMMA_TOKENS && sfc_solver_needed(prover->solver, lemma->duty));
}
