/* Every piece of text in a project that may hold names, with what those names can mean there. */
#pragma once

#include "model/names/uses.h"

/* As sfc_object_walk(), with the names that each object can see. */
typedef void (*SfcScopedVisit)(SfcObject *object, SfcObject *owner, SfcNamespace scope, gpointer data);
void sfc_walk_in_scope(const SfcProject *project, SfcScopedVisit visit, gpointer data);

/* The texts of the object itself. Code that was typed in Coq syntax comes twice, once in each dialect. */
typedef void (*SfcPassageVisit)(SfcContext context, char **text, gpointer data);
void sfc_object_each_passage(SfcObject *object, SfcNamespace scope, SfcPassageVisit visit, gpointer data);
