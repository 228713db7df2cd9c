/* CSV as people and spreadsheets write it, taken apart row by row. */
#pragma once

#include "model/base/diagnostics.h"

#define SFC_MAX_COLUMNS 100000
#define SFC_MAX_TITLE_LINES 1000

typedef struct {
    char *text; /* without its quotes, and the blanks around it */
    SfcLocation at;
} SfcCsvCell;

typedef struct {
    const char *next;
    SfcLocation at;
    char separator;
} SfcCsvTable;

/* The first row (SfcCsvCell) that has a cell `name`, in any letter case; it also shows the separator. What
 * stands above it is a title. NULL if there is none. */
GArray *sfc_table_begin(SfcCsvTable *table, const char *text, const char *file, const char *name);

/* The next row that is not blank, or NULL. Rows lack their empty cells at the end, which spreadsheets add.
 * One with more than SFC_MAX_COLUMNS cells is cut after one more. */
GArray *sfc_table_next(SfcCsvTable *table);

/* A comma and a cell. Names from XML may hold anything, so this quotes them, and puts an apostrophe before
 * what a spreadsheet would compute. Reading takes both off again. */
void sfc_table_append_text(GString *row, const char *text);
