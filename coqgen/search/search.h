/* Decides properties. Nothing that it finds is believed before coqgen/certify has checked it. */
#pragma once

#include "coqgen/search/system/fact.h"
#include "model/run/run.h"

#include <gio/gio.h>

/* At most one of `run` and `invariant` is set; with neither, `reason` says why. */
typedef struct {
    const SfcProperty *property;
    SfcRun *run; /* all its scans are allowed, its last is bad, and it depends on no unknown */
    const SfcInvariant *invariant;
    char *reason;
    gboolean has_abstract_run; /* with neither: a run was found, but it depends on an unknown */
    gboolean is_late;          /* with neither: more time might have brought one */
    GPtrArray *facts; /* char: with an invariant, the part of it that this property rests on, as formulas */
} SfcFinding;

typedef struct {
    GPtrArray *findings;   /* SfcFinding, one for each property, in order */
    GPtrArray *invariants; /* SfcInvariant; as few as possible, since each costs a run of Coq */
    GPtrArray *circuits;   /* SfcCircuit */
} SfcSearchResult;

/* Called on the searching thread as soon as a property is decided: with a run, or else as always true. */
typedef void (*SfcDecidedFunc)(const SfcProperty *property, const SfcRun *run, gpointer data);

/* Called on the searching thread before long work on the properties that are left, so that Coq can start on
 * the others. The runs and invariants that it is shown are final. */
typedef void (*SfcCheckpointFunc)(const SfcSearchResult *findings, gpointer data);

typedef struct {
    gint64 deadline; /* in g_get_monotonic_time() */
    GCancellable *cancellable;
    SfcDecidedFunc decided;
    gpointer data;
    gboolean hasty; /* only the verdicts matter: it gives up early, and tidies no run or invariant */
    SfcCheckpointFunc checkpoint; /* may be NULL */
    gboolean only_proofs;         /* so no effort goes into a run that rests on no abstraction */
} SfcSearchOptions;

/* NULL when cancelled, or when a program that it needs is missing. */
SfcSearchResult *sfc_search(SfcProgram *program, const GPtrArray *properties, const SfcSearchOptions *options,
                            GError **error);

/* The same for the goals of a circuit, which it takes. */
SfcSearchResult *sfc_search_circuit(SfcCircuit *circuit, const SfcSearchOptions *options, GError **error);

void sfc_search_result_free(SfcSearchResult *findings);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcSearchResult, sfc_search_result_free)
