#include "widgets/timeline/timing-diagram.h"

#include "model/base/each.h"
#include "model/core/chart.h"
#include "widgets/timeline/values.h"

#include <glib/gi18n.h>

enum {
    LANE = 24,
    INSET = 4, /* of a waveform within its lane */
    MARGIN = 10,
    NAME_WIDTH = 104,
    VALUE_WIDTH = 60,
    LEFT = MARGIN + NAME_WIDTH + VALUE_WIDTH + MARGIN,
    MIN_SCAN_WIDTH = 20,
    SCROLLING_SCAN_WIDTH = 46, /* when the whole run does not fit anyway */
    MAX_SCAN_WIDTH = 84,
    MAX_LANES = 48,
    MAX_SCANS_SHOWN = 120,
};

struct _SfcTimingDiagram {
    GtkDrawingArea parent_instance;
    SfcPlayer *player;
    GPtrArray *relevant;
    GPtrArray *cells;   /* SfcVar, one for each lane below the ruler and the steps */
    guint first, count; /* the positions in view */
    double scan_width;
};

G_DEFINE_FINAL_TYPE(SfcTimingDiagram, sfc_timing_diagram, GTK_TYPE_DRAWING_AREA)

typedef struct {
    SfcTimingDiagram *diagram;
    SfcRecording *recording;
    cairo_t *cr;
    PangoLayout *layout;
    GdkRGBA ink, accent, error;
} Pen;

static void use_color(const Pen *pen, const GdkRGBA *color, double alpha)
{
    cairo_set_source_rgba(pen->cr, color->red, color->green, color->blue, color->alpha * alpha);
}

static double x_of(const SfcTimingDiagram *self, guint position)
{
    return LEFT + (int)((position - self->first) * self->scan_width) + 0.5;
}

static void put_text(const Pen *pen, const char *text, double x, double top, double width,
                     PangoAlignment alignment)
{
    int height;
    pango_layout_set_text(pen->layout, text, -1);
    pango_layout_set_width(pen->layout, (int)(width * PANGO_SCALE));
    pango_layout_set_alignment(pen->layout, alignment);
    pango_layout_get_pixel_size(pen->layout, NULL, &height);
    cairo_move_to(pen->cr, x, top + (LANE - height) / 2.0);
    pango_cairo_show_layout(pen->cr, pen->layout);
    cairo_new_path(pen->cr);
}

static int measure(const Pen *pen, const char *text)
{
    int width;
    pango_layout_set_text(pen->layout, text, -1);
    pango_layout_set_width(pen->layout, -1);
    pango_layout_get_pixel_size(pen->layout, &width, NULL);
    return width;
}

static gboolean is_move(const Pen *pen, const SfcVar *cell)
{
    const SfcMoves *moves = pen->recording->run->program->moves;
    return moves && cell == moves->taken;
}

/* The value of `cell`, or if that is NULL the active steps. */
static char *describe(const Pen *pen, const SfcVar *cell, guint position)
{
    const SfcState *state = sfc_recording_state(pen->recording, position);
    if (is_move(pen, cell))
        return sfc_describe_move(
            sfc_moves_get_taken(pen->recording->run->program->moves, sfc_state_value(state, cell)));
    if (cell)
        return sfc_describe_value(state, cell);
    GString *names = g_string_new(NULL);
    SFC_EACH (SfcChart, chart, pen->recording->run->program->charts)
        SFC_EACH (SfcStep, step, chart->steps)
            if (sfc_state_value(state, step->flag))
                g_string_append_printf(names, "%s%s", names->len ? ", " : "", step->entity.name);
    return g_string_free(names, FALSE);
}

static void draw_bus(const Pen *pen, const char *value, double left, double right, double top)
{
    cairo_t *cr = pen->cr;
    double high = top + INSET - 0.5, low = top + LANE - INSET + 0.5, middle = (high + low) / 2, bevel = 3;
    cairo_move_to(cr, left, middle);
    cairo_line_to(cr, left + bevel, high);
    cairo_line_to(cr, right - bevel, high);
    cairo_line_to(cr, right, middle);
    cairo_line_to(cr, right - bevel, low);
    cairo_line_to(cr, left + bevel, low);
    cairo_close_path(cr);
    use_color(pen, &pen->ink, 0.05);
    cairo_fill_preserve(cr);
    use_color(pen, &pen->ink, 0.5);
    cairo_stroke(cr);
    use_color(pen, &pen->ink, 1);
    put_text(pen, value, left + 1, top, right - left - 2, PANGO_ALIGN_CENTER);
}

