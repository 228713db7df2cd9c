#include "app/editor/document/recent.h"

#include <gtk/gtk.h>

enum { MAX_RECENT = 5 };
static const char application[] = "sfcert";

void sfc_recent_add(const char *path, const char *media_type)
{
    g_autofree char *uri = g_filename_to_uri(path, NULL, NULL);
    GtkRecentData data = {
        .mime_type = (char *)media_type, .app_name = (char *)application, .app_exec = "sfcert-editor %f"};
    if (uri)
        gtk_recent_manager_add_full(gtk_recent_manager_get_default(), uri, &data);
}

static int newest_first(gconstpointer a, gconstpointer b)
{
    return g_date_time_compare(gtk_recent_info_get_modified((gpointer)b),
                               gtk_recent_info_get_modified((gpointer)a));
}

GStrv sfc_recent_list(void)
{
    g_autoptr(GStrvBuilder) paths = g_strv_builder_new();
    GList *items = g_list_sort(gtk_recent_manager_get_items(gtk_recent_manager_get_default()), newest_first);
    guint count = 0;
    for (GList *item = items; item && count < MAX_RECENT; item = item->next) {
        g_autofree char *path = g_filename_from_uri(gtk_recent_info_get_uri(item->data), NULL, NULL);
        if (path && gtk_recent_info_has_application(item->data, application) &&
            g_file_test(path, G_FILE_TEST_EXISTS)) {
            g_strv_builder_add(paths, path);
            count++;
        }
    }
    g_list_free_full(items, (GDestroyNotify)gtk_recent_info_unref);
    return g_strv_builder_end(paths);
}

char *sfc_describe_folder(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);
    const char *home = g_get_home_dir();
    gsize length = strlen(home);
    gboolean at_home =
        length > 1 && g_str_has_prefix(folder, home) && (!folder[length] || folder[length] == '/');
    g_autofree char *shown = at_home ? g_strconcat("~", folder + length, NULL) : g_strdup(folder);
    return g_filename_display_name(shown);
}
