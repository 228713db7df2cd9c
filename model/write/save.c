#include "model/write/save.h"

#include "model/format/load.h"
#include "model/format/properties.h"
#include "model/format/source/file.h"
#include "model/write/plcopen/project.h"
#include "model/write/replace.h"
#include "model/write/sentences.h"
#include "model/write/text/project.h"
#include "model/xml/tree.h"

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

/* A small file is within all limits, and is spared a second reading. */
static gboolean opens_again(GBytes *bytes, const char *path, SfcDiagnostics *diagnostics)
{
    gsize size = g_bytes_get_size(bytes);
    if (size < SFC_MAX_XML_NODES * strlen("<a/>"))
        return TRUE;
    g_autoptr(SfcDiagnostics) unheard = sfc_diagnostics_new();
    g_autoptr(SfcProject) again = size <= SFC_MAX_FILE_SIZE ? sfc_project_read(bytes, path, unheard) : NULL;
    if (!again)
        sfc_error(diagnostics, (SfcLocation){.file = g_intern_string(path)},
                  _("the file was not saved, since it would be too large to open again"));
    return again != NULL;
}

gboolean sfc_project_save(const SfcProject *project, const char *path, SfcProfile profile,
                          SfcDiagnostics *diagnostics)
{
    gboolean as_xml = sfc_format_of_path(path) == SFC_FORMAT_XML;
    g_autoptr(GBytes) bytes =
        as_xml ? sfc_project_write_xml(project) : sfc_project_write_text(project, profile, diagnostics);
    if (!bytes || !opens_again(bytes, path, diagnostics))
        return FALSE;
    if (as_xml)
        return sfc_file_write(path, bytes, diagnostics);
    g_autofree char *beside = sfc_properties_path(path), *text = sfc_properties_write(project);
    g_autoptr(GBytes) properties = g_bytes_new(text, strlen(text));
    const SfcFileContents files[] = {{path, bytes}, {beside, properties}};
    return sfc_files_write(files, needs_writing(beside, text) ? 2 : 1, diagnostics);
}
