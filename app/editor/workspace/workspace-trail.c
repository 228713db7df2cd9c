/* The path of what is on show, and Back and Forward. */
#include "app/editor/workspace/workspace-private.h"

#include "model/edit/rename.h"
#include "widgets/panels/panel.h"

#include <glib/gi18n.h>

enum { BEHIND, AHEAD };
enum { BUTTON_BACK = 8, BUTTON_FORWARD = 9 };

typedef struct {
    guint body, selected, offset;
} Place;

static Place get_place(SfcWorkspace *self)
{
    const GArray *selection = sfc_canvas_get_selection(self->canvas);
    return (Place){self->body, selection->len ? g_array_index(selection, guint, 0) : 0,
                   sfc_code_view_get_cursor(sfc_field_editor_get_view(self->code))};
}

static void enable_actions(SfcWorkspace *self)
{
    sfc_enable_action(self->actions, "back", self->trail[BEHIND]->len > 0);
    sfc_enable_action(self->actions, "forward", self->trail[AHEAD]->len > 0);
}

static void leave(SfcWorkspace *self, Place place)
{
    if (!sfc_session_find(self->session, place.body, SFC_OBJECT_BODY))
        return;
    g_array_append_val(self->trail[BEHIND], place);
    g_array_set_size(self->trail[AHEAD], 0);
    enable_actions(self);
}

void sfc_workspace_note_place(SfcWorkspace *self)
{
    if (!self->travelling)
        leave(self, get_place(self));
}

void sfc_workspace_go(SfcWorkspace *self, guint uid, guint offset, guint length)
{
    Place from = get_place(self);
    self->travelling = TRUE;
    sfc_workspace_reveal(self, uid, offset, length);
    self->travelling = FALSE;
    Place to = get_place(self);
    if (memcmp(&from, &to, sizeof from) != 0)
        leave(self, from);
}

/* Places that an edit has taken away are passed over. */
static void travel(SfcWorkspace *self, guint way)
{
    GArray *trail = self->trail[way];
    while (trail->len > 0) {
        Place to = g_array_index(trail, Place, trail->len - 1), from = get_place(self);
        g_array_set_size(trail, trail->len - 1);
        if (!sfc_session_find(self->session, to.body, SFC_OBJECT_BODY))
            continue;
        g_array_append_val(self->trail[!way], from);
        gboolean is_there =
            to.selected && sfc_object_find(sfc_session_get_project(self->session), to.selected);
        self->travelling = TRUE;
        sfc_workspace_reveal(self, to.body, to.offset, 0);
        self->travelling = FALSE;
        sfc_canvas_select(self->canvas, is_there ? to.selected : 0);
        sfc_workspace_focus_body(self);
        break;
    }
    enable_actions(self);
}

static void on_action(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    travel(self, g_str_equal(g_action_get_name(G_ACTION(action)), "back") ? BEHIND : AHEAD);
}

static void on_pressed(GtkGestureSingle *click, int count, double x, double y, SfcWorkspace *self)
{
    travel(self, gtk_gesture_single_get_button(click) == BUTTON_BACK ? BEHIND : AHEAD);
}

static void show(GSimpleAction *action, GVariant *uid, gpointer self)
{
    sfc_workspace_go(self, g_variant_get_uint32(uid), 0, 0);
    sfc_workspace_focus_body(self);
}

static void prepend_to_path(SfcWorkspace *self, const char *name, guint body)
{
    if (gtk_widget_get_first_child(GTK_WIDGET(self->path)))
        gtk_box_prepend(self->path, g_object_new(GTK_TYPE_LABEL, "label", "›", "css-classes",
                                                 (const char *[]){"dim-label", NULL}, NULL));
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", name, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
    GtkWidget *button =
        g_object_new(GTK_TYPE_BUTTON, "child", label, "has-frame", FALSE, "focus-on-click", FALSE, NULL);
    /* Translators: read out for a part of the path above the drawing; %s is a POU or an action. */
    g_autofree char *purpose = g_strdup_printf(_("Inside %s"), name);
    gtk_accessible_update_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_LABEL, purpose, -1);
    gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "u", body);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), "workspace.show");
    gtk_box_prepend(self->path, button);
}

void sfc_workspace_show_path(SfcWorkspace *self)
{
    for (GtkWidget *part; (part = gtk_widget_get_first_child(GTK_WIDGET(self->path)));)
        gtk_box_remove(self->path, part);
    const SfcProject *project = sfc_session_get_project(self->session);
    guint inner = self->body;
    for (const SfcObject *owner; inner && (owner = sfc_object_find_owner(project, inner));
         inner = owner->uid) {
        const char *name = sfc_object_name(owner);
        if (owner->type == SFC_OBJECT_POU)
            prepend_to_path(self, name, ((const SfcPou *)owner)->body->base.uid);
        else if (sfc_session_find(self->session, inner, SFC_OBJECT_BODY))
            prepend_to_path(self, name && *name ? name : _("Unnamed"), inner);
    }
}

void sfc_workspace_connect_trail(SfcWorkspace *self)
{
    static const GActionEntry actions[] = {{"back", on_action}, {"forward", on_action}, {"show", show, "u"}};
    g_action_map_add_action_entries(G_ACTION_MAP(self->actions), actions, G_N_ELEMENTS(actions), self);
    for (guint way = BEHIND; way <= AHEAD; way++) {
        self->trail[way] = g_array_new(FALSE, FALSE, sizeof(Place));
        GtkGesture *click = gtk_gesture_click_new();
        gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(click),
                                      way == BEHIND ? BUTTON_BACK : BUTTON_FORWARD);
        gtk_event_controller_set_propagation_phase(GTK_EVENT_CONTROLLER(click), GTK_PHASE_CAPTURE);
        g_signal_connect(click, "pressed", G_CALLBACK(on_pressed), self);
        gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(click));
    }
    enable_actions(self);
    g_signal_connect_object(self->session, "changed", G_CALLBACK(sfc_workspace_show_path), self,
                            G_CONNECT_SWAPPED);
}
