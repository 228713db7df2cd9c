/* The certificate archive. Its proofs are about the very bytes that it holds as its source, and those are the
 * document as it is when the export ends: an edit on the way starts it again. */
#include "app/editor/workspace/workspace-private.h"

#include "app/editor/checking/marks.h"
#include "app/editor/shell/dialogs.h"
#include "app/editor/shell/job.h"
#include "coqgen/archive/archive.h"
#include "model/elaborate/elaborate.h"
#include "model/format/document.h"
#include "model/format/file.h"
#include "model/layout/layout.h"

#include <glib/gi18n.h>

typedef struct {
    SfcProject *project;
    char *pou, *document_path, *source_name, *path;
    gboolean builtin;
    guint time_limit;
    SfcFindings *findings; /* the window's, which serve if they answer the same question */
    char *failure;
} Export;

static void export_free(gpointer data)
{
    g_autofree Export *export = data;
    sfc_project_free(export->project);
    g_clear_pointer(&export->findings, sfc_findings_unref);
    g_free(export->pou);
    g_free(export->document_path);
    g_free(export->source_name);
    g_free(export->path);
    g_free(export->failure);
}

/* The user's own file if it says the same, so that its hash is the one in the archive. */
static GBytes *choose_source(const Export *export)
{
    g_autoptr(GBytes) ours = sfc_project_write_xml(export->project);
    g_autoptr(SfcDiagnostics) ignored = sfc_diagnostics_new();
    if (!export->document_path || sfc_format_of_path(export->document_path) != SFC_FORMAT_XML)
        return g_steal_pointer(&ours);
    g_autoptr(GBytes) theirs = sfc_file_read(export->document_path, ignored);
    g_autoptr(SfcProject) on_disk = theirs ? sfc_project_read(theirs, export->source_name, ignored) : NULL;
    if (!on_disk)
        return g_steal_pointer(&ours);
    sfc_layout_project(on_disk);
    g_autoptr(GBytes) rewritten = sfc_project_write_xml(on_disk);
    return g_bytes_ref(g_bytes_equal(rewritten, ours) ? theirs : ours);
}

static SfcProgram *elaborate_source(Export *export, GBytes *source)
{
    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    g_autoptr(SfcProject) project = sfc_project_read(source, export->source_name, diagnostics);
    const SfcPou *pou = project ? sfc_project_find_pou(project, export->pou) : NULL;
    SfcProgram *program =
        pou ? sfc_elaborate(project, pou, (SfcElaborateOptions){.builtin = export->builtin}, diagnostics)
            : NULL;
    if (project && !pou)
        sfc_error(diagnostics, (SfcLocation){0}, _("“%s” cannot be read back from the saved form"),
                  export->pou);
    if (!program)
        export->failure = sfc_summarize_errors(diagnostics);
    return program;
}

static gboolean certify(Export *export, SfcProgram *program, GCancellable *cancellable, GError **error)
{
    g_autofree char *question = sfc_question_of(program);
    if (export->findings && g_str_equal(export->findings->question, question))
        return TRUE;
    g_clear_pointer(&export->findings, sfc_findings_unref);
    SfcReport *report = sfc_check(
        program, &(SfcCheckOptions){.timeout = export->time_limit, .cancellable = cancellable}, error);
    export->findings = report ? sfc_findings_new(question, report) : NULL;
    return report != NULL;
}

static void write_archive(gpointer data, GCancellable *cancellable)
{
    static GMutex writing; /* so that an export that was overtaken cannot finish last */
    Export *export = data;
    g_autoptr(GBytes) source = choose_source(export);
    g_autoptr(SfcProgram) program = elaborate_source(export, source);
    g_autoptr(GError) error = NULL;
    if (program && certify(export, program, cancellable, &error)) {
        g_mutex_lock(&writing);
        if (!g_cancellable_is_cancelled(cancellable))
            sfc_archive_write(export->findings->report, &(SfcSourceFile){export->source_name, source}, 1,
                              export->path, &error);
        g_mutex_unlock(&writing);
    }
    if (error)
        export->failure = g_strdup(error->message);
}

void sfc_workspace_cancel_export(SfcWorkspace *self)
{
    sfc_cancel(&self->exporting);
    g_clear_pointer(&self->archive_path, g_free);
    g_autoptr(AdwToast) toast = g_steal_pointer(&self->export_toast);
    if (toast) {
        g_signal_handlers_disconnect_by_data(toast, self);
        adw_toast_dismiss(toast);
    }
}

