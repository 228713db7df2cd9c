#include "app/editor/workspace/editor-overlay.h"

#include <glib/gi18n.h>

enum { NARROW = 150, WIDE = 340, EDGE = 6, LINE_HEIGHT = 34 };

struct _SfcEditorOverlay {
    AdwBin parent_instance;
    SfcFieldEditor *editor;
    GdkRectangle where;
    GWeakRef had_focus;
};

G_DEFINE_FINAL_TYPE(SfcEditorOverlay, sfc_editor_overlay, ADW_TYPE_BIN)

static gboolean place_editor(SfcEditorOverlay *self, GtkWidget *editor, GdkRectangle *place)
{
    int room_across = gtk_widget_get_width(GTK_WIDGET(self)),
        room_down = gtk_widget_get_height(GTK_WIDGET(self));
    int least_width, least_height, height;
    gtk_widget_measure(editor, GTK_ORIENTATION_HORIZONTAL, -1, &least_width, NULL, NULL, NULL);
    place->width = MAX(least_width, MIN(self->where.width, room_across - 2 * EDGE));
    gtk_widget_measure(editor, GTK_ORIENTATION_VERTICAL, place->width, &least_height, &height, NULL, NULL);
    place->height = MAX(least_height, MIN(height, room_down - 2 * EDGE));
    place->x = MAX(EDGE, MIN(self->where.x, room_across - place->width - EDGE));
    place->y = MAX(EDGE, MIN(self->where.y, room_down - place->height - EDGE));
    return TRUE;
}

