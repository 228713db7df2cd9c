#include "app/editor/shell/welcome.h"

#include "app/editor/document/examples.h"
#include "app/editor/document/recent.h"

#include <glib/gi18n.h>

struct _SfcWelcome {
    AdwBin parent_instance;
    AdwPreferencesGroup *recent, *examples;
};

G_DEFINE_FINAL_TYPE(SfcWelcome, sfc_welcome, ADW_TYPE_BIN)

static void add_row(AdwPreferencesGroup *group, const char *title, const char *subtitle, const char *action,
                    GVariant *target)
{
    AdwActionRow *row = g_object_new(ADW_TYPE_ACTION_ROW, "use-markup", FALSE, "activatable", TRUE,
                                     "title-lines", 1, "subtitle-lines", 2, NULL);
    g_object_set(row, "title", title, "subtitle", subtitle, "action-target", target, "action-name", action,
                 NULL);
    adw_action_row_add_suffix(row, gtk_image_new_from_icon_name("go-next-symbolic"));
    adw_preferences_group_add(group, GTK_WIDGET(row));
    gtk_widget_show(GTK_WIDGET(group));
}

static void sfc_welcome_class_init(SfcWelcomeClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, "/org/sfcert/Editor/ui/welcome.ui");
    gtk_widget_class_bind_template_child(widget_class, SfcWelcome, recent);
    gtk_widget_class_bind_template_child(widget_class, SfcWelcome, examples);
}

static void sfc_welcome_init(SfcWelcome *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_auto(GStrv) paths = sfc_recent_list();
    for (char **path = paths; *path; path++) {
        g_autofree char *name = g_filename_display_basename(*path), *folder = sfc_describe_folder(*path);
        add_row(self->recent, name, folder, "win.open-recent", g_variant_new_bytestring(*path));
    }
    for (const SfcExample *example = sfc_examples; example->name; example++)
        add_row(self->examples, _(example->title), _(example->description), "win.open-example",
                g_variant_new_string(example->name));
}
