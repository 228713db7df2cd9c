/* Search in the drawing: all matches are marked, and Enter goes from one to the next. */
#include "widgets/canvas/private.h"

#include <glib/gi18n.h>

typedef struct {
    SfcCanvas *canvas;
    GtkWidget *entry, *count;
} FindBar;

static FindBar *find_bar_of(gpointer bar)
{
    return g_object_get_data(bar, "find-bar");
}

/* Goes `step` matches on from the selection; with 0, stays on a selected match. */
static void search(GtkSearchBar *bar, int step, gboolean select)
{
    FindBar *find = find_bar_of(bar);
    SfcCanvas *canvas = find->canvas;
    const char *text =
        gtk_search_bar_get_search_mode(bar) ? gtk_editable_get_text(GTK_EDITABLE(find->entry)) : "";
    g_autoptr(GArray) uids = canvas->scene && *text ? sfc_scene_search(canvas->scene, text)
                                                    : g_array_new(FALSE, FALSE, sizeof(guint));
    sfc_canvas_set_found(canvas, uids);
    const SfcFigure *current = sfc_canvas_get_current(canvas);
    guint at = step < 0 ? uids->len - 1 : 0;
    for (guint i = 0; current && i < uids->len; i++)
        if (g_array_index(uids, guint, i) == current->uid)
            at = (i + uids->len + step) % uids->len;

    /* Translators: the number of this match, and of all matches. */
    g_autofree char *count = uids->len ? g_strdup_printf(_("%u of %u"), at + 1, uids->len) : NULL;
    gtk_label_set_text(GTK_LABEL(find->count), count ? count : *text ? _("No matches") : "");
    (*text && !uids->len ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(find->entry, "error");
    if (uids->len && select)
        sfc_canvas_select(canvas, g_array_index(uids, guint, at));
}

static void on_text_changed(GtkSearchBar *bar)
{
    search(bar, 0, TRUE);
}

static void on_redrawn(GtkSearchBar *bar)
{
    search(bar, 0, FALSE);
}

static void go_next(GtkSearchBar *bar)
{
    search(bar, 1, TRUE);
}

static void go_previous(GtkSearchBar *bar)
{
    search(bar, -1, TRUE);
}

static void show(GtkSearchBar *bar)
{
    gtk_search_bar_set_search_mode(bar, TRUE);
    gtk_widget_grab_focus(find_bar_of(bar)->entry);
    gtk_editable_select_region(GTK_EDITABLE(find_bar_of(bar)->entry), 0, -1);
}

static void on_mode_changed(GtkSearchBar *bar)
{
    search(bar, 0, FALSE);
    if (!gtk_search_bar_get_search_mode(bar))
        gtk_widget_grab_focus(GTK_WIDGET(find_bar_of(bar)->canvas));
}

static void on(gpointer source, const char *signal, void (*handler)(GtkSearchBar *), GtkSearchBar *bar)
{
    g_signal_connect_object(source, signal, G_CALLBACK(handler), bar, G_CONNECT_SWAPPED);
}

static void add_button(GtkWidget *box, const char *icon, const char *name, void (*handler)(GtkSearchBar *),
                       GtkSearchBar *bar)
{
    GtkWidget *button = gtk_button_new_from_icon_name(icon);
    gtk_widget_set_tooltip_text(button, name);
    gtk_accessible_update_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
    on(button, "clicked", handler, bar);
    gtk_box_append(GTK_BOX(box), button);
}

static void free_find_bar(gpointer data)
{
    FindBar *find = data;
    g_object_unref(find->canvas);
    g_free(find);
}

GtkWidget *sfc_find_bar_new(SfcCanvas *canvas)
{
    GtkSearchBar *bar = GTK_SEARCH_BAR(gtk_search_bar_new());
    FindBar *find = g_new(FindBar, 1);
    *find = (FindBar){g_object_ref(canvas), gtk_search_entry_new(), gtk_label_new("")};
    g_object_set_data_full(G_OBJECT(bar), "find-bar", find, free_find_bar);

    const char *purpose = _("Find in the diagram");
    g_object_set(find->entry, "placeholder-text", purpose, "width-chars", 24, NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(find->entry), GTK_ACCESSIBLE_PROPERTY_LABEL, purpose, -1);
    gtk_label_set_width_chars(GTK_LABEL(find->count), 11);
    gtk_widget_add_css_class(find->count, "dim-label");
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6),
              *linked = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);
    gtk_widget_add_css_class(linked, "linked");
    gtk_box_append(GTK_BOX(linked), find->entry);
    add_button(linked, "go-up-symbolic", _("Previous Match"), go_previous, bar);
    add_button(linked, "go-down-symbolic", _("Next Match"), go_next, bar);
    gtk_box_append(GTK_BOX(box), linked);
    gtk_box_append(GTK_BOX(box), find->count);
    gtk_search_bar_set_child(bar, box);
    gtk_search_bar_connect_entry(bar, GTK_EDITABLE(find->entry));
    gtk_search_bar_set_show_close_button(bar, TRUE);

    on(find->entry, "changed", on_text_changed, bar);
    on(find->entry, "activate", go_next, bar);
    on(find->entry, "next-match", go_next, bar);
    on(find->entry, "previous-match", go_previous, bar);
    on(bar, "notify::search-mode-enabled", on_mode_changed, bar);
    on(canvas, "find", show, bar);
    on(canvas, "redrawn", on_redrawn, bar);
    return GTK_WIDGET(bar);
}
