/* From a POU as it is written to a program in the core language. Every construct is modelled exactly,
 * replaced by unknown values and listed among the program's abstractions, or refused with a located error. */
#pragma once

#include "model/elaborate/context/options.h"

/* A sealed program that shares nothing with `project`, or NULL with at least one error. The properties are
 * those of the POU's sentences; each one's `at.uid` is its sentence's, and that of a step, transition, action
 * or variable is the uid of its element, routine, action row or declaration. */
SfcProgram *sfc_elaborate(const SfcProject *project, const SfcPou *pou, SfcElaborateOptions options,
                          SfcDiagnostics *diagnostics);
