/* The drawn bodies and conditions of a POU, in the order in which Beremiz takes their parts. */
#include "model/write/text/diagram.h"
#include "model/project/net.h"
#include "model/write/text/wires.h"

#include <glib/gi18n.h>

static gboolean is_diagram(const SfcBody *body)
{
    return body && (body->language == SFC_LANGUAGE_FBD || body->language == SFC_LANGUAGE_LD);
}

static gboolean is_sink(const SfcElement *element)
{
    return element->kind == SFC_ELEMENT_COIL || element->kind == SFC_ELEMENT_OUT_VARIABLE ||
           element->kind == SFC_ELEMENT_IN_OUT_VARIABLE;
}

static SfcModifiers modifiers_of(const SfcElement *sink)
{
    return sink->kind == SFC_ELEMENT_IN_OUT_VARIABLE ? sfc_element_input(sink, 0)->modifiers
                                                     : sink->modifiers;
}

static void refuse_strangers(SfcListing *listing, const SfcBody *body)
{
    SFC_EACH (const SfcElement, element, body->elements)
        if (element->kind <= SFC_ELEMENT_ACTION_BLOCK ||
            (element->kind >= SFC_ELEMENT_GOTO && element->kind != SFC_ELEMENT_DECORATION))
            sfc_listing_refuse(listing, element->base.at,
                               _("a jump, a return or an unknown element in a diagram"));
}

static gboolean is_modified(SfcModifiers modifiers)
{
    return modifiers.negated || modifiers.edge || modifiers.storage;
}

static gboolean pins_lose(const GPtrArray *pins, gboolean of_variable)
{
    SFC_EACH (const SfcPin, pin, pins)
        if (!sfc_text_is_blank(&pin->expression) || (of_variable && is_modified(pin->modifiers)))
            return TRUE;
    return FALSE;
}

/* Text could say what is drawn or what Beremiz makes of it, but either would surprise someone. */
static void refuse_losses(SfcListing *listing, const SfcBody *body, gboolean is_condition)
{
    SFC_EACH (const SfcElement, element, body->elements) {
        gboolean is_coil = element->kind == SFC_ELEMENT_COIL;
        gboolean is_variable = element->kind == SFC_ELEMENT_IN_VARIABLE || (is_sink(element) && !is_coil);
        if (((is_variable || (is_coil && is_condition)) && is_modified(element->modifiers)) ||
            pins_lose(element->inputs, is_variable) || pins_lose(element->outputs, is_variable))
            sfc_listing_refuse(listing, element->base.at,
                               _("a negation, an edge or a variable on a pin that Beremiz ignores"));
    }
}

/* Takes the code so far, and forgets the blocks that it called. */
static void finish_code(SfcListing *listing, SfcBody *body)
{
    g_hash_table_remove_all(listing->results);
    g_hash_table_remove_all(listing->stale);
    g_ptr_array_set_size(body->elements, 0);
    body->language = SFC_LANGUAGE_ST;
    sfc_text_set(&body->code, listing->code->str);
    g_string_truncate(listing->code, 0);
}

static void assign(SfcWires *wires, const SfcElement *sink)
{
    const SfcPin *pin = sfc_element_input(sink, 0);
    SfcModifiers modifiers = modifiers_of(sink);
    if (pin->links->len == 0 && sfc_text_is_blank(&pin->expression))
        return;
    sfc_wires_pull(wires, pin, modifiers);
    g_autofree char *value = sfc_wires_read(wires, pin, modifiers),
                    *target = g_strstrip(g_strdup(sink->text.text));
    if (modifiers.storage == SFC_STORAGE_NONE)
        g_string_append_printf(wires->listing->code, "%s := %s;\n", target, value);
    else
        g_string_append_printf(wires->listing->code, "IF %s THEN %s := %s; END_IF;\n", value, target,
                               modifiers.storage == SFC_STORAGE_SET ? "TRUE" : "FALSE");
    sfc_listing_note_write(wires->listing, target);
}

/* First what has a place in the order of execution, then the other coils and variables, then the other
 * blocks. */
static guint64 turn_of(const SfcElement *element)
{
    if (element->execution_order > 0 && element->kind != SFC_ELEMENT_COIL)
        return element->execution_order;
    return (guint64)G_MAXUINT + 1 + (element->kind == SFC_ELEMENT_BLOCK);
}

static int compare_turns(gconstpointer a, gconstpointer b)
{
    guint64 first = turn_of(*(SfcElement **)a), second = turn_of(*(SfcElement **)b);
    return (first > second) - (first < second);
}

static void write_out_body(SfcListing *listing, SfcBody *body)
{
    if (!is_diagram(body))
        return;
    refuse_strangers(listing, body);
    refuse_losses(listing, body, FALSE);
    g_autoptr(SfcWires) wires = sfc_wires_new(listing, body, FALSE);
    g_ptr_array_sort(body->elements, compare_turns);
    SFC_EACH (const SfcElement, element, body->elements) {
        if (is_sink(element))
            assign(wires, element);
        else if (element->kind == SFC_ELEMENT_BLOCK)
            sfc_wires_call(wires, element);
    }
    finish_code(listing, body);
}

/* The coil or variable that bears the transition's name, or the only one of an inline condition. */
static const SfcElement *find_result(const SfcBody *body, const char *name)
{
    const SfcElement *result = NULL;
    SFC_EACH (const SfcElement, element, body->elements) {
        g_autofree char *target = g_strstrip(g_strdup(element->text.text));
        if (!is_sink(element) || (*name && !sfc_same_name(target, name)))
            continue;
        if (result || element->modifiers.storage)
            return NULL;
        result = element;
    }
    return result;
}

