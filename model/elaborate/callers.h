/* What the rest of a project asks of a POU, besides running its body. */
#pragma once

#include "model/project/project.h"

/* The POU's actions (SfcRoutine, borrowed) that another POU names, in the order declared. */
GPtrArray *sfc_list_actions_called_from_outside(const SfcProject *project, const SfcPou *pou);
