/* Checks a certificate archive while trusting nothing in it. docs/archive.md lists the checks. */
#pragma once

#include "coqgen/validate/verification.h"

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

/* Blocks. NULL, with the cause, unless the archive is valid. An error of another domain, such as a missing
 * program, says nothing about the archive. */
SfcVerification *sfc_verify(const char *path, const SfcVerifyOptions *options, GError **error);
