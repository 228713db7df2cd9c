#include "model/edit/search.h"

#include "model/edit/field.h"
#include "model/edit/passages.h"

#include <glib/gi18n.h>

typedef struct {
    SfcObject *object;
    guint uid;
    SfcEditField field;
    char *text;
    gboolean is_in_method; /* which cannot be edited */
} Match;

typedef struct {
    GRegex *regex;
    GPtrArray *matches;
} Search;

static void free_match(gpointer data)
{
    g_autofree Match *match = data;
    g_free(match->text);
}

/* Not the fields that repeat another, nor the letters of a qualifier. */
static gboolean is_searched(const SfcObject *object, SfcEditField field)
{
    const SfcElement *element = object->type == SFC_OBJECT_ELEMENT ? (const SfcElement *)object : NULL;
    const SfcActionUse *use = object->type == SFC_OBJECT_ACTION_USE ? (const SfcActionUse *)object : NULL;
    switch (field) {
    case SFC_FIELD_NAME:
        return !element || element->kind != SFC_ELEMENT_JUMP;
    case SFC_FIELD_EXPRESSION:
        return element && element->kind != SFC_ELEMENT_TRANSITION && element->kind != SFC_ELEMENT_COMMENT;
    case SFC_FIELD_CONDITION:
        return element && !element->body;
    case SFC_FIELD_QUALIFIER:
        return use && *use->duration.text;
    case SFC_FIELD_ACTION:
        return use && !use->body;
    default:
        return field != SFC_FIELD_PRIORITY;
    }
}

static void visit(SfcObject *object, SfcObject *owner, SfcNamespace scope, gpointer data)
{
    Search *search = data;
    for (SfcEditField field = SFC_FIELD_NAME; field <= SFC_FIELD_ADDRESS; field++) {
        g_autofree char *text = is_searched(object, field) ? sfc_object_dup_field(object, field) : NULL;
        if (!text || !*text || !g_regex_match(search->regex, text, 0, NULL))
            continue;
        Match match = {object, object->uid, field, g_steal_pointer(&text),
                       scope.pou && !g_ptr_array_find(scope.project->pous, scope.pou, NULL)};
        g_ptr_array_add(search->matches, g_memdup2(&match, sizeof match));
    }
}

static GRegex *compile(SfcTextQuery query)
{
    g_autofree char *escaped = g_regex_escape_string(query.text, -1);
    g_autofree char *pattern = g_strdup_printf(query.whole_words ? "(?<!\\w)%s(?!\\w)" : "%s", escaped);
    return *query.text ? g_regex_new(pattern, G_REGEX_CASELESS, 0, NULL) : NULL;
}

static GPtrArray *list_matches(const SfcProject *project, GRegex *regex)
{
    Search search = {regex, g_ptr_array_new_with_free_func(free_match)};
    if (regex)
        sfc_walk_in_scope(project, visit, &search);
    return search.matches;
}

GPtrArray *sfc_find_text(const SfcProject *project, SfcTextQuery query)
{
    g_autoptr(GRegex) regex = compile(query);
    g_autoptr(GPtrArray) matches = list_matches(project, regex);
    SfcOccurrences found = sfc_occurrences_begin(project);
    SFC_EACH (Match, match, matches) {
        g_autoptr(GMatchInfo) info = NULL;
        int start, end;
        for (g_regex_match(regex, match->text, 0, &info); g_match_info_matches(info);
             g_match_info_next(info, NULL))
            if (g_match_info_fetch_pos(info, 0, &start, &end))
                sfc_occurrences_add(&found, SFC_OCCURRENCE_TEXT, match->object, match->text, start,
                                    end - start);
    }
    return sfc_occurrences_end(&found);
}

typedef struct {
    const char *text;
    guint count;
} Replacement;

static gboolean replace_one(const GMatchInfo *info, GString *result, gpointer data)
{
    Replacement *replacement = data;
    g_string_append(result, replacement->text);
    replacement->count++;
    return FALSE;
}

/* Names go first, so that renaming can still follow their uses. All else then gets its text as it was found,
 * with the replacements, so that none is made twice. */
guint sfc_edit_replace_text(SfcSession *session, SfcTextQuery query, const char *replacement, GError **error)
{
    g_autoptr(GRegex) regex = compile(query);
    g_autoptr(GPtrArray) matches = list_matches(sfc_session_get_project(session), regex);
    Replacement made = {replacement};
    sfc_session_begin(session, _("Replace All"));
    for (int names = TRUE; names >= FALSE; names--) {
        SFC_EACH (Match, match, matches) {
            if (match->is_in_method || (match->field == SFC_FIELD_NAME) != names)
                continue;
            g_autofree char *text =
                g_regex_replace_eval(regex, match->text, -1, 0, 0, replace_one, &made, NULL);
            g_autofree char *now = sfc_field_dup(session, match->uid, match->field);
            if (now && !g_str_equal(now, text) &&
                !sfc_field_set(session, match->uid, match->field, text, error)) {
                sfc_session_abort(session);
                return 0;
            }
        }
    }
    sfc_session_coalesce(session, 0);
    sfc_session_commit(session);
    return made.count;
}
