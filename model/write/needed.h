/* A project cut down to one POU and what bears on it. */
#pragma once

#include "model/project/project.h"

/* Removes the POUs that have no bearing on `pou`, and their instances. */
void sfc_project_keep_needed(SfcProject *project, const SfcPou *pou);
