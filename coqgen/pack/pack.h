/* The certificate archive: a zip file that Coq alone can re-check. docs/archive.md has its format. */
#pragma once

#include "coqgen/archive/subject.h"
#include "coqgen/certify/result.h"

/* What made an archive, and when. */
typedef struct {
    char *coq_version;
    GDateTime *date; /* $SOURCE_DATE_EPOCH, else NULL: the same input must give the same bytes */
} SfcProvenance;

SfcProvenance *sfc_provenance_new(GCancellable *cancellable, GError **error);
void sfc_provenance_free(SfcProvenance *provenance);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcProvenance, sfc_provenance_free)

/* The name of a source file in an archive: without its folders, and in characters that every system takes. */
char *sfc_archive_source_name(const SfcSourceFile *file);

/* `report` must be about the program of `subject`. If the archive is `confidential`, it is about the
 * anonymous program, and the source is left out. */
GBytes *sfc_archive_pack(const SfcSubject *subject, gboolean confidential, const SfcReport *report,
                         const SfcProvenance *provenance, GBytes *pdf, GError **error);
