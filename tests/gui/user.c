#include "tests/gui/user.h"

#include <gdk/x11/gdkx.h>

enum { PATIENCE_SECONDS = 180, POLL_MS = 20, NEVER_MS = 1000 * 1000 };

typedef gboolean (*Matcher)(GtkWidget *widget, gconstpointer wanted);

static GtkWidget *search(GtkWidget *widget, Matcher matches, gconstpointer wanted)
{
    if (!gtk_widget_get_mapped(widget))
        return NULL;
    GtkWidget *found = matches(widget, wanted) ? widget : NULL;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child && !found;
         child = gtk_widget_get_next_sibling(child))
        found = search(child, matches, wanted);
    return found;
}

/* With no window manager, the newest window is on top. */
static GtkWidget *top_window(void)
{
    GListModel *windows = gtk_window_get_toplevels();
    for (guint i = g_list_model_get_n_items(windows); i-- > 0;) {
        g_autoptr(GtkWidget) window = g_list_model_get_item(windows, i);
        if (gtk_widget_get_mapped(window))
            return window;
    }
    return NULL;
}

static GtkWidget *search_screen(Matcher matches, gconstpointer wanted)
{
    return top_window() ? search(top_window(), matches, wanted) : NULL;
}

static char *text_of(GtkWidget *widget)
{
    if (!GTK_IS_TEXT_VIEW(widget))
        return g_strdup(GTK_IS_LABEL(widget) ? gtk_label_get_text(GTK_LABEL(widget)) : "");
    char *text;
    g_object_get(gtk_text_view_get_buffer(GTK_TEXT_VIEW(widget)), "text", &text, NULL);
    return text;
}

static gboolean report_text(GtkWidget *widget, gconstpointer unused)
{
    g_autofree char *text = text_of(widget);
    if (*text)
        g_printerr("[%s] ", text);
    return FALSE;
}

static void wake(gpointer woken)
{
    *(gboolean *)woken = TRUE;
}

void user_be_patient(gint64 since, const char *awaited)
{
    const char *patience = g_getenv("SFC_TEST_PATIENCE");
    if ((g_get_monotonic_time() - since) / G_USEC_PER_SEC >
        (patience ? strtol(patience, NULL, 10) : PATIENCE_SECONDS)) {
        g_printerr("On screen: ");
        search_screen(report_text, NULL);
        g_error("waited in vain for %s", awaited);
    }
    gboolean woken = FALSE;
    guint timer = g_timeout_add_once(POLL_MS, wake, &woken);
    g_main_context_iteration(NULL, TRUE);
    if (!woken)
        g_source_remove(timer);
}

static void keep_result(GObject *source, GAsyncResult *result, gpointer slot)
{
    *(GAsyncResult **)slot = g_object_ref(result);
}

char *user_run(const char *folder, const char *const *argv)
{
    g_autoptr(GSubprocessLauncher) launcher = g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_STDOUT_PIPE);
    g_autoptr(GError) error = NULL;
    g_autoptr(GAsyncResult) result = NULL;
    g_subprocess_launcher_set_cwd(launcher, folder);
    g_autoptr(GSubprocess) process = g_subprocess_launcher_spawnv(launcher, argv, &error);
    g_assert_no_error(error);
    g_subprocess_communicate_utf8_async(process, NULL, NULL, keep_result, &result);
    WAIT_UNTIL(result);
    char *output;
    g_subprocess_communicate_utf8_finish(process, result, &output, NULL, &error);
    g_assert_no_error(error);
    if (!g_subprocess_get_successful(process))
        g_error("%s failed: %s", argv[0], output);
    return output;
}

static void await_frame(GtkWidget *window)
{
    g_autoptr(GtkWidget) kept = g_object_ref(window);
    g_autoptr(GdkFrameClock) clock = g_object_ref(gtk_widget_get_frame_clock(window));
    gint64 frame = gdk_frame_clock_get_frame_counter(clock);
    gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
    WAIT_UNTIL(!gtk_widget_get_mapped(kept) || gdk_frame_clock_get_frame_counter(clock) > frame);
}

/* The first frame lays out what the events changed; the second follows what waited for that. */
void user_settle(void)
{
    for (int round = 0; round < 2; round++) {
        gboolean idle = FALSE;
        gdk_display_sync(gdk_display_get_default());
        g_idle_add_once(wake, &idle);
        WAIT_UNTIL(idle);
        if (top_window())
            await_frame(top_window());
    }
}

static char *id_of(gpointer widget)
{
    return g_strdup_printf("%lu",
                           gdk_x11_surface_get_xid(gtk_native_get_surface(gtk_widget_get_native(widget))));
}

static void xdotool(const char *const *argv)
{
    g_free(user_run(NULL, argv));
    user_settle();
}

static void focus_top_window(void)
{
    WAIT_UNTIL(top_window());
    if (gtk_window_is_active(GTK_WINDOW(top_window())))
        return;
    user_settle();
    g_autofree char *id = id_of(top_window());
    xdotool((const char *[]){"xdotool", "windowraise", id, "windowfocus", id, NULL});
}

void user_press(const char *keys)
{
    g_auto(GStrv) list = g_strsplit(keys, " ", -1);
    for (char **key = list; *key; key++) {
        focus_top_window();
        xdotool((const char *[]){"xdotool", "key", "--delay", "0", *key, NULL});
    }
}

void user_type(const char *text)
{
    focus_top_window();
    xdotool((const char *[]){"xdotool", "type", "--delay", "1", "--", text, NULL});
}

void user_enter(const char *text)
{
    user_type(text);
    user_press("Return");
}

/* What counts as a double click must not depend on how busy the machine is, so no click ever times out, and
 * each action starts the count again. */
