#include "app/editor/simulation/export-run.h"

#include "app/editor/base/dialogs.h"
#include "app/editor/base/job.h"
#include "coqgen/explain/vcd.h"
#include "model/table/csv.h"
#include "model/write/replace.h"

typedef struct {
    SfcRun *run;
    char *path, *failure;
} Export;

static void export_free(gpointer data)
{
    g_autofree Export *export = data;
    sfc_run_free(export->run);
    g_free(export->path);
    g_free(export->failure);
}

static void write_run(gpointer data, GCancellable *cancellable)
{
    Export *export = data;
    g_autofree char *lowered = g_ascii_strdown(export->path, -1);
    char *text =
        g_str_has_suffix(lowered, ".vcd") ? sfc_run_to_vcd(export->run) : sfc_run_to_csv(export->run);
    g_autoptr(GBytes) bytes = g_bytes_new_take(text, strlen(text));
    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    if (!sfc_file_write(export->path, bytes, diagnostics))
        export->failure = sfc_summarize_errors(diagnostics);
}

static void on_written(gpointer widget, gpointer data)
{
    const Export *export = data;
    sfc_report_export(widget, export->path, export->failure);
}

void sfc_export_run(GtkWidget *widget, const SfcRun *run, const char *path)
{
    static const SfcJobKind writing = {write_run, on_written, export_free, .in_order = TRUE};
    Export export = {sfc_run_copy(run), g_strdup(path)};
    sfc_job_start(&writing, widget, g_memdup2(&export, sizeof export), NULL);
}
