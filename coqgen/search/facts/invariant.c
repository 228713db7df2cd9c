#include "coqgen/search/facts/invariant.h"

#include "model/base/each.h"
#include "model/base/phrase.h"

enum { MOST_NAMED_STEPS = 6 };

static void clear_fact(gpointer fact)
{
    g_free(((SfcFact *)fact)->text);
}

SfcInvariant *sfc_invariant_new(const SfcSystem *system, const GPtrArray *lemmas)
{
    SfcInvariant *invariant = g_new(SfcInvariant, 1);
    *invariant = (SfcInvariant){
        .circuit = system->circuit,
        .properties = g_ptr_array_new(),
        .facts = g_array_new(FALSE, FALSE, sizeof(SfcFact)),
        .token_sets = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref),
    };
    g_array_set_clear_func(invariant->facts, clear_fact);
    SFC_EACH (const SfcLemma, lemma, lemmas) {
        if (lemma->kind == SFC_LEMMA_TOKENS) {
            g_ptr_array_add(invariant->token_sets, g_ptr_array_ref(lemma->steps));
        } else {
            SfcFact fact = sfc_lemma_to_fact(system, lemma);
            g_array_append_val(invariant->facts, fact);
        }
    }
    return invariant;
}

void sfc_invariant_free(SfcInvariant *invariant)
{
    g_ptr_array_unref(invariant->properties);
    g_array_unref(invariant->facts);
    g_ptr_array_unref(invariant->token_sets);
    g_free(invariant);
}

static char *describe_tokens(const GPtrArray *steps)
{
    g_autoptr(GString) names = g_string_new(NULL);
    SFC_EACH (const SfcStep, step, steps) {
        if (step_index < MOST_NAMED_STEPS - 1 || step_index + 1 == steps->len)
            g_string_append_printf(names, "%s%s", step_index > 0 ? ", " : "", step->entity.name);
        else if (step_index == MOST_NAMED_STEPS - 1)
            g_string_append(names, ", …");
    }
    return sfc_phrase(N_("at most one of %s is active"), names->str);
}

/* One formula for each step, in the order of the charts. */
static void describe_steps(const SfcSystem *system, GString **by_step, GPtrArray *texts)
{
    for (guint i = 0; i < system->step_count; i++) {
        g_autoptr(GString) text = by_step[i];
        if (text != NULL)
            g_ptr_array_add(
                texts, g_strdup_printf("active %s -> %s", system->fields[i].step->entity.name, text->str));
    }
}

static void conjoin(GString **conjunction, const char *formula)
{
    if (*conjunction == NULL)
        *conjunction = g_string_new(NULL);
    else
        g_string_append(*conjunction, " /\\ ");
    gboolean binds_loosely = strstr(formula, "->") != NULL || strstr(formula, "\\/") != NULL;
    g_string_append_printf(*conjunction, binds_loosely ? "(%s)" : "%s", formula);
}

GPtrArray *sfc_lemmas_describe(const SfcSystem *system, const GPtrArray *lemmas, const SfcProperty *property)
{
    GPtrArray *texts = g_ptr_array_new_with_free_func(g_free);
    g_autofree GString **by_step = g_new0(GString *, system->step_count);
    guint unnamed = 0;
    SFC_EACH (const SfcLemma, lemma, lemmas) {
        if (lemma->steps != NULL) {
            g_ptr_array_add(texts, describe_tokens(lemma->steps));
        } else if (lemma->property != property) {
            SfcFact fact = sfc_lemma_to_fact(system, lemma);
            g_autofree char *text = fact.text;
            if (text == NULL)
                unnamed++;
            else if (fact.step != NULL)
                conjoin(&by_step[system->field_of[fact.step->flag->index]], text);
            else
                g_ptr_array_add(texts, g_steal_pointer(&text));
        }
    }
    describe_steps(system, by_step, texts);
    if (unnamed > 0)
        g_ptr_array_add(texts,
                        sfc_counted_phrase("%u fact about single bits or the state of actions",
                                           "%u facts about single bits or the state of actions", unnamed));
    return texts;
}
