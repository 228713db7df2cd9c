#include "coqgen/search/facts/implications.h"

#include "model/base/each.h"

struct SfcImplications {
    const SfcSample *sample;
    gboolean by_steps_only;
    guint words;
    SfcBits *seen;     /* guards that have held */
    SfcBits *together; /* for each guard, those that have held along with it */
    SfcBits *listed;   /* for each guard, those that ruled it out when `cache` was filled */
    GPtrArray **cache; /* for each guard, the lemmas that say so */
};

static SfcBits *row(const SfcImplications *implications, SfcBits *matrix, SfcGuard guard)
{
    return matrix + (gsize)guard * implications->words;
}

static SfcBits *matrix_new(const SfcSample *sample)
{
    return g_new0(SfcBits, ((gsize)sample->guard_count + 1) * sample->guard_words);
}

SfcImplications *sfc_implications_new(const SfcSample *sample, gboolean by_steps_only)
{
    SfcImplications *implications = g_new(SfcImplications, 1);
    *implications = (SfcImplications){sample,
                                      by_steps_only,
                                      sample->guard_words,
                                      sfc_bits_new(sample->guard_count),
                                      matrix_new(sample),
                                      matrix_new(sample),
                                      g_new0(GPtrArray *, sample->guard_count)};
    return implications;
}

void sfc_implications_free(SfcImplications *implications)
{
    for (SfcGuard guard = 0; guard < implications->sample->guard_count; guard++)
        g_clear_pointer(&implications->cache[guard], g_ptr_array_unref);
    g_free(implications->cache);
    g_free(implications->seen);
    g_free(implications->together);
    g_free(implications->listed);
    g_free(implications);
}

/* Whether `guard` may appear as a condition on `subject`. A pair is spoken of in one direction only. */
static gboolean may_guard(const SfcImplications *implications, SfcGuard guard, SfcGuard subject)
{
    const SfcSystem *system = implications->sample->system;
    if (implications->by_steps_only)
        return sfc_guard_is_active_step(system, guard) && subject >= 2 * system->step_count;
    return guard / 2 < subject / 2;
}

static gboolean cover_guard(SfcImplications *implications, SfcGuard guard)
{
    gboolean changed = !sfc_bits_get(implications->seen, guard);
    sfc_bits_put(implications->seen, guard, TRUE);
    SfcBits *own = row(implications, implications->together, guard);
    for (guint i = 0; i < implications->words; i++) {
        SfcBits news = implications->sample->guards[i] & ~own[i];
        own[i] |= news;
        while (news != 0) {
            SfcGuard other = 64 * i + sfc_bits_pop(&news);
            sfc_bits_put(row(implications, implications->together, other), guard, TRUE);
            changed |= may_guard(implications, MIN(guard, other), MAX(guard, other));
        }
    }
    return changed;
}

gboolean sfc_implications_cover(SfcImplications *implications)
{
    gboolean changed = FALSE;
    for (guint i = 0; i < implications->words; i++)
        for (SfcBits fresh = implications->sample->fresh[i]; fresh != 0;)
            changed |= cover_guard(implications, 64 * i + sfc_bits_pop(&fresh));
    return changed;
}

static SfcBits negate_guards(SfcBits guards)
{
    return (guards & SFC_FLAGS_ON) << 1 | (guards >> 1 & SFC_FLAGS_ON);
}

/* For each step, the others that share a token set with it. */
static SfcBits *find_rivals(const SfcImplications *implications, const GPtrArray *lemmas)
{
    const SfcSample *sample = implications->sample;
    SfcBits *rivals = matrix_new(sample);
    SFC_EACH (const SfcLemma, lemma, lemmas) {
        if (lemma->steps == NULL)
            continue;
        g_autofree SfcBits *set = sfc_bits_new(MAX(sample->guard_count, 2 * sample->system->step_count));
        SFC_EACH (const SfcStep, step, lemma->steps)
            sfc_bits_put(set, 2 * sample->system->field_of[step->flag->index], TRUE);
        for (SfcGuard guard = 0; guard < sample->guard_count; guard += 2)
            for (guint i = 0; sfc_bits_get(set, guard) && i < implications->words; i++)
                row(implications, rivals, guard)[i] |= set[i];
    }
    return rivals;
}

