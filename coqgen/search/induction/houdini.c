#include "coqgen/search/induction/houdini.h"

#include "coqgen/search/facts/term.h"
#include "coqgen/search/induction/escape.h"
#include "model/base/each.h"

enum {
    BATCH_CONFLICTS = 2000, /* a question about several duties that needs more is split */
    CONFLICTS_PER_STEP = 4, /* more, since even an easy duty has a case for each step */
    BATCH_PARTS = 16,
    HARD_SHARE = 16,       /* one duty may take this part of the effort */
    MOST_GAPS_FITTED = 3,  /* after one question */
    MOST_SCANS_OFF = 8,    /* a gap that can be further off than this many scan times is not fitted */
    LAZY_GENERATIONS = 12, /* after this many, all guesses are shown at once */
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
    SfcWalker walker;
    gint64 effort;
    gint64 hardest; /* the conflicts that one duty may take */
    gboolean wants_all;
    GHashTable *wanted; /* topics that some answer has rested on */

    /* The guesses of this round (SfcLemma): those whose duties have been taken on, and the rest. */
    GPtrArray *owed, *spare;
    GArray *assumed;        /* SfcLit */
    gboolean are_conserved; /* token sets are assumed to be */
} Houdini;

/* Stays the same when a guess is weakened. */
static gpointer topic_of(const SfcSystem *system, const SfcLemma *lemma)
{
    const SfcTerm *term = &lemma->claim.term;
    gboolean is_range = lemma->kind == SFC_LEMMA_BOUND || lemma->kind == SFC_LEMMA_RELATION;
    guint64 topic = is_range ? (guint64)lemma->claim.op << 32 : lemma->claim.holds.before;
    for (guint i = 0; is_range && i < term->count; i++)
        topic = sfc_bits_mix(topic + term->fields[i]) + term->weights[i];
    guint under =
        lemma->guards->len == 0 ? 0 : 1 + sfc_guard_is_active_step(system, *(SfcGuard *)lemma->guards->data);
    return GSIZE_TO_POINTER(sfc_bits_mix(topic) + under);
}

static void give_up_duty(Houdini *houdini, const Duty *duty)
{
    if (duty->lemma != NULL)
        sfc_guesses_drop(houdini->guesses, duty->lemma);
    else
        sfc_bits_put(houdini->goals, duty->goal, FALSE);
}

static SfcAnswer ask(Houdini *houdini, const Duty *duties, guint count)
{
    SfcSolver *solver = houdini->prover->solver;
    g_autoptr(GArray) failures = sfc_lits_new();
    for (guint i = 0; i < count; i++)
        sfc_lits_add(failures, SFC_NOT(duties[i].done));
    gint64 granted = count > 1 ? MIN(BATCH_CONFLICTS, houdini->hardest) : houdini->hardest;
    granted += (gint64)CONFLICTS_PER_STEP * houdini->prover->system->step_count;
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
    g_auto(SfcEscape) worst = {0};
    SfcInt exceeded = 0, kept = 1 + MOST_SCANS_OFF * houdini->prover->system->circuit->program->cycle_max;
    for (SfcInt margin = kept; margin > exceeded && houdini->effort > 0; margin = (exceeded + kept) / 2) {
        if (!can_exceed(houdini, lemma, margin)) {
            kept = margin;
            continue;
        }
        exceeded = margin;
        sfc_escape_read(&worst, houdini->prover);
    }
    if (worst.state != NULL)
        sfc_walker_walk(&houdini->walker, &worst, &houdini->effort);
}

/* The solver has found a scan that fails some of the duties. */
static void weaken(Houdini *houdini, const Duty *duties, guint count)
{
    g_auto(SfcEscape) escape = {0};
    sfc_escape_read(&escape, houdini->prover);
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
    sfc_walker_walk(&houdini->walker, &escape, &houdini->effort);
}

static void note_core(const Houdini *houdini)
{
    SFC_EACH (const SfcLemma, lemma, houdini->spare)
        if (sfc_prover_needed(houdini->prover, lemma, houdini->are_conserved))
            g_hash_table_add(houdini->wanted, topic_of(houdini->prover->system, lemma));
}

