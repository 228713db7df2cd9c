/* Turns what a user types for a property into whole sentences. */
#pragma once

#include "model/edit/session.h"

/* `stem`, or `stem` with a number, whichever no sentence of the POU is called yet. */
char *sfc_free_sentence_name(const SfcPou *pou, const char *stem);

/* The names (char, borrowed) of the steps in all the POU's charts. */
GPtrArray *sfc_list_step_names(const SfcPou *pou);

/* "Invariant in_Fill at Fill : ", with a name that is free. `step` may be NULL. */
char *sfc_begin_invariant(const SfcPou *pou, const char *step);

/* What the document holds while `sentence` (0 if it is new) is being typed: a bare formula is an invariant
 * already. */
char *sfc_sentence_so_far(const SfcPou *pou, guint sentence, const char *typed);

/* When typing ends: removes a blank sentence, makes a bare formula an invariant, adds a missing full stop,
 * and gives each of several sentences an object of its own. */
void sfc_finish_sentence(SfcSession *session, guint sentence);
