/* Charts and actions as text. Text has no coordinates and no inline actions, so its order alone must say what
 * they said. */
#include "model/core/chart.h"
#include "model/project/codesys.h"
#include "model/syntax/lexer.h"
#include "model/write/text/parts.h"

#include <glib/gi18n.h>
#include <string.h>

typedef struct {
    const char *name, *comment;
    const SfcBody *body;
    SfcLocation at;
    const char *attributes;
} Action;

typedef struct {
    SfcTextWriter *writer;
    const SfcPou *pou;
    GHashTable *nets;    /* SfcBody -> SfcNet */
    GPtrArray *actions;  /* Action, in the order in which they must be declared */
    GHashTable *places;  /* SfcBody -> its place among those, from 1 */
    GHashTable *names;   /* all that are in use; owns those of inline actions */
    GHashTable *inlined; /* the named transitions that have been written as conditions */
    guint next_action;
} Contents;

static void write_code(SfcTextWriter *writer, const char *indent, const SfcBody *body)
{
    if (body->language == SFC_LANGUAGE_OTHER || sfc_body_is_graph(body)) {
        sfc_write_refusal(writer, body->base.at,
                          _("a vendor's language, or FBD or ladder under a profile other than openplc"));
        return;
    }
    g_autofree char *code = g_strchomp(g_strdup(body->code.text + strspn(body->code.text, "\n")));
    g_auto(GStrv) lines = g_strsplit(code, "\n", -1);
    for (char **line = lines; *line; line++)
        g_string_append_printf(writer->out, "%s%s\n", strchr(" \t", code[0]) || !**line ? "" : indent, *line);
}

static guint place_of(const Contents *contents, const SfcBody *body)
{
    return GPOINTER_TO_UINT(g_hash_table_lookup(contents->places, body));
}

static const Action *action_of(const Contents *contents, const SfcBody *body)
{
    return contents->actions->pdata[place_of(contents, body) - 1];
}

static void list_action(Contents *contents, Action action)
{
    if (place_of(contents, action.body))
        return;
    g_ptr_array_add(contents->actions, g_memdup2(&action, sizeof action));
    g_hash_table_insert(contents->places, (gpointer)action.body, GUINT_TO_POINTER(contents->actions->len));
}

static void list_named(Contents *contents, const SfcRoutine *routine)
{
    list_action(contents, (Action){routine->name, routine->comment, routine->body, routine->base.at,
                                   routine->attributes});
}

/* The name is the one that elaboration gives, which matters where actions run in alphabetical order. */
static void list_inline(Contents *contents, const SfcNetAction *action, guint number)
{
    GString *name = g_string_new(NULL);
    g_string_printf(name, "%s_INLINE%u", action->step->element->name, number);
    if (sfc_runtime(contents->writer->profile)->sorts_actions_by_name &&
        g_hash_table_contains(contents->names, name->str))
        sfc_write_refusal(contents->writer, action->inlined->base.at,
                          _("an inline action whose name is taken"));
    while (g_hash_table_contains(contents->names, name->str))
        g_string_append_c(name, 'a');
    list_action(contents, (Action){name->str, "", action->inlined->body, action->inlined->base.at, ""});
    g_hash_table_add(contents->names, g_string_free(name, FALSE));
}

/* Charts may share actions, so one order of declaration may not suit them all. */
static void check_action_order(Contents *contents, const SfcNet *net)
{
    const Action *previous = NULL;
    SFC_EACH (const SfcNetAction, run, net->actions) {
        const Action *action = action_of(contents, run->named ? run->named->body : run->inlined->body);
        if (previous && place_of(contents, previous->body) > place_of(contents, action->body))
            sfc_error(contents->writer->diagnostics, action->at,
                      _("in textual SFC, action %s would run before %s instead of after it"), action->name,
                      previous->name);
        previous = action;
    }
}

