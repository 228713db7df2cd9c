/* Runs a program on input that nobody vouches for, confined by bubblewrap. The program sees the system's
 * libraries and the paths that it is given: no other program, no home folder, no network. */
#pragma once

#include "coqgen/process/child.h"

typedef struct {
    const char *const *readable; /* files or folders, by absolute path; both lists end in NULL */
    const char *const *writable; /* files that exist; it can create no others */
} SfcSandbox;

/* Whether bubblewrap is installed ($SFCERT_BWRAP, or on PATH) and the system lets it work. Starts it once. */
gboolean sfc_sandbox_is_available(GError **error);

/* As sfc_child_run. argv[0] is an absolute path, and options->directory is readable. */
gboolean sfc_sandbox_run(const SfcSandbox *sandbox, const char *const *argv, const SfcChildOptions *options,
                         int *status, char **output, GError **error);
