#include "model/edit/field.h"

#include "model/core/chart.h"
#include "model/edit/rename.h"
#include "model/edit/splice.h"
#include "model/layout/caption.h"
#include "model/project/codesys.h"
#include "model/syntax/coq-spelling.h"
#include "model/syntax/lexer.h"

#include <glib/gi18n.h>

static const SfcText *step_action(const SfcCodesysStep *step, SfcEditField field)
{
    switch (field) {
    case SFC_FIELD_ENTRY_ACTION:
        return &step->entry_action;
    case SFC_FIELD_ACTIVE_ACTION:
        return &step->active_action;
    case SFC_FIELD_EXIT_ACTION:
        return &step->exit_action;
    default:
        return NULL;
    }
}

static gboolean is_step_action(const SfcObject *object, SfcEditField field)
{
    return object->type == SFC_OBJECT_ELEMENT &&
           step_action(sfc_codesys_step((const SfcElement *)object), field);
}

static void set_step_action(SfcElement *step, SfcEditField field, const char *text)
{
    if (!g_str_equal(step_action(sfc_codesys_step(step), field)->text, text))
        sfc_text_set((SfcText *)step_action(sfc_codesys_step_ensure(step), field), text);
}

static SfcText *element_text(SfcElement *element, SfcEditField field)
{
    switch (field) {
    case SFC_FIELD_EXPRESSION:
        return &element->text;
    case SFC_FIELD_COMMENT:
        return element->kind == SFC_ELEMENT_COMMENT ? &element->text : NULL;
    default:
        return NULL;
    }
}

/* The fields that are kept just as they are typed; NULL for the others. */
static char **plain_field(SfcObject *object, SfcEditField field)
{
    SfcElement *element = (SfcElement *)object;
    SfcDeclaration *variable = (SfcDeclaration *)object;
    switch (object->type) {
    case SFC_OBJECT_ELEMENT:
        if (element_text(element, field))
            return &element_text(element, field)->text;
        if (field == SFC_FIELD_TARGET && element->kind == SFC_ELEMENT_JUMP)
            return &element->name;
        return field == SFC_FIELD_COMMENT ? &element->comment : NULL;
    case SFC_OBJECT_DECLARATION:
        return field == SFC_FIELD_TYPE      ? &variable->type.text
               : field == SFC_FIELD_INITIAL ? &variable->initial.text
               : field == SFC_FIELD_ADDRESS ? &variable->address
               : field == SFC_FIELD_COMMENT ? &variable->comment
                                            : NULL;
    case SFC_OBJECT_POU:
        return field == SFC_FIELD_COMMENT ? &((SfcPou *)object)->comment : NULL;
    case SFC_OBJECT_SENTENCE:
        return field == SFC_FIELD_SENTENCE ? &((SfcSentence *)object)->text.text : NULL;
    default:
        return NULL;
    }
}

/* Then the negation is no part of the text, and stays. */
static gboolean is_in_il(const SfcElement *transition)
{
    return transition->body && transition->body->language == SFC_LANGUAGE_IL;
}

static char *dup_of_transition(const SfcElement *transition, SfcEditField field)
{
    if (field == SFC_FIELD_PRIORITY)
        return transition->has_priority ? g_strdup_printf("%" G_GUINT64_FORMAT, transition->priority)
                                        : g_strdup("");
    if (field != SFC_FIELD_CONDITION)
        return NULL;
    const char *guard = sfc_element_guard(transition);
    return transition->modifiers.negated && *guard && !is_in_il(transition)
               ? g_strdup_printf("NOT (%s)", guard)
               : g_strdup(guard);
}

char *sfc_object_dup_field(SfcObject *object, SfcEditField field)
{
    const SfcBody *body = (const SfcBody *)object;
    if (plain_field(object, field))
        return g_strdup(*plain_field(object, field));
    if (is_step_action(object, field))
        return g_strdup(step_action(sfc_codesys_step((SfcElement *)object), field)->text);
    if (field == SFC_FIELD_NAME)
        return g_strdup(sfc_object_name(object));
    if (object->type == SFC_OBJECT_ELEMENT && ((SfcElement *)object)->kind == SFC_ELEMENT_TRANSITION)
        return dup_of_transition((SfcElement *)object, field);
    if (object->type == SFC_OBJECT_ACTION_USE && field == SFC_FIELD_QUALIFIER)
        return sfc_action_use_dup_qualifier((SfcActionUse *)object);
    if (object->type == SFC_OBJECT_ACTION_USE && field == SFC_FIELD_ACTION)
        return g_strdup(sfc_action_use_words((SfcActionUse *)object));
    if (object->type == SFC_OBJECT_BODY && field == SFC_FIELD_CODE && !sfc_body_is_graph(body))
        return g_strdup(*body->code.coq ? body->code.coq : body->code.text);
    return NULL;
}

char *sfc_field_dup(SfcSession *session, guint uid, SfcEditField field)
{
    SfcObject *object = sfc_object_find(sfc_session_get_project(session), uid);
    return object ? sfc_object_dup_field(object, field) : NULL;
}

/* Code typed in Coq syntax is kept both ways: other tools read the ST. */
static void set_code(SfcText *code, const char *text, gboolean is_guard)
{
    g_autofree char *st = is_guard ? sfc_coq_guard_to_st(text) : sfc_coq_action_to_st(text);
    sfc_text_set(code, st ? st : text);
    if (st)
        sfc_set_string(&code->coq, text);
}

