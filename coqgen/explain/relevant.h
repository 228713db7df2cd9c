/* Picks the few variables worth showing beside a run. */
#pragma once

#include "model/core/property.h"
#include "model/run/run.h"

/* SfcVar: the cells that the property names, in its own order, but for hidden ones. */
GPtrArray *sfc_cells_of_property(const SfcProperty *property);

/* SfcVar: the inputs, then the variables and block outputs, that bear on the property. Steps have their own
 * place in every view, and running timers would only clutter it, so both are left out. */
GPtrArray *sfc_relevant_cells(const SfcProgram *program, const SfcProperty *property);

/* SfcVar: those that the property names, then those of its cone that change during the run. */
GPtrArray *sfc_relevant_cells_of_run(const SfcRun *run, const SfcProperty *property);
