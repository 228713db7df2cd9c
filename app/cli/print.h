/* What the commands write to their two streams. */
#pragma once

#include <json-glib/json-glib.h>
#include <stdio.h>

/* Text for people, in the character set of their locale. */
void sfc_cli_print(FILE *stream, const char *text);

/* To standard output, always in UTF-8. */
void sfc_cli_print_json(JsonObject *object);
