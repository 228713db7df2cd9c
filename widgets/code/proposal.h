/* One row of the completion list. */
#pragma once

#include <gtksourceview/gtksource.h>

#define SFC_TYPE_PROPOSAL (sfc_proposal_get_type())
G_DECLARE_FINAL_TYPE(SfcProposal, sfc_proposal, SFC, PROPOSAL, GObject)

SfcProposal *sfc_proposal_new(const char *word, const char *detail);
const char *sfc_proposal_get_word(SfcProposal *self);
const char *sfc_proposal_get_detail(SfcProposal *self);
