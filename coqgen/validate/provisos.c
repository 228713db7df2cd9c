/* The provisos of an archive's proofs. They follow from the source and from the theorems that Coq has
 * accepted; the manifest is asked only where there is no source. */
#include "coqgen/certify/provisos.h"

#include "coqgen/validate/inspection.h"
#include "model/base/phrase.h"

/* The theorems are those of the results, and then those of the claims. */
static SfcReport *settle(SfcProgram *program, const GPtrArray *theorems)
{
    SfcReport *report = sfc_report_new(program);
    g_autoptr(GPtrArray) results = sfc_report_list_all(report);
    for (guint i = 0; i < MIN(results->len, theorems->len); i++) {
        SfcResult *result = results->pdata[i];
        const SfcTheorem *theorem = theorems->pdata[i];
        result->verdict = theorem->verdict;
        result->certified = theorem->proof != NULL;
    }
    sfc_report_settle_provisos(report);
    return report;
}

static void add_provisos(SfcVerified *verified, const GPtrArray *provisos)
{
    SFC_EACH (const char, proviso, provisos) {
        g_autofree char *line = sfc_printable(sfc_translate(proviso));
        if (!g_ptr_array_find_with_equal_func(verified->provided, line, g_str_equal, NULL))
            g_ptr_array_add(verified->provided, g_steal_pointer(&line));
    }
}

static void describe(SfcProgram *program, const SfcInspection *inspection)
{
    g_autoptr(SfcReport) report = settle(program, inspection->theorems);
    SFC_EACH (SfcVerified, verified, inspection->outcome->properties) {
        const SfcResult *result = report->results->pdata[verified_index];
        add_provisos(verified, result->provided);
        g_autofree char *worst_case = sfc_describe_worst_case(program, result);
        g_free(verified->worst_case);
        verified->worst_case = worst_case ? sfc_printable(sfc_translate(worst_case)) : NULL;
    }
}

void sfc_inspect_provisos(const SfcInspection *inspection)
{
    SfcVerification *outcome = inspection->outcome;
    if (inspection->subject != NULL)
        describe(inspection->subject->program, inspection);
    /* A task or a RETAIN is not in Chart.v, so the file that goes to the controller may bring more. */
    if (inspection->against != NULL)
        describe(inspection->against, inspection);
    if (inspection->subject != NULL || inspection->against != NULL) {
        sfc_add_remark(outcome->checked, _("The provisos were worked out anew from the program."));
        return;
    }
    SFC_EACH (SfcVerified, verified, outcome->properties)
        add_provisos(verified, ((const SfcTheorem *)inspection->theorems->pdata[verified_index])->provided);
    sfc_add_remark(outcome->unchecked, _("Whether the proofs have other provisos than the sender lists. Only "
                                         "--against can tell, given the project file."));
}