static void forget_clicks(GtkWidget *widget)
{
    g_object_set(gtk_settings_get_default(), "gtk-double-click-time", NEVER_MS, "gtk-long-press-time",
                 NEVER_MS, NULL);
    for (; widget; widget = gtk_widget_get_parent(widget)) {
        g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(widget);
        for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
            g_autoptr(GObject) controller = g_list_model_get_item(controllers, i);
            if (GTK_IS_GESTURE_CLICK(controller))
                gtk_event_controller_reset(GTK_EVENT_CONTROLLER(controller));
        }
    }
}

void user_point_at(GtkWidget *widget, double x, double y, const char *then)
{
    GtkNative *native = gtk_widget_get_native(widget);
    double left, top;
    gtk_native_get_surface_transform(native, &left, &top);
    g_assert_true(gtk_widget_translate_coordinates(widget, GTK_WIDGET(native), x, y, &x, &y));
    g_autofree char *id = id_of(widget);
    g_autofree char *command =
        g_strdup_printf("xdotool mousemove --window %s %d %d %s", id, (int)(left + x), (int)(top + y), then);
    g_auto(GStrv) argv = g_strsplit(g_strchomp(command), " ", -1);
    focus_top_window();

    if (strstr(then, "click") || strstr(then, "mousedown"))
        forget_clicks(gtk_widget_pick(GTK_WIDGET(native), x, y, GTK_PICK_DEFAULT));
    xdotool((const char *const *)argv);
}

void user_click_at(GtkWidget *widget, double x, double y, guint clicks)
{
    g_autofree char *repeated = g_strdup_printf("click --repeat %u --delay 1 1", clicks);
    user_point_at(widget, x, y, clicks > 1 ? repeated : "click 1");
}

static void scroll_into_view(GtkWidget *widget)
{
    GtkWidget *viewport = gtk_widget_get_ancestor(widget, GTK_TYPE_VIEWPORT);
    graphene_rect_t bounds;
    if (viewport &&
        gtk_widget_compute_bounds(widget, gtk_viewport_get_child(GTK_VIEWPORT(viewport)), &bounds))
        gtk_adjustment_clamp_page(gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(viewport)),
                                  bounds.origin.y - 20, bounds.origin.y + bounds.size.height + 20);
    user_settle();
}

void user_click_widget(GtkWidget *widget)
{
    scroll_into_view(widget);
    user_click_at(widget, gtk_widget_get_width(widget) / 2.0, gtk_widget_get_height(widget) / 2.0, 1);
}

void user_resize(GtkWidget *window, int width, int height)
{
    g_autofree char *id = id_of(window), *across = g_strdup_printf("%d", width),
                    *down = g_strdup_printf("%d", height);
    xdotool((const char *[]){"xdotool", "windowsize", id, across, down, NULL});
}

static gboolean is_called(GtkWidget *widget, gconstpointer wanted)
{
    if (!gtk_widget_is_sensitive(widget))
        return FALSE;
    if (GTK_IS_LABEL(widget))
        return g_str_equal(gtk_label_get_text(GTK_LABEL(widget)), wanted);
    if (!gtk_test_accessible_has_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL))
        return FALSE;
    g_autofree char *other =
        gtk_test_accessible_check_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL, wanted);
    return other == NULL;
}

GtkWidget *user_find(const char *text)
{
    return search_screen(is_called, text);
}

void user_click(const char *text)
{
    do {
        for (gint64 since = g_get_monotonic_time(); !user_find(text);)
            user_be_patient(since, text);
        scroll_into_view(user_find(text));
    } while (!user_find(text));
    GtkWidget *widget = user_find(text);
    user_click_at(widget, gtk_widget_get_width(widget) / 2.0, gtk_widget_get_height(widget) / 2.0, 1);
}

static gboolean contains(GtkWidget *widget, gconstpointer wanted)
{
    g_autofree char *text = text_of(widget);
    return strstr(text, wanted) != NULL;
}

gboolean user_sees(const char *text)
{
    return search_screen(contains, text) != NULL;
}

static gboolean has_type(GtkWidget *widget, gconstpointer type)
{
    return G_TYPE_CHECK_INSTANCE_TYPE(widget, *(const GType *)type);
}

gpointer user_find_type(GType type)
{
    return search_screen(has_type, &type);
}

static gboolean await_chooser_opens_a_file(void)
{
    WAIT_UNTIL(GTK_IS_FILE_CHOOSER(top_window()));
    return gtk_file_chooser_get_action(GTK_FILE_CHOOSER(top_window())) == GTK_FILE_CHOOSER_ACTION_OPEN;
}

static gboolean has_folder(GtkWidget *chooser)
{
    g_autoptr(GFile) folder = gtk_file_chooser_get_current_folder(GTK_FILE_CHOOSER(chooser));
    return folder != NULL;
}

void user_accept_file(void)
{
    gboolean opening = await_chooser_opens_a_file();
    g_autoptr(GtkWidget) chooser = g_object_ref(top_window());
    WAIT_UNTIL(user_find(opening ? "Open" : "Save") && (opening || has_folder(chooser)));
    user_press("Return");
    WAIT_UNTIL(!gtk_widget_get_mapped(chooser));
}

/* Typing a whole path would race with the chooser's own completion, so it is pasted. */
void user_choose_file(const char *path)
{
    gboolean opening = await_chooser_opens_a_file();
    gdk_clipboard_set_text(gtk_widget_get_clipboard(top_window()), path);
    user_press(opening ? "ctrl+l ctrl+a ctrl+v" : "ctrl+a ctrl+v");
    GtkWidget *entry = gtk_window_get_focus(GTK_WINDOW(top_window()));
    WAIT_UNTIL(g_str_equal(gtk_editable_get_text(GTK_EDITABLE(entry)), path));
    user_accept_file();
}
