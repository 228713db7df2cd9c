/* The names that a POU uses and nothing declares, with the types that their uses suggest. */
#pragma once

#include "model/project/project.h"

/* New local variables (SfcDeclaration) that are in no POU, in the order of their first use. */
GPtrArray *sfc_list_undeclared(const SfcProject *project, const SfcPou *pou);
