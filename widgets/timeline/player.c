#include "widgets/timeline/player.h"

#include "model/base/each.h"

#include <gdk/gdk.h>

enum {
    TICK_MS = 100,           /* of a running simulation, which keeps to real time if it can */
    REPLAY_TICK_MS = 250,    /* of a replay, which is slow enough to follow... */
    REPLAY_TICKS = 32,       /* ...and skips scans so as to end within this many */
    HURRIED_TICK_MS = 10,    /* of a run to a condition */
    TICK_BUDGET_US = 20000,  /* for simulating, so that the window stays lively */
    MAX_SCANS = 1000 * 1000, /* of a simulation */
};

struct _SfcPlayer {
    GObject parent_instance;
    SfcRecording *recording;
    SfcRun *next; /* one scan: the inputs on offer */
    const SfcProperty *subject;
    guint position;
    guint timer;
    GCancellable *loading;
    SfcProgram *goal_owner;
    const SfcFormula *goal; /* at which the playing stops; or NULL */
};

G_DEFINE_FINAL_TYPE(SfcPlayer, sfc_player, G_TYPE_OBJECT)

static guint loaded_signal, moved_signal, gave_up_signal;

typedef struct {
    SfcProgram *program;
    SfcRun *inputs; /* perhaps for another program */
    const SfcProperty *subject;
    guint position;
} Load;

static void load_free(gpointer data)
{
    Load *load = data;
    sfc_program_unref(load->program);
    sfc_run_free(load->inputs);
    g_free(load);
}

/* Copies the last scan of `to` from a scan of `from`. `columns` maps those of `to`; NULL if they are alike.
 */
static void copy_scan(SfcRun *to, const SfcRun *from, guint scan, const int *columns)
{
    for (guint i = 0; i < to->columns->len; i++)
        if (!columns || columns[i] >= 0)
            sfc_run_set(to, to->length - 1, i, sfc_run_get(from, scan, columns ? (guint)columns[i] : i));
}

static SfcRun *carry_over(const SfcRun *inputs, SfcProgram *program)
{
    SfcRun *run = sfc_run_new(program);
    g_autofree int *columns = g_new0(int, run->columns->len); /* dt comes first in both */
    for (guint i = 1; i < run->columns->len; i++) {
        const SfcVar *column = run->columns->pdata[i];
        const SfcVar *same = sfc_program_find_cell(inputs->program, column->name);
        columns[i] = same ? sfc_run_find_column(inputs, same) : -1;
    }
    for (guint scan = 0; scan < inputs->length; scan++) {
        sfc_run_add_scan(run);
        copy_scan(run, inputs, scan, columns);
    }
    return run;
}

static void record_in_thread(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    const Load *load = data;
    SfcRun *run = load->inputs->program == load->program ? sfc_run_copy(load->inputs)
                                                         : carry_over(load->inputs, load->program);
    SfcRecording *recording = sfc_recording_new(run, cancellable);
    g_task_return_pointer(task, recording, recording ? (GDestroyNotify)sfc_recording_free : NULL);
}

static void move_to(SfcPlayer *self, guint position)
{
    const SfcRun *run = self->recording->run;
    self->position = MIN(position, run->length);
    if (run->length > 0)
        copy_scan(self->next, run, MIN(self->position, run->length - 1), NULL);
}

static void halt(SfcPlayer *self)
{
    g_clear_handle_id(&self->timer, g_source_remove);
    g_clear_pointer(&self->goal_owner, sfc_program_unref);
    self->goal = NULL;
}

static void clear(SfcPlayer *self)
{
    g_cancellable_cancel(self->loading);
    g_clear_object(&self->loading);
    halt(self);
    g_clear_pointer(&self->recording, sfc_recording_free);
    g_clear_pointer(&self->next, sfc_run_free);
    self->subject = NULL;
    self->position = 0;
}

