/* Integers wide enough for any PLC value and for one operation on two of them. */
#pragma once

#include <glib.h>

typedef __int128 SfcInt;
typedef unsigned __int128 SfcUInt;

void sfc_int_append(GString *text, SfcInt value);
char *sfc_int_to_string(SfcInt value);

/* Reads all of `text` as an optional sign and decimal digits. FALSE if it is not, or is too large. */
gboolean sfc_int_parse(const char *text, SfcInt *value);
