/* What a check says of each property. */
#pragma once

#include "coqgen/coq/library.h"
#include "model/core/property.h"
#include "model/run/run.h"

typedef enum { SFC_VERDICT_UNKNOWN, SFC_VERDICT_PROVED, SFC_VERDICT_REFUTED } SfcVerdict;

/* "unknown", "proved" or "refuted"; never translated. */
const char *sfc_verdict_name(SfcVerdict verdict);

/* Whether the property is true, given that it has a run, or else an invariant. */
gboolean sfc_evidence_proves(const SfcProperty *property, gboolean has_run);

typedef struct {
    const SfcProperty *property;
    SfcVerdict verdict;
    gboolean certified;      /* Coq accepted it. Otherwise the verdict is only what the search found. */
    char *reason;            /* why it is unknown */
    char *theorem;           /* when certified: "Invariant1.interlock_proved" */
    SfcRun *run;             /* that breaks the property, or shows a Reachable; else NULL */
    GPtrArray *facts;        /* char: what a proof rests on, as formulas */
    GPtrArray *abstractions; /* SfcAbstraction that the property depends on */
    GPtrArray *provided; /* char: what the proof needs of the controller or the plant, and does not show */
    GPtrArray *warnings; /* char: why the verdict may say less than it seems to */
    gboolean reused;     /* Coq accepted it in an earlier check */

    /* When a proof by hand fails. */
    SfcLocation fault_at;   /* what `reason` is about; its uid is 0 if that is no text of the user's */
    char *goals;            /* those that are open there, as Coq prints them; or NULL */
    gboolean needs_consent; /* it would be tried with `trusts_coq_text` */
} SfcResult;

SfcResult *sfc_result_new(const SfcProperty *property);
SfcResult *sfc_result_copy(const SfcResult *result);
void sfc_result_free(SfcResult *result);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcResult, sfc_result_free)

/* Gives it the verdict that the search has found: by a run, which it copies, or else by an invariant. */
void sfc_result_set_evidence(SfcResult *result, const SfcRun *run);

/* Whether it is proved, but with a proviso or a warning. */
gboolean sfc_result_is_qualified(const SfcResult *result);

/* Whether its verdict says that some run exists. */
gboolean sfc_result_needs_run(const SfcResult *result);

/* Gives it the verdict and the theorem of another result for the same property. */
void sfc_result_adopt(SfcResult *result, const SfcResult *other);

typedef struct {
    SfcProgram *program;
    GPtrArray *results;      /* SfcResult, one for each property, in order */
    GPtrArray *claims;       /* SfcResult, one for each premise that has a claim; proved, or else unknown */
    GPtrArray *files;        /* SfcCoqFile that Coq accepted, in an order in which they compile */
    GPtrArray *warnings;     /* char: about the check as a whole */
    gboolean is_search_only; /* Coq was left out */
    double search_seconds, proof_seconds, coq_seconds;
} SfcReport;

/* With every verdict unknown, and every proviso standing: see provisos.h. */
SfcReport *sfc_report_new(SfcProgram *program);

/* SfcResult: its results, and then its claims. */
GPtrArray *sfc_report_list_all(const SfcReport *report);
guint sfc_report_count_qualified(const SfcReport *report);
guint sfc_report_count(const SfcReport *report, SfcVerdict verdict);
void sfc_report_free(SfcReport *report);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcReport, sfc_report_free)

/* Called from any thread, one call at a time: when the search decides a property, and when Coq accepts. */
typedef void (*SfcProgressFunc)(const SfcResult *result, gpointer data);
