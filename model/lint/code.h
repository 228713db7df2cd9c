/* Faults that show in the text of code, so that they are found also where it never runs. */
#pragma once

#include "model/project/project.h"

/* Of the POU's body, actions, transitions and methods. A syntax error is left out if that piece of code has
 * an error already. */
void sfc_lint_code(const SfcProject *project, const SfcPou *pou, SfcDiagnostics *diagnostics);
