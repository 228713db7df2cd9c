/* Sorts numeric cells into families that the program copies, adds or compares with one another.
 *
 * The constants that a family meets are the values worth trying for its inputs, and the likely bounds of
 * its counters and timers. */
#pragma once

#include "model/core/program.h"

typedef struct {
    GArray *constants; /* SfcInt, ascending and distinct */
    GArray *strides;   /* SfcInt: the sizes of the constants that are added or subtracted; likewise */
    gboolean is_timed; /* dt flows into it */
} SfcFamily;

typedef struct SfcFamilies SfcFamilies;

/* Reads the scan, the assumptions and `properties` (SfcProperty). */
SfcFamilies *sfc_families_new(const SfcProgram *program, const GPtrArray *properties);
void sfc_families_free(SfcFamilies *families);

/* The same object for all members. NULL for `var` gives a new, empty family. */
SfcFamily *sfc_families_get(SfcFamilies *families, const SfcVar *var);

GArray *sfc_ints_new(void);
void sfc_ints_add(GArray *ints, SfcInt value);

/* Sorts them and drops repeats. */
void sfc_ints_settle(GArray *ints);

/* How many of the settled `ints` are below `value`. */
guint sfc_ints_rank(const GArray *ints, SfcInt value);
