/* Defects of a compiler that the file may meet, though it does not say which runtime it is for. */
#include "model/lint/defects.h"

#include "model/elaborate/elaborate.h"

static gboolean is_said(const SfcDiagnostics *diagnostics, const SfcDiagnostic *wanted)
{
    return g_hash_table_contains(diagnostics->seen, wanted);
}

void sfc_lint_defects(const SfcProject *project, const SfcPou *pou, const SfcProgram *program,
                      SfcDiagnostics *diagnostics)
{
    if (program->profile != sfc_profile_of_producer(NULL))
        return;
    SfcElaborateOptions options = {.has_profile = TRUE,
                                   .profile = sfc_profile_of_producer("beremiz"),
                                   .skip_faulty_properties = TRUE,
                                   .name_defects = TRUE};
    g_autoptr(SfcDiagnostics) found = sfc_diagnostics_new();
    g_autoptr(SfcProgram) compiled = sfc_elaborate(project, pou, options, found);
    SFC_EACH (const SfcDiagnostic, item, found->items) {
        if (item->severity == SFC_SEVERITY_WARNING && !is_said(diagnostics, item))
            sfc_diagnose(diagnostics, SFC_SEVERITY_NOTE, item->at, "%s", item->message);
    }
}
