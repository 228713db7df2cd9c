#include "model/elaborate/callers.h"

#include "model/edit/uses.h"
#include "model/syntax/lexer.h"

typedef struct {
    SfcScope scope;
    const SfcPou *callee;
    GHashTable *called;
} Search;

static const SfcObject *find_part(const SfcPou *pou, const char *name)
{
    SFC_EACH (const SfcPou, method, pou->methods) {
        if (sfc_same_name(method->name, name))
            return &method->base;
    }
    return (const SfcObject *)sfc_routines_find(pou->actions, name);
}

static void search_text(Search *search, const char *text)
{
    if (!strchr(text, '.'))
        return;
    g_autoptr(SfcTokens) tokens = sfc_lex(text, (SfcLocation){0});
    for (guint i = 1; i < tokens->items->len; i++) {
        const char *name = sfc_tokens_get(tokens, i)->text;
        const SfcObject *part =
            sfc_token_is(sfc_tokens_get(tokens, i - 1), ".") ? find_part(search->callee, name) : NULL;
        if (!part || g_hash_table_contains(search->called, part))
            continue;
        g_autoptr(GArray) uses =
            sfc_uses_find((SfcContext){search->scope, SFC_DIALECT_ST, SFC_WANT_ANY}, text, part, name);
        /* A method may be reached through an interface, so its name is enough. */
        if (uses->len > 0 || part->type == SFC_OBJECT_POU)
            g_hash_table_add(search->called, (gpointer)part);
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
        search_text(search, element->text.text);
        search_text(search, element->entry_action.text);
        search_text(search, element->active_action.text);
        search_text(search, element->exit_action.text);
    }
}

GHashTable *sfc_find_parts_used_outside(const SfcProject *project, const SfcPou *pou)
{
    GHashTable *called = g_hash_table_new(NULL, NULL);
    SFC_EACH (const SfcPou, other, project->pous) {
        if (other != pou && pou->actions->len + pou->methods->len > 0)
            sfc_object_walk(other, search_object, &(Search){{project, other}, pou, called});
    }
    return called;
}
