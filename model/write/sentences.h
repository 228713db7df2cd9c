/* Property sentences as text. */
#pragma once

#include "model/project/project.h"

/* The POU's sentences as a property file. */
char *sfc_pou_write_sentences(const SfcPou *pou);

/* Changes or adds the POU's Semantics sentence. */
void sfc_pou_state_profile(SfcPou *pou, SfcProfile profile);

/* Those of all POUs, as NAME.props holds them. */
char *sfc_properties_write(const SfcProject *project);
