/* Looks through a user's Coq text for what could make "proved" mislead although Coq accepts the file.
 *
 * Coq 8.16 forgets that a kernel check was off during `abstract`, so its list of assumptions is not enough:
 * a proof may hold only tactics and commands that are known to be harmless. And a statement must mean what
 * its reader takes it to, so no notation may change, and Coq must agree with us on what is a comment. */
#pragma once

#include "model/core/property.h"

/* Each gives NULL for sound text. Else it gives a phrase, and points `at` to the fault. */

/* What the definitions and a lemma's statement say. No later check by Coq makes up for these two. */
char *sfc_vet_definitions(const SfcProgram *program, SfcLocation *at);
char *sfc_vet_statement(const SfcProperty *property, SfcLocation *at);

/* The tactic or the lemma of a property that is `by_hand`. */
char *sfc_vet_proof(const SfcProperty *property, SfcLocation *at);
