/* Definitions in Coq that the user writes among the properties. One that is named after a function with no
 * body says what that function computes: see Spec/Laws.v. */
#pragma once

#include "model/core/program.h"

/* What one call of such a function leaves behind. The result is an unknown value. */
typedef struct {
    const SfcVar *called, *result;
    GPtrArray *arguments;              /* SfcVar */
    const SfcAbstraction *abstraction; /* what automatic proofs make of it */
} SfcGallinaCall;

typedef struct {
    const char *name, *text;
    SfcLocation at;
    GPtrArray *calls; /* SfcGallinaCall; empty unless it is a block that the program calls */
} SfcDefinition;

/* Whether the program calls a block that is defined in Gallina. */
gboolean sfc_program_has_laws(const SfcProgram *program);
