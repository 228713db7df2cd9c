/* The last step in making a program. */
#pragma once

#include "model/core/program.h"

/* Expands charts and standard blocks into `scan`, as Spec/ does. FALSE, with an error, if the profile has
 * no meaning for something in the program. */
gboolean sfc_program_seal(SfcProgram *program, SfcDiagnostics *diagnostics);
