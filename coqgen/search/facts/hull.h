/* The linear equations that some states have in common, by Gaussian elimination modulo a prime. */
#pragma once

#include "coqgen/search/facts/term.h"

enum { SFC_HULL_MOST_COLUMNS = 40 };

/* Start with the first two members set and the rest zero. */
typedef struct {
    const SfcSystem *system;
    const GArray *columns; /* guint: fields, ascending */
    guint points, rank;
    const SfcBits *origin;
    guint32 rows[SFC_HULL_MOST_COLUMNS]
                [SFC_HULL_MOST_COLUMNS]; /* reduced; row i leads in column i, or is 0 */
} SfcHull;

/* The first state must outlive the hull. */
void sfc_hull_add(SfcHull *hull, const SfcBits *state);

/* The term, with small weights, that ties the column to earlier ones and is the same in all the states. */
gboolean sfc_hull_solve(const SfcHull *hull, guint column, SfcTerm *term);
