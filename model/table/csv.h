/* Runs as tables: what `sfcert simulate` reads and prints. */
#pragma once

#include "model/run/simulator.h"

/* From a header `dt,<inputs>` and a row for each scan. An input with no column stays as at start-up.
 * `text` is UTF-8. NULL, with a located error, if the table does not fit the program. */
SfcRun *sfc_run_read_csv(SfcProgram *program, const char *text, const char *file,
                         SfcDiagnostics *diagnostics);

/* The variables that the header of such a table names. */
GStrv sfc_csv_dup_names(const char *text);

/* In the form that sfc_run_read_csv() reads. */
char *sfc_run_to_csv(const SfcRun *run);

/* The line `scan,active,<variables>`, and a line of it. A value that rests on an abstraction is `?`. */
void sfc_state_append_header(GString *table, const SfcProgram *program);
void sfc_state_append_row(GString *table, const SfcState *state, guint scan_number);
