#include "coqgen/search/facts/relations.h"

#include "coqgen/search/facts/hull.h"

enum {
    MOST_TERMS = 96,
    FEW_COUNTERS = 6, /* up to this many, all pairs are tried */
    MOST_MOVERS = 12, /* in one scan */
    MOST_FLAGS = 24,
    MOST_POINTS = 400,
    WIDEST_CONGRUENCE = 24, /* bits */
};

typedef struct {
    const SfcExplorer *explorer;
    const SfcSystem *system;
    const GArray *visits;
    GArray *numbers; /* guint: the fields that take more than two values */
    GArray *terms;
    guint most_terms;
} Survey;

static const SfcBits *sample_at(const SfcExplorer *explorer, const GArray *visits, guint index)
{
    return sfc_explorer_get_state(explorer, g_array_index(visits, guint, index));
}

static GArray *list_varied(const SfcExplorer *explorer, const GArray *visits, const SfcBits *scope)
{
    const SfcSystem *system = explorer->system;
    GArray *varied = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint field = system->flag_count; field < system->field_count; field++) {
        SfcInt first = sfc_bit_field_read(&system->fields[field], system->initial), second = first;
        for (guint i = 0; i < visits->len && sfc_bits_get(scope, field); i++) {
            SfcInt value = sfc_bit_field_read(&system->fields[field], sample_at(explorer, visits, i));
            if (value != first && value != second && second != first) {
                g_array_append_val(varied, field);
                break;
            }
            second = value != first ? value : second;
        }
    }
    return varied;
}

static void add_term(const Survey *survey, const SfcTerm *term)
{
    for (guint i = 0; i < survey->terms->len; i++)
        if (memcmp(&g_array_index(survey->terms, SfcTerm, i), term, sizeof *term) == 0)
            return;
    if (survey->terms->len < survey->most_terms)
        g_array_append_vals(survey->terms, term, 1);
}

static void add_pair(const Survey *survey, guint a, guint b, int weight)
{
    add_term(survey, &(SfcTerm){.count = 2, .fields = {a, b}, .weights = {1, weight}});
}

/* The equations among `columns` (guint: fields) in the samples where `step` is active, or in all for -1. */
static void add_equations(const Survey *survey, const GArray *columns, int step)
{
    SfcHull hull = {.system = survey->system, .columns = columns};
    guint most = step < 0 ? G_MAXUINT : MOST_POINTS;
    for (guint i = survey->visits->len; i-- > 0 && hull.points < most && hull.rank < columns->len;) {
        const SfcBits *state = sample_at(survey->explorer, survey->visits, i);
        if (step < 0 || sfc_bits_get(state, step))
            sfc_hull_add(&hull, state);
    }
    SfcTerm term;
    for (guint column = 0; column < columns->len && hull.points > hull.rank + 3; column++)
        if (g_array_index(columns, guint, column) >= survey->system->flag_count &&
            sfc_hull_solve(&hull, column, &term) && term.count > 1)
            add_term(survey, &term);
}

/* The numbers other than step times, but for that of `step`. */
static void add_columns(const Survey *survey, GArray *columns, int step)
{
    for (guint i = 0; i < survey->numbers->len && columns->len < SFC_HULL_MOST_COLUMNS; i++) {
        guint field = g_array_index(survey->numbers, guint, i);
        int running = survey->system->fields[field].running;
        if (running < 0 || running == step)
            g_array_append_val(columns, field);
    }
}

static void find_equations(const Survey *survey)
{
    const SfcSystem *system = survey->system;
    g_autoptr(GArray) columns = g_array_new(FALSE, FALSE, sizeof(guint));
    for (int step = -1; step < (int)system->step_count && !sfc_limit_reached(survey->explorer->limit);
         step++) {
        add_columns(survey, g_array_set_size(columns, 0), step);
        if (columns->len > 1)
            add_equations(survey, columns, step);
    }

    /* A counter may also count flags, such as the stations that hold a part. */
    g_array_set_size(columns, 0);
    for (guint flag = system->step_count; flag < system->flag_count && columns->len < MOST_FLAGS; flag++)
        if (system->fields[flag].is_named)
            g_array_append_val(columns, flag);
    add_columns(survey, columns, -1);
    add_equations(survey, columns, -1);
}

/* Pairs that change by the same amount in the scan that led to the visit, as timers do. */
static void find_companions(const Survey *survey, guint visit)
{
    const SfcBits *state = sfc_explorer_get_state(survey->explorer, visit);
    const SfcBits *old = sfc_explorer_get_state(
        survey->explorer, g_array_index(survey->explorer->visits, SfcVisitedState, visit).parent);
    guint movers[MOST_MOVERS], count = 0;
    SfcInt moves[MOST_MOVERS];
    for (guint i = 0; i < survey->numbers->len && count < MOST_MOVERS; i++) {
        movers[count] = g_array_index(survey->numbers, guint, i);
        const SfcBitField *field = &survey->system->fields[movers[count]];
        moves[count] = sfc_bit_field_read(field, state) - sfc_bit_field_read(field, old);
        if (moves[count] == 0 || !sfc_bit_field_is_running(field, state) ||
            !sfc_bit_field_is_running(field, old))
            continue;
        for (guint other = 0; other < count; other++)
            if (ABS(moves[other]) == ABS(moves[count]))
                add_pair(survey, movers[other], movers[count], moves[other] == moves[count] ? -1 : 1);
        count++;
    }
}

