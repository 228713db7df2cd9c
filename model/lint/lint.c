#include "model/lint/lint.h"

#include "model/base/phrase.h"
#include "model/elaborate/elaborate.h"
#include "model/lint/cross-reference.h"
#include "model/project/net.h"
#include "model/syntax/ast.h"

#include <glib/gi18n.h>

static gboolean has_error_in(const SfcDiagnostics *diagnostics, SfcLocation at)
{
    SFC_EACH (const SfcDiagnostic, item, diagnostics->items) {
        if (item->severity == SFC_SEVERITY_ERROR && item->at.uid == at.uid)
            return TRUE;
    }
    return FALSE;
}

/* Elaboration reads only what runs. */
static void lint_idle_parts(const SfcPou *pou, SfcDiagnostics *diagnostics)
{
    g_autoptr(GPtrArray) charts = sfc_pou_list_charts(pou);
    SFC_EACH (const SfcBody, chart, charts)
        sfc_net_free(sfc_net_new(chart, diagnostics));
    SFC_EACH (const SfcRoutine, action, pou->actions) {
        const SfcText *code = &action->body->code;
        if (action->body->language != SFC_LANGUAGE_ST)
            continue;
        g_autoptr(SfcSyntax) syntax = sfc_parse(SFC_GRAMMAR_STATEMENTS, code->text, code->at);
        if (syntax->error && !has_error_in(diagnostics, syntax->error_at))
            sfc_error(diagnostics, syntax->error_at, _("in action %s: %s"), action->name, syntax->error);
    }
}

void sfc_lint_pou(const SfcProject *project, const SfcPou *pou, SfcDiagnostics *diagnostics)
{
    SfcElaborateOptions options = {.skip_faulty_properties = TRUE, .note_differences = TRUE};
    g_autoptr(SfcProgram) program = sfc_elaborate(project, pou, options, diagnostics);
    lint_idle_parts(pou, diagnostics);
    if (program) {
        g_autoptr(SfcCrossReference) xref = sfc_xref_new(pou, program, diagnostics);
        sfc_lint_traps(xref);
        sfc_lint_differences(xref);
    }
}

static void report_unsupported(const GPtrArray *unsupported, SfcDiagnostics *diagnostics)
{
    SFC_EACH (const SfcUnsupported, item, unsupported)
        sfc_error(diagnostics, item->base.at, "%s", sfc_translate(item->message));
}

void sfc_lint(const SfcProject *project, SfcDiagnostics *diagnostics)
{
    report_unsupported(project->unsupported, diagnostics);
    SFC_EACH (const SfcPou, pou, project->pous) {
        report_unsupported(pou->unsupported, diagnostics);
        if (sfc_pou_has_chart(pou))
            sfc_lint_pou(project, pou, diagnostics);
    }
}
