#include "coqgen/search/search.h"

#include "coqgen/search/facts/invariant.h"
#include "coqgen/search/schedule.h"
#include "model/base/each.h"

static void free_finding(gpointer data)
{
    SfcFinding *finding = data;
    g_clear_pointer(&finding->run, sfc_run_free);
    g_clear_pointer(&finding->facts, g_ptr_array_unref);
    g_free(finding->reason);
    g_free(finding);
}

static SfcFindings *findings_new(const GPtrArray *properties)
{
    SfcFindings *findings = g_new(SfcFindings, 1);
    findings->findings = g_ptr_array_new_with_free_func(free_finding);
    findings->invariants = g_ptr_array_new_with_free_func((GDestroyNotify)sfc_invariant_free);
    findings->circuits = g_ptr_array_new_with_free_func((GDestroyNotify)sfc_circuit_free);
    SFC_EACH (const SfcProperty, property, properties)
        g_ptr_array_add(findings->findings,
                        g_memdup2(&(SfcFinding){.property = property}, sizeof(SfcFinding)));
    return findings;
}

void sfc_findings_free(SfcFindings *findings)
{
    g_ptr_array_unref(findings->findings);
    g_ptr_array_unref(findings->invariants);
    g_ptr_array_unref(findings->circuits);
    g_free(findings);
}

SfcFindings *sfc_search(SfcProgram *program, const GPtrArray *properties, const SfcSearchOptions *options,
                        GError **error)
{
    g_autoptr(SfcFindings) findings = findings_new(properties);
    if (properties->len > 0 && !g_cancellable_is_cancelled(options->cancellable)) {
        g_ptr_array_add(findings->circuits, sfc_circuit_new(program, properties, NULL));
        g_autoptr(SfcInquiry) inquiry = sfc_inquiry_new(findings, options);
        if (!sfc_schedule_run(inquiry, error))
            return NULL;
        sfc_inquiry_conclude(inquiry);
    }
    return g_cancellable_set_error_if_cancelled(options->cancellable, error) ? NULL
                                                                             : g_steal_pointer(&findings);
}
