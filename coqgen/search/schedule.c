/* Effort is counted in simulated gates (about a thousand million a second), not in time, so that the same
 * input gives the same result. Only ABC, which cannot count so, is stopped by the clock. */
#include "coqgen/search/schedule.h"

#include "coqgen/check/child.h"
#include "coqgen/search/abc/pdr.h"
#include "coqgen/search/facts/places.h"
#include "coqgen/search/facts/stated.h"
#include "coqgen/search/induction/houdini.h"
#include "coqgen/search/runs/bounded.h"
#include "model/base/language.h"

#define MILLION ((gint64)1000000)

enum {
    GROWTH = 4,         /* of all efforts, from one round to the next */
    LAST_GROWTH = 8,    /* round */
    BUILTIN_ROUNDS = 2, /* one, for a large scan */
    ROUNDS_WITHOUT_ABC = 2,
    LARGE_SCAN = 15000, /* gates; from here on, even the first round takes longer than a run of Coq */
    FIRST_FRAMES = 40,
    FIRST_SLICE = 2 * G_USEC_PER_SEC,
};

typedef struct {
    SfcInquiry *inquiry;
    GPtrArray *given; /* SfcLemma: the token sets and the properties */
    gint64 scale;     /* of this round's efforts */
    gint64 proving_effort;
    gint64 start;
    GError *abc_error; /* it is not tried again */
    SfcBits *disputed; /* goals on which ABC gave an answer that did not hold up */
} Schedule;

static gboolean has_work(const Schedule *schedule, const SfcBits *goals)
{
    return sfc_inquiry_count(schedule->inquiry, goals) > 0 && !sfc_limit_reached(&schedule->inquiry->limit);
}

static gboolean is_open(const Schedule *schedule)
{
    return has_work(schedule, schedule->inquiry->open);
}

/* Shown with G_MESSAGES_DEBUG=sfcert. */
static void note(const Schedule *schedule, const char *engine, gint64 setting)
{
    const SfcInquiry *inquiry = schedule->inquiry;
    g_debug("%7.1f ms: after %s %" G_GINT64_FORMAT ", %u open, %u states, %u lemmas, %u variables",
            (double)(g_get_monotonic_time() - schedule->start) / 1000, engine, setting,
            sfc_inquiry_count(inquiry, inquiry->open), inquiry->explorer->visits->len,
            inquiry->prover->proved->len, sfc_solver_size(inquiry->prover->solver));
}

static void explore(const Schedule *schedule, gint64 patience)
{
    if (!is_open(schedule))
        return;
    g_autofree SfcBits *cone = sfc_system_find_cone(schedule->inquiry->system, schedule->inquiry->open);
    sfc_novelty_focus(schedule->inquiry->explorer->novelty, cone);
    sfc_explorer_run(schedule->inquiry->explorer, patience * schedule->scale);
    note(schedule, "exploring", patience * schedule->scale);
}

static void solve_for_runs(const Schedule *schedule, SfcExplorer *explorer, gint64 effort)
{
    if (!has_work(schedule, explorer->open))
        return;
    sfc_bounded_search(explorer, effort * schedule->scale);
    if (has_work(schedule, explorer->open))
        sfc_bounded_probe(explorer, g_bit_storage(schedule->scale) + 1, effort * schedule->scale);
    note(schedule, "bounded search", effort * schedule->scale);
}

static void prove_with(const Schedule *schedule, const SfcBits *wanted, SfcShapes shapes,
                       const GPtrArray *given, gboolean thorough)
{
    SfcInquiry *inquiry = schedule->inquiry;
    g_autofree SfcBits *goals = sfc_bits_copy(wanted, inquiry->system->goal_count);
    g_autofree SfcBits *scope = sfc_system_find_cone(inquiry->system, goals);
    g_autoptr(SfcGuesses) guesses = sfc_guesses_new(inquiry->explorer, scope, shapes, given);
    sfc_houdini(inquiry->prover, guesses, goals, thorough, schedule->proving_effort);
    sfc_inquiry_mark_proved(inquiry, goals);
    note(schedule, "guessing", shapes);
}

