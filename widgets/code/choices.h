/* Completion for the fields that take one of a known few words. */
#pragma once

#include "model/edit/field.h"
#include "widgets/code/completion.h"

/* For a type or a qualifier; NULL for any other field. */
SfcCompletion *sfc_completion_for_field(const SfcProject *project, SfcEditField field);