static void on_written(gpointer self, gpointer data)
{
    const Export *export = data;
    sfc_workspace_cancel_export(self);
    if (export->failure) {
        sfc_show_error(self, _("Cannot Export the Certificate"), export->failure);
        return;
    }
    guint tally[SFC_STATUS_COUNT] = {0};
    SFC_EACH (SfcResult, result, export->findings->report->results)
        tally[sfc_status_of_result(result)]++;
    g_autofree char *name = g_filename_display_basename(export->path), *verdicts = sfc_describe_tally(tally);
    sfc_toast(self, _("Exported “%s”: %s"), name, verdicts);
}

/* Says why, if there is nothing to certify. */
static gboolean refuse(SfcWorkspace *self)
{
    const SfcDiagnostics *diagnostics = sfc_checker_get_diagnostics(self->checker);
    const SfcProgram *program = sfc_checker_get_program(self->checker);
    g_autofree char *cause = diagnostics ? sfc_summarize_errors(diagnostics) : NULL;
    if (!cause && program && program->properties->len == 0)
        cause =
            g_strdup(_("There is nothing to certify yet. Add a property, or turn on the built-in checks."));
    if (cause) {
        sfc_workspace_cancel_export(self);
        sfc_show_error(self, _("Cannot Export the Certificate"), cause);
    }
    return cause != NULL;
}

static void on_checker_changed(SfcWorkspace *self)
{
    static const SfcJobKind exporting = {write_archive, on_written, export_free};
    if (sfc_checker_is_busy(self->checker))
        sfc_cancel(&self->exporting);
    if (!self->archive_path || self->exporting || sfc_checker_is_busy(self->checker) || refuse(self))
        return;
    SfcFindings *findings = sfc_checker_get_findings(self->checker);
    Export export = {
        .project = sfc_project_copy(sfc_session_get_project(self->session)),
        .pou = g_strdup(sfc_checker_get_pou(self->checker)->name),
        .document_path = g_strdup(sfc_document_get_path(self->document)),
        .source_name = sfc_document_dup_sibling_name(self->document, ".xml"),
        .path = g_strdup(self->archive_path),
        .builtin = sfc_checker_get_builtin(self->checker),
        .time_limit = sfc_checker_get_time_limit(self->checker),
        .findings = findings ? sfc_findings_ref(findings) : NULL,
    };
    sfc_job_start(&exporting, self, g_memdup2(&export, sizeof export),
                  sfc_cancel_and_renew(&self->exporting));
}

static void on_toast_dismissed(SfcWorkspace *self)
{
    g_clear_object(&self->export_toast);
}

static void on_place_chosen(gpointer widget, const char *path)
{
    SfcWorkspace *self = widget;
    if (!path)
        return;
    sfc_workspace_cancel_export(self);
    self->archive_path = g_strdup(path);
    self->export_toast = g_object_new(ADW_TYPE_TOAST, "title", _("Exporting the certificate…"), "timeout", 0,
                                      "button-label", _("_Cancel"), "action-name", "workspace.cancel-export",
                                      "priority", ADW_TOAST_PRIORITY_HIGH, NULL);
    g_signal_connect_object(self->export_toast, "dismissed", G_CALLBACK(on_toast_dismissed), self,
                            G_CONNECT_SWAPPED);
    sfc_show_toast(self, g_object_ref(self->export_toast));
    on_checker_changed(self);
}

static void export_archive(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    SfcWorkspace *self = data;
    const char *patterns[] = {_("Certificate archive"), "zip", NULL};
    sfc_workspace_flush(self);
    g_autofree char *name = sfc_document_dup_sibling_name(self->document, "-certificate.zip");
    if (!refuse(self))
        sfc_choose_file(
            self,
            (SfcFileQuestion){_("Export Certificate"), name, sfc_document_get_path(self->document), patterns},
            on_place_chosen);
}

static void cancel_export(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    SfcWorkspace *self = data;
    g_clear_object(&self->export_toast); /* its button has dismissed it */
    sfc_workspace_cancel_export(self);
}

void sfc_workspace_add_archive_actions(SfcWorkspace *self)
{
    static const GActionEntry actions[] = {{"export-archive", export_archive},
                                           {"cancel-export", cancel_export}};
    g_action_map_add_action_entries(G_ACTION_MAP(self->actions), actions, G_N_ELEMENTS(actions), self);
    g_signal_connect_object(self->checker, "changed", G_CALLBACK(on_checker_changed), self,
                            G_CONNECT_SWAPPED);
}
