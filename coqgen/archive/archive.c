#include "coqgen/archive/archive.h"

#include "coqgen/archive/archive-resources.h"
#include "coqgen/archive/summary.h"
#include "coqgen/archive/zip.h"
#include "coqgen/check/coq.h"
#include "coqgen/check/json.h"
#include "model/base/each.h"
#include "model/format/file.h"

static void add_resource(GPtrArray *entries, const char *name)
{
    g_autofree char *path = g_strconcat("/sfcert/archive/", name, NULL);
    g_autoptr(GBytes) bytes = g_resource_lookup_data(sfc_archive_get_resource(), path, 0, NULL);
    sfc_entries_add(entries, "", name, bytes);
}

static gboolean add_library(GPtrArray *entries, GError **error)
{
    g_autofree char *library = sfc_coq_find_library(error);
    g_auto(GStrv) names = library ? sfc_coq_list_library(library, error) : NULL;
    for (char **name = names; names != NULL && *name != NULL; name++) {
        g_autofree char *path = g_build_filename(library, *name, NULL);
        g_autofree char *text = NULL;
        if (!g_file_get_contents(path, &text, NULL, error))
            return FALSE;
        sfc_entries_add_text(entries, "library", *name, text);
    }
    return names != NULL;
}

static gboolean add_coq_files(GPtrArray *entries, const SfcReport *report, GError **error)
{
    guint first = entries->len;
    if (!add_library(entries, error))
        return FALSE;
    SFC_EACH (const SfcCoqFile, file, report->files)
        sfc_entries_add_text(entries, "certificate", file->name, file->text);
    g_autofree char *summary = sfc_summary_write(report);
    sfc_entries_add_text(entries, "certificate", "Summary.v", summary);

    g_autoptr(GString) order = g_string_new(NULL);
    for (guint i = first; i < entries->len; i++)
        g_string_append_printf(order, "%s\n", ((const SfcEntry *)entries->pdata[i])->path);
    sfc_entries_add_text(entries, "", "order.txt", order->str);
    return TRUE;
}

gboolean sfc_archive_write(const SfcReport *report, const SfcSourceFile *sources, guint source_count, const char *path, GError **error)
{
    g_autoptr(GPtrArray) entries = sfc_entries_new();
    add_resource(entries, "README.txt");
    add_resource(entries, "check.sh");
    for (guint i = 0; i < source_count; i++)
        sfc_entries_add(entries, "source", sources[i].name, sources[i].bytes);
    g_autoptr(JsonObject) verdicts = sfc_report_to_json(report);
    g_autofree char *manifest = sfc_json_to_string(verdicts);
    sfc_entries_add_text(entries, "", "manifest.json", manifest);

    g_autoptr(GBytes) zip = add_coq_files(entries, report, error) ? sfc_zip_pack(entries, error) : NULL;
    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    if (zip == NULL || sfc_file_write(path, zip, diagnostics))
        return zip != NULL;
    g_set_error(error, G_IO_ERROR, G_IO_ERROR_FAILED, "%s: %s", path, ((const SfcDiagnostic *)diagnostics->items->pdata[0])->message);
    return FALSE;
}
