/* From a name to its declaration, and from there to who writes, calls and reads it. None of this elaborates,
 * so it works in a faulty project. All instances of a function block share its declarations. */
#pragma once

#include "model/edit/occurrence.h"

/* The variables, steps, routines and POUs (SfcObject, borrowed) that the object `uid` names: all of them, or
 * with an `offset` that is not negative, the one at that place of its code. */
GPtrArray *sfc_list_named(const SfcProject *project, guint uid, int offset);

/* The uses (SfcOccurrence) of a variable, step, routine or POU, writers first, and its declarations. */
GPtrArray *sfc_find_references(const SfcProject *project, const SfcObject *target);

/* The declarations (SfcOccurrence) whose names hold `part`, the likeliest first. */
GPtrArray *sfc_find_declarations(const SfcProject *project, const char *part);
