/* The profile of a POU is part of the document: its Semantics sentence. */
#pragma once

#include "model/edit/session.h"

enum { SFC_PROFILE_COUNT = SFC_PROFILE_CERTPLC + 1 };

/* "IEC 61131-3" */
const char *sfc_profile_title(SfcProfile profile);

/* `pou` may be NULL. */
SfcProfile sfc_profile_of(const SfcProject *project, const SfcPou *pou);
void sfc_profile_choose(SfcSession *session, guint pou, SfcProfile profile);
