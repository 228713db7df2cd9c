#include "app/cli/cli.h"

#include <signal.h>

static GCancellable *interrupted;
static sigset_t signals;
static int received;

static gpointer wait_for_signal(gpointer data)
{
    int number;
    sigwait(&signals, &number);
    g_atomic_int_set(&received, number);
    g_cancellable_cancel(interrupted);

    /* A second one ends the program at once. */
    pthread_sigmask(SIG_UNBLOCK, &signals, NULL);
    pause();
    return NULL;
}

GCancellable *sfc_cli_watch_interrupts(void)
{
    if (interrupted != NULL)
        return interrupted;
    interrupted = g_cancellable_new();
    sigemptyset(&signals);
    sigaddset(&signals, SIGINT);
    sigaddset(&signals, SIGTERM);
    struct sigaction on_hangup;
    sigaction(SIGHUP, NULL, &on_hangup);
    if (on_hangup.sa_handler != SIG_IGN) /* as under nohup */
        sigaddset(&signals, SIGHUP);

    /* A reader that stops early, such as `head`, must not cost the user their archive. */
    signal(SIGPIPE, SIG_IGN);
    pthread_sigmask(SIG_BLOCK, &signals, NULL);
    g_thread_unref(g_thread_new("signals", wait_for_signal, NULL));
    return interrupted;
}

void sfc_cli_end_if_interrupted(void)
{
    int number = g_atomic_int_get(&received);
    if (number == 0)
        return;
    signal(number, SIG_DFL);
    pthread_sigmask(SIG_UNBLOCK, &signals, NULL);
    raise(number);
}
