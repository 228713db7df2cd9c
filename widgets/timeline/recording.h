/* A run together with what happened in it, so that any scan of a long run can be shown at once.
 * A position counts the scans done: 0 is start-up. */
#pragma once

#include "model/run/simulator.h"

#include <gio/gio.h>

typedef struct {
    guint settled_at; /* the first position that breaks the property or shows a Reachable; 0 for none */
    guint unknown_at; /* the first at which that depends on an abstraction; 0 for none */
    SfcInt waited;
} SfcWatch;

typedef struct {
    SfcRun *run;
    SfcWatch *watches;   /* one for each of the program's properties */
    guint disallowed_at; /* the first position that breaks an assumption, after which nothing counts */
    guint8 *changed;     /* for each cell: it has left its initial value */
    struct SfcRecordingPast *past;
} SfcRecording;

/* Takes `run` and simulates it, which may take long. NULL when cancelled. */
SfcRecording *sfc_recording_new(SfcRun *run, GCancellable *cancellable);
void sfc_recording_free(SfcRecording *recording);

/* Simulates the scans that were added to the run since. */
void sfc_recording_catch_up(SfcRecording *recording);
void sfc_recording_truncate(SfcRecording *recording, guint length);

/* Valid until the next call of any function here. */
const SfcState *sfc_recording_state(SfcRecording *recording, guint position);

/* Milliseconds since start-up. */
guint64 sfc_recording_time(const SfcRecording *recording, guint position);
