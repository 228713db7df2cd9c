/* Verdicts for programs. Field names and their words never change with the language. */
#pragma once

#include "coqgen/check/check.h"

#include <json-glib/json-glib.h>

/* "pou", "semantics", "cycle", "inputs", "assumptions", "warnings" and "properties". */
JsonObject *sfc_report_to_json(const SfcReport *report);

/* Indented, with a final newline. */
char *sfc_json_to_string(JsonObject *object);
