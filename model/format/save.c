#include "model/format/document.h"
#include "model/format/file.h"
#include "model/format/properties.h"

#include <glib/gi18n.h>
#include <string.h>

/* An unchanged property file is left alone, since it may be read-only. One that exists is written even if
 * empty, or the sentences that were deleted would come back. */
static gboolean needs_writing(const char *path, const char *properties)
{
    if (!g_file_test(path, G_FILE_TEST_EXISTS))
        return *properties != '\0';
    g_autoptr(SfcDiagnostics) unheard = sfc_diagnostics_new();
    g_autofree char *old = sfc_file_read_text(path, unheard);
    return g_strcmp0(old, properties) != 0;
}

gboolean sfc_project_save(const SfcProject *project, const char *path, SfcProfile profile,
                          SfcDiagnostics *diagnostics)
{
    gboolean as_xml = sfc_format_of_path(path) == SFC_FORMAT_XML;
    g_autoptr(GBytes) bytes =
        as_xml ? sfc_project_write_xml(project) : sfc_project_write_text(project, profile, diagnostics);
    if (!bytes)
        return FALSE;
    if (g_bytes_get_size(bytes) > SFC_MAX_FILE_SIZE) {
        sfc_error(diagnostics, (SfcLocation){.file = g_intern_string(path)},
                  _("the file would be larger than the limit of %d MiB, and could not be opened again"),
                  SFC_MAX_FILE_SIZE >> 20);
        return FALSE;
    }
    if (as_xml)
        return sfc_file_write(path, bytes, diagnostics);
    g_autofree char *beside = sfc_properties_path(path), *text = sfc_properties_write(project);
    g_autoptr(GBytes) properties = g_bytes_new(text, strlen(text));
    const SfcFileContents files[] = {{path, bytes}, {beside, properties}};
    return sfc_files_write(files, needs_writing(beside, text) ? 2 : 1, diagnostics);
}