static void draw_level(const Pen *pen, gboolean on, gboolean after_edge, double left, double right,
                       double top)
{
    double high = top + INSET + 0.5, low = top + LANE - INSET - 0.5;
    if (on) {
        use_color(pen, &pen->accent, 0.15);
        cairo_rectangle(pen->cr, left, high, right - left, low - high);
        cairo_fill(pen->cr);
    }
    use_color(pen, &pen->accent, 1);
    if (after_edge)
        cairo_move_to(pen->cr, left, on ? low : high);
    cairo_line_to(pen->cr, left, on ? high : low);
    cairo_line_to(pen->cr, right, on ? high : low);
    cairo_stroke(pen->cr);
}

static void draw_lane(const Pen *pen, const SfcVar *cell, double top)
{
    const SfcTimingDiagram *self = pen->diagram;
    g_autofree char *now = describe(pen, cell, sfc_player_get_position(self->player));
    const char *title = !cell                ? _("Steps")
                        : is_move(pen, cell) ? C_("of the CertPLC semantics", "Move")
                                             : NULL;
    int name_width = title ? MIN(measure(pen, title) + INSET, NAME_WIDTH) : NAME_WIDTH;
    use_color(pen, &pen->ink, 1);
    put_text(pen, cell && !title ? cell->name : title, MARGIN, top, name_width, PANGO_ALIGN_LEFT);
    use_color(pen, &pen->accent, 1);
    put_text(pen, now, MARGIN + name_width, top, NAME_WIDTH + VALUE_WIDTH - name_width, PANGO_ALIGN_RIGHT);

    guint end = self->first + self->count;
    for (guint from = self->first, to; from < end; from = to) {
        g_autofree char *value = describe(pen, cell, from);
        for (to = from + 1; to < end; to++) {
            g_autofree char *later = describe(pen, cell, to);
            if (!g_str_equal(value, later))
                break;
        }
        const SfcState *state = sfc_recording_state(pen->recording, from);
        if (cell && cell->type == SFC_BOOL && sfc_state_is_known(state, cell))
            draw_level(pen, sfc_state_value(state, cell) != 0, from > self->first, x_of(self, from),
                       x_of(self, to), top);
        else
            draw_bus(pen, value, x_of(self, from), x_of(self, to), top);
    }
}

static void shade_scan(const Pen *pen, guint position, const GdkRGBA *color, int height)
{
    const SfcTimingDiagram *self = pen->diagram;
    if (position < self->first || position >= self->first + self->count)
        return;
    use_color(pen, color, 0.14);
    cairo_rectangle(pen->cr, x_of(self, position), 0, self->scan_width, height);
    cairo_fill(pen->cr);
}

static void draw_ruler(const Pen *pen, int height)
{
    const SfcTimingDiagram *self = pen->diagram;
    const SfcProperty *subject = sfc_player_get_subject(self->player);
    guint length = pen->recording->run->length, position = sfc_player_get_position(self->player);
    gboolean ends_broken = subject && subject->kind != SFC_PROPERTY_REACHABLE;
    if (ends_broken)
        shade_scan(pen, length, &pen->error, height);
    if (!ends_broken || position != length)
        shade_scan(pen, position, &pen->accent, height);

    guint stride = length < 10 || self->scan_width > (length < 10000 ? 30 : 60) ? 1 : 5;
    use_color(pen, &pen->ink, 0.6);
    /* Translators: a noun: one cycle of the PLC. */
    put_text(pen, _("Scan"), MARGIN, 0, NAME_WIDTH, PANGO_ALIGN_LEFT);
    for (guint scan = self->first; scan < self->first + self->count; scan++) {
        if (scan % stride != 0)
            continue;
        g_autofree char *number = g_strdup_printf("%u", scan);
        put_text(pen, number, x_of(self, scan) + self->scan_width / 2 - 40, 0, 80, PANGO_ALIGN_CENTER);
    }
}

