/* Runs another program under limits. It never outlives the call, or this process. */
#pragma once

#include <gio/gio.h>

#define SFC_CHILD_ERROR sfc_child_error_quark()
GQuark sfc_child_error_quark(void);

typedef enum {
    SFC_CHILD_ERROR_MISSING,
    SFC_CHILD_ERROR_TIMED_OUT,
    SFC_CHILD_ERROR_DIED, /* by a signal, or out of memory */
} SfcChildError;

typedef struct {
    const char *directory;
    gint64 deadline; /* in g_get_monotonic_time() */
    GCancellable *cancellable;
    const char *name;     /* in messages; NULL for that of argv[0] */
    guint64 largest_file; /* that it may write, in bytes; 0 for no limit */
} SfcChildOptions;

/* The path of a program: that in the environment variable, if set, else `name` on PATH. The error names
 * the Debian package. */
char *sfc_child_find(const char *name, const char *variable, const char *package, GError **error);

/* TRUE when the program exited by itself; `output` then has both its streams. */
gboolean sfc_child_run(const char *const *argv, const SfcChildOptions *options, int *status, char **output,
                       GError **error);
