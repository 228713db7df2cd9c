#include "coqgen/explain/suggest.h"

#include "coqgen/search/facts/places.h"
#include "coqgen/search/induction/houdini.h"
#include "model/base/each.h"

#define PROVING_EFFORT ((gint64)3000000000)

enum {
    EXPLORING_EFFORT = 60000000,
    MOST_PER_STEP = 5,
    MOST_OVERALL = 24,
};

/* From the most telling to the least. */
typedef enum { RANK_NUMBER, RANK_ON, RANK_EQUATION, RANK_TIME, RANK_ORDER, RANK_OFF, RANK_NONE } Rank;

static GPtrArray *list_subjects(const SfcProgram *program)
{
    GPtrArray *subjects = g_ptr_array_new();
    SFC_EACH (const SfcChart, chart, program->charts)
        SFC_EACH (const SfcStep, step, chart->steps)
            g_ptr_array_add(subjects, step->flag);
    SFC_EACH (SfcVar, var, program->variables)
        if (var->role == SFC_ROLE_DECLARED && !var->is_input)
            g_ptr_array_add(subjects, var);
    return subjects;
}

/* The cheap shapes come last: they add what the others leave unsaid because it follows. */
static void prove_what_holds(SfcProver *prover, const SfcLimit *limit)
{
    const SfcSystem *system = prover->system;
    SfcBits no_goals = 0;
    g_autoptr(SfcExplorer) explorer = sfc_explorer_new(system, limit, &no_goals, NULL, NULL);
    sfc_explorer_run(explorer, EXPLORING_EFFORT);
    g_autoptr(GPtrArray) tokens = sfc_lemmas_new();
    sfc_guess_token_sets(system, limit, tokens);
    g_autofree SfcBits *scope = sfc_bits_new(system->field_count);
    for (guint field = 0; field < system->field_count; field++)
        sfc_bits_put(scope, field, TRUE);

    const SfcShapes order[] = {SFC_SHAPES_RELATIONS, SFC_SHAPES_STEP_RANGES, SFC_SHAPES_STEP_FLAGS};
    for (guint i = 0; i < G_N_ELEMENTS(order); i++) {
        if (order[i] == SFC_SHAPES_STEP_RANGES && prover->proved->len > 0)
            continue;
        g_autoptr(SfcGuesses) guesses = sfc_guesses_new(explorer, scope, order[i], tokens);
        sfc_houdini(prover, guesses, &no_goals, TRUE, PROVING_EFFORT);
    }
}

static gboolean is_constant(const SfcSystem *system, const SfcBitField *field)
{
    return memcmp(&g_array_index(system->before, SfcLit, field->first),
                  &g_array_index(system->after, SfcLit, field->first), field->width * sizeof(SfcLit)) == 0;
}

/* Most bounds on a sum only repeat the bounds on its parts. */
static Rank rank_relation(const SfcLemma *lemma)
{
    const SfcClaim *claim = &lemma->claim;
    if (claim->op == SFC_OP_EQ)
        return RANK_EQUATION;
    gboolean is_order = claim->term.count == 2 && claim->term.weights[1] < 0 && claim->bound == 0;
    return is_order && lemma->guards->len == 0 ? RANK_ORDER : RANK_NONE;
}

static Rank rank_of(const SfcSystem *system, const SfcLemma *lemma)
{
    if (lemma->claim.text == NULL || lemma->kind == SFC_LEMMA_SOME_STEP)
        return RANK_NONE;
    const SfcBitField *subject = &system->fields[lemma->claim.term.fields[0]];
    if (lemma->kind == SFC_LEMMA_RELATION)
        return rank_relation(lemma);
    if (is_constant(system, subject))
        return RANK_NONE;
    if (subject->var->role != SFC_ROLE_DECLARED && subject->running < 0)
        return RANK_NONE;
    if (lemma->kind == SFC_LEMMA_BOUND)
        return subject->running >= 0 ? RANK_TIME : RANK_NUMBER;
    return SFC_IS_NEGATED(lemma->claim.holds.before) ? RANK_OFF : RANK_ON;
}