static void list_actions(Contents *contents, const GPtrArray *charts)
{
    const SfcPou *pou = contents->pou;
    gboolean by_mention = FALSE;
    SFC_EACH (const SfcBody, chart, charts)
        by_mention |= sfc_runtime(contents->writer->profile)->chart_order == SFC_CHART_AS_BEREMIZ_WRITES &&
                      !chart->text_order;
    SFC_EACH (const SfcDeclaration, variable, pou->variables)
        g_hash_table_add(contents->names, g_strdup(variable->name));
    SFC_EACH (const SfcRoutine, routine, pou->actions) {
        g_hash_table_add(contents->names, g_strdup(routine->name));
        if (!by_mention)
            list_named(contents, routine);
    }
    SFC_EACH (const SfcBody, chart, charts) {
        const SfcNet *net = g_hash_table_lookup(contents->nets, chart);
        guint inline_count = 0;
        SFC_EACH (const SfcNetAction, action, net->actions) {
            if (action->named)
                list_named(contents, action->named);
            else
                list_inline(contents, action, ++inline_count);
        }
        check_action_order(contents, net);
    }
    SFC_EACH (const SfcRoutine, routine, pou->actions)
        list_named(contents, routine);
}

static void write_association(Contents *contents, const char *indent, const SfcActionUse *use)
{
    GString *out = contents->writer->out;
    SfcQualifier qualifier;
    gboolean timed = sfc_qualifier_parse(use->qualifier, &qualifier) && sfc_qualifier_is_timed(qualifier);
    g_string_append_printf(out, "%s  %s(%s", indent,
                           use->body ? action_of(contents, use->body)->name : use->name, use->qualifier);
    if (timed && (*use->duration.text || *use->indicator))
        g_string_append_printf(out, ", %s", use->duration.text);
    if (*use->indicator)
        g_string_append_printf(out, ", %s", use->indicator);
    g_string_append(out, ");\n");
}

static void write_step(Contents *contents, const char *indent, const SfcNetStep *step)
{
    SfcTextWriter *writer = contents->writer;
    const SfcElement *element = step->element;
    const SfcCodesysStep *own = sfc_codesys_step(element);
    if (*own->entry_action.text || *own->active_action.text || *own->exit_action.text ||
        *own->min_time.text || *own->max_time.text)
        sfc_write_refusal(writer, element->base.at,
                          _("a step's entry, active and exit actions and time limits"));
    sfc_write_comment(writer, indent, element->comment);
    g_string_append_printf(writer->out, "%s%sSTEP %s:\n", indent, element->initial ? "INITIAL_" : "",
                           element->name);
    SFC_EACH (const SfcActionUse, use, step->actions)
        write_association(contents, indent, use);
    g_string_append_printf(writer->out, "%sEND_STEP\n\n", indent);
}

/* The expression of "x", ":= x;" or "name := x;". NULL if the code is more than that. */
static char *dup_expression(const Contents *contents, const char *code, const char *name)
{
    g_autoptr(SfcTokens) tokens = sfc_lex(code, (SfcLocation){0});
    guint first =
        sfc_token_is(sfc_tokens_get(tokens, 0), name) && sfc_token_is(sfc_tokens_get(tokens, 1), ":=");
    first += sfc_token_is(sfc_tokens_get(tokens, first), ":=");
    guint end = tokens->items->len - 1, brackets = 0;
    while (end > first && sfc_token_is(sfc_tokens_get(tokens, end - 1), ";"))
        end--;
    for (guint i = first; i < end; i++) {
        const SfcToken *token = sfc_tokens_get(tokens, i);
        brackets += sfc_token_is(token, "(") - sfc_token_is(token, ")");
        if (sfc_token_is(token, ";") || (brackets == 0 && sfc_token_is(token, ":=")) ||
            (sfc_routines_find(contents->pou->transitions, token->text) &&
             (i == first || !sfc_token_is(sfc_tokens_get(tokens, i - 1), "."))))
            return NULL;
    }
    if (end == first)
        return g_strdup("");
    const SfcToken *start = sfc_tokens_get(tokens, first), *last = sfc_tokens_get(tokens, end - 1);
    return g_strndup(code + start->at.offset, last->at.offset + last->at.length - start->at.offset);
}

static void write_condition(Contents *contents, const SfcElement *transition)
{
    SfcTextWriter *writer = contents->writer;
    g_autofree char *word = g_strstrip(g_strdup(transition->text.text));
    const SfcRoutine *named = transition->body ? NULL : sfc_routines_find(contents->pou->transitions, word);
    const SfcBody *body = named ? named->body : transition->body;
    if (named)
        g_hash_table_add(contents->inlined, (gpointer)named);
    if (body && body->language == SFC_LANGUAGE_IL && !named && !transition->modifiers.negated) {
        g_string_append(writer->out, " :\n");
        write_code(writer, "    ", body);
        return;
    }
    gboolean is_st = body ? body->language == SFC_LANGUAGE_ST : transition->condition == SFC_CONDITION_INLINE;
    g_autofree char *expression =
        is_st ? dup_expression(contents, body ? body->code.text : word, named ? named->name : ":=") : NULL;
    if (expression)
        g_string_append_printf(writer->out, transition->modifiers.negated ? " := NOT (%s);\n" : " := %s;\n",
                               expression);
    else
        sfc_write_refusal(writer, transition->base.at, _("a condition that is not one expression in ST"));
}

