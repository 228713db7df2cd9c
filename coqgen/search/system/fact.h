/* An inductive invariant, as it leaves the search. */
#pragma once

#include "coqgen/circuit/circuit.h"

typedef struct {
    SfcLit holds;        /* over the `before` literals of latches alone */
    const SfcStep *step; /* the step that it speaks of, or NULL */
    char *text;          /* what holds while `step` is active, in the property language; or NULL */
} SfcFact;

/* It holds at start-up. In an allowed scan from a state where it holds, every token set is conserved, the
 * facts hold afterwards, and no goal in `properties` is bad. */
typedef struct {
    SfcCircuit *circuit;   /* borrowed from the findings */
    GPtrArray *properties; /* SfcProperty */
    GArray *facts;         /* SfcFact */
    GPtrArray *token_sets; /* GPtrArray of SfcStep, of which at most one is active */
} SfcInvariant;
