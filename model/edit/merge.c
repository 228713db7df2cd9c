#include "model/edit/merge.h"

#include "model/edit/rename.h"
#include "model/names/names.h"
#include "model/syntax/sentence.h"

static void append_string(const char *string, gpointer text)
{
    for (; *string; string++)
        if (!g_ascii_isspace(*string))
            g_string_append_c(text, *string);
}

static void append_modifiers(GString *text, SfcModifiers modifiers)
{
    if (modifiers.negated || modifiers.edge || modifiers.storage)
        g_string_append_printf(text, "%d%d%d", modifiers.negated, modifiers.edge, modifiers.storage);
}

/* With each link as the place of its source in the body, since uids do not survive the clipboard. */
static void append_links(GString *text, const SfcBody *body)
{
    g_autoptr(SfcGraph) graph = sfc_graph_new((SfcBody *)body);
    SFC_EACH (SfcWire, wire, graph->wires)
        g_string_append_printf(text, " %u>%u.%u", wire->source->index, wire->target->index, wire->pin);
}

static void append_object(SfcObject *object, SfcObject *owner, gpointer text)
{
    sfc_object_each_string(object, append_string, text);
    if (object->type == SFC_OBJECT_BODY) {
        append_links(text, (SfcBody *)object);
    } else if (object->type == SFC_OBJECT_PIN) {
        append_modifiers(text, ((SfcPin *)object)->modifiers);
    } else if (object->type == SFC_OBJECT_ELEMENT) {
        const SfcElement *element = (SfcElement *)object;
        g_string_append_printf(text, " %d,%d,%" G_GUINT64_FORMAT " ", element->kind, element->initial,
                               element->priority);
        append_modifiers(text, element->modifiers);
    }
}

/* But for spaces and for where things are drawn. */
static gboolean is_same_code(const SfcBody *a, const SfcBody *b)
{
    g_autoptr(GString) one = g_string_new(NULL), other = g_string_new(NULL);
    sfc_object_walk(a, append_object, one);
    sfc_object_walk(b, append_object, other);
    return g_string_equal(one, other);
}

/* What the object's name means at the site, or NULL. A POU does not count, since a declaration may hide it.
 */
static const SfcObject *find_namesake(const SfcSite *site, const SfcObject *object, SfcNameKind want)
{
    SfcNamespace scope = {sfc_session_get_project(site->session), site->pou};
    const SfcObject *known = sfc_names_resolve(scope, sfc_object_name(object), want);
    return known && known->type != SFC_OBJECT_POU ? known : NULL;
}

/* A variable of the same name is taken to be the same variable, but a routine only if it has the same code.
 */
static void collect_strangers(const SfcSite *site, const GPtrArray *objects, SfcNameKind want,
                              GPtrArray *strangers)
{
    SFC_EACH (SfcObject, object, objects) {
        const SfcObject *known = find_namesake(site, object, want);
        if (known && (known->type != object->type ||
                      (known->type == SFC_OBJECT_ROUTINE &&
                       !is_same_code(((const SfcRoutine *)known)->body, ((SfcRoutine *)object)->body))))
            g_ptr_array_add(strangers, object);
    }
}

static void collect_step(SfcObject *object, SfcObject *owner, gpointer steps)
{
    if (object->type == SFC_OBJECT_ELEMENT && sfc_element_is_step((SfcElement *)object))
        g_ptr_array_add(steps, object);
}

static void add_missing(const SfcSite *site, GPtrArray *to, const GPtrArray *from)
{
    SFC_EACH (SfcObject, object, from)
        if (!find_namesake(site, object, SFC_NAME_ANY))
            g_ptr_array_add(to, sfc_object_copy(object));
}

void sfc_merge_names(const SfcSite *site, SfcProject *source, SfcPou *clip)
{
    g_autoptr(GHashTable) theirs = sfc_names_list(sfc_session_get_project(site->session), site->pou);
    g_autoptr(GHashTable) taken = sfc_names_list(source, clip);
    g_autoptr(GList) names = g_hash_table_get_keys(theirs);
    for (GList *name = names; name; name = name->next)
        g_hash_table_add(taken, g_strdup(name->data));

    g_autoptr(GPtrArray) steps = g_ptr_array_new(), strangers = g_ptr_array_new();
    gboolean has_start = sfc_flow_start(site->body) != NULL;
    sfc_object_walk(clip->body, collect_step, steps);
    SFC_EACH (SfcElement, step, steps) {
        step->initial &= !has_start;
        if (g_hash_table_contains(theirs, step->name))
            g_ptr_array_add(strangers, step);
    }
    collect_strangers(site, clip->variables, SFC_NAME_ANY, strangers);
    collect_strangers(site, clip->actions, SFC_NAME_ACTION, strangers);
    collect_strangers(site, clip->transitions, SFC_NAME_TRANSITION, strangers);
    SFC_EACH (SfcObject, object, strangers)
        sfc_project_rename(source, object, sfc_names_claim(taken, sfc_object_name(object)), NULL);

    add_missing(site, site->pou->variables, clip->variables);
    add_missing(site, site->pou->actions, clip->actions);
    add_missing(site, site->pou->transitions, clip->transitions);
}

void sfc_merge_sentences(const SfcSite *site, const SfcPou *clip, GArray *added)
{
    g_autoptr(GHashTable) taken = g_hash_table_new_full(sfc_name_hash, sfc_name_equal, g_free, NULL);
    SFC_EACH (SfcSentence, sentence, site->pou->sentences) {
        g_autoptr(SfcSentenceHead) head = sfc_sentence_head_new(sentence->text.text);
        g_hash_table_add(taken, g_strdup(head->name));
    }
    SFC_EACH (SfcSentence, sentence, clip->sentences) {
        g_autoptr(SfcSentenceHead) head = sfc_sentence_head_new(sentence->text.text);
        g_autoptr(SfcTokens) tokens = sfc_lex_coq(sentence->text.text, (SfcLocation){0});
        g_autoptr(GString) text = g_string_new(sentence->text.text);
        const SfcToken *name = sfc_tokens_get(tokens, 1);
        if (head->kind != SFC_SENTENCE_NONE && head->kind < SFC_SENTENCE_ASSUME)
            continue;
        if (*head->name && sfc_token_is(name, head->name)) {
            g_string_erase(text, name->at.offset, name->at.length);
            g_string_insert(text, name->at.offset, sfc_names_claim(taken, head->name));
        }
        g_array_append_val(added, sfc_pou_add_sentence(site->pou, text->str)->base.uid);
    }
}
