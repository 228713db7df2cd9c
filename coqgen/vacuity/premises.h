/* Parts of a property that can never come into play. */
#pragma once

#include "coqgen/certify/result.h"
#include "coqgen/process/limit.h"

/* Warns of each proved property with a premise, or a side of an interlock, that is never true. */
void sfc_warn_of_premises(SfcReport *report, const SfcLimit *limit);
