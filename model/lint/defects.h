#pragma once

#include "model/core/program.h"
#include "model/project/project.h"

/* Under the standard's profile, notes what Beremiz and OpenPLC would get wrong in `program`. Under theirs,
 * elaboration itself warns of it. */
void sfc_lint_defects(const SfcProject *project, const SfcPou *pou, const SfcProgram *program,
                      SfcDiagnostics *diagnostics);