static void pop_up(SfcEditorOverlay *self, GtkWidget *source, const GdkRectangle *where, int width,
                   const char *name)
{
    double x = 0, y = 0;
    gtk_widget_translate_coordinates(source, GTK_WIDGET(self), where->x, where->y, &x, &y);
    self->where = (GdkRectangle){(int)x - 2, (int)y + MIN(0, (where->height - LINE_HEIGHT) / 2),
                                 MAX(where->width + 4, width)};
    GtkWidget *view = GTK_WIDGET(sfc_field_editor_get_view(self->editor));
    GtkWidget *focus = gtk_root_get_focus(gtk_widget_get_root(source));
    g_weak_ref_set(&self->had_focus, gtk_widget_get_focusable(source) ? source : focus);
    gtk_accessible_update_property(GTK_ACCESSIBLE(view), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
    g_object_set(view, "placeholder", name, NULL);
    gtk_widget_show(GTK_WIDGET(self->editor));
    gtk_widget_grab_focus(view);
}

static const char *describe_field(SfcEditField field)
{
    switch (field) {
    case SFC_FIELD_NAME:
        return _("Name");
    case SFC_FIELD_TARGET:
        return _("Step to jump to");
    case SFC_FIELD_CONDITION:
        return _("Guard, in ST or Coq syntax");
    case SFC_FIELD_PRIORITY:
        return _("Priority");
    case SFC_FIELD_QUALIFIER:
        return _("N, S, R, P, D T#2s…");
    case SFC_FIELD_ACTION:
        return _("Variable, action or statements");
    case SFC_FIELD_EXPRESSION:
        return _("Expression");
    case SFC_FIELD_COMMENT:
        return _("Comment");
    case SFC_FIELD_SENTENCE:
        return _("Property");
    case SFC_FIELD_TYPE:
        return _("Type");
    case SFC_FIELD_INITIAL:
        return _("Initial value");
    case SFC_FIELD_ADDRESS:
        return _("Address");
    default:
        return _("Action");
    }
}

void sfc_editor_overlay_edit(SfcEditorOverlay *self, GtkWidget *source, const GdkRectangle *where, guint uid,
                             SfcEditField field)
{
    if (!sfc_field_editor_edit(self->editor, uid, field))
        return;
    gboolean is_prose = field == SFC_FIELD_SENTENCE || field == SFC_FIELD_COMMENT;
    gboolean is_long = is_prose || field == SFC_FIELD_CONDITION || field == SFC_FIELD_ACTION ||
                       field == SFC_FIELD_EXPRESSION;
    pop_up(self, source, where, is_long ? WIDE : NARROW, describe_field(field));
    sfc_code_view_select(sfc_field_editor_get_view(self->editor), field == SFC_FIELD_SENTENCE ? G_MAXUINT : 0,
                         G_MAXUINT);
}

void sfc_editor_overlay_compose(SfcEditorOverlay *self, GtkWidget *source, const GdkRectangle *where,
                                guint pou, const char *text)
{
    sfc_field_editor_compose(self->editor, pou, text);
    GdkRectangle below = {where->x, where->y + where->height + EDGE, 0, LINE_HEIGHT};
    pop_up(self, source, &below, WIDE + WIDE / 4, describe_field(SFC_FIELD_SENTENCE));
}

void sfc_editor_overlay_finish(SfcEditorOverlay *self)
{
    sfc_field_editor_finish(self->editor);
}

static gboolean holds_focus(SfcEditorOverlay *self)
{
    GtkRoot *root = gtk_widget_get_root(GTK_WIDGET(self));
    GtkWidget *focus = root ? gtk_root_get_focus(root) : NULL;
    return focus && gtk_widget_is_ancestor(focus, GTK_WIDGET(self->editor));
}

static void on_finished(SfcEditorOverlay *self)
{
    g_autoptr(GtkWidget) before = g_weak_ref_get(&self->had_focus);
    if (holds_focus(self) && !(before && gtk_widget_get_mapped(before) && gtk_widget_grab_focus(before)))
        gtk_widget_activate_action(GTK_WIDGET(self), "workspace.focus-body", NULL);
    gtk_widget_hide(GTK_WIDGET(self->editor));
}

static void on_focus_moved(SfcEditorOverlay *self)
{
    if (!holds_focus(self))
        sfc_editor_overlay_finish(self);
}

void sfc_editor_overlay_bind(SfcEditorOverlay *self, SfcSession *session, SfcCompletion *completion)
{
    GtkOverlay *overlay = GTK_OVERLAY(adw_bin_get_child(ADW_BIN(self)));
    self->editor =
        g_object_new(SFC_TYPE_FIELD_EDITOR, "visible", FALSE, "overflow", GTK_OVERFLOW_HIDDEN, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(self->editor), "floating");
    gtk_overlay_add_overlay(overlay, GTK_WIDGET(self->editor));
    sfc_field_editor_bind(self->editor, session, completion);
    g_signal_connect_object(overlay, "get-child-position", G_CALLBACK(place_editor), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(self->editor, "finished", G_CALLBACK(on_finished), self, G_CONNECT_SWAPPED);

    /* Not everything that can be clicked takes the focus. */
    GtkGesture *click = gtk_gesture_click_new();
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(click), 0);
    gtk_event_controller_set_propagation_phase(GTK_EVENT_CONTROLLER(click), GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(click, "pressed", G_CALLBACK(sfc_editor_overlay_finish), self);
    gtk_widget_add_controller(gtk_overlay_get_child(overlay), GTK_EVENT_CONTROLLER(click));
}

SfcFieldEditor *sfc_editor_overlay_get_editor(SfcEditorOverlay *self)
{
    return self->editor;
}

static void root(GtkWidget *widget)
{
    GTK_WIDGET_CLASS(sfc_editor_overlay_parent_class)->root(widget);
    g_signal_connect_swapped(gtk_widget_get_root(widget), "notify::focus-widget", G_CALLBACK(on_focus_moved),
                             widget);
}

static void unroot(GtkWidget *widget)
{
    g_signal_handlers_disconnect_by_func(gtk_widget_get_root(widget), on_focus_moved, widget);
    g_weak_ref_set(&SFC_EDITOR_OVERLAY(widget)->had_focus, NULL);
    GTK_WIDGET_CLASS(sfc_editor_overlay_parent_class)->unroot(widget);
}

static void sfc_editor_overlay_class_init(SfcEditorOverlayClass *klass)
{
    GTK_WIDGET_CLASS(klass)->root = root;
    GTK_WIDGET_CLASS(klass)->unroot = unroot;
}

static void sfc_editor_overlay_init(SfcEditorOverlay *self)
{
}
