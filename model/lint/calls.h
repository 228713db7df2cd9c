/* Functions, methods and actions are elaborated only where they are called, so lint makes up a caller. */
#pragma once

#include "model/elaborate/elaborate.h"

/* The messages from a call of `pou` if it is a function; otherwise from one of each of its methods, and of
 * its actions unless it has a chart. */
void sfc_lint_calls(const SfcProject *project, const SfcPou *pou, SfcElaborateOptions options,
                    SfcDiagnostics *diagnostics);
