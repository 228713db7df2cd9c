#include "widgets/code/choices.h"

#include "model/core/block.h"

#include <glib/gi18n.h>

static void add_qualifiers(GPtrArray *words)
{
    static const char *const meanings[][2] = {
        /* Translators: this and the next few explain the qualifiers of an action, in a narrow list. */
        {"N", N_("while the step is active")},
        {"S", N_("set, until a reset")},
        {"R", N_("reset")},
        {"P", N_("pulse")},
        {"P1", N_("pulse on entry")},
        {"P0", N_("pulse on exit")},
        {"L", N_("for a limited time")},
        {"D", N_("after a delay")},
        {"SD", N_("stored, then delayed")},
        {"DS", N_("delayed, then stored")},
        {"SL", N_("stored, for a limited time")}};
    for (guint i = 0; i < G_N_ELEMENTS(meanings); i++)
        g_ptr_array_add(words, sfc_proposal_new(meanings[i][0], _(meanings[i][1])));
}

static void add_types(GPtrArray *words, const SfcProject *project)
{
    g_auto(GStrv) elementary = g_strsplit(
        "BOOL INT DINT SINT LINT UINT UDINT USINT ULINT BYTE WORD DWORD LWORD TIME REAL LREAL STRING ARRAY",
        " ", -1);
    for (char **name = elementary; *name; name++)
        g_ptr_array_add(words, sfc_proposal_new(*name, ""));
    for (SfcBlockKind kind = 0; kind < SFC_N_BLOCK_KINDS; kind++)
        g_ptr_array_add(words,
                        sfc_proposal_new(sfc_block_kind_name(kind), C_("kind of name", "function block")));
    SFC_EACH (SfcDataType, type, project->data_types)
        g_ptr_array_add(words, sfc_proposal_new(type->name, C_("kind of name", "type")));
    SFC_EACH (SfcPou, pou, project->pous)
        if (pou->kind == SFC_POU_FUNCTION_BLOCK)
            g_ptr_array_add(words, sfc_proposal_new(pou->name, C_("kind of name", "function block")));
}

SfcCompletion *sfc_completion_for_field(const SfcProject *project, SfcEditField field)
{
    if (field != SFC_FIELD_TYPE && field != SFC_FIELD_QUALIFIER)
        return NULL;
    GPtrArray *words = g_ptr_array_new_with_free_func(g_object_unref);
    if (field == SFC_FIELD_TYPE)
        add_types(words, project);
    else
        add_qualifiers(words);
    return sfc_completion_new_closed(words);
}
