#include "model/core/gallina.h"

#include "model/base/each.h"

gboolean sfc_program_has_laws(const SfcProgram *program)
{
    SFC_EACH (const SfcDefinition, definition, program->definitions)
        if (definition->calls->len > 0)
            return TRUE;
    return FALSE;
}