static void guess(Schedule *schedule, SfcShapes shapes, gboolean thorough)
{
    SfcInquiry *inquiry = schedule->inquiry;
    if (!is_open(schedule))
        return;
    if (schedule->given == NULL) {
        schedule->given = sfc_lemmas_new();
        sfc_guess_token_sets(inquiry->system, &inquiry->limit, schedule->given);
        sfc_guess_properties(inquiry->system, schedule->given);
    }
    prove_with(schedule, inquiry->open, shapes, schedule->given, thorough);
}

/* Leaves in `goals` those that are still open. TRUE if ABC decided any. */
static gboolean ask_abc(Schedule *schedule, SfcBits *goals, gint64 slice)
{
    SfcInquiry *inquiry = schedule->inquiry;
    if (schedule->abc_error != NULL || !has_work(schedule, goals))
        return FALSE;
    SfcLimit limit = {MIN(g_get_monotonic_time() + slice, inquiry->limit.deadline),
                      inquiry->limit.cancellable};
    g_auto(SfcPdrResult) result = {0};
    guint frames = FIRST_FRAMES * schedule->scale, count = sfc_inquiry_count(inquiry, goals);
    sfc_pdr_run(inquiry->system, inquiry->prover->proved, goals, frames, &limit, &result,
                &schedule->abc_error);
    if (result.trace != NULL)
        sfc_explorer_follow(inquiry->explorer, 0, result.trace);
    if (result.clauses != NULL)
        prove_with(schedule, goals, SFC_SHAPES_NONE, result.clauses, FALSE);
    for (guint i = 0; i < sfc_bits_words(inquiry->system->goal_count); i++)
        goals[i] &= inquiry->open[i];
    note(schedule, "ABC", frames);
    gboolean has_decided = sfc_inquiry_count(inquiry, goals) < count;
    if (!has_decided && (result.trace != NULL || result.clauses != NULL) &&
        !sfc_limit_reached(&inquiry->limit))
        for (guint i = 0; i < sfc_bits_words(inquiry->system->goal_count); i++)
            schedule->disputed[i] |= goals[i];
    return has_decided;
}

static gboolean is_builtin(const Schedule *schedule, guint goal)
{
    return g_array_index(schedule->inquiry->system->circuit->goals, SfcGoal, goal).property->builtin;
}

/* The time for one of `sharers` calls that are still to come in this round. */
static gint64 find_slice(const Schedule *schedule, guint sharers)
{
    return MIN(FIRST_SLICE * schedule->scale,
               (schedule->inquiry->limit.deadline - g_get_monotonic_time()) / sharers);
}

/* All open goals at once, which is cheapest and shares the invariant; then each alone, with a fair share of
 * the time, so that a hard one does not hold up the rest. The built-in checks share two turns. */
static void run_abc(Schedule *schedule)
{
    SfcInquiry *inquiry = schedule->inquiry;
    guint goal_count = inquiry->system->goal_count;
    g_autofree SfcBits *goals = sfc_bits_copy(inquiry->open, goal_count);
    while (ask_abc(schedule, goals, find_slice(schedule, sfc_inquiry_count(inquiry, goals) > 1 ? 3 : 1))) {
    }
    guint left = sfc_inquiry_count(inquiry, goals);
    for (guint goal = 0, count = left; count > 1 && goal < goal_count; goal++) {
        if (!sfc_bits_get(goals, goal))
            continue;
        g_autofree SfcBits *alone = sfc_bits_new(goal_count);
        sfc_bits_put(alone, goal, sfc_bits_get(inquiry->open, goal));
        gint64 slice = find_slice(schedule, left--);
        ask_abc(schedule, alone,
                is_builtin(schedule, goal) ? MIN(slice, 2 * FIRST_SLICE * schedule->scale / count) : slice);
    }
}

static gint64 first_proving_effort(const Schedule *schedule)
{
    return 500 * MILLION + MIN(40000 * sfc_scan_cost(schedule->inquiry->system), 1200 * MILLION);
}

/* Most properties are decided here, within milliseconds. */
static void try_cheap_engines(Schedule *schedule)
{
    schedule->proving_effort = first_proving_effort(schedule);
    explore(schedule, 2 * MILLION);
    guess(schedule, SFC_SHAPES_NONE, FALSE);
    guess(schedule, SFC_SHAPES_STEP_FLAGS, FALSE);
    explore(schedule, 4 * MILLION);
    guess(schedule, SFC_SHAPES_STEP_RANGES, FALSE);
    explore(schedule, 8 * MILLION);
    guess(schedule, SFC_SHAPES_ANY_GUARD, FALSE);
    guess(schedule, SFC_SHAPES_RELATIONS, FALSE);
}

