/* Vendors' formats that are not read. Such a file gets one message that names it, and not a page of errors.
 */
#pragma once

#include "model/format/source/source.h"

/* TRUE, with an error, if it is one of them. */
gboolean sfc_refuse_foreign(const SfcSource *source, SfcDiagnostics *diagnostics);
