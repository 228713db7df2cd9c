#include "model/elaborate/code/place.h"

#include "model/elaborate/code/hazard.h"

SfcPlace *sfc_place_new(SfcElab *e, SfcPlaceKind kind, const SfcShape *shape, const char *name,
                        SfcLocation at)
{
    SfcPlace *place = sfc_make(e, SfcPlace);
    *place = (SfcPlace){kind, shape, at, name, sfc_list(e)};
    return place;
}

void sfc_place_add(SfcElab *e, SfcPlace *place, const SfcExpr *when, SfcNode *node)
{
    SfcOption *option = sfc_make(e, SfcOption);
    *option = (SfcOption){when, node};
    g_ptr_array_add(place->options, option);
    e->size++;
}

SfcPlace *sfc_place_of(SfcElab *e, SfcNode *node, SfcLocation at)
{
    SfcPlace *place = sfc_place_new(e, SFC_PLACE_DATA, node->shape, node->path, at);
    sfc_place_add(e, place, NULL, node);
    return place;
}

SfcPlace *sfc_place_of_value(SfcElab *e, SfcValue value, const char *name)
{
    SfcPlace *place = sfc_place_new(e, SFC_PLACE_VALUE, value.shape, name, value.at);
    place->value = value;
    return place;
}

SfcPlace *sfc_place_abstract(SfcElab *e, const SfcShape *shape, const char *missing, SfcLocation at)
{
    SfcPlace *place = sfc_place_new(e, SFC_PLACE_DATA, shape, shape->name, at);
    place->missing = missing;
    return place;
}

SfcPlace *sfc_no_place(SfcElab *e)
{
    return sfc_place_abstract(e, &sfc_error_shape, "", (SfcLocation){0});
}

SfcPlace *sfc_place_part(SfcElab *e, const SfcPlace *whole, const SfcShape *shape, const char *name,
                         SfcLocation at)
{
    SfcPlace *place = sfc_place_new(e, SFC_PLACE_DATA, shape, name, at);
    place->missing = whole->missing;
    place->through_pointer = whole->through_pointer;
    place->behind_address = whole->behind_address;
    place->index_is_unchecked = whole->index_is_unchecked;
    place->out_of_range = whole->out_of_range;
    return place;
}

SfcPlace *sfc_place_child(SfcElab *e, const SfcPlace *whole, guint index)
{
    const SfcShape *shape = whole->shape;
    shape =
        shape->kind == SFC_SHAPE_ARRAY ? shape->element : ((SfcField *)shape->fields->pdata[index])->shape;
    SfcPlace *part = sfc_place_part(e, whole, shape, whole->name, whole->at);
    SFC_EACH (const SfcOption, option, whole->options)
        sfc_place_add(e, part, option->when, option->node->children->pdata[index]);
    return part;
}

SfcNode *sfc_place_node(const SfcPlace *place)
{
    const SfcOption *option = place->options->len == 1 ? place->options->pdata[0] : NULL;
    return option && !option->when && !place->missing ? option->node : NULL;
}

GPtrArray *sfc_place_list_leaves(const SfcPlace *place)
{
    GPtrArray *leaves = g_ptr_array_new();
    SFC_EACH (const SfcOption, option, place->options)
        sfc_node_list_leaves(option->node, leaves);
    return leaves;
}

void sfc_place_escape(SfcElab *e, const SfcPlace *place, const char *why)
{
    SFC_EACH (const SfcOption, option, place->options)
        sfc_node_escape(e, option->node, why);
    sfc_note_stray_write(e, place);
    if (place->through_pointer)
        sfc_abstract_remote(e);
}
