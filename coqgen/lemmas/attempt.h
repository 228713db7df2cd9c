/* The Coq file for one proof that is written by hand, or by a tactic that the user names. */
#pragma once

#include "coqgen/certify/result.h"
#include "coqgen/represent/names.h"

#define SFC_HAND_STEM "Hand"

typedef struct {
    char *module;  /* "Hand3" */
    char *theorem; /* "Hand3.interlock_proved" */
    GString *text;
    gsize start;         /* where the user's text begins in it */
    const char *written; /* that text */
    SfcLocation at;      /* and its place */
} SfcAttempt;

/* For the property at `index`. It may use each result of the report that is proved so far. */
SfcAttempt *sfc_attempt_new(const SfcReport *report, const SfcCoqNames *names, guint index);
void sfc_attempt_free(SfcAttempt *attempt);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcAttempt, sfc_attempt_free)

/* Whether all that the user wrote is the name of one of our tactics. */
gboolean sfc_is_own_tactic(const SfcProperty *property);

/* A file of ours that Coq accepts only if the attempt proves the property. It prints what that assumes. */
char *sfc_attempt_audit(const SfcAttempt *attempt, const SfcProgram *program, const SfcCoqNames *names,
                        const SfcProperty *property);

/* A file that prints the goals that are open at the sentence around byte `offset` of the user's text. */
char *sfc_attempt_show_goals(const SfcAttempt *attempt, gsize offset);
