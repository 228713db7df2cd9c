/* Decides whether a certificate archive is valid, while trusting nothing in it. docs/archive.md lists the
 * checks. */
#pragma once

#include "coqgen/archive/anonymous.h"
#include "coqgen/process/limit.h"
#include "coqgen/validate/verification.h"

#include <json-glib/json-glib.h>

#define SFC_VERIFY_ERROR sfc_verify_error_quark()
GQuark sfc_verify_error_quark(void);

typedef enum {
    SFC_VERIFY_ERROR_INVALID,
    SFC_VERIFY_ERROR_UNUSABLE,  /* no archive at all, or one from a later release */
    SFC_VERIFY_ERROR_UNDECIDED, /* time or memory ran out */
} SfcVerifyError;

typedef struct {
    double timeout; /* seconds for the whole call */
    GCancellable *cancellable;

    /* A project file that must hold the archive's program; may be NULL, like the two that pick from it. */
    const char *against, *pou, *properties;
} SfcVerifyOptions;

/* Work that untrusted code does for a validation. None of it can make an archive valid. */
typedef struct {
    /* These two may refuse the archive: for what its manifest says besides the verdicts, and for a generated
     * proof that is not as we would write it. */
    gboolean (*compare_manifest)(const SfcReport *claimed, JsonObject *manifest, GError **error);
    gboolean (*check_form)(SfcProgram *program, const char *path, const char *text, GError **error);

    /* Adds warnings to the claimed results. */
    void (*warn)(const SfcSubject *subject, SfcReport *claimed, const SfcLimit *limit);

    /* Gives each SfcResult its run, where it finds one. */
    gboolean (*find_runs)(SfcProgram *program, const GPtrArray *results, const SfcLimit *limit,
                          GError **error);

    /* As sfc_check(). Only its certified results count. */
    SfcReport *(*check)(SfcProgram *program, const SfcLimit *limit, GError **error);

    SfcWordingFunc word;
} SfcVerifyServices;

/* See sfc_verify(). */
SfcVerification *sfc_validate(const char *path, const SfcVerifyOptions *options,
                              const SfcVerifyServices *services, GError **error);

/* Sets an SFC_VERIFY_ERROR_INVALID, and gives FALSE. */
gboolean sfc_invalid(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);
