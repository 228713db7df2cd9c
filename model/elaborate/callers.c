#include "model/elaborate/callers.h"

#include "model/edit/uses.h"
#include "model/syntax/lexer.h"

typedef struct {
    SfcScope scope;
    const SfcPou *callee;
    GHashTable *called;
} Search;

static void search_text(Search *search, const char *text)
{
    if (!strchr(text, '.'))
        return;
    g_autoptr(SfcTokens) tokens = sfc_lex(text, (SfcLocation){0});
    for (guint i = 1; i < tokens->items->len; i++) {
        const SfcRoutine *action =
            sfc_token_is(sfc_tokens_get(tokens, i - 1), ".")
                ? sfc_routines_find(search->callee->actions, sfc_tokens_get(tokens, i)->text)
                : NULL;
        if (!action || g_hash_table_contains(search->called, action))
            continue;
        g_autoptr(GArray) uses = sfc_uses_find((SfcContext){search->scope, SFC_DIALECT_ST, SFC_WANT_ANY},
                                               text, &action->base, action->name);
        if (uses->len > 0)
            g_hash_table_add(search->called, (gpointer)action);
    }
}

static void search_object(SfcObject *object, SfcObject *owner, gpointer search)
{
    if (object->type == SFC_OBJECT_BODY) {
        search_text(search, ((SfcBody *)object)->code.text);
    } else if (object->type == SFC_OBJECT_ACTION_USE) {
        search_text(search, ((SfcActionUse *)object)->name);
    } else if (object->type == SFC_OBJECT_ELEMENT) {
        const SfcElement *element = (SfcElement *)object;
        search_text(search, element->name);
        search_text(search, element->entry_action.text);
        search_text(search, element->active_action.text);
        search_text(search, element->exit_action.text);
    }
}

GPtrArray *sfc_list_actions_called_from_outside(const SfcProject *project, const SfcPou *pou)
{
    g_autoptr(GHashTable) called = g_hash_table_new(NULL, NULL);
    GPtrArray *actions = g_ptr_array_new();
    SFC_EACH (const SfcPou, other, project->pous) {
        if (other != pou && pou->actions->len > 0)
            sfc_object_walk(other, search_object, &(Search){{project, other}, pou, called});
    }
    SFC_EACH (SfcRoutine, action, pou->actions) {
        if (g_hash_table_contains(called, action))
            g_ptr_array_add(actions, action);
    }
    return actions;
}
