#include "coqgen/process/child.h"

#include "model/base/phrase.h"

#include <errno.h>
#include <fcntl.h>
#include <glib-unix.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>

enum { OUTPUT_LIMIT = 64 << 20, WAIT_SLICE_MS = 20, DEFAULT_MEMORY_MIB = 8192 };

G_DEFINE_QUARK(sfc_child_error_quark, sfc_child_error)

char *sfc_child_find(const char *name, const char *variable, const char *package, GError **error)
{
    const char *chosen = g_getenv(variable);
    gboolean is_chosen = chosen != NULL && *chosen != '\0';
    g_autofree char *path = g_find_program_in_path(is_chosen ? chosen : name);
    if (path == NULL && is_chosen)
        sfc_set_phrase_error(error, SFC_CHILD_ERROR, SFC_CHILD_ERROR_MISSING,
                             N_("%s names %s, which is not a program"), variable, chosen);
    else if (path == NULL)
        sfc_set_phrase_error(error, SFC_CHILD_ERROR, SFC_CHILD_ERROR_MISSING,
                             N_("the program %s is not installed; on Debian it is in the package %s"), name,
                             package);

    /* The program will be started from another folder. */
    return path ? g_canonicalize_filename(path, NULL) : NULL;
}

typedef struct {
    pid_t parent;
    rlim_t memory, largest_file;
} Limits;

static rlim_t memory_limit(void)
{
    const char *text = g_getenv("SFCERT_MEMORY_MIB");
    guint64 mebibytes = DEFAULT_MEMORY_MIB;
    if (text != NULL)
        g_ascii_string_to_unsigned(text, 10, 1, G_MAXUINT32, &mebibytes, NULL);
    return mebibytes << 20;
}

/* In the child, between fork and exec. Its own process group lets us end all that it starts. */
static void confine(gpointer data)
{
    const Limits *limits = data;
    setpgid(0, 0);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (getppid() != limits->parent)
        _exit(EXIT_FAILURE);

    /* Not RLIMIT_AS: a Coq built with OCaml 5 reserves far more addresses than it ever uses. */
    setrlimit(RLIMIT_DATA, &(struct rlimit){limits->memory, limits->memory});
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    if (limits->largest_file != 0)
        setrlimit(RLIMIT_FSIZE, &(struct rlimit){limits->largest_file, limits->largest_file});

    /* Coq recurses once for each element of a list. */
    struct rlimit stack;
    if (getrlimit(RLIMIT_STACK, &stack) == 0) {
        stack.rlim_cur = MIN(stack.rlim_max, (rlim_t)1 << 30);
        setrlimit(RLIMIT_STACK, &stack);
    }
    dup2(STDOUT_FILENO, STDERR_FILENO);
}

/* FALSE at the end of the output. */
static gboolean read_some(int fd, GString *output)
{
    char buffer[1 << 16];
    ssize_t count = read(fd, buffer, sizeof buffer);
    if (count > 0 && output->len < OUTPUT_LIMIT)
        g_string_append_len(output, buffer, count);
    return count > 0 || (count < 0 && errno == EINTR);
}

/* Leaves the child to be reaped, so that its process group cannot be reused meanwhile. */
static gboolean has_ended(GPid pid)
{
    siginfo_t info = {0};
    return waitid(P_PID, pid, &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid != 0;
}

static gboolean watch(GPid pid, int fd, const char *name, const SfcChildOptions *options, GString *output,
                      GError **error)
{
    gboolean open = TRUE;
    for (;;) {
        gboolean ended = has_ended(pid);
        GPollFD readable = {fd, G_IO_IN, 0};
        if (open && g_poll(&readable, 1, ended ? 0 : WAIT_SLICE_MS) > 0)
            open = read_some(fd, output);
        else if (ended)
            return TRUE;
        else if (!open)
            g_usleep(G_TIME_SPAN_MILLISECOND);

        if (g_cancellable_set_error_if_cancelled(options->cancellable, error))
            return FALSE;
        if (g_get_monotonic_time() >= options->deadline) {
            sfc_set_phrase_error(error, SFC_CHILD_ERROR, SFC_CHILD_ERROR_TIMED_OUT, N_("%s ran out of time"),
                                 name);
            return FALSE;
        }
    }
}

gboolean sfc_child_run(const char *const *argv, const SfcChildOptions *options, int *status, char **output,
                       GError **error)
{
    g_autofree char *name = g_path_get_basename(options->name ? options->name : argv[0]);
    g_autoptr(GError) cause = NULL;
    Limits limits = {getpid(), memory_limit(), options->largest_file};
    GPid pid;
    int fd;
    if (!g_spawn_async_with_pipes(options->directory, (char **)argv, NULL,
                                  G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_SEARCH_PATH | G_SPAWN_CLOEXEC_PIPES,
                                  confine, &limits, &pid, NULL, &fd, NULL, &cause)) {
        sfc_set_phrase_error(error, SFC_CHILD_ERROR, SFC_CHILD_ERROR_MISSING, N_("%s did not start: %s"),
                             name, cause->message);
        return FALSE;
    }

    g_autoptr(GString) text = g_string_new(NULL);
    gboolean ended = watch(pid, fd, name, options, text, error);
    int outcome = 0;
    kill(-pid, SIGKILL);
    while (waitpid(pid, &outcome, 0) < 0 && errno == EINTR)
        continue;
    close(fd);
    if (!ended)
        return FALSE;
    if (WIFSIGNALED(outcome)) {
        const char *signal = sfc_signal_phrase(WTERMSIG(outcome));
        sfc_set_phrase_error(error, SFC_CHILD_ERROR, SFC_CHILD_ERROR_DIED, N_("%s died: %s"), name, signal);
        return FALSE;
    }
    *status = WEXITSTATUS(outcome);
    *output = g_utf8_make_valid(text->str, (gssize)text->len);
    return TRUE;
}
