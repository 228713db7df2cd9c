#include "widgets/code/proposal.h"

struct _SfcProposal {
    GObject parent_instance;
    char *word, *detail;
};

G_DEFINE_FINAL_TYPE_WITH_CODE(SfcProposal, sfc_proposal, G_TYPE_OBJECT,
                              G_IMPLEMENT_INTERFACE(GTK_SOURCE_TYPE_COMPLETION_PROPOSAL, NULL))

static void finalize(GObject *object)
{
    SfcProposal *self = SFC_PROPOSAL(object);
    g_free(self->word);
    g_free(self->detail);
    G_OBJECT_CLASS(sfc_proposal_parent_class)->finalize(object);
}

static void sfc_proposal_class_init(SfcProposalClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = finalize;
}

static void sfc_proposal_init(SfcProposal *self)
{
}

SfcProposal *sfc_proposal_new(const char *word, const char *detail)
{
    SfcProposal *self = g_object_new(SFC_TYPE_PROPOSAL, NULL);
    self->word = g_strdup(word);
    self->detail = g_strdup(detail);
    return self;
}

const char *sfc_proposal_get_word(SfcProposal *self)
{
    return self->word;
}

const char *sfc_proposal_get_detail(SfcProposal *self)
{
    return self->detail;
}
