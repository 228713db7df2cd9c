#include "coqgen/explain/fold.h"

enum {
    LONGEST_PERIOD = 64, /* spans */
    FEWEST_FOLDED = 4,   /* spans */
};

static const SfcBeat *beat_at(const GArray *beats, guint scan)
{
    return &g_array_index(beats, SfcBeat, scan);
}

static GArray *fold_waits(const GArray *beats)
{
    GArray *spans = g_array_new(FALSE, FALSE, sizeof(SfcSpan));
    for (guint scan = 0; scan < beats->len; scan++) {
        const SfcBeat *beat = beat_at(beats, scan);
        if (scan > 1 && scan + 1 < beats->len && !beat->is_notable && beat->signature == beat[-1].signature)
            g_array_index(spans, SfcSpan, spans->len - 1).last = scan;
        else
            g_array_append_vals(spans, (&(SfcSpan){scan, scan}), 1);
    }
    return spans;
}

static gboolean are_alike(const GArray *beats, const SfcSpan *a, const SfcSpan *b)
{
    return a->last - a->first == b->last - b->first &&
           beat_at(beats, a->first)->signature == beat_at(beats, b->first)->signature;
}

/* How many spans from `start` on are whole repeats of the `period` before them. */
static guint count_repeated(const GArray *beats, const GArray *spans, guint start, guint period)
{
    const SfcSpan *all = (SfcSpan *)spans->data;
    guint count = 0;
    while (start + count + 1 < spans->len &&
           are_alike(beats, &all[start + count], &all[start + count - period]))
        count++;
    return count - count % period;
}

GArray *sfc_fold(const GArray *beats)
{
    g_autoptr(GArray) spans = fold_waits(beats);
    const SfcSpan *all = (SfcSpan *)spans->data;
    GArray *folded = g_array_new(FALSE, FALSE, sizeof(SfcSpan));
    for (guint at = 0; at < spans->len;) {
        SfcSpan span = all[at];
        guint taken = 1;
        for (guint period = 1; period <= MIN(at, LONGEST_PERIOD); period++) {
            guint count = count_repeated(beats, spans, at, period);
            if (count < FEWEST_FOLDED || count <= taken)
                continue;
            taken = count;
            span.last = all[at + count - 1].last;
            span.period = span.first - all[at - period].first;
        }
        g_array_append_val(folded, span);
        at += taken;
    }
    return folded;
}
