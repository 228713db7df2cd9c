#include "model/format/document.h"
#include "model/format/file.h"
#include "model/format/properties.h"

#include <string.h>

/* A property file that exists is written even if empty, or the sentences that were deleted would come back.
 */
static gboolean save_properties(const SfcProject *project, const char *path, SfcDiagnostics *diagnostics)
{
    g_autofree char *beside = sfc_properties_path(path);
    g_autofree char *text = sfc_properties_write(project);
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    return (!*text && !g_file_test(beside, G_FILE_TEST_EXISTS)) || sfc_file_write(beside, bytes, diagnostics);
}

gboolean sfc_project_save(const SfcProject *project, const char *path, SfcProfile profile,
                          SfcDiagnostics *diagnostics)
{
    gboolean as_xml = sfc_format_of_path(path) == SFC_FORMAT_XML;
    g_autoptr(GBytes) bytes =
        as_xml ? sfc_project_write_xml(project) : sfc_project_write_text(project, profile, diagnostics);
    return bytes && sfc_file_write(path, bytes, diagnostics) &&
           (as_xml || save_properties(project, path, diagnostics));
}
