/* Warns when a verdict says less than it seems to. */
#pragma once

#include "coqgen/certify/result.h"
#include "coqgen/process/limit.h"

/* Adds warnings to the report, for assumptions that admit no run or get stuck, and to each proved property
 * whose step or premise is never reached. Takes a few seconds at most, and never goes past the limit. */
void sfc_warn_of_vacuity(SfcReport *report, const SfcLimit *limit);
