#include "app/editor/manual/manual.h"

#include "app/editor/base/dialogs.h"
#include "app/editor/manual/page.h"
#include "model/base/each.h"
#include "model/base/folders.h"

#include <glib/gi18n.h>

#define SFC_TYPE_MANUAL (sfc_manual_get_type())
G_DECLARE_FINAL_TYPE(SfcManual, sfc_manual, SFC, MANUAL, AdwWindow)

struct _SfcManual {
    AdwWindow parent_instance;
    GtkDropDown *choice;
    GtkScrolledWindow *scroller;
    AdwClamp *clamp;
    char *folder;
    GPtrArray *names; /* of the files, as in `choice` */
    char *anchor;     /* to scroll to, once the page is laid out */
};

G_DEFINE_FINAL_TYPE(SfcManual, sfc_manual, ADW_TYPE_WINDOW)

static char *read_page(SfcManual *self, const char *name)
{
    g_autofree char *path = g_build_filename(self->folder, name, NULL), *text = NULL;
    return g_file_get_contents(path, &text, NULL, NULL) ? g_utf8_make_valid(text, -1) : g_strdup("");
}

static void show_page(SfcManual *self)
{
    guint chosen = gtk_drop_down_get_selected(self->choice);
    if (chosen >= self->names->len)
        return;
    g_autofree char *text = read_page(self, self->names->pdata[chosen]);
    adw_clamp_set_child(self->clamp, sfc_manual_page_new(text, self->folder));
    gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(self->scroller), 0);
}

static gboolean go_to_anchor(GtkWidget *widget, GdkFrameClock *clock, gpointer unused)
{
    SfcManual *self = SFC_MANUAL(widget);
    GtkWidget *heading = sfc_manual_page_find_heading(adw_clamp_get_child(self->clamp), self->anchor);
    double x, y;
    if (heading && !gtk_widget_get_width(heading))
        return G_SOURCE_CONTINUE;
    if (heading && gtk_widget_translate_coordinates(heading, GTK_WIDGET(self->clamp), 0, 0, &x, &y))
        gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(self->scroller), y);
    return G_SOURCE_REMOVE;
}

/* Not at once, since the label that was clicked goes with its page. */
static gboolean turn_page(GtkWidget *widget, GdkFrameClock *clock, gpointer address)
{
    SfcManual *self = SFC_MANUAL(widget);
    g_auto(GStrv) parts = g_strsplit(address, "#", 2);
    guint index;
    if (!parts[0])
        return G_SOURCE_REMOVE;
    if (g_ptr_array_find_with_equal_func(self->names, parts[0], g_str_equal, &index))
        gtk_drop_down_set_selected(self->choice, index);
    g_free(self->anchor);
    self->anchor = g_strdup(parts[1] ? parts[1] : "");
    gtk_widget_add_tick_callback(widget, go_to_anchor, NULL, NULL);
    gtk_widget_grab_focus(GTK_WIDGET(self->scroller));
    return G_SOURCE_REMOVE;
}

static void follow(GtkWidget *widget, const char *action, GVariant *address)
{
    gtk_widget_add_tick_callback(widget, turn_page, g_variant_dup_string(address, NULL), g_free);
}

static int compare_names(gconstpointer a, gconstpointer b)
{
    const char *first = *(char *const *)a, *second = *(char *const *)b;
    int rank = g_str_equal(second, "editor.md") - g_str_equal(first, "editor.md");
    return rank ? rank : strcmp(first, second);
}

static void list_pages(SfcManual *self)
{
    g_autoptr(GDir) dir = g_dir_open(self->folder, 0, NULL);
    for (const char *name; dir && (name = g_dir_read_name(dir));)
        if (g_str_has_suffix(name, ".md"))
            g_ptr_array_add(self->names, g_strdup(name));
    g_ptr_array_sort(self->names, compare_names);
    g_autoptr(GtkStringList) titles = gtk_string_list_new(NULL);
    SFC_EACH (char, name, self->names) {
        g_autofree char *text = read_page(self, name);
        const char *title = text + strspn(text, "# ");
        gtk_string_list_take(titles, g_strndup(title, strcspn(title, "\n")));
    }
    gtk_drop_down_set_model(self->choice, G_LIST_MODEL(titles));
}

void sfc_manual_show(GtkWindow *parent)
{
    SfcManual *self = g_object_new(SFC_TYPE_MANUAL, NULL);
    if (!self->names->len) {
        g_autofree char *cause = g_strdup_printf(_("Its pages are not in %s."), self->folder);
        sfc_show_error(parent, _("Cannot Open the Manual"), cause);
        gtk_window_destroy(GTK_WINDOW(self));
        return;
    }
    sfc_attach_dialog(self, parent);
    gtk_window_set_modal(GTK_WINDOW(self), FALSE);
    gtk_widget_grab_focus(GTK_WIDGET(self->scroller));
    gtk_window_present(GTK_WINDOW(self));
}

static void finalize(GObject *object)
{
    SfcManual *self = SFC_MANUAL(object);
    g_ptr_array_unref(self->names);
    g_free(self->folder);
    g_free(self->anchor);
    G_OBJECT_CLASS(sfc_manual_parent_class)->finalize(object);
}

static void sfc_manual_class_init(SfcManualClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget_class, "/org/sfcert/Editor/ui/manual.ui");
    gtk_widget_class_bind_template_child(widget_class, SfcManual, choice);
    gtk_widget_class_bind_template_child(widget_class, SfcManual, scroller);
    gtk_widget_class_bind_template_child(widget_class, SfcManual, clamp);
    gtk_widget_class_bind_template_callback(widget_class, show_page);
    gtk_widget_class_install_action(widget_class, "manual.follow", "s", follow);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void sfc_manual_init(SfcManual *self)
{
    self->folder = sfc_folder_dup_path(SFC_FOLDER_MANUAL);
    self->names = g_ptr_array_new_with_free_func(g_free);
    gtk_widget_init_template(GTK_WIDGET(self));
    list_pages(self);
}
