/* The proofs of an earlier release fit its checker, which need not be ours. */
#include "coqgen/lemmas/facts.h"
#include "coqgen/validate/inspection.h"
#include "model/base/phrase.h"

gboolean sfc_prove_again(SfcInspection *inspection, GError **error)
{
    g_autoptr(SfcReport) report =
        inspection->services->check(inspection->subject->program, &inspection->limit, error);
    if (report == NULL)
        return FALSE;
    const SfcResult *open = NULL;
    SFC_EACH (const SfcResult, claim, inspection->claimed->results) {
        const SfcResult *result = report->results->pdata[claim_index];
        if (claim->certified && result->certified && result->verdict != claim->verdict)
            return sfc_invalid(error, _("the manifest claims that %s is %s, but it is %s"),
                               claim->property->name, sfc_verdict_name(claim->verdict),
                               sfc_verdict_name(result->verdict));
        open = claim->certified && !result->certified ? result : open;
    }
    if (open != NULL) {
        g_set_error(error, SFC_VERIFY_ERROR, SFC_VERIFY_ERROR_UNDECIDED,
                    _("%s could not be decided again: %s"), open->property->name,
                    sfc_translate(open->reason));
        return FALSE;
    }
    SFC_EACH (SfcResult, claim, inspection->claimed->claims)
        sfc_result_adopt(claim, report->claims->pdata[claim_index]);
    g_ptr_array_unref(inspection->theorems);
    inspection->theorems = sfc_theorems_of_report(inspection->claimed);
    sfc_add_remark(
        inspection->outcome->checked,
        _("This sfcert proved each theorem above again from the source, and Coq accepts those proofs."));
    sfc_add_remark(inspection->outcome->unchecked,
                   _("The archive's own proofs and Summary.v, which were not run."));
    return TRUE;
}

/* As in check.sh: only the CertPLC profiles and proofs by hand use these, and both come with Facts.v. */
static gboolean is_needed(const SfcInspection *inspection, const char *name)
{
    return !g_regex_match_simple("^(Link/|Tactics/|Blocks/(Library|Fbd))", name, 0, 0) ||
           sfc_entries_get(inspection->certificate, SFC_CERTIFICATE_FOLDER SFC_FACTS_MODULE ".v") != NULL;
}

/* Its digest has shown the library to be our own text. */
gboolean sfc_use_earlier_library(const SfcInspection *inspection, SfcCoq *coq, GError **error)
{
    g_autoptr(GPtrArray) files = sfc_coq_files_new();
    SFC_EACH (const SfcEntry, file, inspection->library) {
        const char *name = file->path + strlen(SFC_LIBRARY_FOLDER);
        if (is_needed(inspection, name))
            sfc_coq_files_add(files, g_strdup(name), sfc_entry_dup_text(file));
    }
    return sfc_coq_use_library(coq, files, inspection->limit.deadline, inspection->limit.cancellable, error);
}
