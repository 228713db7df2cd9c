/* What the files of the text writer share. */
#pragma once

#include "model/project/net.h"

typedef struct {
    GString *out;
    SfcProfile profile;
    SfcDiagnostics *diagnostics;
    guint parts; /* steps, transitions and actions written so far */
} SfcTextWriter;

/* On lines of its own; nothing for "". */
void sfc_write_comment(SfcTextWriter *writer, const char *indent, const char *comment);
void sfc_write_attributes(SfcTextWriter *writer, const char *indent, const char *attributes);

/* Reports that textual SFC has no form for `what`. */
void sfc_write_refusal(SfcTextWriter *writer, SfcLocation at, const char *what);

/* The body and the actions of a POU. */
void sfc_write_contents(SfcTextWriter *writer, const SfcPou *pou);
