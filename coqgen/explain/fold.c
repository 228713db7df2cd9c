#include "coqgen/explain/fold.h"

enum {
    LONGEST_PERIOD = 64, /* spans */
    FEWEST_FOLDED = 4,   /* spans */
};

static const SfcScanSummary *summary_at(const GArray *summaries, guint scan)
{
    return &g_array_index(summaries, SfcScanSummary, scan);
}

static GArray *fold_waits(const GArray *summaries)
{
    GArray *spans = g_array_new(FALSE, FALSE, sizeof(SfcSpan));
    for (guint scan = 0; scan < summaries->len; scan++) {
        const SfcScanSummary *summary = summary_at(summaries, scan);
        if (scan > 1 && scan + 1 < summaries->len && !summary->is_notable &&
            summary->signature == summary[-1].signature)
            g_array_index(spans, SfcSpan, spans->len - 1).last = scan;
        else
            g_array_append_vals(spans, (&(SfcSpan){scan, scan}), 1);
    }
    return spans;
}

static gboolean are_alike(const GArray *summaries, const SfcSpan *a, const SfcSpan *b)
{
    return a->last - a->first == b->last - b->first &&
           summary_at(summaries, a->first)->signature == summary_at(summaries, b->first)->signature;
}

/* How many spans from `start` on are whole repeats of the `period` before them. */
static guint count_repeated(const GArray *summaries, const GArray *spans, guint start, guint period)
{
    const SfcSpan *all = (SfcSpan *)spans->data;
    guint count = 0;
    while (start + count + 1 < spans->len &&
           are_alike(summaries, &all[start + count], &all[start + count - period]))
        count++;
    return count - count % period;
}

GArray *sfc_fold(const GArray *summaries)
{
    g_autoptr(GArray) spans = fold_waits(summaries);
    const SfcSpan *all = (SfcSpan *)spans->data;
    GArray *folded = g_array_new(FALSE, FALSE, sizeof(SfcSpan));
    for (guint at = 0; at < spans->len;) {
        SfcSpan span = all[at];
        guint taken = 1;
        for (guint period = 1; period <= MIN(at, LONGEST_PERIOD); period++) {
            guint count = count_repeated(summaries, spans, at, period);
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