/* Says that `subject` is false under the guards in the set: in one lemma for steps, and one for the rest. */
static GPtrArray *rule_out(const SfcImplications *implications, SfcGuard subject, const SfcBits *set)
{
    const SfcSystem *system = implications->sample->system;
    g_autofree char *text = sfc_guard_to_text(system, subject ^ 1);
    SfcClaim claim = {
        .holds = sfc_guard_twin(system, subject ^ 1), .text = text, .term = {1, {subject / 2}, {1}}};
    GPtrArray *lemmas = sfc_lemmas_new();
    if (sfc_bits_get(set, subject)) {
        g_ptr_array_add(lemmas, sfc_lemma_new(system, SFC_LEMMA_FLAG, &claim, NULL, 0));
        return lemmas;
    }
    for (int wants_steps = TRUE; wants_steps >= FALSE; wants_steps--) {
        g_autoptr(GArray) guards = g_array_new(FALSE, FALSE, sizeof(SfcGuard));
        for (guint i = 0; i < implications->words; i++) {
            for (SfcBits left = set[i]; left != 0;) {
                SfcGuard guard = 64 * i + sfc_bits_pop(&left);
                if (sfc_guard_is_active_step(system, guard) == wants_steps)
                    g_array_append_val(guards, guard);
            }
        }
        if (guards->len > 0)
            g_ptr_array_add(
                lemmas, sfc_lemma_new(system, SFC_LEMMA_FLAG, &claim, (SfcGuard *)guards->data, guards->len));
    }
    return lemmas;
}

static void list_subject(SfcImplications *implications, SfcGuard subject, const SfcBits *set,
                         GPtrArray *lemmas)
{
    SfcBits *listed = row(implications, implications->listed, subject);
    if (memcmp(listed, set, implications->words * sizeof(SfcBits)) != 0) {
        memcpy(listed, set, implications->words * sizeof(SfcBits));
        g_clear_pointer(&implications->cache[subject], g_ptr_array_unref);
        implications->cache[subject] = rule_out(implications, subject, set);
    }
    if (implications->cache[subject] != NULL)
        sfc_lemmas_extend(lemmas, implications->cache[subject]);
}

/* A useful guard that holds exactly when the flag is off; -1 if there is none. */
static int find_opposite(const SfcImplications *implications, guint flag, const SfcBits *useful)
{
    const SfcBits *on = row(implications, implications->together, 2 * flag);
    const SfcBits *off = row(implications, implications->together, 2 * flag + 1);
    for (guint i = 0; i < implications->words && !implications->by_steps_only; i++) {
        SfcBits opposites = useful[i] & ~on[i] & negate_guards(~off[i]);
        if (opposites != 0)
            return (int)(64 * i + sfc_bits_pop(&opposites));
    }
    return -1;
}

void sfc_implications_list(SfcImplications *implications, GPtrArray *lemmas)
{
    const SfcSample *sample = implications->sample;
    g_autofree SfcBits *rivals = find_rivals(implications, lemmas);
    g_autofree SfcBits *useful = sfc_bits_new(sample->guard_count); /* earlier, and no constant or copy */
    g_autofree SfcBits *set = sfc_bits_new(sample->guard_count);
    for (guint flag = 0; 2 * flag < sample->guard_count; flag++) {
        guint values_seen = __builtin_popcount(sfc_bits_read(implications->seen, 2 * flag, 2));
        int opposite = values_seen == 2 ? find_opposite(implications, flag, useful) : -1;
        for (SfcGuard subject = 2 * flag; subject < 2 * flag + 2 && values_seen > 0; subject++) {
            memset(set, 0, implications->words * sizeof(SfcBits));
            if (!sfc_bits_get(implications->seen, subject))
                sfc_bits_put(set, subject, TRUE);
            else if (opposite >= 0)
                sfc_bits_put(set, opposite ^ (subject % 2), TRUE);
            else if (values_seen == 2 && may_guard(implications, 0, subject))
                for (guint i = 0; i < implications->words; i++)
                    set[i] = useful[i] & ~row(implications, implications->together, subject)[i] &
                             ~row(implications, rivals, subject)[i];
            list_subject(implications, subject, set, lemmas);
        }
        for (SfcGuard guard = 2 * flag; guard < 2 * flag + 2 && values_seen == 2 && opposite < 0; guard++)
            sfc_bits_put(useful, guard, may_guard(implications, guard, G_MAXUINT));
    }
}
