/* A scratch folder in which Coq compiles generated files against our library. */
#pragma once

#include "coqgen/process/child.h"
#include "coqgen/process/scratch.h"

#define SFC_COQ_ERROR sfc_coq_error_quark()
GQuark sfc_coq_error_quark(void);

typedef enum {
    SFC_COQ_ERROR_NO_LIBRARY,
    SFC_COQ_ERROR_REJECTED,
    SFC_COQ_ERROR_UNFIT_LIBRARY, /* another Coq compiled it, or it is damaged */
} SfcCoqError;

typedef struct {
    char *coqc;
    char *library;
    SfcScratch *scratch;         /* its files are the Coq library `Certificate` */
    SfcScratch *library_scratch; /* holds `library` where that is compiled for this one use; else NULL */
} SfcCoq;

SfcCoq *sfc_coq_new(GError **error);
void sfc_coq_free(SfcCoq *coq);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcCoq, sfc_coq_free)

/* Changes to a copy of the library that this Coq has compiled. No other thread may use `coq` meanwhile. */
gboolean sfc_coq_rebuild_library(SfcCoq *coq, gint64 deadline, GCancellable *cancellable, GError **error);

/* The same, but only if Coq cannot load the library as it is. */
gboolean sfc_coq_ensure_library(SfcCoq *coq, gint64 deadline, GCancellable *cancellable, GError **error);

/* The same with other sources (SfcCoqFile), which are compiled for this one use. */
gboolean sfc_coq_use_library(SfcCoq *coq, const GPtrArray *files, gint64 deadline, GCancellable *cancellable,
                             GError **error);

/* The start of what Coq printed, on one line. */
char *sfc_coq_quote_output(const char *output);

/* Writes the file `name` and compiles it. Gives what Coq printed, or NULL unless Coq accepted all of it.
 * Several threads may call this at once. */
char *sfc_coq_compile(const SfcCoq *coq, const char *name, const char *text, gint64 deadline,
                      GCancellable *cancellable, GError **error);

/* The same for text that we did not write, since Coq commands can write files and load plug-ins. Coq runs
 * in a sandbox (see sfc_sandbox_is_available) and can write nothing but its own output for `name`.
 * Loading a compiled file runs parts of it, so whatever requires this one must be compiled confined too. */
char *sfc_coq_compile_confined(const SfcCoq *coq, const char *name, const char *text, gint64 deadline,
                               GCancellable *cancellable, GError **error);

typedef enum { SFC_COQ_UNCONFINED, SFC_COQ_CONFINED } SfcCoqConfinement;

/* What both of those rest on. Gives all that Coq printed, whether or not it `accepted` the file; NULL only
 * if Coq did not run to its end. */
char *sfc_coq_run(const SfcCoq *coq, const char *name, const char *text, SfcCoqConfinement confinement,
                  gint64 deadline, GCancellable *cancellable, gboolean *accepted, GError **error);