/* Scrolls only as far as it must to keep the position, with a scan on either side, in view. */
static void choose_view(SfcTimingDiagram *self, guint positions, int width)
{
    double room = MAX(width - LEFT - MARGIN, 3 * SCROLLING_SCAN_WIDTH);
    gboolean fits = positions <= MAX_SCANS_SHOWN && room / positions >= MIN_SCAN_WIDTH;
    self->count = fits ? positions : MIN((guint)(room / SCROLLING_SCAN_WIDTH), MAX_SCANS_SHOWN);
    self->scan_width = MIN(room / self->count, MAX_SCAN_WIDTH);
    guint position = sfc_player_get_position(self->player);
    if (position <= self->first)
        self->first = MAX(position, 1) - 1;
    else if (position + 2 > self->first + self->count)
        self->first = position + 2 - self->count;
    self->first = MIN(self->first, positions - self->count);
}

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
    SfcTimingDiagram *self = SFC_TIMING_DIAGRAM(area);
    if (!self->cells)
        return;
    g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(GTK_WIDGET(self), NULL);
    pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
    Pen pen = {self, sfc_player_get_recording(self->player), cr, layout};
    GtkStyleContext *style = gtk_widget_get_style_context(GTK_WIDGET(self));
    gtk_style_context_get_color(style, &pen.ink);
    pen.accent = pen.error = pen.ink;
    gtk_style_context_lookup_color(style, "accent_color", &pen.accent);
    gtk_style_context_lookup_color(style, "error_color", &pen.error);
    cairo_set_line_width(cr, 1);

    choose_view(self, pen.recording->run->length + 1, width);
    draw_ruler(&pen, height);
    draw_lane(&pen, NULL, LANE);
    SFC_EACH (SfcVar, cell, self->cells)
        draw_lane(&pen, cell, (cell_index + 2) * LANE);
}

static void on_moved(SfcTimingDiagram *self)
{
    const SfcRecording *recording = sfc_player_get_recording(self->player);
    g_clear_pointer(&self->cells, g_ptr_array_unref);
    if (recording) {
        self->cells = sfc_list_notable_cells(recording, self->relevant, MAX_LANES);
        gtk_drawing_area_set_content_height(GTK_DRAWING_AREA(self), (self->cells->len + 2) * LANE + INSET);
    }
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void sfc_timing_diagram_set_relevant(SfcTimingDiagram *self, GPtrArray *relevant)
{
    g_clear_pointer(&self->relevant, g_ptr_array_unref);
    self->relevant = relevant ? g_ptr_array_ref(relevant) : NULL;
    on_moved(self);
}

static void on_loaded(SfcTimingDiagram *self)
{
    sfc_timing_diagram_set_relevant(self, NULL);
}

static void on_drag(SfcTimingDiagram *self, double unused_x, double unused_y, GtkGesture *gesture)
{
    double x;
    if (self->cells && self->count > 0 && gtk_gesture_get_point(gesture, NULL, &x, NULL) && x >= LEFT)
        sfc_player_seek(self->player, self->first + (guint)((x - LEFT) / self->scan_width));
}

void sfc_timing_diagram_set_player(SfcTimingDiagram *self, SfcPlayer *player)
{
    g_set_object(&self->player, player);
    g_signal_connect_object(player, "loaded", G_CALLBACK(on_loaded), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(player, "moved", G_CALLBACK(on_moved), self, G_CONNECT_SWAPPED);
}

static void finalize(GObject *object)
{
    SfcTimingDiagram *self = SFC_TIMING_DIAGRAM(object);
    g_clear_pointer(&self->cells, g_ptr_array_unref);
    g_clear_pointer(&self->relevant, g_ptr_array_unref);
    g_clear_object(&self->player);
    G_OBJECT_CLASS(sfc_timing_diagram_parent_class)->finalize(object);
}

static void sfc_timing_diagram_class_init(SfcTimingDiagramClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = finalize;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(klass), "timingdiagram");
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(klass), GTK_ACCESSIBLE_ROLE_IMG);
}

static void sfc_timing_diagram_init(SfcTimingDiagram *self)
{
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self), draw, NULL, NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL, _("Timing diagram"),
                                   -1);
    GtkGesture *drag = gtk_gesture_drag_new();
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_drag), self);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(drag));
}
