/* Verdicts for programs. Field names and their words never change with the language. */
#pragma once

#include "coqgen/certify/result.h"

#include <json-glib/json-glib.h>

/* "pou", "semantics", "cycle", "inputs", "assumptions", "warnings" and "properties". */
JsonObject *sfc_report_to_json(const SfcReport *report);

/* Indented, with a final newline. */
char *sfc_json_to_string(JsonObject *object);

/* Adds a member that is an array of `strings` (char). */
void sfc_json_add_strings(JsonObject *object, const char *name, const GPtrArray *strings);
