/* One search in progress: which goals are still open, and what has been found for the others. */
#pragma once

#include "coqgen/search/induction/prover.h"
#include "coqgen/search/runs/explorer.h"

typedef struct {
    const SfcSearchOptions *options;
    SfcLimit limit;
    SfcFindings *findings;
    SfcSystem *system;
    SfcExplorer *explorer;
    SfcProver *prover;

    /* Sets of goals. One that has a run, or a final reason, is in none of them. */
    SfcBits *open;
    SfcBits *proved;
    SfcBits *doubtful; /* has a run, but only one that depends on an abstraction */

    /* Made when a run is found in a system with unknowns; they look for the doubtful goals. */
    SfcSystem *definite_system;
    SfcExplorer *definite_explorer;
} SfcInquiry;

/* Fills in `findings`, which has the circuit and a blank finding for each of its goals. */
SfcInquiry *sfc_inquiry_new(SfcFindings *findings, const SfcSearchOptions *options);
void sfc_inquiry_free(SfcInquiry *inquiry);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcInquiry, sfc_inquiry_free)

static inline guint sfc_inquiry_count(const SfcInquiry *inquiry, const SfcBits *goals)
{
    return sfc_bits_count(goals, inquiry->system->goal_count);
}

void sfc_inquiry_mark_proved(SfcInquiry *inquiry, const SfcBits *goals);

void sfc_inquiry_give_up(SfcInquiry *inquiry, const SfcBits *goals, const char *reason);

/* Gives the goals proved so far an invariant, and shows the findings to the caller. */
void sfc_inquiry_checkpoint(SfcInquiry *inquiry);

/* Gives the proved goals their invariant, and the others their reason. */
void sfc_inquiry_conclude(SfcInquiry *inquiry);
