/* Coq shows that a run is one of Chart.v, where an abstracted value may be anything. The real program need
 * not have that run, so a verdict may rest only on one that ends the same way whatever those values are. */
#pragma once

#include "coqgen/process/limit.h"
#include "model/run/simulator.h"

/* Whether all scans are allowed and the last settles the property. UNKNOWN when that may depend on an
 * abstraction; FALSE also when the limit is reached. */
SfcTruth sfc_run_confirm(const SfcRun *run, const SfcProperty *property, const SfcLimit *limit);
