#include "coqgen/search/induction/houdini.h"

#include "model/base/each.h"

enum {
    BATCH_CONFLICTS = 2000, /* a question about several duties that needs more is split */
    HARD_SHARE = 8, /* one duty may take this part of the effort */
    WALK_PATIENCE = 6,      /* scans */
    SPARE_VARIABLES = 5000,
};

typedef enum { OUTCOME_HOLDS, OUTCOME_WEAKENED, OUTCOME_GAVE_UP } Outcome;

/* Something that every scan must be shown to do: keep a lemma, or avoid a goal. */
typedef struct {
    SfcLit done;
    const SfcLemma *lemma;
    guint goal;
} Duty;

typedef struct {
    SfcProver *prover;
    SfcGuesses *guesses;
    SfcBits *goals;
    SfcStepper *stepper;
    gint64 effort;
    gint64 hardest; /* the conflicts that one duty may take */
    GArray *duties;
    GArray *assumed; /* SfcLit */
} Houdini;

static void give_up_duty(Houdini *houdini, const Duty *duty)
{
    if (duty->lemma != NULL)
        sfc_guesses_drop(houdini->guesses, duty->lemma);
    else
        sfc_bits_put(houdini->goals, duty->goal, FALSE);
}

/* Covers the stepper's successors, and moves `state` and `inputs` on to one. TRUE if that was news. */
static gboolean cover_successors(Houdini *houdini, SfcBits *state, SfcBits *inputs)
{
    SfcStepper *stepper = houdini->stepper;
    for (guint goal = 0; goal < stepper->system->goal_count; goal++)
        if (sfc_stepper_get_hits(stepper, goal) != 0)
            sfc_bits_put(houdini->goals, goal, FALSE);

    gboolean changed = FALSE;
    guint chosen = stepper->successors[sfc_bits_random(&stepper->seed) % stepper->successor_count];
    for (guint i = 0; i < stepper->successor_count; i++) {
        sfc_stepper_get_state(stepper, stepper->successors[i], state);
        if (sfc_guesses_cover(houdini->guesses, state)) {
            changed = TRUE;
            chosen = stepper->successors[i];
        }
    }
    sfc_stepper_get_state(stepper, chosen, state);
    sfc_stepper_get_inputs(stepper, chosen, inputs);
    return changed;
}

static SfcBits *read_model(const SfcSolver *solver, const GArray *lits)
{
    SfcBits *bits = sfc_bits_new(lits->len);
    for (guint i = 0; i < lits->len; i++)
        sfc_bits_put(bits, i, sfc_solver_value(solver, g_array_index(lits, SfcLit, i)));
    return bits;
}

/* The solver has found a scan that leads out of the guesses. They will have to cover where it leads, and so
 * all that follows from there; simulating that is far cheaper than asking the solver again. */
static void walk_on(Houdini *houdini)
{
    const SfcSystem *system = houdini->prover->system;
    g_autofree SfcBits *state = read_model(houdini->prover->solver, system->before);
    g_autofree SfcBits *inputs = read_model(houdini->prover->solver, system->inputs);
    sfc_stepper_apply(houdini->stepper, state, inputs);
    for (guint idle = 0;
         houdini->stepper->successor_count > 0 && !sfc_limit_reached(houdini->prover->limit);) {
        idle = cover_successors(houdini, state, inputs) ? 0 : idle + 1;
        houdini->effort -= 2 * sfc_scan_cost(system);
        if (idle == WALK_PATIENCE || houdini->effort <= 0)
            break;
        sfc_stepper_expand(houdini->stepper, state, inputs);
    }
}

static SfcAnswer ask(Houdini *houdini, const Duty *duties, guint count)
{
    SfcSolver *solver = houdini->prover->solver;
    g_autoptr(GArray) failures = sfc_lits_new();
    for (guint i = 0; i < count; i++)
        sfc_lits_add(failures, SFC_NOT(duties[i].done));
    gint64 granted = count > 1 ? BATCH_CONFLICTS : houdini->hardest;
    gint64 conflicts = granted;
    SfcAnswer answer = sfc_solver_ask(solver, houdini->assumed, failures, &conflicts);
    houdini->effort -=
        (granted - conflicts) * SFC_CONFLICT_COST + (gint64)sfc_solver_size(solver) * SFC_VARIABLE_COST / 4;
    return answer;
}