typedef struct {
    const SfcSystem *system;
    GPtrArray **formulas; /* char; for the whole chart, then for each step */
} Board;

static void pin(const Board *board, const SfcLemma *lemma, const SfcGuard *guard)
{
    const SfcSystem *system = board->system;
    gboolean is_at_step = guard != NULL && sfc_guard_is_active_step(system, *guard);
    gboolean is_between_flags = guard != NULL && lemma->kind == SFC_LEMMA_FLAG &&
                                system->fields[*guard / 2].var->role == SFC_ROLE_DECLARED;
    if (guard != NULL && (lemma->claim.premise_count > 0 || !(is_at_step || is_between_flags)))
        return;
    guint place = is_at_step                       ? 1 + *guard / 2
                  : lemma->claim.premise_count > 0 ? 1 + lemma->claim.premises[0] / 2
                                                   : 0;
    GPtrArray *formulas = board->formulas[place];
    if (formulas->len >= (place > 0 ? MOST_PER_STEP : MOST_OVERALL))
        return;
    g_autoptr(SfcLemma) part = sfc_lemma_new(system, lemma->kind, &lemma->claim, guard, guard != NULL);
    g_autofree char *text = sfc_lemma_to_fact(system, part).text;
    if (text != NULL && !g_ptr_array_find_with_equal_func(formulas, text, g_str_equal, NULL))
        g_ptr_array_add(formulas, g_steal_pointer(&text));
}

static void pin_all(const Board *board, const GPtrArray *lemmas, Rank rank)
{
    SFC_EACH (const SfcLemma, lemma, lemmas) {
        if (rank_of(board->system, lemma) != rank)
            continue;
        if (lemma->guards->len == 0)
            pin(board, lemma, NULL);
        for (guint i = 0; i < lemma->guards->len; i++)
            pin(board, lemma, &g_array_index(lemma->guards, SfcGuard, i));
    }
}

static void free_suggestion(gpointer suggestion)
{
    g_free(((SfcSuggestion *)suggestion)->formula);
    g_free(suggestion);
}

static GPtrArray *choose_suggestions(const SfcSystem *system, const GPtrArray *lemmas)
{
    g_autofree GPtrArray **formulas = g_new(GPtrArray *, 1 + system->step_count);
    for (guint place = 0; place <= system->step_count; place++)
        formulas[place] = g_ptr_array_new();
    for (Rank rank = 0; rank < RANK_NONE; rank++)
        pin_all(&(Board){system, formulas}, lemmas, rank);

    GPtrArray *suggestions = g_ptr_array_new_with_free_func(free_suggestion);
    for (guint place = 0; place <= system->step_count; place++) {
        SFC_EACH (char, formula, formulas[place]) {
            SfcSuggestion suggestion = {place > 0 ? system->fields[place - 1].step : NULL, formula};
            g_ptr_array_add(suggestions, g_memdup2(&suggestion, sizeof suggestion));
        }
        g_ptr_array_unref(formulas[place]);
    }
    return suggestions;
}

GPtrArray *sfc_suggest_invariants(SfcProgram *program, gint64 deadline, GCancellable *cancellable,
                                  GError **error)
{
    SfcLimit limit = {deadline, cancellable};
    g_autoptr(GPtrArray) none = g_ptr_array_new();
    g_autoptr(GPtrArray) subjects = list_subjects(program);
    g_autoptr(SfcCircuit) circuit = sfc_circuit_new(program, none, subjects);
    if (circuit == NULL) {
        sfc_circuit_set_error(error);
        return NULL;
    }
    g_autoptr(SfcSystem) system = sfc_system_new(circuit, subjects);
    g_autoptr(SfcProver) prover = sfc_prover_new(system, &limit);
    prove_what_holds(prover, &limit);
    if (g_cancellable_set_error_if_cancelled(cancellable, error))
        return NULL;
    return choose_suggestions(system, prover->proved);
}
