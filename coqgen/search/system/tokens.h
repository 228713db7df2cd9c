/* Sets of steps that hold at most one token; mirrors Checker/Tokens.v gate for gate.
 *
 * The checker's lemma gives `single_before && conserved -> single_after`, so no solver has to prove that. */
#pragma once

#include "coqgen/circuit/circuit.h"

typedef struct {
    const SfcStep *step;
    SfcLit before, after;
    GArray *arrivals, *departures; /* SfcLit: transitions that fire and move the token within the set */
    SfcLit conserved;              /* a token here came by an arrival or stayed, and leaves at most once */
} SfcTokenPlace;

typedef struct {
    GArray *places; /* SfcTokenPlace */
    SfcLit single_before, single_after;
    SfcLit conserved; /* at every place */
} SfcTokenSet;

/* `steps` (SfcStep) must all be in the circuit. */
SfcTokenSet *sfc_token_set_new(SfcCircuit *circuit, const GPtrArray *steps);
void sfc_token_set_free(SfcTokenSet *set);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcTokenSet, sfc_token_set_free)