static void set_condition(const SfcPou *pou, SfcElement *transition, const char *text)
{
    if (is_in_il(transition)) {
        sfc_text_set(&transition->body->code, text);
        return;
    }
    transition->modifiers.negated = FALSE;
    g_clear_pointer(&transition->body, sfc_object_free);
    SfcPin *wired = sfc_element_input(transition, SFC_PIN_CONDITION);
    if (wired)
        g_ptr_array_set_size(wired->links, 0);
    transition->condition =
        sfc_routines_find(pou->transitions, text) ? SFC_CONDITION_REFERENCE : SFC_CONDITION_INLINE;
    set_code(&transition->text, text, TRUE);
}

static gboolean set_priority(SfcElement *transition, const char *text, GError **error)
{
    guint64 priority = 0;
    if (*text && !g_ascii_string_to_unsigned(text, 10, 0, G_MAXUINT32, &priority, NULL))
        return sfc_edit_refuse(error, _("A priority is a whole number, and the lowest goes first"));
    transition->has_priority = *text != '\0';
    transition->priority = priority;
    return TRUE;
}

static gboolean set_qualifier(SfcActionUse *use, const char *text, GError **error)
{
    gsize length = strcspn(text, " \t\n,");
    g_autofree char *name = g_strndup(text, length);
    const char *duration = text + length + strspn(text + length, " \t\n,");
    SfcQualifier qualifier = SFC_QUALIFIER_N;
    if (*name && !sfc_qualifier_parse(name, &qualifier))
        return sfc_edit_refuse(
            error, _("The qualifiers are N, S, R, P, P1 and P0, and with a time L, D, SD, DS and SL"));
    if (*duration && !sfc_qualifier_is_timed(qualifier))
        return sfc_edit_refuse(error, _("The qualifier %s takes no time"), sfc_qualifier_name(qualifier));
    sfc_set_string(&use->qualifier, sfc_qualifier_name(qualifier));
    sfc_text_set(&use->duration, *duration || !sfc_qualifier_is_timed(qualifier) ? duration : "T#1s");
    return TRUE;
}

static gboolean is_path(const char *text)
{
    g_auto(GStrv) parts = g_strsplit(text, ".", -1);
    for (char **part = parts; *part; part++)
        if (!sfc_is_word(*part))
            return FALSE;
    return TRUE;
}

static void set_action(SfcActionUse *use, const char *text)
{
    sfc_set_string(&use->name, is_path(text) ? text : "");
    if (is_path(text)) {
        g_clear_pointer(&use->body, sfc_object_free);
        return;
    }
    if (!use->body)
        use->body = sfc_body_new(SFC_LANGUAGE_ST);
    if (use->body->language == SFC_LANGUAGE_ST)
        set_code(&use->body->code, text, FALSE);
    else
        sfc_text_set(&use->body->code, text);
}

static void set_body(SfcSession *session, const SfcPou *pou, SfcBody *body, const char *text)
{
    sfc_session_coalesce(session, body->base.uid);
    if (body->language == SFC_LANGUAGE_NONE)
        body->language = SFC_LANGUAGE_ST;
    const SfcObject *owner = sfc_object_find_owner(pou, body->base.uid);
    gboolean is_guard = owner->type == SFC_OBJECT_ELEMENT || g_ptr_array_find(pou->transitions, owner, NULL);
    if (body->language == SFC_LANGUAGE_ST && body != pou->body)
        set_code(&body->code, text, is_guard);
    else
        sfc_text_set(&body->code, text);
}

static gboolean set_field(SfcSession *session, SfcObject *object, SfcEditField field, const char *text,
                          GError **error)
{
    const SfcPou *pou = sfc_session_find_around(session, object->uid, SFC_OBJECT_POU);
    if (plain_field(object, field))
        sfc_set_string(plain_field(object, field), text);
    else if (is_step_action(object, field))
        set_step_action((SfcElement *)object, field, text);
    else if (field == SFC_FIELD_NAME)
        return sfc_edit_rename(session, object->uid, text, error);
    else if (field == SFC_FIELD_PRIORITY)
        return set_priority((SfcElement *)object, text, error);
    else if (field == SFC_FIELD_QUALIFIER)
        return set_qualifier((SfcActionUse *)object, text, error);
    else if (field == SFC_FIELD_CONDITION)
        set_condition(pou, (SfcElement *)object, text);
    else if (field == SFC_FIELD_ACTION)
        set_action((SfcActionUse *)object, text);
    else
        set_body(session, pou, (SfcBody *)object, text);
    return TRUE;
}

gboolean sfc_field_set(SfcSession *session, guint uid, SfcEditField field, const char *text, GError **error)
{
    SfcObject *object = sfc_object_find(sfc_session_get_project(session), uid);
    g_autofree char *old = object ? sfc_object_dup_field(object, field) : NULL;
    if (!old)
        return sfc_edit_refuse(error, _("This text is no longer there"));
    g_autofree char *given = g_utf8_make_valid(text, -1);
    if (strcmp(old, given) == 0)
        return TRUE;
    if (field != SFC_FIELD_CODE && field != SFC_FIELD_COMMENT)
        g_strstrip(given);

    sfc_session_begin(session, field == SFC_FIELD_NAME ? _("Rename") : _("Edit Text"));
    gboolean done = set_field(session, object, field, given, error);
    sfc_session_commit(session);
    return done;
}
