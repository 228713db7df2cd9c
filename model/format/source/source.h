/* A file on its way to a reader: decoded, and parsed once if it is XML. */
#pragma once

#include "model/xml/tree.h"

typedef struct {
    const char *file; /* its name, for locations; interned */
    const char *text;
    SfcXml *document; /* NULL unless it is XML; the reader that takes it may change it */
} SfcSource;
