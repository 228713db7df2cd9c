#include "model/project/body.h"

static const struct {
    guint inputs, outputs;
} fixed_pins[SFC_ELEMENT_UNKNOWN + 1] = {
    [SFC_ELEMENT_STEP] = {1, 2},
    [SFC_ELEMENT_MACRO_STEP] = {1, 1},
    [SFC_ELEMENT_TRANSITION] = {2, 1},
    [SFC_ELEMENT_JUMP] = {1, 0},
    [SFC_ELEMENT_SELECTION_DIVERGENCE] = {1, 0},
    [SFC_ELEMENT_SELECTION_CONVERGENCE] = {0, 1},
    [SFC_ELEMENT_SIMULTANEOUS_DIVERGENCE] = {1, 0},
    [SFC_ELEMENT_SIMULTANEOUS_CONVERGENCE] = {0, 1},
    [SFC_ELEMENT_ACTION_BLOCK] = {1, 0},
    [SFC_ELEMENT_CONNECTOR] = {1, 0},
    [SFC_ELEMENT_CONTINUATION] = {0, 1},
    [SFC_ELEMENT_IN_VARIABLE] = {0, 1},
    [SFC_ELEMENT_OUT_VARIABLE] = {1, 0},
    [SFC_ELEMENT_IN_OUT_VARIABLE] = {1, 1},
    [SFC_ELEMENT_CONTACT] = {1, 1},
    [SFC_ELEMENT_COIL] = {1, 1},
    [SFC_ELEMENT_GOTO] = {1, 0},
    [SFC_ELEMENT_RETURN] = {1, 0},
};

SfcBody *sfc_body_new(SfcLanguage language)
{
    SfcBody *body = sfc_object_new(SFC_OBJECT_BODY);
    body->language = language;
    return body;
}

gboolean sfc_body_is_graph(const SfcBody *body)
{
    return body->language == SFC_LANGUAGE_SFC || body->language == SFC_LANGUAGE_FBD ||
           body->language == SFC_LANGUAGE_LD;
}

gboolean sfc_body_is_placed(const SfcBody *body)
{
    SFC_EACH (const SfcElement, element, body->elements) {
        const SfcElement *first = g_ptr_array_index(body->elements, 0);
        if (element->position.x != first->position.x || element->position.y != first->position.y)
            return TRUE;
    }
    return body->elements->len <= 1;
}

SfcElement *sfc_element_new(SfcElementKind kind)
{
    SfcElement *element = sfc_object_new(SFC_OBJECT_ELEMENT);
    element->kind = kind;
    while (element->inputs->len < fixed_pins[kind].inputs)
        sfc_pins_add(element->inputs, "");
    while (element->outputs->len < fixed_pins[kind].outputs)
        sfc_pins_add(element->outputs, "");
    return element;
}

SfcElement *sfc_body_add(SfcBody *body, SfcElementKind kind)
{
    SfcElement *element = sfc_element_new(kind);
    g_ptr_array_add(body->elements, element);
    return element;
}

void sfc_body_remove(SfcBody *body, SfcElement *element)
{
    SFC_EACH (SfcElement, other, body->elements)
        SFC_EACH (SfcPin, pin, other->inputs)
            for (guint i = pin->links->len; i-- > 0;)
                if (((SfcLink *)pin->links->pdata[i])->source == element->base.uid)
                    g_ptr_array_remove_index(pin->links, i);
    g_ptr_array_remove(body->elements, element);
}

SfcElement *sfc_body_find(const SfcBody *body, guint uid)
{
    SFC_EACH (SfcElement, element, body->elements)
        if (element->base.uid == uid)
            return element;
    return NULL;
}

GHashTable *sfc_body_index(const SfcBody *body)
{
    GHashTable *index = g_hash_table_new(NULL, NULL);
    SFC_EACH (SfcElement, element, body->elements)
        g_hash_table_insert(index, GUINT_TO_POINTER(element->base.uid), element);
    return index;
}

SfcPin *sfc_element_input(const SfcElement *element, guint index)
{
    return index < element->inputs->len ? g_ptr_array_index(element->inputs, index) : NULL;
}

SfcPin *sfc_element_output(const SfcElement *element, guint index)
{
    return index < element->outputs->len ? g_ptr_array_index(element->outputs, index) : NULL;
}

SfcPin *sfc_pins_add(GPtrArray *pins, const char *name)
{
    SfcPin *pin = sfc_object_new(SFC_OBJECT_PIN);
    sfc_set_string(&pin->name, name);
    g_ptr_array_add(pins, pin);
    return pin;
}

SfcLink *sfc_pin_connect(SfcPin *input, const SfcElement *source)
{
    SfcLink *link = sfc_object_new(SFC_OBJECT_LINK);
    link->source = source ? source->base.uid : 0;
    g_ptr_array_add(input->links, link);
    return link;
}

SfcLink *sfc_element_connect(SfcElement *source, SfcElement *target)
{
    if (source->kind == SFC_ELEMENT_SELECTION_DIVERGENCE ||
        source->kind == SFC_ELEMENT_SIMULTANEOUS_DIVERGENCE)
        sfc_pins_add(source->outputs, "");
    gboolean converges = target->kind == SFC_ELEMENT_SELECTION_CONVERGENCE ||
                         target->kind == SFC_ELEMENT_SIMULTANEOUS_CONVERGENCE;
    SfcPin *input = converges ? NULL : sfc_element_input(target, SFC_PIN_FLOW);
    return sfc_pin_connect(input ? input : sfc_pins_add(target->inputs, ""), source);
}

SfcActionUse *sfc_element_add_action(SfcElement *block, const char *qualifier, const char *name)
{
    SfcActionUse *use = sfc_object_new(SFC_OBJECT_ACTION_USE);
    sfc_set_string(&use->qualifier, qualifier);
    sfc_set_string(&use->name, name);
    g_ptr_array_add(block->actions, use);
    return use;
}

gboolean sfc_element_is_step(const SfcElement *element)
{
    return element->kind == SFC_ELEMENT_STEP || element->kind == SFC_ELEMENT_MACRO_STEP;
}
