#include "coqgen/archive/summary.h"

#include "coqgen/proof/script.h"
#include "model/base/each.h"

char *sfc_summary_write(const SfcReport *report)
{
    g_autoptr(SfcCoqNames) names = sfc_coq_names_new(report->program);
    GString *out = g_string_new("(* What this certificate shows. *)\n\n");
    SFC_EACH (const SfcCoqFile, file, report->files)
        g_string_append_printf(out, "From Certificate Require %.*s.\n", (int)(strlen(file->name) - strlen(".v")), file->name);

    g_autoptr(GString) everything = g_string_new(NULL);
    SFC_EACH (const SfcResult, result, report->results) {
        if (!result->certified)
            continue;
        gboolean is_true = result->verdict == SFC_VERDICT_PROVED;
        g_autofree char *theorem = sfc_script_theorem_name(names, result->property, is_true);
        g_string_append_printf(out, "\nTheorem %s : %sProperties.%s.\nProof. exact %s. Qed.\n", theorem, is_true ? "" : "~ ",
                               sfc_coq_property_name(names, result->property), result->theorem);
        g_string_append_printf(everything, "  let _ := %s in\n", theorem);
    }
    g_string_append_printf(out, "\nDefinition everything :=\n%s  Chart.chart.\nPrint Assumptions everything.\n", everything->str);
    return g_string_free(out, FALSE);
}
