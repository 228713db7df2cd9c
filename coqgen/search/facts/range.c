#include "coqgen/search/facts/range.h"

enum {
    CAREFUL_WIDENINGS = 6, /* go to the next threshold; later ones skip more and more */
    MOST_STRIDES = 3,
    MOST_NUDGES = 120,
    NUDGES_PER_ROUND = 20,
    MANY_CONSTANTS = 20, /* a number with more is an enumeration, whose ranges under guards say little */
};

typedef enum { HIGH, LOW } Side;

/* The low side is kept as the top of the negated term, so that one piece of code serves both. */
typedef struct {
    SfcInt top[2];
    guint8 widenings[2];
    guint8 nudges, last_round; /* of a gap */
    gboolean is_set;
} Bounds;

struct SfcRange {
    const SfcSample *sample;
    SfcTerm term;
    const SfcBits *guards;
    Bounds always, *by_guard;
    SfcInt ceiling[2];
    GArray *thresholds[2]; /* SfcInt; made when first needed */
    gboolean is_gap;       /* between timers */
    gboolean was_running;
    SfcInt last_value;
    GPtrArray *lemmas; /* NULL when out of date */
};

static int sign_of(Side side)
{
    return side == HIGH ? 1 : -1;
}

SfcRange *sfc_range_new(const SfcSample *sample, const SfcTerm *term, const SfcBits *guards)
{
    SfcRange *range = g_new0(SfcRange, 1);
    range->sample = sample;
    range->term = *term;
    range->guards = guards;
    range->is_gap = term->count > 1 && sample->system->fields[term->fields[0]].family->is_timed &&
                    sample->system->fields[term->fields[1]].family->is_timed;
    range->by_guard = g_new0(Bounds, guards != NULL ? sample->guard_count : 0);
    for (Side side = HIGH; side <= LOW; side++)
        range->ceiling[side] = sfc_term_ceiling(sample->system, term, sign_of(side));
    return range;
}

void sfc_range_free(SfcRange *range)
{
    g_clear_pointer(&range->thresholds[HIGH], g_array_unref);
    g_clear_pointer(&range->thresholds[LOW], g_array_unref);
    g_clear_pointer(&range->lemmas, g_ptr_array_unref);
    g_free(range->by_guard);
    g_free(range);
}

static void add_around(GArray *thresholds, SfcInt value)
{
    for (int offset = -1; offset <= 1; offset++)
        sfc_ints_add(thresholds, value + offset);
}

/* A number stops next to a constant that it is compared with, or overshoots it by up to one stride. */
static void add_thresholds(GArray *thresholds, const SfcSystem *system, const SfcFamily *family, int sign)
{
    for (guint i = 0; i < family->constants->len; i++) {
        SfcInt constant = g_array_index(family->constants, SfcInt, i);
        add_around(thresholds, sign * constant);
        if (family->is_timed)
            add_around(thresholds, sign * (constant + system->circuit->program->cycle_max));
        for (guint k = 0; !family->is_timed && k < MIN(family->strides->len, MOST_STRIDES); k++)
            add_around(thresholds, sign * constant + g_array_index(family->strides, SfcInt, k));
    }
}

static const GArray *get_thresholds(SfcRange *range, Side side)
{
    const SfcSystem *system = range->sample->system;
    if (range->thresholds[side] != NULL)
        return range->thresholds[side];
    GArray *thresholds = range->thresholds[side] = sfc_ints_new();
    add_around(thresholds, 0);
    for (guint i = 0; i < range->term.count; i++) {
        const SfcFamily any_timer = {system->waits, NULL, TRUE};
        const SfcFamily *family = range->is_gap ? &any_timer : system->fields[range->term.fields[i]].family;
        add_thresholds(thresholds, system, family, sign_of(side));
        if (range->term.count > 1)
            add_thresholds(thresholds, system, family, -sign_of(side));
    }
    sfc_ints_settle(thresholds);
    return thresholds;
}

static SfcInt widen(SfcRange *range, Bounds *bounds, Side side, SfcInt value)
{
    if (range->is_gap && range->sample->fits_gaps && bounds->nudges < MOST_NUDGES) {
        bounds->nudges += bounds->last_round != (guint8)range->sample->round ? NUDGES_PER_ROUND : 1;
        bounds->last_round = range->sample->round;
        return value;
    }
    const GArray *thresholds = get_thresholds(range, side);
    guint count = bounds->widenings[side]++;
    guint skipped = count < CAREFUL_WIDENINGS ? 0 : 1U << MIN(count - CAREFUL_WIDENINGS, 30);
    guint next = sfc_ints_rank(thresholds, value) + skipped;
    SfcInt outer = bounds == &range->always ? range->ceiling[side] : range->always.top[side];
    const SfcFamily *family = range->sample->system->fields[range->term.fields[0]].family;
    if (bounds != &range->always && !family->is_timed && family->constants->len > MANY_CONSTANTS)
        return outer;
    return next < thresholds->len ? MIN(g_array_index(thresholds, SfcInt, next), outer) : outer;
}

