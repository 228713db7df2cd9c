/* What the rest of a project asks of a POU, besides running its body. */
#pragma once

#include "model/project/project.h"

/* The set of the POU's actions (SfcRoutine), methods and properties (SfcPou) that another POU names. */
GHashTable *sfc_find_parts_used_outside(const SfcProject *project, const SfcPou *pou);
