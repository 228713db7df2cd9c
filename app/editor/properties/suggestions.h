/* Asks the search for invariants that the chart keeps, and offers each to be pinned with one click. */
#pragma once

#include "app/editor/checking/checker.h"

#include <adwaita.h>

#define SFC_TYPE_SUGGESTIONS (sfc_suggestions_get_type())
G_DECLARE_FINAL_TYPE(SfcSuggestions, sfc_suggestions, SFC, SUGGESTIONS, GtkBox)

void sfc_suggestions_bind(SfcSuggestions *self, SfcChecker *checker);

/* Also cancels the search for them. */
void sfc_suggestions_clear(SfcSuggestions *self);