static void on_recorded(GObject *source, GAsyncResult *result, gpointer data)
{
    SfcPlayer *self = SFC_PLAYER(source);
    SfcRecording *recording = g_task_propagate_pointer(G_TASK(result), NULL);
    if (!recording)
        return;
    const Load *load = g_task_get_task_data(G_TASK(result));
    clear(self);
    self->recording = recording;
    self->subject = load->subject;
    self->next = sfc_run_new(load->program);
    sfc_run_add_scan(self->next);
    move_to(self, load->position);
    g_signal_emit(self, loaded_signal, 0);
    sfc_player_set_playing(self, load->subject != NULL);
}

static void start_loading(SfcPlayer *self, SfcProgram *program, SfcRun *inputs, const SfcProperty *subject,
                          guint position)
{
    g_cancellable_cancel(self->loading);
    g_clear_object(&self->loading);
    self->loading = g_cancellable_new();
    Load load = {sfc_program_ref(program), inputs, subject, position};
    g_autoptr(GTask) task = g_task_new(self, self->loading, on_recorded, NULL);
    g_task_set_task_data(task, g_memdup2(&load, sizeof load), load_free);
    g_task_run_in_thread(task, record_in_thread);
}

void sfc_player_play_run(SfcPlayer *self, SfcProgram *program, const SfcRun *run, const SfcProperty *subject)
{
    start_loading(self, program, sfc_run_copy(run), subject, 0);
}

void sfc_player_simulate(SfcPlayer *self, SfcProgram *program)
{
    start_loading(self, program, sfc_run_new(program), NULL, 0);
}

void sfc_player_replay_on(SfcPlayer *self, SfcProgram *program)
{
    if (!self->recording)
        g_cancellable_cancel(self->loading);
    else if (self->recording->run->program != program)
        start_loading(self, program, sfc_run_copy(self->recording->run), NULL, self->position);
}

void sfc_player_stop(SfcPlayer *self)
{
    clear(self);
    g_signal_emit(self, loaded_signal, 0);
    g_signal_emit(self, moved_signal, 0);
}

SfcRecording *sfc_player_get_recording(SfcPlayer *self)
{
    return self->recording;
}

const SfcProperty *sfc_player_get_subject(SfcPlayer *self)
{
    return self->subject;
}

guint sfc_player_get_position(SfcPlayer *self)
{
    return self->position;
}

void sfc_player_seek(SfcPlayer *self, guint position)
{
    if (!self->recording)
        return;
    move_to(self, position);
    sfc_player_set_playing(self, FALSE);
}

static gboolean is_at_end(SfcPlayer *self)
{
    return self->position == self->recording->run->length;
}

gboolean sfc_player_can_forward(SfcPlayer *self)
{
    return self->recording && (!is_at_end(self) || (!self->subject && self->position < MAX_SCANS));
}

static void advance(SfcPlayer *self)
{
    if (is_at_end(self)) {
        sfc_run_add_scan(self->recording->run);
        copy_scan(self->recording->run, self->next, 0, NULL);
        sfc_recording_catch_up(self->recording);
    }
    move_to(self, self->position + 1);
}

void sfc_player_forward(SfcPlayer *self)
{
    if (sfc_player_can_forward(self))
        advance(self);
    sfc_player_set_playing(self, FALSE);
}

static void run_for_a_tick(SfcPlayer *self)
{
    guint64 goal = sfc_recording_time(self->recording, self->position) + TICK_MS;
    gint64 deadline = g_get_monotonic_time() + TICK_BUDGET_US;
    for (guint scans = 0; scans < TICK_MS && sfc_player_can_forward(self); scans++) {
        advance(self);
        if (sfc_recording_time(self->recording, self->position) >= goal || g_get_monotonic_time() > deadline)
            break;
    }
}

