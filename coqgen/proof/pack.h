/* Rows of numbers, and the packed form in which Checker/Packing.v reads them. */
#pragma once

#include <glib.h>

/* guint64; SFC_END_OF_ROW follows each row. */
typedef GArray SfcRows;
#define SFC_END_OF_ROW G_MAXUINT64

SfcRows *sfc_rows_new(void);

/* Numbers stay below 2^60. */
void sfc_rows_add(SfcRows *rows, guint64 number);
void sfc_rows_end(SfcRows *rows);
void sfc_rows_add_row(SfcRows *rows, const guint32 *numbers, guint count);

/* Defines `name`, of type `packed`. Coq 8.16 cannot read array literals once list notations are imported, so
 * these definitions come straight after SFC_ROWS_PRELUDE. */
void sfc_rows_define(const SfcRows *rows, const char *name, GString *out);
#define SFC_ROWS_PRELUDE "From Coq Require Import Uint63 PArray.\n"
