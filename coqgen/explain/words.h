/* A property as a plain sentence, for readers who know neither Coq nor the property language. */
#pragma once

#include "model/core/property.h"

/* "It never happens that fill is on and drain is on." */
char *sfc_property_in_words(const SfcProgram *program, const SfcProperty *property);
char *sfc_property_in_english(const SfcProgram *program, const SfcProperty *property);
