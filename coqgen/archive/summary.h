/* Summary.v: every theorem of a report restated, and a request for what they assume. */
#pragma once

#include "coqgen/check/check.h"

char *sfc_summary_write(const SfcReport *report);
