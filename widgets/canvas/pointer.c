/* Hands the pointer's gestures to the tools. */
#include "widgets/canvas/private.h"

#include <math.h>

#define REACH_PIXELS 6.0
#define DRAG_PIXELS 5.0
#define EDGE_PIXELS 16.0

static const SfcTool *const tools[] = {&sfc_map_tool,  &sfc_pan_tool,  &sfc_place_tool,
                                       &sfc_link_tool, &sfc_move_tool, &sfc_band_tool};

SfcHit sfc_pointer_hit(SfcCanvas *self, SfcPoint in_scene)
{
    return self->scene && !sfc_map_covers(self, in_scene)
               ? sfc_scene_hit(self->scene, in_scene, REACH_PIXELS / self->view.zoom)
               : (SfcHit){0};
}

static void update_cursor(SfcCanvas *self)
{
    const char *cursor = NULL;
    if (self->grab.tool)
        cursor = self->grab.dragged ? self->grab.tool->cursor : NULL;
    else if (!g_str_equal(self->tool, "select") ||
             (self->scene && sfc_link_tool_has_handle(self, sfc_viewport_to_scene(self, self->pointer))))
        cursor = "crosshair";
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), cursor);
}

static SfcGrab release(SfcCanvas *self)
{
    SfcGrab grab = self->grab;
    self->grab.tool = NULL;
    if (self->scroll_tick)
        gtk_widget_remove_tick_callback(GTK_WIDGET(self), self->scroll_tick);
    self->scroll_tick = 0;
    gtk_widget_set_cursor(GTK_WIDGET(self), NULL);
    gtk_widget_queue_draw(GTK_WIDGET(self));
    return grab;
}

void sfc_pointer_cancel(SfcCanvas *self)
{
    SfcGrab grab = release(self);
    if (grab.tool == &sfc_move_tool && grab.dragged)
        sfc_canvas_rebuild(self);
}

static void follow(SfcCanvas *self)
{
    self->grab.now = sfc_viewport_to_scene(self, self->pointer);
    if (self->grab.tool->drag)
        self->grab.tool->drag(self, &self->grab);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static double overshoot(double at, double size)
{
    return fmin(40, fmax(0, at - size + EDGE_PIXELS)) - fmin(40, fmax(0, EDGE_PIXELS - at));
}

static gboolean scroll_at_edge(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    SfcCanvas *self = SFC_CANVAS(widget);
    SfcPoint by = {overshoot(self->pointer.x, gtk_widget_get_width(widget)) / 2,
                   overshoot(self->pointer.y, gtk_widget_get_height(widget)) / 2};
    if (by.x != 0 || by.y != 0) {
        sfc_viewport_scroll_by(self, by);
        follow(self);
    }
    return G_SOURCE_CONTINUE;
}

static void on_drag_begin(GtkGesture *gesture, double x, double y, SfcCanvas *self)
{
    guint button = gtk_gesture_single_get_current_button(GTK_GESTURE_SINGLE(gesture));
    gtk_widget_grab_focus(GTK_WIDGET(self));
    sfc_pointer_cancel(self);
    if (!self->scene || (button != GDK_BUTTON_PRIMARY && button != GDK_BUTTON_MIDDLE))
        return;
    self->pointer = (SfcPoint){x, y};
    self->view.chosen = TRUE;
    SfcPoint at = sfc_viewport_to_scene(self, self->pointer);
    const SfcFigure *figure = sfc_pointer_hit(self, at).figure;
    self->grab = (SfcGrab){NULL,
                           button,
                           gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(gesture)),
                           at,
                           at,
                           self->pointer,
                           .uid = figure ? figure->uid : 0};
    for (guint i = 0; i < G_N_ELEMENTS(tools) && !self->grab.tool; i++)
        if (tools[i]->begin(self, &self->grab))
            self->grab.tool = tools[i];
}

static void on_drag_update(GtkGesture *gesture, double dx, double dy, SfcCanvas *self)
{
    SfcGrab *grab = &self->grab;
    if (!grab->tool || (!grab->dragged && hypot(dx, dy) < DRAG_PIXELS))
        return;
    if (!grab->dragged) {
        grab->dragged = TRUE;
        update_cursor(self);
        if (grab->tool->scrolls)
            self->scroll_tick = gtk_widget_add_tick_callback(GTK_WIDGET(self), scroll_at_edge, NULL, NULL);
    }
    grab->modifiers = gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(gesture));
    self->pointer = (SfcPoint){grab->origin.x + dx, grab->origin.y + dy};
    follow(self);
}

static void on_drag_end(GtkGesture *gesture, double dx, double dy, SfcCanvas *self)
{
    on_drag_update(gesture, dx, dy, self);
    SfcGrab grab = release(self);
    if (grab.tool && grab.tool->finish)
        grab.tool->finish(self, &grab);
}

/* On release, so that what these open does not get the rest of the click. */
static void on_click(GtkGestureClick *gesture, int count, double x, double y, SfcCanvas *self)
{
    guint button = gtk_gesture_single_get_current_button(GTK_GESTURE_SINGLE(gesture));
    SfcHit hit = sfc_pointer_hit(self, sfc_viewport_to_scene(self, (SfcPoint){x, y}));
    if (button == GDK_BUTTON_SECONDARY && self->scene) {
        guint uid = hit.figure ? hit.figure->uid : 0;
        if (!sfc_canvas_is_selected(self, uid))
            sfc_canvas_set_selection(self, &uid, uid != 0);
        sfc_canvas_show_menu(self, (SfcPoint){x, y});
    } else if (button == GDK_BUTTON_PRIMARY && count == 2 && hit.figure) {
        sfc_canvas_activate(self, hit);
    }
}

/* Redraws only when a handle or a ghost may have changed. */
static void on_motion(GtkEventControllerMotion *motion, double x, double y, SfcCanvas *self)
{
    if (self->grab.tool || !self->scene || (self->menu && gtk_widget_get_visible(self->menu)))
        return;
    double reach = 24;
    const SfcFigure *was =
        sfc_scene_hit(self->scene, sfc_viewport_to_scene(self, self->pointer), reach).figure;
    self->pointer = (SfcPoint){x, y};
    self->has_pointer = TRUE;
    self->pointer_in_menu = FALSE;
    update_cursor(self);
    if (was || !g_str_equal(self->tool, "select") ||
        sfc_scene_hit(self->scene, sfc_viewport_to_scene(self, self->pointer), reach).figure)
        gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void on_leave(GtkEventControllerMotion *motion, SfcCanvas *self)
{
    self->has_pointer = FALSE;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void sfc_pointer_init(SfcCanvas *self)
{
    GtkGesture *click = gtk_gesture_click_new();
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(click), 0);
    g_signal_connect(click, "released", G_CALLBACK(on_click), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(click));

    GtkGesture *drag = gtk_gesture_drag_new();
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(drag), 0);
    g_signal_connect(drag, "drag-begin", G_CALLBACK(on_drag_begin), self);
    g_signal_connect(drag, "drag-update", G_CALLBACK(on_drag_update), self);
    g_signal_connect(drag, "drag-end", G_CALLBACK(on_drag_end), self);
    g_signal_connect_swapped(drag, "cancel", G_CALLBACK(sfc_pointer_cancel), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(drag));

    GtkEventController *motion = gtk_event_controller_motion_new();
    g_signal_connect(motion, "motion", G_CALLBACK(on_motion), self);
    g_signal_connect(motion, "leave", G_CALLBACK(on_leave), self);
    gtk_widget_add_controller(GTK_WIDGET(self), motion);
}
