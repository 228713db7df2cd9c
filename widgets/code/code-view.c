#include "widgets/code/code-view.h"

typedef struct {
    int start, end; /* in characters */
    char *message;
} Mark;

struct _SfcCodeView {
    GtkSourceView parent_instance;
    SfcCompletion *completion;
    GArray *marks;
    char *placeholder;
    SfcAnnotate annotate;
    gpointer annotate_data;
    gboolean entry;
    gboolean setting; /* the program, not the user, is changing the text */
};

G_DEFINE_FINAL_TYPE(SfcCodeView, sfc_code_view, GTK_SOURCE_TYPE_VIEW)

enum { PROP_SYNTAX = 1, PROP_PLACEHOLDER, PROP_ENTRY };
static guint edited_signal, accepted_signal;

static GtkTextBuffer *buffer_of(SfcCodeView *self)
{
    return gtk_text_view_get_buffer(GTK_TEXT_VIEW(self));
}

static GtkSourceLanguageManager *languages(void)
{
    static GtkSourceLanguageManager *manager;
    if (!manager) {
        manager = gtk_source_language_manager_new();
        gtk_source_language_manager_append_search_path(manager, "resource:///org/sfcert/Editor/languages");
    }
    return manager;
}

void sfc_code_view_set_syntax(SfcCodeView *self, const char *syntax)
{
    g_autofree char *id = g_strconcat("sfcert-", syntax, NULL);
    gtk_source_buffer_set_language(GTK_SOURCE_BUFFER(buffer_of(self)),
                                   gtk_source_language_manager_get_language(languages(), id));
}

void sfc_code_view_set_completion(SfcCodeView *self, SfcCompletion *completion)
{
    GtkSourceCompletion *engine = gtk_source_view_get_completion(GTK_SOURCE_VIEW(self));
    if (self->completion)
        gtk_source_completion_remove_provider(engine, GTK_SOURCE_COMPLETION_PROVIDER(self->completion));
    self->completion = completion;
    if (completion)
        gtk_source_completion_add_provider(engine, GTK_SOURCE_COMPLETION_PROVIDER(completion));
}

char *sfc_code_view_dup_text(SfcCodeView *self)
{
    GtkTextIter start, end;
    gtk_text_buffer_get_bounds(buffer_of(self), &start, &end);
    return gtk_text_iter_get_text(&start, &end);
}

void sfc_code_view_set_text(SfcCodeView *self, const char *text)
{
    g_autofree char *current = sfc_code_view_dup_text(self);
    if (g_str_equal(current, text))
        return;
    GtkSourceCompletion *engine = gtk_source_view_get_completion(GTK_SOURCE_VIEW(self));
    self->setting = TRUE;
    gtk_source_completion_block_interactive(engine);
    gtk_text_buffer_set_text(buffer_of(self), text, -1);
    gtk_source_completion_unblock_interactive(engine);
    self->setting = FALSE;
}

static void find_range(SfcCodeView *self, guint offset, guint length, GtkTextIter *start, GtkTextIter *end)
{
    g_autofree char *text = sfc_code_view_dup_text(self);
    gsize size = strlen(text);
    gtk_text_buffer_get_iter_at_offset(buffer_of(self), start, g_utf8_strlen(text, MIN(offset, size)));
    gtk_text_buffer_get_iter_at_offset(buffer_of(self), end,
                                       g_utf8_strlen(text, MIN((gsize)offset + length, size)));
}

void sfc_code_view_select(SfcCodeView *self, guint offset, guint length)
{
    GtkTextIter start, end;
    find_range(self, offset, length, &start, &end);
    gtk_text_buffer_select_range(buffer_of(self), &end, &start);
    gtk_text_view_scroll_to_mark(GTK_TEXT_VIEW(self), gtk_text_buffer_get_insert(buffer_of(self)),
                                 self->entry ? 0 : 0.2, FALSE, 0, 0);
}

guint sfc_code_view_get_cursor(SfcCodeView *self)
{
    GtkTextIter start, cursor;
    gtk_text_buffer_get_start_iter(buffer_of(self), &start);
    gtk_text_buffer_get_iter_at_mark(buffer_of(self), &cursor, gtk_text_buffer_get_insert(buffer_of(self)));
    g_autofree char *before = gtk_text_iter_get_text(&start, &cursor);
    return strlen(before);
}

void sfc_code_view_add_mark(SfcCodeView *self, guint offset, guint length, const SfcDiagnostic *diagnostic)
{
    GtkTextIter start, end;
    find_range(self, offset, length, &start, &end);
    if (gtk_text_iter_equal(&start, &end) && !gtk_text_iter_forward_char(&end))
        gtk_text_iter_backward_char(&start);
    gtk_text_buffer_apply_tag_by_name(
        buffer_of(self), diagnostic->severity == SFC_SEVERITY_ERROR ? "error" : "warning", &start, &end);
    Mark mark = {gtk_text_iter_get_offset(&start), gtk_text_iter_get_offset(&end),
                 g_strdup(diagnostic->message)};
    g_array_append_val(self->marks, mark);
}

