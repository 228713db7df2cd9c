/* Work off the main thread. The application stays alive until each job has cleaned up after itself. */
#pragma once

#include <gio/gio.h>

/* `work` runs on a thread and fills in `data`; `done`, which may be NULL, then runs on the main thread unless
 * the job was cancelled. Both `owner` and `data` live until then. */
typedef struct {
    void (*work)(gpointer data, GCancellable *cancellable);
    void (*done)(gpointer owner, gpointer data);
    GDestroyNotify free;
    gboolean in_order; /* runs after the earlier jobs that also ask for this, as writes to files must */
} SfcJobKind;

void sfc_job_start(const SfcJobKind *kind, gpointer owner, gpointer data, GCancellable *cancellable);

/* Calls `function` on the main thread soon, in the order of such requests, however slow drawing is. */
void sfc_call_on_main_thread(GSourceOnceFunc function, gpointer data);

/* Cancels and drops what `slot` holds, if anything. The second also puts a new one there and returns it. */
void sfc_cancel(GCancellable **slot);
GCancellable *sfc_cancel_and_renew(GCancellable **slot);