/* `diagrams` maps each body that has been met to its SfcWires. */
static void write_out_condition(SfcListing *listing, GHashTable *diagrams, const SfcNetTransition *transition)
{
    SfcElement *element = (SfcElement *)transition->element;
    g_autofree char *word = g_strstrip(g_strdup(element->text.text));
    const SfcRoutine *named = element->body ? NULL : sfc_routines_find(listing->pou->transitions, word);
    gboolean wired = element->condition == SFC_CONDITION_WIRED;
    const SfcBody *body = wired ? transition->body : named ? named->body : element->body;
    if (!wired && !is_diagram(body))
        return;
    const SfcElement *result = wired ? NULL : find_result(body, named ? named->name : element->name);
    if (!wired && !result) {
        sfc_listing_refuse(listing, body->base.at, _("a drawn condition without one plain coil or output"));
        return;
    }
    if (!wired)
        refuse_strangers(listing, body);
    SfcWires *wires = g_hash_table_lookup(diagrams, body);
    if (!wires)
        refuse_losses(listing, body, !wired);
    if (!wires)
        g_hash_table_insert(diagrams, (gpointer)body, wires = sfc_wires_new(listing, body, TRUE));
    const SfcPin *pin = wired ? sfc_element_input(element, SFC_PIN_CONDITION) : sfc_element_input(result, 0);
    SfcModifiers modifiers = wired ? pin->modifiers : modifiers_of(result);
    sfc_wires_pull(wires, pin, modifiers);
    wires->in_guard = TRUE;
    g_autofree char *condition = sfc_wires_read(wires, pin, modifiers);
    wires->in_guard = FALSE;
    element->condition = SFC_CONDITION_INLINE;
    sfc_text_set(&element->text, condition);
}

static void remove_diagram_parts(SfcBody *chart)
{
    for (guint i = chart->elements->len; i-- > 0;) {
        SfcElement *element = chart->elements->pdata[i];
        if (element->kind == SFC_ELEMENT_MACRO_STEP && element->body)
            remove_diagram_parts(element->body);
        else if (is_diagram(element->body))
            g_clear_pointer(&element->body, sfc_object_free);
        else if (element->kind >= SFC_ELEMENT_BLOCK && element->kind <= SFC_ELEMENT_RIGHT_RAIL)
            g_ptr_array_remove_index(chart->elements, i);
    }
}

/* The calls run in a stored action, the last of the first initial step. */
static void add_calls(SfcListing *listing, SfcBody *chart, const SfcNet *net)
{
    const SfcNetStep *first = net->steps->len > 0 ? net->steps->pdata[0] : NULL;
    if (!first || !first->element->initial || chart->text_order ||
        !sfc_body_find(chart, first->element->base.uid)) {
        sfc_listing_refuse(listing, chart->base.at, _("blocks in the conditions of this chart"));
        return;
    }
    g_autofree char *name = sfc_listing_dup_new_name(listing, "COMPUTE_FUNCTION_BLOCKS");
    SfcElement *block = sfc_body_add(chart, SFC_ELEMENT_ACTION_BLOCK);
    sfc_element_connect((SfcElement *)first->element, block);
    sfc_element_add_action(block, "S", name);
    finish_code(listing, sfc_routines_add(listing->pou->actions, name, SFC_LANGUAGE_ST)->body);
}

static void write_out_chart(SfcListing *listing, SfcBody *chart)
{
    g_autoptr(SfcNet) net = sfc_net_new(chart, NULL);
    sfc_net_arrange(net, listing->pou, SFC_CHART_AS_BEREMIZ_WRITES);
    SFC_EACH (const SfcNetAction, action, net->actions)
        if (action->inlined)
            write_out_body(listing, action->inlined->body);
    g_autoptr(GHashTable) diagrams = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)sfc_wires_free);
    g_autoptr(GPtrArray) transitions = sfc_net_list_as_collected(net);
    SFC_EACH (const SfcNetTransition, transition, transitions)
        write_out_condition(listing, diagrams, transition);
    if (listing->code->len > 0)
        add_calls(listing, chart, net);
    g_hash_table_remove_all(listing->results);
    remove_diagram_parts(chart);
}

void sfc_project_write_out_diagrams(SfcProject *project, SfcDiagnostics *diagnostics)
{
    SFC_EACH (SfcPou, pou, project->pous) {
        g_autoptr(GString) code = g_string_new(NULL);
        g_autoptr(GHashTable) results = g_hash_table_new_full(NULL, NULL, NULL, g_free);
        g_autoptr(GHashTable) stale = g_hash_table_new(NULL, NULL);
        SfcListing listing = {project, pou, diagnostics, code, results, stale};
        write_out_body(&listing, pou->body);
        SFC_EACH (SfcRoutine, action, pou->actions)
            write_out_body(&listing, action->body);
        g_autoptr(GPtrArray) charts = sfc_pou_list_charts(pou);
        SFC_EACH (SfcBody, chart, charts)
            write_out_chart(&listing, chart);
        for (guint i = pou->transitions->len; i-- > 0;)
            if (is_diagram(((SfcRoutine *)pou->transitions->pdata[i])->body))
                g_ptr_array_remove_index(pou->transitions, i);
    }
}
