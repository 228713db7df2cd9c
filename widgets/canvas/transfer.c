/* The system's clipboard. */
#include "widgets/canvas/private.h"

#include "model/edit/clipboard.h"
#include "model/layout/space.h"

void sfc_canvas_copy(SfcCanvas *self, gboolean cut, GError **error)
{
    g_autoptr(GArray) uids = g_array_copy(self->selection);
    g_autofree char *text = cut ? sfc_edit_cut(self->session, self->body, uids, error)
                                : sfc_edit_copy(self->session, self->body, uids);
    if (text)
        gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(self)), text);
}

SfcPoint sfc_canvas_find_spot(SfcCanvas *self)
{
    SfcPoint spot = sfc_viewport_to_scene(self, self->pointer);

    if ((self->pointer_in_menu || self->has_pointer) && !sfc_pointer_hit(self, spot).figure)
        return (SfcPoint){sfc_grid_round(spot.x), sfc_grid_round(spot.y)};

    const SfcFigure *current = sfc_canvas_get_current(self);
    SfcRect area = sfc_viewport_get_area(self);
    spot = current ? (SfcPoint){current->box.x, current->box.y}
                   : (SfcPoint){area.x + area.width / 3, area.y + 40};
    g_autoptr(SfcSpace) space = sfc_space_new(self->scene->body, NULL);
    SFC_EACH (SfcNote, note, self->scene->notes)
        sfc_space_add_box(space, note->box);
    SfcRect free = sfc_space_slide(space, (SfcRect){spot.x, spot.y, 240, 200}, 1, G_MAXDOUBLE);
    return (SfcPoint){sfc_grid_round(free.x + 60), sfc_grid_round(free.y)};
}

static void paste_text(SfcCanvas *self, const char *text)
{
    const SfcFigure *current = sfc_canvas_get_current(self);
    guint anchor = current ? current->uid : 0, first;
    if (self->selection->len > 1)
        sfc_canvas_find_run(self, &first, &anchor);
    GError *error = NULL;
    g_autoptr(GArray) added =
        sfc_edit_paste(self->session, self->body, text, anchor, sfc_canvas_find_spot(self), &error);
    if (sfc_canvas_report(self, &error) && added->len) {
        sfc_canvas_set_selection(self, (const guint *)added->data, added->len);
        sfc_canvas_reveal(self, g_array_index(added, guint, 0));
    }
}

static void on_text_read(GObject *clipboard, GAsyncResult *result, gpointer data)
{
    g_autoptr(SfcCanvas) self = data;
    g_autofree char *text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);
    if (self->scene && self->editable)
        paste_text(self, text ? text : "");
}

void sfc_canvas_paste(SfcCanvas *self)
{
    gdk_clipboard_read_text_async(gtk_widget_get_clipboard(GTK_WIDGET(self)), NULL, on_text_read,
                                  g_object_ref(self));
}