void sfc_code_view_clear_marks(SfcCodeView *self)
{
    GtkTextIter start, end;
    gtk_text_buffer_get_bounds(buffer_of(self), &start, &end);
    gtk_text_buffer_remove_tag_by_name(buffer_of(self), "error", &start, &end);
    gtk_text_buffer_remove_tag_by_name(buffer_of(self), "warning", &start, &end);
    g_array_set_size(self->marks, 0);
}

static gboolean query_tooltip(GtkWidget *widget, int x, int y, gboolean keyboard, GtkTooltip *tooltip)
{
    SfcCodeView *self = SFC_CODE_VIEW(widget);
    GtkTextIter iter;
    gtk_text_view_window_to_buffer_coords(GTK_TEXT_VIEW(self), GTK_TEXT_WINDOW_WIDGET, x, y, &x, &y);
    if (keyboard)
        gtk_text_buffer_get_iter_at_mark(buffer_of(self), &iter, gtk_text_buffer_get_insert(buffer_of(self)));
    else if (!gtk_text_view_get_iter_at_location(GTK_TEXT_VIEW(self), &iter, x, y))
        return FALSE;
    int offset = gtk_text_iter_get_offset(&iter);
    for (guint i = 0; i < self->marks->len; i++) {
        const Mark *mark = &g_array_index(self->marks, Mark, i);
        if (mark->start <= offset && offset <= mark->end) {
            gtk_tooltip_set_text(tooltip, mark->message);
            return TRUE;
        }
    }
    return FALSE;
}

void sfc_code_view_set_annotate(SfcCodeView *self, SfcAnnotate annotate, gpointer data)
{
    self->annotate = annotate;
    self->annotate_data = data;
}

static void draw_annotation(SfcCodeView *self, GtkSnapshot *snapshot, const GtkTextIter *after,
                            const char *text)
{
    enum { GAP = 24, PADDING = 4 };
    GdkRectangle place;
    gtk_text_view_get_iter_location(GTK_TEXT_VIEW(self), after, &place);
    g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(GTK_WIDGET(self), text);
    pango_layout_get_pixel_size(layout, &place.width, NULL);
    GdkRGBA ink;
    gtk_style_context_get_color(gtk_widget_get_style_context(GTK_WIDGET(self)), &ink);
    gtk_snapshot_save(snapshot);
    gtk_snapshot_translate(snapshot, &GRAPHENE_POINT_INIT(place.x + GAP, place.y));
    gtk_snapshot_append_color(snapshot, &(GdkRGBA){0.9F, 0.38F, 0, 0.16F},
                              &GRAPHENE_RECT_INIT(-PADDING, 0, place.width + 2 * PADDING, place.height - 1));
    gtk_snapshot_append_layout(snapshot, layout, &ink);
    gtk_snapshot_restore(snapshot);
}

static void draw_annotations(SfcCodeView *self, GtkSnapshot *snapshot)
{
    GdkRectangle shown;
    GtkTextIter start, last;
    int x, y;
    gtk_text_view_get_visible_rect(GTK_TEXT_VIEW(self), &shown);
    gtk_text_view_get_line_at_y(GTK_TEXT_VIEW(self), &start, shown.y, NULL);
    gtk_text_view_get_line_at_y(GTK_TEXT_VIEW(self), &last, shown.y + shown.height, NULL);
    gtk_text_view_buffer_to_window_coords(GTK_TEXT_VIEW(self), GTK_TEXT_WINDOW_WIDGET, 0, 0, &x, &y);
    gtk_snapshot_save(snapshot);
    gtk_snapshot_translate(snapshot, &GRAPHENE_POINT_INIT(x, y));
    do {
        GtkTextIter end = start;
        if (!gtk_text_iter_ends_line(&end))
            gtk_text_iter_forward_to_line_end(&end);
        g_autofree char *line = gtk_text_iter_get_text(&start, &end),
                        *text = self->annotate(self->annotate_data, line);
        if (text)
            draw_annotation(self, snapshot, &end, text);
    } while (gtk_text_iter_forward_line(&start) && gtk_text_iter_compare(&start, &last) <= 0);
    gtk_snapshot_restore(snapshot);
}

static void snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    SfcCodeView *self = SFC_CODE_VIEW(widget);
    GTK_WIDGET_CLASS(sfc_code_view_parent_class)->snapshot(widget, snapshot);
    if (self->annotate)
        draw_annotations(self, snapshot);
    if (!self->placeholder || gtk_text_buffer_get_char_count(buffer_of(self)) > 0)
        return;

    int left = gtk_text_view_get_left_margin(GTK_TEXT_VIEW(self));
    g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(widget, self->placeholder);
    pango_layout_set_width(layout, MAX(gtk_widget_get_width(widget) - 2 * left, 1) * PANGO_SCALE);
    pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
    gtk_snapshot_save(snapshot);
    gtk_snapshot_translate(snapshot,
                           &GRAPHENE_POINT_INIT(left, gtk_text_view_get_top_margin(GTK_TEXT_VIEW(self))));
    gtk_snapshot_append_layout(snapshot, layout, &(GdkRGBA){0.5F, 0.5F, 0.5F, 0.9F});
    gtk_snapshot_restore(snapshot);
}

