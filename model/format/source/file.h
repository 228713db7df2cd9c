/* Files as people save them, in any usual encoding. */
#pragma once

#include "model/base/diagnostics.h"

#define SFC_MAX_FILE_SIZE (64 << 20)

/* NULL, with an error, if the file cannot be read or is larger than SFC_MAX_FILE_SIZE. */
GBytes *sfc_file_read(const char *path, SfcDiagnostics *diagnostics);

/* UTF-8 with "\n" line ends and no byte-order mark, from UTF-8, UTF-16 or Windows-1252 with any line ends.
 * NULL, with an error located in `file`, if the bytes are not text. */
char *sfc_decode_text(GBytes *bytes, const char *file, SfcDiagnostics *diagnostics);

/* Both of the above. */
char *sfc_file_read_text(const char *path, SfcDiagnostics *diagnostics);