static void run_round(Schedule *schedule)
{
    schedule->proving_effort = 2 * schedule->scale * first_proving_effort(schedule);
    explore(schedule, 30 * MILLION);
    solve_for_runs(schedule, schedule->inquiry->explorer, 30 * MILLION);
    guess(schedule, SFC_SHAPES_TIMING, FALSE);
    explore(schedule, 120 * MILLION);
    guess(schedule, SFC_SHAPES_ANY_GUARD, TRUE);
    run_abc(schedule);
}

static void look_for_definite_runs(const Schedule *schedule)
{
    SfcInquiry *inquiry = schedule->inquiry;
    if (!has_work(schedule, inquiry->doubtful))
        return;
    sfc_explorer_run(inquiry->definite_explorer, 100 * MILLION);
    solve_for_runs(schedule, inquiry->definite_explorer, 100 * MILLION / schedule->scale);
}

static gboolean is_large(const Schedule *schedule)
{
    return sfc_scan_cost(schedule->inquiry->system) > LARGE_SCAN;
}

/* Nobody asked for these by name, and some, like the overflow of a 32-bit counter, can never be decided. */
static void give_up_builtins(const Schedule *schedule)
{
    SfcInquiry *inquiry = schedule->inquiry;
    g_autofree SfcBits *builtins = sfc_bits_new(inquiry->system->goal_count);
    for (guint goal = 0; goal < inquiry->system->goal_count; goal++)
        sfc_bits_put(builtins, goal, sfc_bits_get(inquiry->open, goal) && is_builtin(schedule, goal));
    g_autofree char *reason =
        sfc_phrase(N_("neither a proof nor a run was found with the effort that a built-in check gets"));
    sfc_inquiry_give_up(inquiry, builtins, reason);
}

static void run_rounds(Schedule *schedule)
{
    SfcInquiry *inquiry = schedule->inquiry;
    for (guint round = 1; is_open(schedule); round++) {
        if (round > 1 || is_large(schedule))
            sfc_inquiry_checkpoint(inquiry);
        run_round(schedule);
        if (inquiry->options->hasty || (schedule->abc_error != NULL && round >= ROUNDS_WITHOUT_ABC))
            return;
        if (schedule->abc_error == NULL && is_open(schedule) &&
            (round >= BUILTIN_ROUNDS || is_large(schedule)))
            give_up_builtins(schedule);
        if (is_open(schedule))
            look_for_definite_runs(schedule);
        schedule->scale *= round < LAST_GROWTH ? GROWTH : 1;
    }
}

static void give_up_disputed(const Schedule *schedule)
{
    SfcInquiry *inquiry = schedule->inquiry;
    for (guint i = 0; i < sfc_bits_words(inquiry->system->goal_count); i++)
        schedule->disputed[i] &= inquiry->open[i];
    g_autofree char *reason =
        sfc_phrase(N_("ABC gave an answer that could not be confirmed, and no other was found in time"));
    sfc_inquiry_give_up(inquiry, schedule->disputed, reason);
}

gboolean sfc_schedule_run(SfcInquiry *inquiry, GError **error)
{
    g_autofree SfcBits *disputed = sfc_bits_new(inquiry->system->goal_count);
    Schedule schedule = {
        .inquiry = inquiry, .scale = 1, .start = g_get_monotonic_time(), .disputed = disputed};
    try_cheap_engines(&schedule);
    run_rounds(&schedule);
    look_for_definite_runs(&schedule);
    g_clear_pointer(&schedule.given, g_ptr_array_unref);
    give_up_disputed(&schedule);

    g_autoptr(GError) abc_error = schedule.abc_error;
    if (abc_error == NULL || sfc_inquiry_count(inquiry, inquiry->open) == 0)
        return TRUE;
    if (g_error_matches(abc_error, SFC_CHILD_ERROR, SFC_CHILD_ERROR_MISSING) && !inquiry->options->hasty) {
        g_propagate_error(error, g_steal_pointer(&abc_error));
        return FALSE;
    }
    sfc_inquiry_give_up(inquiry, inquiry->open, abc_error->message);
    return TRUE;
}
