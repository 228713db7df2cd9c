/* Offers the names of a POU, and the words of the language, while the user types. One serves many views. */
#pragma once

#include "widgets/code/proposal.h"

#define SFC_TYPE_COMPLETION (sfc_completion_get_type())
G_DECLARE_FINAL_TYPE(SfcCompletion, sfc_completion, SFC, COMPLETION, GObject)

SfcCompletion *sfc_completion_new(void);

/* Take arrays of SfcProposal: plain names, and dotted ones such as "t1.Q". */
void sfc_completion_set_names(SfcCompletion *self, GPtrArray *names);
void sfc_completion_set_members(SfcCompletion *self, GPtrArray *members);

/* Offers these (SfcProposal), which it takes, and nothing else. */
SfcCompletion *sfc_completion_new_closed(GPtrArray *words);
