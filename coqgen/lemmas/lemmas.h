/* The route of the CertPLC report: generated facts, and proofs by a tactic or by hand.
 *
 * The user's text is never believed. A property is proved only when that text passes vet.h, a file of ours
 * that states the property by absolute names accepts the user's theorem as its proof, and Coq lists no
 * assumption. It is never refuted. */
#pragma once

#include "coqgen/certify/result.h"
#include "coqgen/coq/coq.h"

typedef struct {
    gint64 deadline; /* in g_get_monotonic_time() */
    GCancellable *cancellable;
    gboolean trusts_coq_text; /* the user agrees that it runs unconfined where it cannot be confined */
    SfcProgressFunc progress; /* may be NULL */
    gpointer data;
} SfcHandOptions;

/* Settles each result whose property is `by_hand`, in order, and adds the files that Coq accepts to the
 * report. The report's own files must be compiled in `coq`. */
void sfc_prove_by_hand(SfcReport *report, const SfcCoq *coq, const SfcHandOptions *options);

/* Whether to list an abstraction with a property's verdict, given whether it is `in_cone` of the formula. A
 * lemma may speak of anything, and a tactic knows what blocks in Gallina compute. */
gboolean sfc_rests_on_abstraction(const SfcProgram *program, const SfcProperty *property,
                                  const SfcAbstraction *abstraction, gboolean in_cone);
