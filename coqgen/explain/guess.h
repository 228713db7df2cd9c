/* Where nothing says which PLC a program is for, warns of each verdict that would differ on another. */
#pragma once

#include "coqgen/certify/result.h"
#include "coqgen/process/limit.h"
#include "model/elaborate/elaborate.h"

/* The POU (SfcProgram) under each other profile that it may be meant for. Empty unless its own is a guess. */
GPtrArray *sfc_list_alternatives(const SfcProject *project, const SfcPou *pou, SfcElaborateOptions options);

/* A quick search under each of them, which Coq does not check, for the properties that are proved by hand or
 * for the others. It takes a few seconds at most. */
void sfc_warn_of_guess(SfcReport *report, const GPtrArray *alternatives, gboolean by_hand,
                       const SfcLimit *limit);
