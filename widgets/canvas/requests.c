/* What the canvas leaves to the application: typing text, writing a property, and showing another body. */
#include "widgets/canvas/private.h"

gboolean sfc_canvas_ask_edit(SfcCanvas *self, guint uid, SfcField field)
{
    const SfcShape *shape = sfc_canvas_find_shape(self, uid);
    if (!self->editable || !shape)
        return FALSE;
    const SfcLabel *label = sfc_scene_find_label(self->scene, uid, field);
    if (label)
        field = label->field;
    else if (field == SFC_FIELD_NONE)
        return FALSE;
    GdkRectangle where;
    sfc_canvas_reveal(self, uid);
    sfc_canvas_locate(self, uid, field, &where);
    g_signal_emit_by_name(self, "edit-text", uid, (int)field, &where);
    return TRUE;
}

void sfc_canvas_ask_property(SfcCanvas *self, const SfcShape *at)
{
    const SfcElement *element = at && at->kind != SFC_SHAPE_WIRE ? at->element : NULL;
    if (element && sfc_element_holder(element))
        element = sfc_body_find(self->scene->body, sfc_element_holder(element));
    guint step = element && element->kind == SFC_ELEMENT_STEP ? element->base.uid : 0;

    GdkRectangle where = {gtk_widget_get_width(GTK_WIDGET(self)) / 2, 24, 1, 1};
    sfc_canvas_reveal(self, step);
    sfc_canvas_locate(self, step, SFC_FIELD_NONE, &where);
    g_signal_emit_by_name(self, "add-property", step, &where);
}

guint sfc_canvas_find_inner(SfcCanvas *self, const SfcShape *shape)
{
    if (g_hash_table_contains(self->scene->named, GUINT_TO_POINTER(shape->uid)))
        return shape->inner;
    if (shape->kind == SFC_SHAPE_ROW && sfc_element_is_step(shape->element)) {
        const SfcPou *pou = sfc_session_find_around(self->session, self->body, SFC_OBJECT_POU);
        const SfcRoutine *action =
            sfc_routines_find(pou->actions, sfc_shape_label(self->scene, shape, 0)->text);
        return action ? action->body->base.uid : 0;
    }
    const SfcBody *inner = shape->inner ? sfc_object_find(shape->element, shape->inner) : NULL;
    return inner && sfc_body_is_graph(inner) ? shape->inner : 0;
}

void sfc_canvas_activate(SfcCanvas *self, SfcHit hit)
{
    SfcField field = hit.label ? hit.label->field : SFC_FIELD_NONE;
    guint inner = field == SFC_FIELD_QUALIFIER || field == SFC_FIELD_PRIORITY
                      ? 0
                      : sfc_canvas_find_inner(self, hit.shape);
    if (field == SFC_FIELD_NONE && hit.shape->kind == SFC_SHAPE_ROW)
        field = sfc_shape_label(self->scene, hit.shape, 0)->field;
    if (inner)
        g_signal_emit_by_name(self, "open-body", inner);
    else
        sfc_canvas_ask_edit(self, hit.shape->uid, field);
}
