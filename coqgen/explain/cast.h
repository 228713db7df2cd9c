/* Picks the few variables worth showing beside a run. */
#pragma once

#include "model/core/property.h"
#include "model/run/run.h"

/* SfcVar: the cells that the property names, in its own order, but for hidden ones. */
GPtrArray *sfc_cast_of_property(const SfcProperty *property);

/* SfcVar: those, then the inputs and variables that bear on the property and change during the run. */
GPtrArray *sfc_cast_of_run(const SfcRun *run, const SfcProperty *property);
