/* From a POU as it is written to a program in the core language. Every construct is modelled exactly,
 * replaced by unknown values and listed among the program's abstractions, or refused with a located error. */
#pragma once

#include "model/project/project.h"

typedef struct {
    gboolean has_profile; /* `profile` overrides the Semantics sentence and the project's default */
    SfcProfile profile;
    gboolean builtin;        /* add the built-in checks */
    gboolean for_simulation; /* of the POU's sentences, read only Semantics, Input and Internal */

    /* For the editor: a faulty property is reported as an error and left out, and the others go on. A faulty
     * sentence that could bear on the others, such as an Assume, still gives NULL. */
    gboolean skip_faulty_properties;

    /* With `for_simulation`: variables of the POU to make inputs, with a warning, if they are not. May be
     * NULL. */
    GStrv forced;

    gboolean note_differences; /* add a note where code means something else under another profile */
} SfcElaborateOptions;

/* A sealed program that shares nothing with `project`, or NULL with at least one error. The properties are
 * those of the POU's sentences; each one's `at.uid` is its sentence's, and that of a step, transition, action
 * or variable is the uid of its element, routine, action row or declaration. */
SfcProgram *sfc_elaborate(const SfcProject *project, const SfcPou *pou, SfcElaborateOptions options,
                          SfcDiagnostics *diagnostics);
