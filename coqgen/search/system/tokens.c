#include "coqgen/search/system/tokens.h"

#include "model/base/each.h"

#define LITS(array) (const SfcLit *)(array)->data, (array)->len

static void place_clear(gpointer data)
{
    SfcTokenPlace *place = data;
    g_array_unref(place->arrivals);
    g_array_unref(place->departures);
}

static SfcTokenPlace *first_place(GHashTable *place_of, const GPtrArray *steps)
{
    SFC_EACH (const SfcStep, step, steps)
        if (g_hash_table_contains(place_of, step))
            return g_hash_table_lookup(place_of, step);
    return NULL;
}

static void find_moves(const SfcCircuit *circuit, GHashTable *place_of)
{
    SFC_EACH (const SfcChart, chart, circuit->program->charts)
        SFC_EACH (const SfcTransition, transition, chart->transitions) {
            SfcTokenPlace *from = first_place(place_of, transition->sources);
            SfcTokenPlace *to = first_place(place_of, transition->targets);
            const SfcRegister *fired = sfc_circuit_find_register(circuit, transition->fired);
            if (from == NULL || to == NULL || fired == NULL)
                continue;
            g_array_append_val(from->departures, fired->after->bit);
            g_array_append_val(to->arrivals, fired->after->bit);
        }
}

static SfcLit is_conserved(SfcAig *aig, const SfcTokenPlace *place)
{
    SfcLit arrived = sfc_aig_any(aig, LITS(place->arrivals));
    SfcLit leaves_once = sfc_aig_at_most_one(aig, LITS(place->departures));
    SfcLit left = sfc_aig_any(aig, LITS(place->departures));
    SfcLit stayed = sfc_aig_and(aig, place->before, SFC_NOT(left));
    SfcLit explained = sfc_aig_or(aig, SFC_NOT(place->after), sfc_aig_or(aig, arrived, stayed));
    SfcLit was_here = sfc_aig_or(aig, SFC_NOT(left), place->before);
    return sfc_aig_all(aig, (SfcLit[]){explained, was_here, leaves_once}, 3);
}

SfcTokenSet *sfc_token_set_new(SfcCircuit *circuit, const GPtrArray *steps)
{
    guint count = steps->len;
    SfcTokenSet *set = g_new0(SfcTokenSet, 1);
    set->places = g_array_sized_new(FALSE, FALSE, sizeof(SfcTokenPlace), count);
    g_array_set_clear_func(set->places, place_clear);
    g_array_set_size(set->places, count);
    SfcTokenPlace *places = (SfcTokenPlace *)set->places->data;

    g_autoptr(GHashTable) place_of = g_hash_table_new(NULL, NULL);
    SFC_EACH (const SfcStep, step, steps) {
        const SfcRegister *flag = sfc_circuit_find_register(circuit, step->flag);
        places[step_index] =
            (SfcTokenPlace){step, flag->before->bit, flag->after->bit, sfc_lits_new(), sfc_lits_new()};
        g_hash_table_insert(place_of, (gpointer)step, &places[step_index]);
    }
    find_moves(circuit, place_of);

    g_autofree SfcLit *conserved = g_new(SfcLit, count);
    g_autofree SfcLit *before = g_new(SfcLit, count);
    g_autofree SfcLit *after = g_new(SfcLit, count);
    for (guint i = 0; i < count; i++) {
        conserved[i] = places[i].conserved = is_conserved(circuit->aig, &places[i]);
        before[i] = places[i].before;
        after[i] = places[i].after;
    }
    set->conserved = sfc_aig_all(circuit->aig, conserved, count);
    set->single_before = sfc_aig_at_most_one(circuit->aig, before, count);
    set->single_after = sfc_aig_at_most_one(circuit->aig, after, count);
    return set;
}

void sfc_token_set_free(SfcTokenSet *set)
{
    g_array_unref(set->places);
    g_free(set);
}
