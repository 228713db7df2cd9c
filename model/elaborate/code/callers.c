#include "model/elaborate/code/callers.h"

#include "model/names/uses.h"
#include "model/project/codesys.h"
#include "model/syntax/lexer.h"

typedef struct {
    SfcNamespace scope;
    const GPtrArray *family;
    GHashTable *called;
} Search;

static const SfcObject *find_part(const GPtrArray *family, const char *name)
{
    SFC_EACH (const SfcPou, pou, family) {
        SFC_EACH (const SfcPou, method, pou->methods) {
            if (sfc_same_name(method->name, name))
                return &method->base;
        }
        const SfcRoutine *action = sfc_routines_find(pou->actions, name);
        if (action)
            return &action->base;
    }
    return NULL;
}

static gboolean is_self(const SfcToken *token)
{
    return sfc_token_is(token, "THIS") || sfc_token_is(token, "SUPER");
}

static void search_text(Search *search, const char *text)
{
    if (!strchr(text, '.'))
        return;
    g_autoptr(SfcTokens) tokens = sfc_lex(text, (SfcLocation){0});
    for (guint i = 1; i < tokens->items->len; i++) {
        const char *name = sfc_tokens_get(tokens, i)->text;
        const SfcObject *part =
            sfc_token_is(sfc_tokens_get(tokens, i - 1), ".") ? find_part(search->family, name) : NULL;
        if (!part || g_hash_table_contains(search->called, part))
            continue;
        g_autoptr(GArray) uses =
            sfc_uses_find((SfcContext){search->scope, SFC_DIALECT_ST, SFC_NAME_ANY}, text, part, name);
        /* An interface or a pointer may lead to the POU, so behind one the name is enough. */
        gboolean pointed_at = i > 1 && sfc_token_is(sfc_tokens_get(tokens, i - 2), "^") &&
                              !(i > 2 && is_self(sfc_tokens_get(tokens, i - 3)));
        if (uses->len > 0 || part->type == SFC_OBJECT_POU || pointed_at)
            g_hash_table_add(search->called, (gpointer)part);
    }
}

static void search_object(SfcObject *object, SfcObject *owner, gpointer search)
{
    if (object->type == SFC_OBJECT_BODY) {
        search_text(search, ((SfcBody *)object)->code.text);
    } else if (object->type == SFC_OBJECT_ACTION_USE) {
        search_text(search, ((SfcActionUse *)object)->name);
    } else if (object->type == SFC_OBJECT_PIN) {
        search_text(search, ((SfcPin *)object)->expression.text);
    } else if (object->type == SFC_OBJECT_ELEMENT) {
        const SfcElement *element = (SfcElement *)object;
        const SfcCodesysStep *own = sfc_codesys_step(element);
        search_text(search, element->name);
        search_text(search, element->type_name);
        search_text(search, element->text.text);
        search_text(search, own->entry_action.text);
        search_text(search, own->active_action.text);
        search_text(search, own->exit_action.text);
    }
}

GHashTable *sfc_find_parts_used_outside(const SfcProject *project, GPtrArray *family)
{
    GHashTable *called = g_hash_table_new(NULL, NULL);
    SFC_EACH (const SfcPou, other, project->pous) {
        if (!g_ptr_array_find(family, other, NULL))
            sfc_object_walk(other, search_object, &(Search){{project, other}, family, called});
    }
    return called;
}
