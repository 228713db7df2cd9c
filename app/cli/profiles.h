/* `check --all-profiles`: whether the guarantees survive a change of PLC. */
#pragma once

#include "coqgen/archive/subject.h"
#include "coqgen/check/check.h"

/* The subject's own program, then with `all_profiles` that of each other profile that has a meaning for it
 * (SfcProgram). The rest get a note. */
GPtrArray *sfc_cli_list_programs(const SfcSubject *subject, gboolean all_profiles,
                                 SfcDiagnostics *diagnostics);

/* A row for each property and a column for each report (SfcReport). */
char *sfc_cli_compare_profiles(const GPtrArray *reports);
