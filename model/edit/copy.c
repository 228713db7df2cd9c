#include "model/edit/clipboard.h"

#include "model/edit/removal.h"
#include "model/edit/splice.h"
#include "model/layout/layout.h"
#include "model/project/codesys.h"
#include "model/syntax/lexer.h"
#include "model/write/plcopen/project.h"

static gboolean has(GHashTable *set, const SfcObject *object)
{
    return g_hash_table_contains(set, GUINT_TO_POINTER(object->uid));
}

static gboolean touches_only(const GPtrArray *wires, GHashTable *chosen, gboolean sources)
{
    SFC_EACH (SfcWire, wire, wires)
        if (!has(chosen, &(sources ? wire->source : wire->target)->element->base))
            return FALSE;
    return wires->len > 0;
}

static void add_conditions(const SfcGraph *graph, GHashTable *chosen)
{
    g_autoptr(GPtrArray) readers = g_ptr_array_new();
    SFC_EACH (SfcVertex, node, graph->nodes)
        if (node->element->kind == SFC_ELEMENT_TRANSITION && has(chosen, &node->element->base))
            g_ptr_array_add(readers, node);
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    SFC_EACH (SfcVertex, reader, readers) {
        SFC_EACH (SfcWire, wire, reader->left) {
            g_hash_table_add(chosen, GUINT_TO_POINTER(wire->link->source));
            if (g_hash_table_add(seen, wire->source))
                g_ptr_array_add(readers, wire->source);
        }
    }
}

/* Adds action blocks to their steps, wired conditions to their transitions, and lines to the branches between
 * them. */
static void complete_choice(SfcBody *body, GHashTable *chosen)
{
    g_autoptr(SfcGraph) graph = sfc_graph_new(body);
    add_conditions(graph, chosen);
    SFC_EACH (SfcVertex, node, graph->nodes) {
        const SfcVertex *owner = sfc_vertex_owner(node);
        gboolean enclosed = sfc_element_is_line(node->element) && touches_only(node->above, chosen, TRUE) &&
                            touches_only(node->below, chosen, FALSE);
        if (enclosed || (owner && has(chosen, &owner->element->base)))
            g_hash_table_add(chosen, GUINT_TO_POINTER(node->element->base.uid));
    }
}

/* An action block of which only rows are chosen stays, with those rows. */
static gboolean trim_element(SfcElement *element, GHashTable *chosen)
{
    gboolean whole = has(chosen, &element->base);
    for (guint i = element->actions->len; !whole && i-- > 0;)
        if (!has(chosen, element->actions->pdata[i]))
            g_ptr_array_remove_index(element->actions, i);
    for (guint i = element->inputs->len; i-- > 0;) {
        GPtrArray *links = sfc_element_input(element, i)->links;
        for (guint k = links->len; k-- > 0;)
            if (!g_hash_table_contains(chosen, GUINT_TO_POINTER(((SfcLink *)links->pdata[k])->source)))
                g_ptr_array_remove_index(links, k);
        if (links->len == 0 && sfc_element_is_convergence(element))
            g_ptr_array_remove_index(element->inputs, i);
    }
    return whole || element->actions->len > 0;
}

static void add_words(GHashTable *words, const char *text)
{
    g_autoptr(SfcTokens) tokens = *text ? sfc_lex(text, (SfcLocation){0}) : NULL;
    for (guint i = 0; tokens && i < tokens->items->len; i++)
        if (sfc_tokens_get(tokens, i)->kind == SFC_TOKEN_WORD)
            g_hash_table_add(words, g_strdup(sfc_tokens_get(tokens, i)->text));
}

