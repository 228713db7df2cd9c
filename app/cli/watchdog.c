#include "app/cli/watchdog.h"

#include "app/cli/print.h"

#include <glib/gi18n.h>
#include <unistd.h>

#define LONGEST_SECONDS (365.0 * 24 * 3600)

struct SfcWatchdog {
    GAsyncQueue *done;
    guint64 microseconds;
    char *last_words;
    GThread *thread;
};

static gpointer watch(gpointer data)
{
    const SfcWatchdog *watchdog = data;
    if (g_async_queue_timeout_pop(watchdog->done, watchdog->microseconds) != NULL)
        return NULL;
    fflush(stdout);
    sfc_cli_print(stderr, watchdog->last_words);
    _exit(SFC_EXIT_UNUSABLE);
}

SfcWatchdog *sfc_watchdog_new(double seconds, const char *path, const SfcDiagnostics *diagnostics)
{
    g_autofree char *earlier = sfc_diagnostics_to_string(diagnostics);
    g_autofree char *error = sfc_diagnostic_to_string(
        &(SfcDiagnostic){SFC_SEVERITY_ERROR,
                         {g_intern_string(path)},
                         _("time ran out before this file was written; give a longer --timeout")});
    SfcWatchdog *watchdog = g_new(SfcWatchdog, 1);
    *watchdog = (SfcWatchdog){g_async_queue_new(), (guint64)(MIN(seconds, LONGEST_SECONDS) * G_USEC_PER_SEC),
                              g_strconcat(earlier, error, "\n", NULL)};
    watchdog->thread = g_thread_new("watchdog", watch, watchdog);
    return watchdog;
}

void sfc_watchdog_free(SfcWatchdog *watchdog)
{
    g_async_queue_push(watchdog->done, watchdog);
    g_thread_join(watchdog->thread);
    g_async_queue_unref(watchdog->done);
    g_free(watchdog->last_words);
    g_free(watchdog);
}