static void write_steps(GString *out, const char *keyword, const GPtrArray *steps)
{
    g_string_append_printf(out, " %s %s", keyword, steps->len > 1 ? "(" : "");
    SFC_EACH (const SfcNetStep, step, steps)
        g_string_append_printf(out, "%s%s", step_index > 0 ? ", " : "", step->element->name);
    g_string_append(out, steps->len > 1 ? ")" : "");
}

static void write_transition(Contents *contents, const char *indent, const SfcNetTransition *transition)
{
    GString *out = contents->writer->out;
    const SfcElement *element = transition->element;
    if (transition->unjoined->len > 0)
        sfc_write_refusal(contents->writer, element->base.at, _("a simultaneous branch that ends in a jump"));
    sfc_write_comment(contents->writer, indent, element->comment);
    g_string_append_printf(out, "%sTRANSITION%s%s", indent, *element->name ? " " : "", element->name);
    if (element->has_priority)
        g_string_append_printf(out, " (PRIORITY := %" G_GUINT64_FORMAT ")", element->priority);
    write_steps(out, "FROM", transition->sources);
    write_steps(out, "TO", transition->targets);
    write_condition(contents, element);
    g_string_append_printf(out, "%sEND_TRANSITION\n\n", indent);
}

static void write_chart(Contents *contents, const char *indent, const SfcBody *chart);

static void write_next_action(Contents *contents)
{
    SfcTextWriter *writer = contents->writer;
    const Action *action = contents->actions->pdata[contents->next_action++];
    sfc_write_comment(writer, "  ", action->comment);
    sfc_write_attributes(writer, "  ", action->attributes);
    g_string_append_printf(writer->out, "  ACTION %s:\n", action->name);
    if (action->body->language == SFC_LANGUAGE_SFC)
        write_chart(contents, "    ", action->body);
    else
        write_code(writer, "    ", action->body);
    g_string_append(writer->out, "  END_ACTION\n\n");
    writer->parts++;
}

/* Steps, transitions and actions each keep their order; how the three interleave is only for the reader's
 * sake. What came from text goes by its old line; otherwise a transition follows its first source. */
static gboolean comes_before(const SfcNetTransition *transition, const SfcNetStep *step, GHashTable *written)
{
    if (!transition->element->base.origin && transition->element->base.at.line > 0 &&
        step->element->base.at.line > 0)
        return transition->element->base.at.line < step->element->base.at.line;
    return transition->sources->len == 0 || g_hash_table_contains(written, transition->sources->pdata[0]);
}

static void write_actions_above(Contents *contents, const SfcElement *element)
{
    while (contents->next_action < contents->actions->len && !element->base.origin) {
        const Action *action = contents->actions->pdata[contents->next_action];
        if (action->at.line == 0 || action->at.line >= element->base.at.line)
            break;
        write_next_action(contents);
    }
}

static void write_notes(SfcTextWriter *writer, const char *indent, const SfcBody *body)
{
    SFC_EACH (const SfcElement, element, body->elements) {
        if (element->kind == SFC_ELEMENT_COMMENT)
            sfc_write_comment(writer, indent, element->text.text);
        else if (element->kind == SFC_ELEMENT_MACRO_STEP && element->body)
            write_notes(writer, indent, element->body);
        else if (element->kind == SFC_ELEMENT_BLOCK || element->kind == SFC_ELEMENT_COIL ||
                 element->kind == SFC_ELEMENT_OUT_VARIABLE || element->kind == SFC_ELEMENT_IN_OUT_VARIABLE)
            sfc_write_refusal(writer, element->base.at, _("blocks, coils and output variables in a chart"));
    }
}