static void collect_words(SfcObject *object, SfcObject *owner, gpointer words)
{
    const SfcElement *element = (const SfcElement *)object;
    if (object->type == SFC_OBJECT_ELEMENT && element->kind != SFC_ELEMENT_COMMENT) {
        const SfcCodesysStep *own = sfc_codesys_step(element);
        const SfcText *texts[] = {&element->text,    &own->entry_action, &own->active_action,
                                  &own->exit_action, &own->min_time,     &own->max_time};
        for (guint i = 0; i < G_N_ELEMENTS(texts); i++)
            add_words(words, texts[i]->text);
        add_words(words, element->kind == SFC_ELEMENT_BLOCK ? element->name : "");
    } else if (object->type == SFC_OBJECT_ACTION_USE) {
        add_words(words, ((SfcActionUse *)object)->name);
        add_words(words, ((SfcActionUse *)object)->duration.text);
    } else if (object->type == SFC_OBJECT_BODY) {
        add_words(words, ((SfcBody *)object)->code.text);
    } else if (object->type == SFC_OBJECT_PIN) {
        add_words(words, ((SfcPin *)object)->expression.text);
    } else if (object->type == SFC_OBJECT_SENTENCE) {
        add_words(words, ((SfcSentence *)object)->text.text);
    }
}

/* Returns whether it added any. */
static gboolean add_routines(GPtrArray *to, const GPtrArray *from, GHashTable *words)
{
    guint before = to->len;
    SFC_EACH (SfcRoutine, routine, from) {
        if (g_hash_table_contains(words, routine->name) && !sfc_routines_find(to, routine->name)) {
            g_ptr_array_add(to, sfc_object_copy(routine));
            sfc_object_walk(routine, collect_words, words);
        }
    }
    return to->len > before;
}

static void add_what_it_uses(SfcPou *clip, const SfcPou *pou)
{
    g_autoptr(GHashTable) words = g_hash_table_new_full(sfc_name_hash, sfc_name_equal, g_free, NULL);
    sfc_object_walk(clip, collect_words, words);
    while (add_routines(clip->actions, pou->actions, words) ||
           add_routines(clip->transitions, pou->transitions, words))
        continue;
    SFC_EACH (SfcDeclaration, variable, pou->variables)
        if (g_hash_table_contains(words, variable->name))
            g_ptr_array_add(clip->variables, sfc_object_copy(variable));
}

static char *write_clip(const SfcPou *pou, const SfcBody *body, GHashTable *chosen)
{
    g_autoptr(SfcProject) project = sfc_project_new("clipboard");
    SfcPou *clip = sfc_project_add_pou(project, "clipboard", SFC_POU_PROGRAM, body->language);

    SfcBody *drawn = sfc_object_copy(body);
    sfc_layout_complete(drawn);
    complete_choice(drawn, chosen);
    SFC_EACH (SfcElement, element, drawn->elements)
        if (trim_element(element, chosen))
            g_ptr_array_add(clip->body->elements, sfc_object_copy(element));
    sfc_object_free(drawn);
    SFC_EACH (SfcSentence, sentence, pou->sentences)
        if (has(chosen, &sentence->base))
            sfc_pou_add_sentence(clip, sentence->text.text);
    if (clip->body->elements->len + clip->sentences->len == 0)
        return NULL;

    add_what_it_uses(clip, pou);
    g_autoptr(GBytes) bytes = sfc_project_write_xml(project);
    return g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
}

char *sfc_edit_copy(SfcSession *session, guint body, const GArray *uids)
{
    SfcSite site;
    g_autoptr(GHashTable) chosen = sfc_uid_set_new(uids);
    return sfc_site_find(&site, session, body, NULL) ? write_clip(site.pou, site.body, chosen) : NULL;
}

char *sfc_edit_cut(SfcSession *session, guint body, const GArray *uids, GError **error)
{
    SfcSite site;
    if (!sfc_site_find(&site, session, body, error))
        return NULL;
    g_autoptr(SfcProject) before = sfc_project_copy(sfc_session_get_project(session));
    const SfcPou *pou = sfc_object_find(before, site.pou->base.uid);
    const SfcBody *whole = sfc_object_find(pou, site.body->base.uid);
    g_autoptr(GHashTable) chosen = sfc_uid_set_new(uids);
    if (!sfc_edit_delete(session, body, uids, TRUE, error))
        return NULL;
    g_autoptr(GHashTable) left = sfc_body_index(site.body);
    SFC_EACH (SfcElement, element, whole->elements)
        if ((sfc_element_is_step(element) || element->kind == SFC_ELEMENT_TRANSITION) &&
            !has(left, &element->base))
            g_hash_table_add(chosen, GUINT_TO_POINTER(element->base.uid));
    return write_clip(pou, whole, chosen);
}