static gboolean cover_bounds(SfcRange *range, Bounds *bounds, SfcInt value)
{
    if (!bounds->is_set) {
        *bounds = (Bounds){.top = {value, -value}, .is_set = TRUE};
        return TRUE;
    }
    if (value <= bounds->top[HIGH] && -value <= bounds->top[LOW])
        return FALSE;
    Side side = value > bounds->top[HIGH] ? HIGH : LOW;
    value *= sign_of(side);
    bounds->top[side] = range->sample->widens ? widen(range, bounds, side, value) : value;
    return TRUE;
}

gboolean sfc_range_cover(SfcRange *range)
{
    const SfcSample *sample = range->sample;
    gboolean was_running = range->was_running;
    range->was_running = sfc_term_is_running(sample->system, &range->term, sample->state);
    if (!range->was_running)
        return FALSE;
    SfcInt value = sfc_term_value(sample->system, &range->term, sample->state);
    const SfcBits *holding = was_running && value == range->last_value ? sample->fresh : sample->guards;
    range->last_value = value;

    gboolean changed = cover_bounds(range, &range->always, value);
    for (guint i = 0; range->guards != NULL && i < sample->guard_words; i++)
        for (SfcBits guards = holding[i] & range->guards[i]; guards != 0;)
            changed |= cover_bounds(range, &range->by_guard[64 * i + sfc_bits_pop(&guards)], value);
    if (changed)
        g_clear_pointer(&range->lemmas, g_ptr_array_unref);
    return changed;
}

/* Guards with the same limit share a lemma, but steps are kept apart from other guards. */
typedef struct {
    SfcInt bound;
    SfcBinaryOp op;
    enum { UNDER_NOTHING, UNDER_STEP, UNDER_FLAG } under;
    SfcGuard guard;
} Limit;

static int compare_groups(const Limit *a, const Limit *b)
{
    if (a->under != b->under)
        return a->under < b->under ? -1 : 1;
    if (a->op != b->op)
        return a->op < b->op ? -1 : 1;
    return (a->bound > b->bound) - (a->bound < b->bound);
}

static int compare_limits(gconstpointer a, gconstpointer b)
{
    int order = compare_groups(a, b);
    return order != 0 ? order : (int)((const Limit *)a)->guard - (int)((const Limit *)b)->guard;
}

/* Adds what `bounds` says beyond `outer`. */
static void add_limits(GArray *limits, Limit limit, const Bounds *bounds, const SfcInt *outer)
{
    for (Side side = HIGH; side <= LOW && bounds->is_set; side++) {
        if (bounds->top[side] >= outer[side])
            continue;
        gboolean is_exact = bounds->top[HIGH] == -bounds->top[LOW];
        limit.op = is_exact ? SFC_OP_EQ : side == HIGH ? SFC_OP_LE : SFC_OP_GE;
        limit.bound = sign_of(side) * bounds->top[side];
        g_array_append_val(limits, limit);
        if (is_exact)
            break;
    }
}

static GPtrArray *make_lemmas(const SfcRange *range)
{
    const SfcSystem *system = range->sample->system;
    g_autoptr(GArray) limits = g_array_new(FALSE, FALSE, sizeof(Limit));
    add_limits(limits, (Limit){.under = UNDER_NOTHING}, &range->always, range->ceiling);
    for (SfcGuard guard = 0; range->guards != NULL && guard < range->sample->guard_count; guard++) {
        Limit limit = {.under = sfc_guard_is_active_step(system, guard) ? UNDER_STEP : UNDER_FLAG,
                       .guard = guard};
        add_limits(limits, limit, &range->by_guard[guard], range->always.top);
    }
    g_array_sort(limits, compare_limits);

    GPtrArray *lemmas = sfc_lemmas_new();
    g_autoptr(GArray) guards = g_array_new(FALSE, FALSE, sizeof(SfcGuard));
    for (guint i = 0; i < limits->len; i++) {
        const Limit *limit = &g_array_index(limits, Limit, i);
        if (limit->under != UNDER_NOTHING)
            g_array_append_val(guards, limit->guard);
        if (i + 1 < limits->len && compare_groups(limit, limit + 1) == 0)
            continue;
        SfcClaim claim = sfc_term_claim(system, &range->term, limit->op, limit->bound);
        g_ptr_array_add(lemmas,
                        sfc_lemma_new(system, range->term.count > 1 ? SFC_LEMMA_RELATION : SFC_LEMMA_BOUND,
                                      &claim, (SfcGuard *)guards->data, guards->len));
        ((SfcLemma *)lemmas->pdata[lemmas->len - 1])->fits_gap =
            range->is_gap && range->sample->fits_gaps && limit->op != SFC_OP_EQ;
        g_free(claim.text);
        g_array_set_size(guards, 0);
    }
    return lemmas;
}

void sfc_range_list(SfcRange *range, GPtrArray *lemmas)
{
    if (range->lemmas == NULL)
        range->lemmas = make_lemmas(range);
    sfc_lemmas_extend(lemmas, range->lemmas);
}
