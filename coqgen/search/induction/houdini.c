#include "coqgen/search/induction/houdini.h"

#include "coqgen/search/facts/term.h"
#include "model/base/each.h"

enum {
    BATCH_CONFLICTS = 2000, /* a question about several duties that needs more is split */
    BATCH_PARTS = 16,
    HARD_SHARE = 16,      /* one duty may take this part of the effort */
    WALK_PATIENCE = 6,    /* scans */
    MOST_GAPS_FITTED = 3, /* after one question */
    MOST_SCANS_OFF = 8,   /* a gap that can be further off than this many scan times is not fitted */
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

/* A scan that leads out of the guesses. */
typedef struct {
    SfcBits *state, *inputs;
} Escape;

static void escape_clear(Escape *escape)
{
    g_free(escape->state);
    g_free(escape->inputs);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Escape, escape_clear)

static void read_escape(const SfcProver *prover, Escape *escape)
{
    escape_clear(escape);
    escape->state = read_model(prover->solver, prover->system->before);
    escape->inputs = read_model(prover->solver, prover->system->inputs);
}

/* The guesses will have to cover where the scan leads, and so all that follows from there; simulating that
 * is far cheaper than asking the solver again. */
static void walk_on(Houdini *houdini, const Escape *escape)
{
    sfc_stepper_apply(houdini->stepper, escape->state, escape->inputs);
    for (guint idle = 0;
         houdini->stepper->successor_count > 0 && !sfc_limit_reached(houdini->prover->limit);) {
        idle = cover_successors(houdini, escape->state, escape->inputs) ? 0 : idle + 1;
        houdini->effort -= 2 * sfc_scan_cost(houdini->prover->system);
        if (idle == WALK_PATIENCE || houdini->effort <= 0)
            break;
        sfc_stepper_expand(houdini->stepper, escape->state, escape->inputs);
    }
}

static SfcAnswer ask(Houdini *houdini, const Duty *duties, guint count)
{
    SfcSolver *solver = houdini->prover->solver;
    g_autoptr(GArray) failures = sfc_lits_new();
    for (guint i = 0; i < count; i++)
        sfc_lits_add(failures, SFC_NOT(duties[i].done));
    gint64 granted = count > 1 ? MIN(BATCH_CONFLICTS, houdini->hardest) : houdini->hardest;
    gint64 conflicts = granted;
    SfcAnswer answer = sfc_solver_ask(solver, houdini->assumed, failures, &conflicts);
    houdini->effort -=
        (granted - conflicts) * SFC_CONFLICT_COST + (gint64)sfc_solver_size(solver) * SFC_VARIABLE_COST / 4;
    return answer;
}

static gboolean can_exceed(Houdini *houdini, const SfcLemma *lemma, SfcInt margin)
{
    const SfcSystem *system = houdini->prover->system;
    const SfcClaim *old = &lemma->claim;
    SfcClaim claim =
        sfc_term_claim(system, &old->term, old->op, old->bound + (old->op == SFC_OP_LE ? margin : -margin));
    g_autoptr(SfcLemma) relaxed =
        sfc_lemma_new(system, lemma->kind, &claim, (SfcGuard *)lemma->guards->data, lemma->guards->len);
    g_free(claim.text);
    return ask(houdini, &(Duty){.done = relaxed->duty}, 1) == SFC_ANSWER_POSSIBLE;
}

/* The worst case of a gap between timers is a sum of waits and scan times, which neither samples nor
 * thresholds are likely to hit. So it is found by bisection. */
static void fit_gap(Houdini *houdini, const SfcLemma *lemma)
{
    g_auto(Escape) worst = {0};
    SfcInt exceeded = 0, kept = 1 + MOST_SCANS_OFF * houdini->prover->system->circuit->program->cycle_max;
    for (SfcInt margin = kept; margin > exceeded && houdini->effort > 0; margin = (exceeded + kept) / 2) {
        if (!can_exceed(houdini, lemma, margin)) {
            kept = margin;
            continue;
        }
        exceeded = margin;
        read_escape(houdini->prover, &worst);
    }
    if (worst.state != NULL)
        walk_on(houdini, &worst);
}

/* The solver has found a scan that fails some of the duties. */
static void weaken(Houdini *houdini, const Duty *duties, guint count)
{
    g_auto(Escape) escape = {0};
    read_escape(houdini->prover, &escape);
    g_autoptr(GPtrArray) gaps = g_ptr_array_new();
    for (const Duty *duty = duties; duty < duties + count; duty++) {
        if (sfc_solver_value(houdini->prover->solver, duty->done))
            continue;
        give_up_duty(houdini, duty);
        if (duty->lemma != NULL && duty->lemma->fits_gap && gaps->len < MOST_GAPS_FITTED)
            g_ptr_array_add(gaps, (gpointer)duty->lemma);
    }
    SFC_EACH (const SfcLemma, lemma, gaps)
        fit_gap(houdini, lemma);
    walk_on(houdini, &escape);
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
        Outcome outcome = OUTCOME_HOLDS;
        guint part = (count + BATCH_PARTS - 1) / BATCH_PARTS;
        for (guint first = 0; first < count && outcome == OUTCOME_HOLDS; first += part)
            outcome = discharge(houdini, duties + first, MIN(part, count - first));
        return outcome;
    }
    if (answer == SFC_ANSWER_POSSIBLE)
        weaken(houdini, duties, count);
    else
        give_up_duty(houdini, duties);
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

/* A certificate holds the timer of a Response only if it proves that Response. */
static gboolean reads_stray_timer(const Houdini *houdini, const SfcLemma *lemma)
{
    const SfcSystem *system = houdini->prover->system;
    for (guint i = 0; i < lemma->claim.term.count; i++) {
        const SfcProperty *owner = system->fields[lemma->claim.term.fields[i]].reg->property;
        for (guint goal = 0; owner != NULL && goal < system->goal_count; goal++)
            if (g_array_index(system->circuit->goals, SfcGoal, goal).property == owner &&
                !sfc_bits_get(houdini->goals, goal))
                return TRUE;
    }
    return FALSE;
}

static GPtrArray *list_unproved(const Houdini *houdini)
{
    g_autoptr(GPtrArray) all = sfc_guesses_list(houdini->guesses);
    GPtrArray *unproved = sfc_lemmas_new();
    SFC_EACH (SfcLemma, lemma, all)
        if (!sfc_prover_knows(houdini->prover, lemma) && !reads_stray_timer(houdini, lemma))
            g_ptr_array_add(unproved, sfc_lemma_ref(lemma));
    return unproved;
}

void sfc_houdini(SfcProver *prover, SfcGuesses *guesses, SfcBits *goals, gboolean thorough, gint64 effort)
{
    guint goal_count = prover->system->goal_count;
    g_autoptr(SfcStepper) stepper = sfc_stepper_new(prover->system);
    g_autoptr(GArray) duties = g_array_new(FALSE, FALSE, sizeof(Duty));
    g_autoptr(GArray) assumed = sfc_lits_new();
    Houdini houdini = {prover, guesses, goals, stepper, effort, effort / SFC_CONFLICT_COST / HARD_SHARE,
                       duties, assumed};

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
