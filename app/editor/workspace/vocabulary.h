/* The names that completion offers in a POU. */
#pragma once

#include "model/project/project.h"
#include "widgets/code/completion.h"

/* Dotted names come from `program`. While that is NULL, as it is when code is half typed, the last ones stay.
 */
void sfc_offer_names(SfcCompletion *completion, const SfcProject *project, const SfcPou *pou,
                     const SfcProgram *program);