/* Duties that are shown are assumed for those that follow. */
static Outcome discharge(Houdini *houdini, const Duty *duties, guint count)
{
    if (houdini->effort <= 0 || sfc_limit_reached(houdini->prover->limit))
        return OUTCOME_GAVE_UP;
    SfcAnswer answer = ask(houdini, duties, count);
    if (answer == SFC_ANSWER_IMPOSSIBLE) {
        note_core(houdini);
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

/* The solver leans on what is assumed first. */
static Outcome discharge_all(Houdini *houdini, GArray *duties, gboolean are_conserved)
{
    if (duties->len == 0)
        return OUTCOME_HOLDS;
    houdini->are_conserved = are_conserved;
    g_array_set_size(houdini->assumed, 0);
    sfc_prover_assume(houdini->prover, houdini->assumed, houdini->prover->proved, TRUE);
    sfc_prover_assume(houdini->prover, houdini->assumed, houdini->owed, are_conserved);
    sfc_prover_assume(houdini->prover, houdini->assumed, houdini->spare, are_conserved);
    Outcome outcome = discharge(houdini, (Duty *)duties->data, duties->len);
    g_array_set_size(duties, 0);
    return outcome;
}

/* Takes on the duties of the spare guesses that are wanted; those of token sets go to `conservations`. */
static void take_on_wanted(Houdini *houdini, GArray *duties, GArray *conservations)
{
    g_autoptr(GPtrArray) spare = houdini->spare;
    houdini->spare = g_ptr_array_new();
    SFC_EACH (SfcLemma, lemma, spare) {
        gboolean is_wanted = houdini->wants_all ||
                             g_hash_table_contains(houdini->wanted, topic_of(houdini->prover->system, lemma));
        g_ptr_array_add(is_wanted ? houdini->owed : houdini->spare, lemma);
        Duty duty = {.done = lemma->duty, .lemma = lemma};
        if (is_wanted)
            g_array_append_val(lemma->kind == SFC_LEMMA_TOKENS ? conservations : duties, duty);
    }
}

static Outcome try_guesses(Houdini *houdini)
{
    g_autoptr(GArray) duties = g_array_new(FALSE, FALSE, sizeof(Duty));
    g_autoptr(GArray) conservations = g_array_new(FALSE, FALSE, sizeof(Duty));
    for (guint goal = 0; goal < houdini->prover->system->goal_count; goal++) {
        Duty duty = {.done = SFC_NOT(sfc_prover_get_bad(houdini->prover, goal)), .goal = goal};
        if (sfc_bits_get(houdini->goals, goal))
            g_array_append_val(duties, duty);
    }
    for (guint generation = 0;; generation++) {
        houdini->wants_all |= generation == LAZY_GENERATIONS;
        take_on_wanted(houdini, duties, conservations);
        if (duties->len == 0 && conservations->len == 0)
            return OUTCOME_HOLDS;
        for (guint i = 0; i < conservations->len; i++)
            sfc_prover_learn_conservation(houdini->prover, g_array_index(conservations, Duty, i).lemma);
        Outcome outcome = discharge_all(houdini, conservations, FALSE);
        if (outcome == OUTCOME_HOLDS)
            outcome = discharge_all(houdini, duties, TRUE);
        if (outcome != OUTCOME_HOLDS)
            return outcome;
    }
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

static Outcome run_round(Houdini *houdini)
{
    SfcProver *prover = houdini->prover;
    if (prover->lean_size > 0 && sfc_solver_size(prover->solver) > 2 * prover->lean_size + SPARE_VARIABLES)
        sfc_prover_refresh(prover);
    g_autoptr(GPtrArray) lemmas = sfc_guesses_list(houdini->guesses);
    g_ptr_array_set_size(houdini->owed, 0);
    g_ptr_array_set_size(houdini->spare, 0);
    SFC_EACH (SfcLemma, lemma, lemmas)
        if (!sfc_prover_knows(prover, lemma) && !reads_stray_timer(houdini, lemma))
            g_ptr_array_add(houdini->spare, lemma);
    g_ptr_array_sort(houdini->spare, sfc_lemma_compare_worth);

    Outcome outcome = try_guesses(houdini);
    if (prover->lean_size == 0)
        prover->lean_size = sfc_solver_size(prover->solver);
    if (outcome == OUTCOME_HOLDS) {
        sfc_prover_accept(prover, houdini->owed);
        prover->has_surplus |= houdini->wants_all;
    }
    return outcome;
}

void sfc_houdini(SfcProver *prover, SfcGuesses *guesses, SfcBits *goals, gboolean thorough, gint64 effort)
{
    guint goal_count = prover->system->goal_count;
    g_autoptr(SfcStepper) stepper = sfc_stepper_new(prover->system);
    g_autoptr(GHashTable) wanted = g_hash_table_new(NULL, NULL);
    g_autoptr(GArray) assumed = sfc_lits_new();
    Houdini houdini = {
        .prover = prover,
        .guesses = guesses,
        .goals = goals,
        .walker = {stepper, guesses, goals, prover->limit},
        .effort = effort,
        .hardest = effort / SFC_CONFLICT_COST / HARD_SHARE,
        .wants_all = thorough,
        .wanted = wanted,
        .owed = g_ptr_array_new(),
        .spare = g_ptr_array_new(),
        .assumed = assumed,
    };
    Outcome outcome = OUTCOME_WEAKENED;
    while (outcome == OUTCOME_WEAKENED && (thorough || sfc_bits_count(goals, goal_count) > 0))
        outcome = run_round(&houdini);
    if (outcome != OUTCOME_HOLDS)
        memset(goals, 0, sfc_bits_words(goal_count) * sizeof(SfcBits));
    g_ptr_array_unref(houdini.owed);
    g_ptr_array_unref(houdini.spare);
}
