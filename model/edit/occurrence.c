#include "model/edit/occurrence.h"

#include "model/edit/rename.h"
#include "model/layout/graph.h"
#include "model/syntax/lexer.h"

#include <glib/gi18n.h>

enum { BYTES_AROUND = 60 };

static void free_occurrence(gpointer data)
{
    g_autofree SfcOccurrence *occurrence = data;
    g_free(occurrence->line);
    g_free(occurrence->place);
}

static void note_owner(SfcObject *object, SfcObject *owner, gpointer owners)
{
    g_hash_table_insert(owners, object, owner);
}

SfcOccurrences sfc_occurrences_begin(const SfcProject *project)
{
    SfcOccurrences list = {g_ptr_array_new_with_free_func(free_occurrence), g_hash_table_new(NULL, NULL)};
    sfc_object_walk(project, note_owner, list.owners);
    return list;
}

static char *dup_line(const char *text, guint offset, guint length)
{
    const char *start = text + offset, *end = start + length;
    while (start > text && start[-1] != '\n' && text + offset - start < BYTES_AROUND)
        start = g_utf8_prev_char(start);
    while (*end && *end != '\n' && end - (text + offset + length) < BYTES_AROUND)
        end = g_utf8_next_char(end);
    return g_strstrip(g_strdelimit(g_utf8_make_valid(start, end - start), "\t", ' '));
}

static char *describe_place(const SfcOccurrences *list, const SfcObject *object, const char *text,
                            guint offset)
{
    g_autoptr(GString) path = g_string_new(NULL);
    const SfcElement *step = NULL;
    for (const SfcObject *inner = object, *owner; (owner = g_hash_table_lookup(list->owners, inner));
         inner = owner) {
        const char *name = owner->type == SFC_OBJECT_GLOBALS   ? ((const SfcGlobals *)owner)->name
                           : owner->type == SFC_OBJECT_ELEMENT ? NULL
                                                               : sfc_object_name(owner);
        if (name && *name)
            g_string_prepend(g_string_prepend(path, path->len ? "." : ""), name);
        if (!step && inner->type == SFC_OBJECT_ELEMENT && sfc_element_holder((const SfcElement *)inner))
            step = sfc_body_find((const SfcBody *)owner, sfc_element_holder((const SfcElement *)inner));
    }
    if (step && sfc_element_is_step(step))
        /* Translators: where something was found; the first is the name of a POU. */
        return g_strdup_printf(_("%s, step %s"), path->str, step->name);
    if (object->type == SFC_OBJECT_BODY)
        return g_strdup_printf(_("%s, line %u"), path->str,
                               sfc_location_within((SfcLocation){.line = 1}, text, offset).line);
    return g_strdup(path->str);
}

void sfc_occurrences_add(SfcOccurrences *list, SfcOccurrenceKind kind, const SfcObject *object,
                         const char *text, guint offset, guint length)
{
    SfcOccurrence occurrence = {kind,
                                object->uid,
                                offset,
                                length,
                                dup_line(text, offset, length),
                                describe_place(list, object, text, offset)};
    g_ptr_array_add(list->items, g_memdup2(&occurrence, sizeof occurrence));
}

static int compare_kinds(gconstpointer a, gconstpointer b)
{
    return (int)(*(SfcOccurrence *const *)a)->kind - (int)(*(SfcOccurrence *const *)b)->kind;
}

GPtrArray *sfc_occurrences_end(SfcOccurrences *list)
{
    g_hash_table_unref(list->owners);
    g_ptr_array_sort(list->items, compare_kinds);
    return list->items;
}
