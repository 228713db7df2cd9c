/* What an archive is about: the bytes of a source, and the program that they and nothing else give. */
#pragma once

#include "coqgen/archive/entries.h"
#include "model/elaborate/elaborate.h"
#include "model/format/load.h"

typedef struct {
    SfcSourceFiles files;
    SfcElaborateOptions options;
    SfcProject *project;
    SfcPou *pou;
    SfcProgram *program;
} SfcSubject;

/* Reads each file once. `pou` and `properties` are as for sfc_project_load_pou(). */
SfcSubject *sfc_subject_load(const char *path, const char *pou, const char *properties,
                             SfcElaborateOptions options, SfcDiagnostics *diagnostics);

/* Takes what `files` holds. */
SfcSubject *sfc_subject_read(SfcSourceFiles *files, const char *pou, SfcElaborateOptions options,
                             SfcDiagnostics *diagnostics);

void sfc_subject_free(SfcSubject *subject);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcSubject, sfc_subject_free)

/* The statements of a program (SfcEntry): the files that are generated from it alone, in compile order. */
GPtrArray *sfc_archive_statements(const SfcProgram *program);

/* Sets `error` to the first error among the diagnostics. Gives FALSE. */
gboolean sfc_fail_with_diagnostics(GError **error, GQuark domain, int code,
                                   const SfcDiagnostics *diagnostics);
