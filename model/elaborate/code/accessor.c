/* A PROPERTY of a function block. Reading a scalar one calls its getter, and writing it calls its setter. */
#include "model/elaborate/code/hazard.h"
#include "model/elaborate/code/vendor.h"
#include "model/syntax/pragma.h"

SfcPlace *sfc_abstract_property(SfcElab *e, const SfcPlace *whole, const SfcPou *property, SfcLocation at)
{
    sfc_place_escape(e, whole, P_("'%s', which a property's accessor may change"));
    sfc_note_unfollowed_call(e, whole, at);
    /* Translators: a PROPERTY of a function block, with Get and Set; not a claim to be proved. */
    return sfc_place_abstract(e, &sfc_pointer_shape, sfc_format(e, P_("property %s"), property->name), at);
}

/* A diagram may read a name once for several wires, and a chart names variables for more than their value. */
static gboolean is_used_as_written(const SfcElab *e, SfcWant want)
{
    const SfcBody *body = e->running->len > 0 ? e->running->pdata[e->running->len - 1] : NULL;
    if (!body || e->in_property)
        return FALSE;
    return body->language == SFC_LANGUAGE_ST ? want <= SFC_WANT_TARGET
                                             : body->language == SFC_LANGUAGE_SFC && want == SFC_WANT_VALUE;
}

SfcPlace *sfc_property_place(SfcElab *e, const SfcPlace *whole, const SfcPou *property, SfcWant want,
                             SfcLocation at)
{
    const SfcAst *type = sfc_tree_if_valid(e, SFC_GRAMMAR_TYPE, &property->return_type);
    const SfcShape *shape =
        type && type->kind == SFC_AST_TYPE_NAME ? sfc_find_shape(e, type->text, at) : NULL;
    if (!shape || !sfc_shape_is_scalar(shape) || !sfc_place_node(whole) || !is_used_as_written(e, want) ||
        !sfc_can_attempt(e, property) || property->unsupported->len > 0 || *property->attributes)
        return sfc_abstract_property(e, whole, property, at);
    SfcPlace *place = sfc_place_of(e, sfc_place_node(whole), at);
    place->kind = SFC_PLACE_METHOD;
    place->shape = shape;
    place->name = property->name;
    place->pou = property;
    return place;
}

gboolean sfc_place_is_property(const SfcPlace *place)
{
    return place->kind == SFC_PLACE_METHOD && place->pou->kind == SFC_POU_PROPERTY;
}

/* The accessor as a method with the property's name, which is the getter's result or the setter's input. NULL
 * if there is no such accessor. */
static const SfcPou *as_method(SfcElab *e, const SfcPou *property, const char *name)
{
    SFC_EACH (const SfcPou, accessor, property->methods) {
        if (!sfc_same_name(accessor->name, name) || sfc_attributes_exclude(accessor->attributes))
            continue;
        SfcPou *method = sfc_make(e, SfcPou);
        *method = *accessor;
        method->base = property->base;
        method->name = property->name;
        method->variables = sfc_list(e);
        if (g_str_equal(name, SFC_GETTER)) {
            method->return_type = property->return_type;
        } else {
            SfcDeclaration *input = sfc_make(e, SfcDeclaration);
            *input = (SfcDeclaration){property->base,
                                      property->name,
                                      SFC_SECTION_INPUT,
                                      .address = "",
                                      .type = property->return_type,
                                      .initial.text = "",
                                      .attributes = ""};
            input->base.type = SFC_OBJECT_DECLARATION;
            g_ptr_array_add(method->variables, input);
        }
        g_ptr_array_extend(method->variables, property->variables, NULL, NULL);
        g_ptr_array_extend(method->variables, accessor->variables, NULL, NULL);
        return method;
    }
    return NULL;
}

SfcValue sfc_get_property(SfcElab *e, const SfcPlace *place)
{
    const SfcPou *getter = as_method(e, place->pou, SFC_GETTER);
    if (!getter)
        return sfc_load(e, sfc_abstract_property(e, place, place->pou, place->at));
    return sfc_attempt(e, place->pou, sfc_call_of(e, getter, sfc_place_node(place), place->at));
}

void sfc_set_property(SfcElab *e, const SfcPlace *place, SfcValue value)
{
    const SfcPou *setter = as_method(e, place->pou, SFC_SETTER);
    if (!setter) {
        sfc_store(e, sfc_abstract_property(e, place, place->pou, place->at), value);
        return;
    }
    SfcCall call = sfc_call_of(e, setter, sfc_place_node(place), place->at);
    sfc_call_add(e, &call, place->pou->name, value);
    sfc_attempt(e, place->pou, call);
}
