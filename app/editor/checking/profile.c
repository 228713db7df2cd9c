#include "app/editor/checking/profile.h"

#include "model/edit/field.h"
#include "model/edit/outline.h"
#include "model/syntax/sentence.h"

#include <glib/gi18n.h>

const char *sfc_profile_title(SfcProfile profile)
{
    static const char *const titles[SFC_PROFILE_COUNT] = {
        [SFC_PROFILE_IEC] = N_("IEC 61131-3"),
        [SFC_PROFILE_OPENPLC] = N_("OpenPLC, Beremiz"),
        [SFC_PROFILE_CODESYS] = N_("CODESYS, TwinCAT"),
        [SFC_PROFILE_CERTPLC] = N_("CertPLC paper"),
    };
    return _(titles[profile]);
}

static const SfcSentence *find_choice(const SfcPou *pou, SfcProfile *profile)
{
    SFC_EACH (SfcSentence, sentence, pou->sentences) {
        g_autoptr(SfcSentenceHead) head = sfc_sentence_head_new(sentence->text.text);
        if (head->kind == SFC_SENTENCE_SEMANTICS) {
            sfc_profile_parse(head->name, profile);
            return sentence;
        }
    }
    return NULL;
}

SfcProfile sfc_profile_of(const SfcProject *project, const SfcPou *pou)
{
    SfcProfile profile = sfc_project_default_profile(project);
    if (pou)
        find_choice(pou, &profile);
    return profile;
}

void sfc_profile_choose(SfcSession *session, guint pou, SfcProfile profile)
{
    SfcProfile before;
    const SfcSentence *choice = find_choice(sfc_session_find(session, pou, SFC_OBJECT_POU), &before);
    g_autofree char *sentence = g_strdup_printf("Semantics %s.", sfc_profile_name(profile));
    if (!choice) {
        sfc_edit_add_sentence(session, pou, sentence);
        return;
    }
    /* The comments around it stay. */
    g_autoptr(SfcTokens) tokens = sfc_lex_coq(choice->text.text, (SfcLocation){0});
    SfcLocation first = sfc_tokens_get(tokens, 0)->at,
                last = sfc_tokens_get(tokens, sfc_sentence_skip(tokens, 0) - 1)->at;
    g_autofree char *text = g_strdup_printf("%.*s%s%s", (int)first.offset, choice->text.text, sentence,
                                            choice->text.text + last.offset + last.length);
    sfc_field_set(session, choice->base.uid, SFC_FIELD_SENTENCE, text, NULL);
}