static gboolean on_tick(gpointer data)
{
    SfcPlayer *self = data;
    if (self->subject)
        move_to(self, self->position + 1 + self->recording->run->length / REPLAY_TICKS);
    else
        run_for_a_tick(self);
    gboolean goes_on = sfc_player_can_forward(self);
    if (!goes_on)
        self->timer = 0;
    g_signal_emit(self, moved_signal, 0);
    return goes_on;
}

gboolean sfc_player_is_playing(SfcPlayer *self)
{
    return self->timer != 0;
}

void sfc_player_set_playing(SfcPlayer *self, gboolean playing)
{
    halt(self);
    if (playing && self->recording) {
        if (!sfc_player_can_forward(self))
            move_to(self, 0);
        self->timer = g_timeout_add_full(GDK_PRIORITY_REDRAW, self->subject ? REPLAY_TICK_MS : TICK_MS,
                                         on_tick, self, NULL);
    }
    g_signal_emit(self, moved_signal, 0);
}

static gboolean hurry(gpointer data)
{
    SfcPlayer *self = data;
    gint64 deadline = g_get_monotonic_time() + TICK_BUDGET_US;
    gboolean reached = FALSE;
    while (!reached && sfc_player_can_forward(self) && g_get_monotonic_time() < deadline) {
        advance(self);
        reached = sfc_state_judge(sfc_recording_state(self->recording, self->position), self->goal) ==
                  SFC_TRUTH_TRUE;
    }
    gboolean goes_on = !reached && sfc_player_can_forward(self);
    if (!goes_on)
        halt(self);
    g_signal_emit(self, moved_signal, 0);
    if (!goes_on && !reached)
        g_signal_emit(self, gave_up_signal, 0);
    return goes_on;
}

static gboolean has_same_cells(const SfcProgram *a, const SfcProgram *b)
{
    if (a->cells->len != b->cells->len)
        return FALSE;
    SFC_EACH (SfcVar, cell, a->cells)
        if (!g_str_equal(cell->name, ((SfcVar *)b->cells->pdata[cell_index])->name))
            return FALSE;
    return TRUE;
}

gboolean sfc_player_run_until(SfcPlayer *self, SfcProgram *owner, const SfcFormula *goal)
{
    if (!self->recording || !has_same_cells(owner, self->recording->run->program))
        return FALSE;
    halt(self);
    self->goal_owner = sfc_program_ref(owner);
    self->goal = goal;
    self->timer = g_timeout_add_full(GDK_PRIORITY_REDRAW, HURRIED_TICK_MS, hurry, self, NULL);
    g_signal_emit(self, moved_signal, 0);
    return TRUE;
}

static void make_own(SfcPlayer *self)
{
    if (self->subject)
        halt(self);
    self->subject = NULL;
    if (!is_at_end(self))
        sfc_recording_truncate(self->recording, self->position);
}

void sfc_player_take_over(SfcPlayer *self)
{
    if (!self->recording)
        return;
    make_own(self);
    g_signal_emit(self, moved_signal, 0);
}

SfcInt sfc_player_get_input(SfcPlayer *self, guint column)
{
    return sfc_run_get(self->next, 0, column);
}

void sfc_player_set_input(SfcPlayer *self, guint column, SfcInt value)
{
    if (value == sfc_player_get_input(self, column))
        return;
    sfc_run_set(self->next, 0, column, value);
    sfc_player_take_over(self);
}

static void finalize(GObject *object)
{
    clear(SFC_PLAYER(object));
    G_OBJECT_CLASS(sfc_player_parent_class)->finalize(object);
}

static void sfc_player_class_init(SfcPlayerClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = finalize;
    loaded_signal =
        g_signal_new("loaded", SFC_TYPE_PLAYER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    gave_up_signal =
        g_signal_new("gave-up", SFC_TYPE_PLAYER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    moved_signal =
        g_signal_new("moved", SFC_TYPE_PLAYER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void sfc_player_init(SfcPlayer *self)
{
}

SfcPlayer *sfc_player_new(void)
{
    return g_object_new(SFC_TYPE_PLAYER, NULL);
}
