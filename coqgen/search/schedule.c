/* Effort is counted in simulated gates (about a thousand million a second), not in time, so that the same
 * input gives the same result. Only ABC, which cannot count so, is stopped by the clock. */
#include "coqgen/search/schedule.h"

#include "coqgen/check/child.h"
#include "coqgen/search/abc/pdr.h"
#include "coqgen/search/facts/places.h"
#include "coqgen/search/facts/stated.h"
#include "coqgen/search/induction/houdini.h"
#include "coqgen/search/runs/bounded.h"

#include <glib/gi18n.h>

#define MILLION ((gint64)1000000)

enum {
    GROWTH = 4,          /* of all efforts, from one round to the next */
    LAST_GROWTH = 8,     /* round */
    DOUBTFUL_ROUNDS = 2, /* for runs that need no abstraction */
    ROUNDS_WITHOUT_ABC = 4,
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
    gboolean abc_works;
    GError *missing;
} Schedule;

static gboolean has_work(const Schedule *schedule, const SfcBits *goals)
{
    return schedule->missing == NULL && sfc_inquiry_count(schedule->inquiry, goals) > 0 &&
           !sfc_limit_reached(&schedule->inquiry->limit);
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

static void abandon_abc(Schedule *schedule, GError *error)
{
    schedule->abc_works = FALSE;
    if (g_error_matches(error, SFC_CHILD_ERROR, SFC_CHILD_ERROR_MISSING))
        schedule->missing = g_error_copy(error);
}

/* Leaves in `goals` those that are still open. TRUE if ABC decided any. */
static gboolean ask_abc(Schedule *schedule, SfcBits *goals, guint sharers)
{
    SfcInquiry *inquiry = schedule->inquiry;
    gint64 now = g_get_monotonic_time();
    gint64 slice = MIN(FIRST_SLICE * schedule->scale, (inquiry->limit.deadline - now) / sharers);
    SfcLimit limit = {now + slice, inquiry->limit.cancellable};
    g_auto(SfcPdrResult) result = {0};
    g_autoptr(GError) error = NULL;
    guint frames = FIRST_FRAMES * schedule->scale, count = sfc_inquiry_count(inquiry, goals);
    if (!sfc_pdr_run(inquiry->system, inquiry->prover->proved, goals, frames, &limit, &result, &error)) {
        sfc_inquiry_excuse(inquiry, goals, error->message);
        abandon_abc(schedule, error);
    } else if (result.trace != NULL) {
        sfc_explorer_follow(inquiry->explorer, 0, result.trace);
    } else if (result.clauses != NULL) {
        prove_with(schedule, goals, SFC_SHAPES_NONE, result.clauses, FALSE);
    }
    for (guint i = 0; i < sfc_bits_words(inquiry->system->goal_count); i++)
        goals[i] &= inquiry->open[i];
    note(schedule, "ABC", frames);
    return sfc_inquiry_count(inquiry, goals) < count;
}

/* All open goals at once, which is cheapest and shares the invariant; then each alone, with a fair share of
 * the time, so that a hard one does not hold up the rest. */
static void run_abc(Schedule *schedule)
{
    SfcInquiry *inquiry = schedule->inquiry;
    guint goal_count = inquiry->system->goal_count;
    g_autofree SfcBits *goals = sfc_bits_copy(inquiry->open, goal_count);
    while (schedule->abc_works && has_work(schedule, goals) &&
           ask_abc(schedule, goals, sfc_inquiry_count(inquiry, goals) > 1 ? 3 : 1)) {
    }
    guint left = sfc_inquiry_count(inquiry, goals);
    for (guint goal = 0, count = left; count > 1 && goal < goal_count; goal++) {
        if (!sfc_bits_get(goals, goal))
            continue;
        g_autofree SfcBits *alone = sfc_bits_new(goal_count);
        sfc_bits_put(alone, goal, sfc_bits_get(inquiry->open, goal));
        if (schedule->abc_works && has_work(schedule, alone))
            ask_abc(schedule, alone, left);
        left--;
    }
}

static gint64 first_proving_effort(const Schedule *schedule)
{
    return 500 * MILLION + 40000 * sfc_scan_cost(schedule->inquiry->system);
}

/* Most properties are decided here, within milliseconds. */
static void try_cheap_engines(Schedule *schedule)
{
    schedule->proving_effort = first_proving_effort(schedule);
    explore(schedule, 2 * MILLION);
    guess(schedule, SFC_SHAPES_STEP_FLAGS, FALSE);
    explore(schedule, 4 * MILLION);
    guess(schedule, SFC_SHAPES_STEP_RANGES, FALSE);
    explore(schedule, 8 * MILLION);
    guess(schedule, SFC_SHAPES_ANY_GUARD, FALSE);
    guess(schedule, SFC_SHAPES_RELATIONS, FALSE);
}

static void look_for_definite_runs(const Schedule *schedule)
{
    SfcInquiry *inquiry = schedule->inquiry;
    if (!has_work(schedule, inquiry->doubtful))
        return;
    sfc_explorer_run(inquiry->definite_explorer, 30 * MILLION * schedule->scale);
    solve_for_runs(schedule, inquiry->definite_explorer, 30 * MILLION);
}

static void run_round(Schedule *schedule)
{
    schedule->proving_effort = GROWTH * schedule->scale * first_proving_effort(schedule);
    explore(schedule, 30 * MILLION);
    solve_for_runs(schedule, schedule->inquiry->explorer, 30 * MILLION);
    guess(schedule, SFC_SHAPES_TIMING, FALSE);
    explore(schedule, 120 * MILLION);
    guess(schedule, SFC_SHAPES_ANY_GUARD, TRUE);
    run_abc(schedule);
}

gboolean sfc_schedule_run(SfcInquiry *inquiry, GError **error)
{
    Schedule schedule = {.inquiry = inquiry, .scale = 1, .start = g_get_monotonic_time(), .abc_works = TRUE};
    try_cheap_engines(&schedule);
    if (is_open(&schedule) && sfc_scan_cost(inquiry->system) > LARGE_SCAN)
        sfc_inquiry_checkpoint(inquiry);
    for (guint round = 0, doubtful_rounds = 0;; round++) {
        run_round(&schedule);
        if (doubtful_rounds < DOUBTFUL_ROUNDS && has_work(&schedule, inquiry->doubtful)) {
            look_for_definite_runs(&schedule);
            doubtful_rounds++;
        }
        gboolean goes_on = is_open(&schedule) && (schedule.abc_works || round + 1 < ROUNDS_WITHOUT_ABC);
        gboolean doubts = doubtful_rounds < DOUBTFUL_ROUNDS && has_work(&schedule, inquiry->doubtful);
        if (inquiry->options->hasty || !(goes_on || doubts))
            break;
        if (goes_on)
            sfc_inquiry_checkpoint(inquiry);
        schedule.scale *= round < LAST_GROWTH ? GROWTH : 1;
    }
    g_clear_pointer(&schedule.given, g_ptr_array_unref);
    if (schedule.missing == NULL)
        return TRUE;
    g_propagate_error(error, schedule.missing);
    return FALSE;
}
