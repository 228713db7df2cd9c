#include "app/editor/base/settings.h"

#include "model/base/folders.h"

/* GLib does not look in the build folder, nor under an unusual prefix. */
static GSettings *find_settings(void)
{
    g_autofree char *data = sfc_folder_dup_path(SFC_FOLDER_SCHEMAS);
    GSettingsSchemaSource *installed = g_settings_schema_source_get_default();
    g_autoptr(GSettingsSchemaSource) built =
        g_settings_schema_source_new_from_directory(data, installed, FALSE, NULL);
    GSettingsSchemaSource *source = built ? built : installed;
    g_autoptr(GSettingsSchema) schema =
        source ? g_settings_schema_source_lookup(source, SFC_APPLICATION_ID, TRUE) : NULL;
    return schema ? g_settings_new_full(schema, NULL, NULL) : NULL;
}

/* Each window starts from the setting and then goes its own way. */
void sfc_remember(const char *key, gpointer object, const char *property)
{
    static GSettings *settings;
    if (!settings)
        settings = find_settings();
    if (settings)
        g_settings_bind(settings, key, object, property,
                        G_SETTINGS_BIND_GET | G_SETTINGS_BIND_SET | G_SETTINGS_BIND_GET_NO_CHANGES |
                            G_SETTINGS_BIND_NO_SENSITIVITY);
}
