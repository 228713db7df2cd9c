/* One search in progress: which goals are still open, and what has been found for the others. */
#pragma once

#include "coqgen/search/induction/prover.h"
#include "coqgen/search/runs/explorer.h"
#include "coqgen/search/search.h"

typedef struct {
    const SfcSearchOptions *options;
    SfcLimit limit;
    SfcSearchResult *findings;
    SfcSystem *system;
    SfcExplorer *explorer;
    SfcProver *prover;

    /* Sets of goals. One that has a run, or a final reason, is in none of them. */
    SfcBits *open;
    SfcBits *proved;
    SfcBits *abstract; /* has a run, but only one that depends on an abstraction */
    SfcBits *sought;   /* abstract, and a search for a better run has had its full effort */

    /* Made when a run is found in a system with unknowns; they look for the abstract goals. */
    SfcSystem *definite_system;
    SfcExplorer *definite_explorer;
} SfcSearch;

/* Fills in `findings`, which has the circuit and a blank finding for each of its goals. */
SfcSearch *sfc_search_begin(SfcSearchResult *findings, const SfcSearchOptions *options);
void sfc_search_free(SfcSearch *search);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcSearch, sfc_search_free)

static inline guint sfc_search_count(const SfcSearch *search, const SfcBits *goals)
{
    return sfc_bits_count(goals, search->system->goal_count);
}

void sfc_search_mark_proved(SfcSearch *search, const SfcBits *goals);

void sfc_search_give_up(SfcSearch *search, const SfcBits *goals, const char *reason);

/* Gives the goals proved so far an invariant, and shows the findings to the caller. */
void sfc_search_checkpoint(SfcSearch *search);

/* Gives the proved goals their invariant, and the others their reason. */
void sfc_search_conclude(SfcSearch *search);
