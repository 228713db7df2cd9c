/* An invariant apart from the search's circuit, which goes on changing while Coq works. */
#pragma once

#include "coqgen/search/search.h"

/* One bit of a cell, or of a Response's timer. */
typedef struct {
    const SfcVar *var;
    const SfcProperty *property;
    guint position;
} SfcStateBit;

typedef struct {
    SfcProgram *program;
    GPtrArray *properties; /* SfcProperty that it implies */
    GArray *bits;          /* SfcStateBit */
    SfcAig *aig;           /* node 1 + i is bit i; the gates follow */
    GArray *facts;         /* SfcLit */
    GPtrArray *token_sets; /* GPtrArray of SfcStep */
} SfcClaims;

SfcClaims *sfc_claims_new(const SfcInvariant *invariant);
void sfc_claims_free(SfcClaims *claims);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcClaims, sfc_claims_free)
