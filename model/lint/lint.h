/* Finds a project's faults, and the classic traps of SFC programming, without proving anything. */
#pragma once

#include "model/project/project.h"

/* For each POU: errors as a check would give them, a warning for each likely mistake, and a note wherever the
 * profiles disagree on a chart. If there are charts, a fault in code that none of them uses is a warning. */
void sfc_lint(const SfcProject *project, SfcDiagnostics *diagnostics);
void sfc_lint_pou(const SfcProject *project, const SfcPou *pou, SfcDiagnostics *diagnostics);
