/* Makes a certificate archive with its report, for the command line and the editor alike. */
#pragma once

#include "coqgen/archive/subject.h"
#include "coqgen/check/check.h"

typedef struct {
    GBytes *zip;
    GBytes *key; /* of a confidential archive; else NULL */
    guint proved, refuted, unknown;
    guint qualified; /* of those proved: with a proviso or a warning */
} SfcCertificate;

/* `report` is a check of the subject's program, or of one that gives the same Coq text. */
SfcCertificate *sfc_certificate_new(const SfcSubject *subject, const SfcReport *report,
                                    GCancellable *cancellable, GError **error);

/* Checks the program under its replaced names, so that no real name can reach a proof, an explanation or a
 * warning.
 */
SfcCertificate *sfc_certificate_new_confidential(const SfcSubject *subject, const SfcCheckOptions *options,
                                                 GError **error);

void sfc_certificate_free(SfcCertificate *certificate);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcCertificate, sfc_certificate_free)

/* "plant.zip" gives "plant-key.csv". */
char *sfc_certificate_key_path(const char *path);

/* Replaces `path` atomically. A key goes beside it, readable by its owner alone. */
gboolean sfc_certificate_save(const SfcCertificate *certificate, const char *path, GError **error);
