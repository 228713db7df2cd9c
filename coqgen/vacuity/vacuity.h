/* Finds out when a verdict would say less than it seems to. */
#pragma once

#include "coqgen/certify/result.h"
#include "coqgen/process/limit.h"

/* A run of one scan that keeps the assumptions; under a profile with moves, the inputs for a first move of
 * the outside. NULL, with the reason, if there is none or none was found. */
SfcRun *sfc_find_first_scan(SfcProgram *program, const SfcLimit *limit, GError **error);

/* Adds warnings to the report, and to each verdict about all runs that they bear on: when the assumptions can
 * leave a state with no next scan, when time cannot pass, and when a part of a property can never come into
 * play. Takes some seconds at most, and never goes past the limit. */
void sfc_warn_of_vacuity(SfcReport *report, const SfcLimit *limit);
