/* What lets Coq run on an archive without confinement. */
#pragma once

#include "model/core/program.h"

/* But for its numbers, the file is the one that we would write for the properties it names. */
gboolean sfc_check_fixed_form(SfcProgram *program, const char *path, const char *text, GError **error);
