/* A scratch folder in which Coq compiles generated files against our library. */
#pragma once

#include "coqgen/check/child.h"

#define SFC_COQ_ERROR sfc_coq_error_quark()
GQuark sfc_coq_error_quark(void);

typedef enum { SFC_COQ_ERROR_NO_LIBRARY, SFC_COQ_ERROR_REJECTED } SfcCoqError;

/* The folder of the compiled library: $SFCERT_COQ_LIBRARY, that of the build, or the installed one. */
char *sfc_coq_find_library(GError **error);

/* The library's sources (SfcCoqFile), named as "Spec/Core.v", in an order in which they compile. */
GPtrArray *sfc_coq_read_library(GError **error);

typedef struct {
    char *coqc;
    char *library;
    SfcScratch *scratch; /* its files are the Coq library `Certificate` */
} SfcCoq;

SfcCoq *sfc_coq_new(GError **error);
void sfc_coq_free(SfcCoq *coq);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcCoq, sfc_coq_free)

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
