/* What Beremiz loses or confuses when it turns a diagram into text. */
#include "model/elaborate/code/wiring.h"

static gboolean is_modified(SfcModifiers modifiers)
{
    return modifiers.negated || modifiers.edge != SFC_EDGE_NONE || modifiers.storage != SFC_STORAGE_NONE;
}

static gboolean is_variable(const SfcElement *element)
{
    return element->kind == SFC_ELEMENT_IN_VARIABLE || element->kind == SFC_ELEMENT_OUT_VARIABLE ||
           element->kind == SFC_ELEMENT_IN_OUT_VARIABLE;
}

static void warn_of_modifier(SfcElab *e, SfcLocation at)
{
    sfc_warn(e, at,
             P_("Beremiz ignores negation, edges, set and reset on a variable box and on the coil of a "
                "condition; put "
                "them on a contact or on a block's pin"));
}

static GPtrArray *strip_pins(SfcElab *e, const GPtrArray *pins, gboolean drop_modifiers)
{
    GPtrArray *stripped = sfc_list(e);
    SFC_EACH (SfcPin, pin, pins) {
        gboolean modified = drop_modifiers && is_modified(pin->modifiers),
                 named = !sfc_text_is_blank(&pin->expression);
        SfcPin *copy = modified || named ? sfc_make(e, SfcPin) : pin;
        g_ptr_array_add(stripped, copy);
        if (copy == pin)
            continue;
        *copy = *pin;
        copy->expression.text = "";
        if (modified) {
            copy->modifiers = (SfcModifiers){0};
            warn_of_modifier(e, pin->base.at);
        }
        if (named)
            sfc_warn(e, pin->base.at,
                     P_("Beremiz ignores a variable that is written on a pin; wire a variable box to it"));
    }
    return stripped;
}

static SfcElement *strip(SfcElab *e, const SfcElement *element, gboolean is_condition)
{
    SfcElement *copy = sfc_make(e, SfcElement);
    *copy = *element;
    copy->inputs = strip_pins(e, element->inputs, is_variable(element));
    copy->outputs = strip_pins(e, element->outputs, is_variable(element));
    if ((is_variable(element) || (is_condition && element->kind == SFC_ELEMENT_COIL)) &&
        is_modified(element->modifiers)) {
        copy->modifiers = (SfcModifiers){0};
        warn_of_modifier(e, element->base.at);
    }
    return copy;
}

/* Beremiz keeps one list of connectors for a whole POU. */
static void refuse_shared_connector(SfcElab *e, const SfcBody *body, const SfcElement *connector)
{
    const char *key = sfc_format(e, "<connector> %s %s", e->scope.pou->name, connector->name);
    const SfcBody *first = g_hash_table_lookup(e->memos, key);
    if (!first)
        g_hash_table_insert(e->memos, (gpointer)key, (gpointer)body);
    else if (first != body)
        sfc_fail(e, connector->base.at,
                 P_("Beremiz mixes up connector '%s' with that of another diagram in this POU; rename one of "
                    "them"),
                 connector->name);
}

const SfcBody *sfc_diagram_as_read(SfcElab *e, const SfcBody *body, gboolean is_condition)
{
    if (!e->runtime->diagrams_become_text)
        return body;
    const char *key = sfc_format(e, "<diagram> %u", body->base.uid);
    SfcBody *copy = g_hash_table_lookup(e->memos, key);
    if (copy)
        return copy;
    copy = sfc_make(e, SfcBody);
    *copy = *body;
    copy->elements = sfc_list(e);
    SFC_EACH (SfcElement, element, body->elements) {
        g_ptr_array_add(copy->elements, strip(e, element, is_condition));
        if (element->kind == SFC_ELEMENT_CONNECTOR)
            refuse_shared_connector(e, body, element);
    }
    g_hash_table_insert(e->memos, (gpointer)key, copy);
    return copy;
}

static gboolean has_bare_or(const char *text)
{
    int depth = 0;
    while (*text) {
        gsize length = strspn(text, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_");
        g_autofree char *word = g_strndup(text, length);
        if (depth == 0 && (sfc_same_name(word, "OR") || sfc_same_name(word, "XOR")))
            return TRUE;
        depth += (*text == '(') - (*text == ')');
        text += MAX(length, 1);
    }
    return FALSE;
}

void sfc_demand_brackets(SfcNetwork *n, const SfcElement *element)
{
    if (n->e->runtime->diagrams_become_text && n->in_series > 0 && has_bare_or(element->text.text))
        sfc_fail(n->e, element->base.at,
                 P_("Beremiz joins this to the rest of its rung without brackets, which changes its meaning; "
                    "put it in brackets"));
}
