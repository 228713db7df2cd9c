/* What the canvas leaves to the application: typing text, writing a property, and showing another body. */
#include "widgets/canvas/private.h"

gboolean sfc_canvas_ask_edit(SfcCanvas *self, guint uid, SfcEditField field)
{
    const SfcFigure *figure = sfc_canvas_find_figure(self, uid);
    if (!self->editable || !figure)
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

void sfc_canvas_ask_property(SfcCanvas *self, const SfcFigure *at)
{
    const SfcElement *element = at && at->kind != SFC_FIGURE_WIRE ? at->element : NULL;
    if (element && sfc_element_holder(element))
        element = sfc_body_find(self->scene->body, sfc_element_holder(element));
    guint step = element && element->kind == SFC_ELEMENT_STEP ? element->base.uid : 0;

    GdkRectangle where = {gtk_widget_get_width(GTK_WIDGET(self)) / 2, 24, 1, 1};
    sfc_canvas_reveal(self, step);
    sfc_canvas_locate(self, step, SFC_FIELD_NONE, &where);
    g_signal_emit_by_name(self, "add-property", step, &where);
}

guint sfc_canvas_find_inner(SfcCanvas *self, const SfcFigure *figure)
{
    if (g_hash_table_contains(self->scene->named, GUINT_TO_POINTER(figure->uid)))
        return figure->inner;
    if (figure->kind == SFC_FIGURE_ROW && sfc_element_is_step(figure->element)) {
        const SfcPou *pou = sfc_session_find_around(self->session, self->body, SFC_OBJECT_POU);
        const SfcRoutine *action =
            sfc_routines_find(pou->actions, sfc_figure_label(self->scene, figure, 0)->text);
        return action ? action->body->base.uid : 0;
    }
    const SfcBody *inner = figure->inner ? sfc_object_find(figure->element, figure->inner) : NULL;
    return inner && sfc_body_is_graph(inner) ? figure->inner : 0;
}

void sfc_canvas_activate(SfcCanvas *self, SfcHit hit)
{
    SfcEditField field = hit.label ? hit.label->field : SFC_FIELD_NONE;
    guint inner = field == SFC_FIELD_QUALIFIER || field == SFC_FIELD_PRIORITY
                      ? 0
                      : sfc_canvas_find_inner(self, hit.figure);
    if (field == SFC_FIELD_NONE && hit.figure->kind == SFC_FIGURE_ROW)
        field = sfc_figure_label(self->scene, hit.figure, 0)->field;
    if (inner)
        g_signal_emit_by_name(self, "open-body", inner);
    else
        sfc_canvas_ask_edit(self, hit.figure->uid, field);
}
