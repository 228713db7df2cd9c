/* Which POUs another one needs. Any word in its code counts, so this may keep too many but never too few. */
#include "model/format/document.h"
#include "model/syntax/lexer.h"

typedef struct {
    const SfcProject *project;
    GPtrArray *needed; /* SfcPou */
} Search;

static void note_words(const char *text, gpointer data)
{
    Search *search = data;
    g_autoptr(SfcTokens) tokens = sfc_lex(text, (SfcLocation){0});
    for (guint i = 0; i < tokens->items->len; i++) {
        SfcPou *pou = sfc_project_find_pou(search->project, sfc_tokens_get(tokens, i)->text);
        if (pou && !g_ptr_array_find(search->needed, pou, NULL))
            g_ptr_array_add(search->needed, pou);
    }
}

static void note_object(SfcObject *object, SfcObject *owner, gpointer search)
{
    sfc_object_each_string(object, note_words, search);
}

void sfc_project_keep_needed(SfcProject *project, const SfcPou *pou)
{
    g_autoptr(GPtrArray) needed = g_ptr_array_new();
    Search search = {project, needed};
    g_ptr_array_add(needed, (gpointer)pou);
    SFC_EACH (const SfcDataType, type, project->data_types)
        sfc_object_walk(type, note_object, &search);
    SFC_EACH (const SfcGlobals, globals, project->globals)
        sfc_object_walk(globals, note_object, &search);
    SFC_EACH (const SfcPou, user, needed)
        sfc_object_walk(user, note_object, &search);
    for (guint i = project->pous->len; i-- > 0;)
        if (!g_ptr_array_find(needed, project->pous->pdata[i], NULL))
            g_ptr_array_remove_index(project->pous, i);
    for (guint i = project->instances->len; i-- > 0;)
        if (!sfc_project_find_pou(project, ((SfcInstance *)project->instances->pdata[i])->type_name))
            g_ptr_array_remove_index(project->instances, i);
}
