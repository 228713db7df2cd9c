#include "app/editor/base/job.h"

typedef struct {
    const SfcJobKind *kind;
    GObject *owner;
    gpointer data;
    GCancellable *cancellable;
    GApplication *application;
} Job;

/* Not when idle: where a frame takes longer than its interval, a mere spinner leaves no idle time. */
void sfc_call_on_main_thread(GSourceOnceFunc function, gpointer data)
{
    g_timeout_add_once(0, function, data);
}

/* Not a GTask, which may drop its last reference to a widget on the worker thread. */
static void finish(gpointer data)
{
    g_autofree Job *job = data;
    if (job->kind->done && !g_cancellable_is_cancelled(job->cancellable))
        job->kind->done(job->owner, job->data);
    job->kind->free(job->data);
    g_clear_object(&job->owner);
    g_clear_object(&job->cancellable);
    if (job->application)
        g_application_release(job->application);
}

static void work(gpointer data, gpointer unused)
{
    Job *job = data;
    if (!g_cancellable_is_cancelled(job->cancellable))
        job->kind->work(job->data, job->cancellable);
    sfc_call_on_main_thread(finish, job);
}

void sfc_job_start(const SfcJobKind *kind, gpointer owner, gpointer data, GCancellable *cancellable)
{
    static GThreadPool *side_by_side, *in_order;
    if (!in_order) {
        side_by_side = g_thread_pool_new(work, NULL, -1, FALSE, NULL);
        in_order = g_thread_pool_new(work, NULL, 1, FALSE, NULL);
    }
    Job *job = g_new0(Job, 1);
    job->kind = kind;
    job->data = data;
    job->application = g_application_get_default();
    g_set_object(&job->owner, owner);
    g_set_object(&job->cancellable, cancellable);
    if (job->application)
        g_application_hold(job->application);
    g_thread_pool_push(kind->in_order ? in_order : side_by_side, job, NULL);
}

void sfc_cancel(GCancellable **slot)
{
    g_cancellable_cancel(*slot);
    g_clear_object(slot);
}

GCancellable *sfc_cancel_and_renew(GCancellable **slot)
{
    sfc_cancel(slot);
    return *slot = g_cancellable_new();
}