static gboolean on_key(SfcCodeView *self, guint key, guint code, GdkModifierType modifiers)
{
    gboolean is_enter = key == GDK_KEY_Return || key == GDK_KEY_KP_Enter || key == GDK_KEY_ISO_Enter;
    if (!self->entry || !is_enter || (modifiers & GDK_SHIFT_MASK))
        return GDK_EVENT_PROPAGATE;
    gtk_source_completion_hide(gtk_source_view_get_completion(GTK_SOURCE_VIEW(self)));
    g_signal_emit(self, accepted_signal, 0);
    return GDK_EVENT_STOP;
}

static void on_changed(SfcCodeView *self)
{
    if (!self->setting)
        g_signal_emit(self, edited_signal, 0);
}

static void follow_theme(SfcCodeView *self)
{
    gboolean dark;
    g_object_get(gtk_widget_get_settings(GTK_WIDGET(self)), "gtk-application-prefer-dark-theme", &dark, NULL);
    GtkSourceStyleSchemeManager *schemes = gtk_source_style_scheme_manager_get_default();
    gtk_source_buffer_set_style_scheme(
        GTK_SOURCE_BUFFER(buffer_of(self)),
        gtk_source_style_scheme_manager_get_scheme(schemes, dark ? "Adwaita-dark" : "Adwaita"));
}

static void add_tag(SfcCodeView *self, const char *name, const char *color)
{
    GdkRGBA line;
    gdk_rgba_parse(&line, color);
    gtk_text_buffer_create_tag(buffer_of(self), name, "underline", PANGO_UNDERLINE_ERROR, "underline-rgba",
                               &line, NULL);
}

static void clear_mark(gpointer mark)
{
    g_free(((Mark *)mark)->message);
}

static void set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    SfcCodeView *self = SFC_CODE_VIEW(object);
    if (id == PROP_SYNTAX) {
        sfc_code_view_set_syntax(self, g_value_get_string(value));
    } else if (id == PROP_PLACEHOLDER) {
        g_free(self->placeholder);
        self->placeholder = g_value_dup_string(value);
    } else {
        self->entry = g_value_get_boolean(value);
        gtk_text_view_set_accepts_tab(GTK_TEXT_VIEW(self), !self->entry);
    }
}

static void constructed(GObject *object)
{
    SfcCodeView *self = SFC_CODE_VIEW(object);
    G_OBJECT_CLASS(sfc_code_view_parent_class)->constructed(object);

    add_tag(self, "warning", "#e5a50a");
    add_tag(self, "error", "#e01b24");
    g_signal_connect_object(buffer_of(self), "changed", G_CALLBACK(on_changed), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(gtk_widget_get_settings(GTK_WIDGET(self)),
                            "notify::gtk-application-prefer-dark-theme", G_CALLBACK(follow_theme), self,
                            G_CONNECT_SWAPPED);
    follow_theme(self);
    g_object_set(gtk_source_view_get_completion(GTK_SOURCE_VIEW(self)), "show-icons", FALSE, NULL);
}

static void finalize(GObject *object)
{
    SfcCodeView *self = SFC_CODE_VIEW(object);
    g_array_unref(self->marks);
    g_free(self->placeholder);
    G_OBJECT_CLASS(sfc_code_view_parent_class)->finalize(object);
}

static void sfc_code_view_class_init(SfcCodeViewClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    object_class->set_property = set_property;
    object_class->constructed = constructed;
    object_class->finalize = finalize;
    GTK_WIDGET_CLASS(klass)->snapshot = snapshot;
    GTK_WIDGET_CLASS(klass)->query_tooltip = query_tooltip;

    GParamFlags flags = G_PARAM_WRITABLE | G_PARAM_STATIC_STRINGS;
    g_object_class_install_property(object_class, PROP_SYNTAX,
                                    g_param_spec_string("syntax", NULL, NULL, NULL, flags));
    g_object_class_install_property(object_class, PROP_PLACEHOLDER,
                                    g_param_spec_string("placeholder", NULL, NULL, NULL, flags));
    g_object_class_install_property(object_class, PROP_ENTRY,
                                    g_param_spec_boolean("entry", NULL, NULL, FALSE, flags));
    edited_signal =
        g_signal_new("edited", SFC_TYPE_CODE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    accepted_signal =
        g_signal_new("accepted", SFC_TYPE_CODE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void sfc_code_view_init(SfcCodeView *self)
{
    self->marks = g_array_new(FALSE, FALSE, sizeof(Mark));
    g_array_set_clear_func(self->marks, clear_mark);
    g_object_set(self, "monospace", TRUE, "has-tooltip", TRUE, "left-margin", 8, "right-margin", 8,
                 "top-margin", 7, "bottom-margin", 7, "tab-width", 4, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(self), "code");

    GtkEventController *keys = gtk_event_controller_key_new();
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
}