static void find_relatives(const Survey *survey)
{
    const guint *numbers = (guint *)survey->numbers->data;
    const SfcBitField *fields = survey->system->fields;
    guint counters = 0;
    for (guint i = 0; i < survey->numbers->len; i++)
        counters += !fields[numbers[i]].family->is_timed;
    for (guint i = 0; i < survey->numbers->len && survey->terms->len < survey->most_terms; i++) {
        for (guint k = 0; k < i; k++) {
            const SfcBitField *a = &fields[numbers[k]], *b = &fields[numbers[i]];
            gboolean are_few = counters <= FEW_COUNTERS && !a->family->is_timed && !b->family->is_timed;
            if (are_few || (a->family == b->family && (a->running < 0 || b->running < 0)))
                add_pair(survey, numbers[k], numbers[i], -1);
        }
    }
}

void sfc_find_relations(const SfcExplorer *explorer, const GArray *visits, const SfcBits *scope,
                        GArray *terms)
{
    g_autoptr(GArray) numbers = list_varied(explorer, visits, scope);
    Survey survey = {explorer, explorer->system, visits, numbers, terms, terms->len + MOST_TERMS / 3};
    find_equations(&survey);
    survey.most_terms += 2 * MOST_TERMS / 3;
    for (guint i = 0; i < visits->len && terms->len < survey.most_terms; i++)
        if (g_array_index(visits, guint, i) != 0)
            find_companions(&survey, g_array_index(visits, guint, i));
    find_relatives(&survey);
}

static SfcInt common_divisor(SfcInt a, SfcInt b)
{
    return b == 0 ? ABS(a) : common_divisor(b, a % b);
}

/* Only small values are covered: that keeps the division small, and a timer saturates at any value. */
static SfcLit build_congruence(SfcWords *words, const SfcWord *word, guint width, SfcInt stride, SfcInt rest,
                               SfcAig *aig)
{
    const SfcWord *low = sfc_word_wrap(words, width, FALSE, word);
    SfcLit is_large = sfc_word_compare(words, SFC_OP_NE, word, low);
    const SfcWord *remainder = sfc_word_binary(words, SFC_OP_REM, low, sfc_word_const(words, stride));
    return sfc_aig_or(aig, is_large,
                      sfc_word_compare(words, SFC_OP_EQ, remainder, sfc_word_const(words, rest)));
}

static void add_congruence(const SfcSystem *system, const SfcBitField *field, SfcInt stride, SfcInt top,
                           GPtrArray *lemmas)
{
    const SfcCircuit *circuit = system->circuit;
    guint width = g_bit_storage((gulong)MIN(top + stride, G_MAXUINT32));
    if (width > WIDEST_CONGRUENCE)
        return;
    SfcInt rest = (sfc_bit_field_read(field, system->initial) % stride + stride) % stride;
    SfcClaim claim = {.term = {1, {field - system->fields}, {1}}};
    claim.holds.before =
        build_congruence(circuit->words, field->reg->before, width, stride, rest, circuit->aig);
    claim.holds.after =
        build_congruence(circuit->words, field->reg->after, width, stride, rest, circuit->aig);
    g_autoptr(GString) name = g_string_new(NULL);
    if (field->is_named) {
        sfc_field_append_name(name, field);
        claim.text = g_strdup_printf("0 <= %s < %d -> %s mod %d = %d", name->str, 1 << width, name->str,
                                     (int)stride, (int)rest);
    }
    g_ptr_array_add(lemmas, sfc_lemma_new(system, SFC_LEMMA_CONGRUENCE, &claim, NULL, 0));
    g_free(claim.text);
}

void sfc_guess_congruences(const SfcExplorer *explorer, const GArray *visits, const SfcBits *scope,
                           GPtrArray *lemmas)
{
    const SfcSystem *system = explorer->system;
    g_autoptr(GArray) numbers = list_varied(explorer, visits, scope);
    for (guint k = 0; k < numbers->len; k++) {
        const SfcBitField *field = &system->fields[g_array_index(numbers, guint, k)];
        SfcInt first = sfc_bit_field_read(field, system->initial), stride = 0;
        for (guint i = 0; i < visits->len && stride != 1; i++)
            stride =
                common_divisor(stride, sfc_bit_field_read(field, sample_at(explorer, visits, i)) - first);
        if (stride > 1)
            add_congruence(system, field, stride, MAX(field->horizon, stride), lemmas);
    }
}
