/* Our Coq library: the copy that came with sfcert, and one for a Coq that cannot load that. */
#pragma once

#include "coqgen/process/child.h"

typedef struct {
    char *name; /* "Chart.v" */
    char *text;
} SfcCoqFile;

/* An array that owns its SfcCoqFile. Adding takes the strings. */
GPtrArray *sfc_coq_files_new(void);
void sfc_coq_files_add(GPtrArray *files, char *name, char *text);

/* The folder of the compiled library: $SFCERT_COQ_LIBRARY, that of the build, or the installed one. */
char *sfc_library_find(GError **error);

/* Its sources (SfcCoqFile), named as "Spec/Core.v", in an order in which they compile. */
GPtrArray *sfc_library_read(GError **error);

/* Adds those sources to a checksum. */
gboolean sfc_library_digest(GChecksum *checksum, GError **error);

/* Writes and compiles `files` in `folder`. It goes on from where an earlier call was stopped. */
gboolean sfc_library_compile(const char *coqc, const GPtrArray *files, const char *folder, gint64 deadline,
                             GCancellable *cancellable, GError **error);

/* The folder of a copy that `coqc` has compiled, which the user's cache keeps for later. Without a cache that
 * can be written, it is made in `fallback`. With `anew`, what is there is not used. */
char *sfc_library_rebuild(const char *coqc, const char *fallback, gboolean anew, gint64 deadline,
                          GCancellable *cancellable, GError **error);

/* Rebuilding takes a while, so the user should be told. `announce` is called from any thread. */
void sfc_library_on_rebuild(void (*announce)(const char *message));