/* Duties that are shown are assumed for those that follow. */
static Outcome discharge(Houdini *houdini, const Duty *duties, guint count)
{
    if (houdini->effort <= 0 || sfc_limit_reached(houdini->prover->limit))
        return OUTCOME_GAVE_UP;
    SfcAnswer answer = count > 0 ? ask(houdini, duties, count) : SFC_ANSWER_IMPOSSIBLE;
    if (answer == SFC_ANSWER_IMPOSSIBLE) {
        for (guint i = 0; i < count; i++)
            sfc_lits_add(houdini->assumed, duties[i].done);
        return OUTCOME_HOLDS;
    }
    if (answer == SFC_ANSWER_NONE && count > 1) {
        Outcome first = discharge(houdini, duties, count / 2);
        return first == OUTCOME_HOLDS ? discharge(houdini, duties + count / 2, count - count / 2) : first;
    }
    for (guint i = 0; i < count; i++)
        if (answer == SFC_ANSWER_NONE || !sfc_solver_value(houdini->prover->solver, duties[i].done))
            give_up_duty(houdini, &duties[i]);
    if (answer == SFC_ANSWER_POSSIBLE)
        walk_on(houdini);
    return OUTCOME_WEAKENED;
}

static void add_duties(Houdini *houdini, const GPtrArray *lemmas, gboolean of_tokens)
{
    SFC_EACH (const SfcLemma, lemma, lemmas)
        if ((lemma->kind == SFC_LEMMA_TOKENS) == of_tokens)
            g_array_append_vals(houdini->duties, (&(Duty){.done = lemma->duty, .lemma = lemma}), 1);
}

static Outcome try_guesses(Houdini *houdini, const GPtrArray *lemmas)
{
    SfcProver *prover = houdini->prover;
    GArray *duties = g_array_set_size(houdini->duties, 0);
    sfc_prover_assume(prover, g_array_set_size(houdini->assumed, 0), prover->proved, TRUE);
    guint settled = houdini->assumed->len;
    sfc_prover_assume(prover, houdini->assumed, lemmas, FALSE);
    add_duties(houdini, lemmas, TRUE);
    Outcome outcome = discharge(houdini, (Duty *)duties->data, duties->len);
    if (outcome != OUTCOME_HOLDS)
        return outcome;

    sfc_prover_assume(prover, g_array_set_size(houdini->assumed, settled), lemmas, TRUE);
    g_array_set_size(duties, 0);
    add_duties(houdini, lemmas, FALSE);
    for (guint goal = 0; goal < prover->system->goal_count; goal++)
        if (sfc_bits_get(houdini->goals, goal))
            g_array_append_vals(
                duties, (&(Duty){.done = SFC_NOT(sfc_prover_get_bad(prover, goal)), .goal = goal}), 1);
    return discharge(houdini, (Duty *)duties->data, duties->len);
}

static GPtrArray *list_unproved(const Houdini *houdini)
{
    g_autoptr(GPtrArray) all = sfc_guesses_list(houdini->guesses);
    GPtrArray *unproved = sfc_lemmas_new();
    SFC_EACH (SfcLemma, lemma, all)
        if (!sfc_prover_knows(houdini->prover, lemma))
            g_ptr_array_add(unproved, sfc_lemma_ref(lemma));
    return unproved;
}

void sfc_houdini(SfcProver *prover, SfcGuesses *guesses, SfcBits *goals, gboolean thorough, gint64 effort)
{
    guint goal_count = prover->system->goal_count;
    g_autoptr(SfcStepper) stepper = sfc_stepper_new(prover->system);
    g_autoptr(GArray) duties = g_array_new(FALSE, FALSE, sizeof(Duty));
    g_autoptr(GArray) assumed = sfc_lits_new();
    Houdini houdini = {prover, guesses, goals, stepper, effort, effort / SFC_CONFLICT_COST / HARD_SHARE, duties, assumed};

    Outcome outcome = OUTCOME_WEAKENED;
    while (outcome == OUTCOME_WEAKENED && (thorough || sfc_bits_count(goals, goal_count) > 0)) {
        if (prover->lean_size > 0 &&
            sfc_solver_size(prover->solver) > 2 * prover->lean_size + SPARE_VARIABLES)
            sfc_prover_refresh(prover);
        g_autoptr(GPtrArray) lemmas = list_unproved(&houdini);
        outcome = try_guesses(&houdini, lemmas);
        if (prover->lean_size == 0)
            prover->lean_size = sfc_solver_size(prover->solver);
        if (outcome == OUTCOME_HOLDS)
            sfc_prover_accept(prover, lemmas);
    }
    if (outcome != OUTCOME_HOLDS)
        memset(goals, 0, sfc_bits_words(goal_count) * sizeof(SfcBits));
}
