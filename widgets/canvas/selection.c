/* What is selected, and moving that about from the keyboard. */
#include "widgets/canvas/private.h"

#include "model/edit/splice.h"

const GArray *sfc_canvas_get_selection(SfcCanvas *self)
{
    return self->selection;
}

gboolean sfc_canvas_is_selected(SfcCanvas *self, guint uid)
{
    return g_hash_table_contains(self->selected, GUINT_TO_POINTER(uid));
}

const SfcFigure *sfc_canvas_find_figure(SfcCanvas *self, guint uid)
{
    while (self->scene && uid) {
        const SfcFigure *figure = sfc_scene_find(self->scene, uid);
        if (figure)
            return figure;
        const SfcObject *owner = sfc_object_find_owner(self->scene->body, uid);
        uid = owner ? owner->uid : 0;
    }
    return NULL;
}

const SfcFigure *sfc_canvas_get_current(SfcCanvas *self)
{
    guint count = self->selection->len;
    return count && self->scene
               ? sfc_scene_find(self->scene, g_array_index(self->selection, guint, count - 1))
               : NULL;
}

void sfc_canvas_set_selection(SfcCanvas *self, const guint *uids, guint count)
{
    g_autoptr(GArray) old = self->selection;
    self->selection = g_array_new(FALSE, FALSE, sizeof(guint));
    g_hash_table_remove_all(self->selected);
    for (guint i = 0; self->scene && i < count; i++)
        if (sfc_scene_find(self->scene, uids[i]) &&
            g_hash_table_add(self->selected, GUINT_TO_POINTER(uids[i])))
            g_array_append_val(self->selection, uids[i]);

    sfc_actions_update(self);
    sfc_canvas_update_accessible(self);
    gtk_widget_queue_draw(GTK_WIDGET(self));
    if (old->len != self->selection->len ||
        (old->len && memcmp(old->data, self->selection->data, old->len * sizeof(guint)) != 0))
        g_signal_emit_by_name(self, "selection-changed");
}

void sfc_canvas_select(SfcCanvas *self, guint uid)
{
    const SfcFigure *figure = sfc_canvas_find_figure(self, uid);
    uid = figure ? figure->uid : 0;
    sfc_canvas_reveal(self, uid);
    sfc_canvas_set_selection(self, &uid, 1);
}

void sfc_canvas_toggle(SfcCanvas *self, guint uid)
{
    g_autoptr(GArray) uids = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < self->selection->len; i++)
        if (g_array_index(self->selection, guint, i) != uid)
            g_array_append_val(uids, g_array_index(self->selection, guint, i));
    if (uids->len == self->selection->len)
        g_array_append_val(uids, uid);
    sfc_canvas_set_selection(self, (const guint *)uids->data, uids->len);
}

GArray *sfc_canvas_list_movable(SfcCanvas *self)
{
    GArray *uids = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < self->selection->len; i++) {
        const SfcFigure *figure = sfc_scene_find(self->scene, g_array_index(self->selection, guint, i));
        guint uid = figure->kind == SFC_FIGURE_ROW ? figure->element->base.uid : figure->uid;
        g_array_append_val(uids, uid);
    }
    return uids;
}

guint sfc_canvas_find_start(SfcCanvas *self)
{
    const SfcElement *start = sfc_flow_start(self->scene->body);
    SFC_EACH_FIGURE (figure, self->scene) {
        if (!start && figure->kind != SFC_FIGURE_WIRE)
            return figure->uid;
    }
    return start ? start->base.uid : 0;
}

/* The next element along the flow that is not a line, by the branch that is most nearly straight on. */
static const SfcFigure *follow_flow(SfcCanvas *self, const SfcElement *from, gboolean down)
{
    const SfcBody *body = self->scene->body;
    const SfcElement *at = from;
    for (guint n = 0; at && (n == 0 || sfc_element_is_line(at)) && n < body->elements->len; n++) {
        g_autoptr(GPtrArray) next = down ? sfc_flow_list_below(body, at) : sfc_flow_list_above(body, at);
        at = NULL;
        SFC_EACH (SfcElement, other, next)
            if (!at || ABS(sfc_element_axis(other) - sfc_element_axis(from)) <
                           ABS(sfc_element_axis(at) - sfc_element_axis(from)))
                at = other;
    }
    return at && (at->position.y > from->position.y) == down ? sfc_scene_find(self->scene, at->base.uid)
                                                             : NULL;
}

void sfc_canvas_go(SfcCanvas *self, SfcPoint direction, gboolean extend)
{
    const SfcFigure *current = sfc_canvas_get_current(self), *next = NULL;
    if (!current) {
        sfc_canvas_select(self, sfc_canvas_find_start(self));
        return;
    }
    if (direction.y != 0 && current->kind == SFC_FIGURE_ELEMENT && sfc_element_is_flow(current->element))
        next = follow_flow(self, current->element, direction.y > 0);
    next = next ? next : sfc_scene_neighbour(self->scene, current, direction);
    if (!next)
        return;
    sfc_canvas_reveal(self, next->uid);
    if (!extend)
        sfc_canvas_set_selection(self, &next->uid, 1);
    else
        sfc_canvas_toggle(self, sfc_canvas_is_selected(self, next->uid) ? current->uid : next->uid);
}

/* An element's links that leave it, one after another, and then the target of the last. */
void sfc_canvas_select_next_link(SfcCanvas *self)
{
    const SfcFigure *current = sfc_canvas_get_current(self);
    gboolean on_link = current->kind == SFC_FIGURE_WIRE;
    guint source = on_link ? current->link->source : current->uid;
    SFC_EACH_FIGURE (figure, self->scene) {
        if (figure->kind == SFC_FIGURE_WIRE && figure->link->source == source &&
            (!on_link || figure > current)) {
            sfc_canvas_select(self, figure->uid);
            return;
        }
    }
    if (on_link)
        sfc_canvas_select(self, current->element->base.uid);
}

void sfc_canvas_find_run(SfcCanvas *self, guint *first, guint *last)
{
    const SfcFigure *current = sfc_canvas_get_current(self), *top = NULL, *bottom = NULL;
    for (guint i = 0; i < self->selection->len; i++) {
        const SfcFigure *figure = sfc_scene_find(self->scene, g_array_index(self->selection, guint, i));
        if (figure->kind != SFC_FIGURE_ELEMENT ||
            (!sfc_element_is_step(figure->element) && figure->element->kind != SFC_ELEMENT_TRANSITION))
            continue;
        top = !top || figure->box.y < top->box.y ? figure : top;
        bottom = !bottom || figure->box.y > bottom->box.y ? figure : bottom;
    }
    if (current && current->kind == SFC_FIGURE_NOTE)
        *first = *last = current->element ? current->element->base.uid : self->body;
    else
        *first = *last = current ? current->uid : self->body;
    if (top && bottom) {
        *first = top->uid;
        *last = bottom->uid;
    }
}
