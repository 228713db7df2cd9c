#include "coqgen/archive/summary.h"

#include "coqgen/represent/handwritten.h"
#include "coqgen/represent/represent.h"
#include "model/base/each.h"

static void theorem_free(gpointer data)
{
    SfcTheorem *theorem = data;
    g_free(theorem->name);
    g_free(theorem->coq_name);
    g_free(theorem->proof);
    g_free(theorem->module);
    g_free(theorem->claim);
    g_free(theorem->written);
    g_ptr_array_unref(theorem->provided);
    g_free(theorem);
}

GPtrArray *sfc_theorems_new(void)
{
    return g_ptr_array_new_with_free_func(theorem_free);
}

void sfc_theorems_add(GPtrArray *theorems, const char *name, const char *coq_name, SfcVerdict verdict,
                      const char *proof)
{
    SfcTheorem *theorem = g_new(SfcTheorem, 1);
    *theorem = (SfcTheorem){g_strdup(name), g_strdup(coq_name), verdict, g_strdup(proof),
                            .provided = g_ptr_array_new_with_free_func(g_free)};
    g_ptr_array_add(theorems, theorem);
}

GPtrArray *sfc_theorems_of_report(const SfcReport *report)
{
    g_autoptr(SfcCoqNames) names = sfc_coq_names_new(report->program);
    GPtrArray *theorems = sfc_theorems_new();
    g_autoptr(GPtrArray) results = sfc_report_list_all(report);
    SFC_EACH (const SfcResult, result, results) {
        sfc_theorems_add(theorems, result->property->name, sfc_coq_property_name(names, result->property),
                         result->certified ? result->verdict : SFC_VERDICT_UNKNOWN,
                         result->certified ? result->theorem : NULL);
        SfcTheorem *theorem = theorems->pdata[result_index];
        theorem->module = sfc_statement_module(report->program, result->property);
        theorem->claim =
            theorem->module ? sfc_statement_term(report->program, names, result->property) : NULL;
        theorem->written = g_strdup(result->property->statement);
        theorem->is_premise = result_index >= report->results->len;
        SFC_EACH (const char, proviso, result->provided)
            g_ptr_array_add(theorem->provided, g_strdup(proviso));
    }
    return theorems;
}

char *sfc_theorem_statement(const SfcTheorem *theorem, GHashTable *definitions)
{
    const char *body =
        theorem->written ? theorem->written : g_hash_table_lookup(definitions, theorem->coq_name);
    return g_strdup_printf(theorem->verdict == SFC_VERDICT_REFUTED ? "~ (%s)" : "%s",
                           body ? body : theorem->coq_name);
}

#define ANY_FIRST_SCAN \
    "ltac:(eexists; apply Sfcert.Spec.Program.first_scan; exists Sfcert.Spec.Core.Blank; split; " \
    "[reflexivity | exact I])"

char *sfc_summary_write(const GPtrArray *theorems, SfcProfile profile, SfcRunsProof runs)
{
    GString *out = g_string_new(
        "(* What this certificate shows. The statements come before any proof is loaded, so that no proof\n"
        "   can alter how they read. *)\n\n"
        "From Certificate Require Chart Properties.\n\n");
    g_autoptr(GHashTable) modules = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GString) requires = g_string_new(NULL), proofs = g_string_new(NULL),
                       everything = g_string_new(NULL), by_hand = g_string_new(NULL);
    if (runs != SFC_RUNS_UNSTATED) {
        g_autofree char *statement = sfc_represent_runs_exist(profile);
        g_string_append_printf(out, "Definition some_run_exists : Prop := %s.\n", statement);
        g_string_append(requires, runs == SFC_RUNS_ARE_FREE
                                      ? ""
                                      : "From Certificate Require " SFC_FIRST_SCAN_MODULE ".\n");
        g_string_append_printf(
            proofs, "Definition " SFC_RUNS_EXIST " : Certificate.Summary.some_run_exists :=\n  %s.\n",
            runs == SFC_RUNS_ARE_FREE ? ANY_FIRST_SCAN
                                      : "Certificate." SFC_FIRST_SCAN_MODULE "." SFC_RUNS_EXIST);
        g_string_append(everything, "  let _ := Certificate.Summary." SFC_RUNS_EXIST " in\n");
    }
    SFC_EACH (const SfcTheorem, theorem, theorems) {
        if (theorem->proof == NULL)
            continue;
        gboolean is_true = theorem->verdict == SFC_VERDICT_PROVED;
        const char *name = theorem->coq_name, *truth = is_true ? "true" : "false",
                   *verdict = sfc_verdict_name(theorem->verdict);
        char *module = g_strndup(theorem->proof, strcspn(theorem->proof, "."));
        if (g_hash_table_add(modules, module))
            g_string_append_printf(requires, "From Certificate Require %s.\n", module);
        if (theorem->module != NULL)
            g_string_append_printf(by_hand,
                                   "From Certificate Require %s.\nDefinition %s_is_%s : Prop := %s%s.\n",
                                   theorem->module, name, truth, is_true ? "" : "~ ", theorem->claim);
        else
            g_string_append_printf(out, "Definition %s_is_%s : Prop := %sCertificate.Properties.%s.\n", name,
                                   truth, is_true ? "" : "~ ", name);
        SFC_EACH (const char, proviso, theorem->provided) {
            g_autofree char *line = g_strdup_printf("%s provided: %s", name, proviso);
            sfc_coq_append_comment(theorem->module ? by_hand : out, line);
            g_string_append_c(theorem->module ? by_hand : out, '\n');
        }
        g_string_append_printf(proofs,
                               "Definition %s_%s : Certificate.Summary.%s_is_%s :=\n  Certificate.%s.\n",
                               name, verdict, name, truth, theorem->proof);
        g_string_append_printf(everything, "  let _ := Certificate.Summary.%s_%s in\n", name, verdict);
    }
    g_string_append_printf(out,
                           "%s\n%s\n%s\nDefinition everything :=\n%s  Certificate.Chart.chart.\nPrint "
                           "Assumptions Certificate.Summary.everything.\n",
                           by_hand->str, requires->str, proofs->str, everything->str);
    return g_string_free(out, FALSE);
}
