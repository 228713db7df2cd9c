#include "widgets/timeline/recording.h"

/* Only the first state of each block of scans is kept. The others are simulated again when asked for, and
 * stay in a cache that holds two neighbouring blocks, which is more than a window shows. */
enum { BLOCK = 128, CACHED = 2 * BLOCK };

typedef struct {
    SfcState *state;
    SfcWatch *watches;
} Checkpoint;

struct SfcRecordingPast {
    GArray *checkpoints;
    GArray *times; /* guint64, for each position reached */
    SfcState *last;
    struct {
        guint position;
        SfcState *state;
    } cache[CACHED];
};

static gsize watches_size(const SfcRecording *recording)
{
    return recording->run->program->properties->len * sizeof(SfcWatch);
}

static void clear_checkpoint(gpointer data)
{
    Checkpoint *checkpoint = data;
    sfc_state_free(checkpoint->state);
    g_free(checkpoint->watches);
}

static void add_checkpoint(SfcRecording *recording)
{
    Checkpoint checkpoint = {sfc_state_copy(recording->past->last),
                             g_memdup2(recording->watches, watches_size(recording))};
    g_array_append_val(recording->past->checkpoints, checkpoint);
}

static void watch_properties(SfcRecording *recording, guint position)
{
    const SfcState *state = recording->past->last;
    if (!recording->disallowed_at && sfc_state_is_allowed(state) == SFC_TRUTH_FALSE)
        recording->disallowed_at = position;
    if (recording->disallowed_at)
        return;
    GPtrArray *properties = recording->run->program->properties;
    for (guint i = 0; i < properties->len; i++) {
        SfcWatch *watch = &recording->watches[i];
        if (watch->settled_at)
            continue;
        SfcTruth settles = sfc_state_settles(state, properties->pdata[i], &watch->waited);
        if (settles == SFC_TRUTH_TRUE)
            watch->settled_at = position;
        else if (settles == SFC_TRUTH_UNKNOWN && !watch->unknown_at)
            watch->unknown_at = position;
    }
}

static gboolean record(SfcRecording *recording, GCancellable *cancellable)
{
    struct SfcRecordingPast *past = recording->past;
    const SfcRun *run = recording->run;
    for (guint position = past->times->len; position <= run->length; position++) {
        if (g_cancellable_is_cancelled(cancellable))
            return FALSE;
        sfc_state_scan(past->last, run, position - 1);
        guint64 time = sfc_recording_time(recording, position - 1) +
                       (guint64)sfc_state_value(past->last, run->program->dt);
        g_array_append_val(past->times, time);
        watch_properties(recording, position);
        for (guint i = 0; i < run->program->cells->len; i++) {
            const SfcVar *cell = run->program->cells->pdata[i];
            recording->changed[i] |= sfc_state_value(past->last, cell) != cell->initial;
        }
        if (position % BLOCK == 0)
            add_checkpoint(recording);
    }
    return TRUE;
}

SfcRecording *sfc_recording_new(SfcRun *run, GCancellable *cancellable)
{
    SfcRecording *recording = g_new0(SfcRecording, 1);
    recording->run = run;
    recording->watches = g_new0(SfcWatch, run->program->properties->len);
    recording->changed = g_new0(guint8, run->program->cells->len);
    struct SfcRecordingPast *past = recording->past = g_new0(struct SfcRecordingPast, 1);
    past->checkpoints = g_array_new(FALSE, FALSE, sizeof(Checkpoint));
    g_array_set_clear_func(past->checkpoints, clear_checkpoint);
    past->times = g_array_set_size(g_array_new(FALSE, TRUE, sizeof(guint64)), 1);
    past->last = sfc_state_new(run->program);
    add_checkpoint(recording);
    if (!record(recording, cancellable))
        g_clear_pointer(&recording, sfc_recording_free);
    return recording;
}

static void empty_cache(SfcRecording *recording)
{
    for (guint i = 0; i < CACHED; i++)
        g_clear_pointer(&recording->past->cache[i].state, sfc_state_free);
}

void sfc_recording_free(SfcRecording *recording)
{
    empty_cache(recording);
    g_array_unref(recording->past->checkpoints);
    g_array_unref(recording->past->times);
    sfc_state_free(recording->past->last);
    g_free(recording->past);
    g_free(recording->watches);
    g_free(recording->changed);
    sfc_run_free(recording->run);
    g_free(recording);
}

void sfc_recording_catch_up(SfcRecording *recording)
{
    record(recording, NULL);
}

void sfc_recording_truncate(SfcRecording *recording, guint length)
{
    struct SfcRecordingPast *past = recording->past;
    guint block = length / BLOCK;
    const Checkpoint *checkpoint = &g_array_index(past->checkpoints, Checkpoint, block);
    sfc_state_free(past->last);
    past->last = sfc_state_copy(checkpoint->state);
    g_free(recording->watches);
    recording->watches = g_memdup2(checkpoint->watches, watches_size(recording));
    if (recording->disallowed_at > block * BLOCK)
        recording->disallowed_at = 0;
    g_array_set_size(past->checkpoints, block + 1);
    g_array_set_size(past->times, block * BLOCK + 1);
    empty_cache(recording);
    sfc_run_truncate(recording->run, length);
    record(recording, NULL);
}

static SfcState *cached(const SfcRecording *recording, guint position)
{
    const struct SfcRecordingPast *past = recording->past;
    if (position % BLOCK == 0)
        return g_array_index(past->checkpoints, Checkpoint, position / BLOCK).state;
    return past->cache[position % CACHED].position == position ? past->cache[position % CACHED].state : NULL;
}

const SfcState *sfc_recording_state(SfcRecording *recording, guint position)
{
    guint known = position;
    while (!cached(recording, known))
        known--;
    for (; known < position; known++) {
        SfcState *state = sfc_state_copy(cached(recording, known));
        sfc_state_scan(state, recording->run, known);
        guint slot = (known + 1) % CACHED;
        g_clear_pointer(&recording->past->cache[slot].state, sfc_state_free);
        recording->past->cache[slot].state = state;
        recording->past->cache[slot].position = known + 1;
    }
    return cached(recording, position);
}

guint64 sfc_recording_time(const SfcRecording *recording, guint position)
{
    return g_array_index(recording->past->times, guint64, position);
}
