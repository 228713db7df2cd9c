/* Checks a certificate archive while trusting nothing in it. docs/archive.md lists the checks. */
#pragma once

#include "coqgen/validate/validate.h"

/* Blocks. NULL, with the cause, unless the archive is valid. An error of another domain, such as a missing
 * program, says nothing about the archive. */
SfcVerification *sfc_verify(const char *path, const SfcVerifyOptions *options, GError **error);

/* "2 proved, 1 refuted, 0 unknown" */
char *sfc_verification_tally(const SfcVerification *verification);
char *sfc_verification_to_text(const SfcVerification *verification);
JsonObject *sfc_verification_to_json(const SfcVerification *verification);