/* In text, the flags that are in use are those that are declared. */
static gboolean flags_follow_declarations(const Contents *contents, const SfcBody *chart)
{
    if (!sfc_runtime(contents->writer->profile)->has_step_actions)
        return sfc_codesys_chart(chart)->used_flags->len == 0;
    g_autoptr(GPtrArray) flags = sfc_chart_list_flags(contents->pou, chart);
    SFC_EACH (const SfcDeclaration, variable, contents->pou->variables)
        if (sfc_is_flag_name(variable->name) &&
            !g_ptr_array_find_with_equal_func(flags, variable->name, sfc_name_equal, NULL))
            return FALSE;
    SFC_EACH (const char, flag, flags)
        if (!sfc_declarations_find(contents->pou->variables, flag))
            return FALSE;
    return TRUE;
}

static void write_chart(Contents *contents, const char *indent, const SfcBody *chart)
{
    const SfcNet *net = g_hash_table_lookup(contents->nets, chart);
    if (!flags_follow_declarations(contents, chart))
        sfc_write_refusal(contents->writer, chart->base.at, _("the settings of SFC flags"));
    write_notes(contents->writer, indent, chart);
    g_autoptr(GHashTable) written = g_hash_table_new(NULL, NULL);
    for (guint s = 0, t = 0;; contents->writer->parts++) {
        SfcNetStep *step = s < net->steps->len ? net->steps->pdata[s] : NULL;
        const SfcNetTransition *transition = t < net->transitions->len ? net->transitions->pdata[t] : NULL;
        if (!step && !transition)
            return;
        if (transition && step && (s == 0 || !comes_before(transition, step, written)))
            transition = NULL;
        if (chart == contents->pou->body)
            write_actions_above(contents, transition ? transition->element : step->element);
        if (transition) {
            write_transition(contents, indent, transition);
            t++;
        } else {
            write_step(contents, indent, step);
            g_hash_table_add(written, step);
            s++;
        }
    }
}

/* Of the faults of structure, text can only hold the lack of an initial step. */
static SfcNet *new_net(SfcTextWriter *writer, const SfcPou *pou, const SfcBody *chart)
{
    g_autoptr(SfcDiagnostics) faults = sfc_diagnostics_new();
    SfcNet *net = sfc_net_new(chart, faults);
    gboolean starts = FALSE;
    guint associations = 0;
    SFC_EACH (const SfcNetStep, step, net->steps) {
        starts |= step->element->initial;
        associations += step->actions->len;
    }
    for (guint i = 0; i + !starts < faults->items->len; i++) {
        const SfcDiagnostic *fault = faults->items->pdata[i];
        if (fault->severity == SFC_SEVERITY_ERROR)
            sfc_write_refusal(writer, fault->at, fault->message);
        else
            sfc_warning(writer->diagnostics, fault->at, _("left out: %s"), fault->message);
    }
    sfc_net_arrange(net, pou, sfc_runtime(writer->profile)->chart_order);
    SFC_EACH (const SfcNetStep, step, net->steps)
        associations -= step->actions->len;
    if (associations > 0)
        sfc_warning(
            writer->diagnostics, chart->base.at,
            _("the actions of steps that no initial step leads to are left out, as Beremiz leaves them out"));
    return net;
}

void sfc_write_contents(SfcTextWriter *writer, const SfcPou *pou)
{
    g_autoptr(GHashTable) nets = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)sfc_net_free);
    g_autoptr(GPtrArray) actions = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GHashTable) places = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) names = g_hash_table_new_full(sfc_name_hash, sfc_name_equal, g_free, NULL);
    g_autoptr(GHashTable) inlined = g_hash_table_new(NULL, NULL);
    Contents contents = {writer, pou, nets, actions, places, names, inlined};
    g_autoptr(GPtrArray) charts = sfc_pou_list_charts(pou);
    SFC_EACH (SfcBody, chart, charts)
        g_hash_table_insert(nets, chart, new_net(writer, pou, chart));
    list_actions(&contents, charts);
    if (pou->body->language == SFC_LANGUAGE_SFC)
        write_chart(&contents, "  ", pou->body);
    while (contents.next_action < actions->len)
        write_next_action(&contents);
    if (pou->body->language != SFC_LANGUAGE_SFC)
        write_code(writer, "  ", pou->body);
    SFC_EACH (const SfcRoutine, transition, pou->transitions)
        if (!g_hash_table_contains(inlined, transition))
            sfc_warning(writer->diagnostics, transition->base.at,
                        _("transition %s is not used, and is left out"), transition->name);
}
