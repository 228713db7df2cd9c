/* Gathers for the report, which knows nothing of Coq, all that a check has found. */
#pragma once

#include "coqgen/pack/pack.h"

/* The PDF. `subject` is NULL for a confidential report; else `report` is about a program equal to its own. */
GBytes *sfc_render_report(const SfcSubject *subject, const SfcReport *report, const SfcProvenance *provenance,
                          GError **error);
