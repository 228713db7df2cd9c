/* Summary.v states every theorem of an archive by absolute names, and has Coq list what they assume. */
#pragma once

#include "coqgen/certify/result.h"

#define SFC_SUMMARY_NAME "Summary.v"

/* What an archive says of one property. */
typedef struct {
    char *name;
    char *coq_name; /* in Properties.v */
    SfcVerdict verdict;
    char *proof; /* "Invariant1.interlock_proved"; NULL when the verdict is unknown */

    /* Only where the claim involves the user's Coq text: the module that holds that, and the claim. */
    char *module, *claim;
    char *written; /* a lemma's statement */

    gboolean is_premise; /* it is the claim of a premise, and no property */
    GPtrArray *provided; /* char */
} SfcTheorem;

/* An array that owns its SfcTheorem. Adding copies the strings. */
GPtrArray *sfc_theorems_new(void);
void sfc_theorems_add(GPtrArray *theorems, const char *name, const char *coq_name, SfcVerdict verdict,
                      const char *proof);

/* One for each result, and then for each claim. */
GPtrArray *sfc_theorems_of_report(const SfcReport *report);

/* "forall s, ..." or "~ (forall s, ...)". `definitions` are those of Properties.v: see coq-text.h. */
char *sfc_theorem_statement(const SfcTheorem *theorem, GHashTable *definitions);

/* How the summary shows that the program has runs at all. */
typedef enum {
    SFC_RUNS_UNSTATED,      /* as in the archives of releases that had no such theorem */
    SFC_RUNS_ARE_FREE,      /* nothing is assumed, so any scan will do */
    SFC_RUNS_BY_FIRST_SCAN, /* FirstScan.v has the proof */
} SfcRunsProof;

char *sfc_summary_write(const GPtrArray *theorems, SfcProfile profile, SfcRunsProof runs);
