#include "coqgen/archive/subject.h"

#include "coqgen/represent/represent.h"

static SfcSubject *elaborate(SfcSubject *subject, SfcDiagnostics *diagnostics)
{
    if (subject->project != NULL)
        subject->program = sfc_elaborate(subject->project, subject->pou, subject->options, diagnostics);
    if (subject->program == NULL)
        g_clear_pointer(&subject, sfc_subject_free);
    return subject;
}

SfcSubject *sfc_subject_load(const char *path, const char *pou, const char *properties,
                             SfcElaborateOptions options, SfcDiagnostics *diagnostics)
{
    SfcSubject *subject = g_new(SfcSubject, 1);
    *subject = (SfcSubject){.options = options};
    subject->project =
        sfc_project_load_files(path, pou, properties, &subject->files, &subject->pou, diagnostics);
    return elaborate(subject, diagnostics);
}

SfcSubject *sfc_subject_read(SfcSourceFiles *files, const char *pou, SfcElaborateOptions options,
                             SfcDiagnostics *diagnostics)
{
    SfcSubject *subject = g_new(SfcSubject, 1);
    *subject = (SfcSubject){*files, options};
    *files = (SfcSourceFiles){0};
    subject->project = sfc_project_read_files(&subject->files, pou, &subject->pou, diagnostics);
    return elaborate(subject, diagnostics);
}

void sfc_subject_free(SfcSubject *subject)
{
    sfc_source_files_clear(&subject->files);
    g_clear_pointer(&subject->project, sfc_project_free);
    g_clear_pointer(&subject->program, sfc_program_unref);
    g_free(subject);
}

GPtrArray *sfc_archive_statements(const SfcProgram *program)
{
    GPtrArray *statements = sfc_entries_new();
    g_autofree char *chart = sfc_represent_chart(program), *properties = sfc_represent_properties(program);
    sfc_entries_add_text(statements, "", SFC_CHART_PATH, chart);
    sfc_entries_add_text(statements, "", SFC_PROPERTIES_PATH, properties);
    return statements;
}

gboolean sfc_fail_with_diagnostics(GError **error, GQuark domain, int code, const SfcDiagnostics *diagnostics)
{
    SFC_EACH (const SfcDiagnostic, diagnostic, diagnostics->items)
        if (diagnostic->severity == SFC_SEVERITY_ERROR) {
            g_set_error(error, domain, code, "%s%s%s", diagnostic->at.file ? diagnostic->at.file : "",
                        diagnostic->at.file ? ": " : "", diagnostic->message);
            return FALSE;
        }
    g_return_val_if_reached(FALSE);
}
