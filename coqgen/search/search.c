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

static SfcSearchResult *findings_new(void)
{
    SfcSearchResult *findings = g_new(SfcSearchResult, 1);
    findings->findings = g_ptr_array_new_with_free_func(free_finding);
    findings->invariants = g_ptr_array_new_with_free_func((GDestroyNotify)sfc_invariant_free);
    findings->circuits = g_ptr_array_new_with_free_func((GDestroyNotify)sfc_circuit_free);
    return findings;
}

void sfc_search_result_free(SfcSearchResult *findings)
{
    g_ptr_array_unref(findings->findings);
    g_ptr_array_unref(findings->invariants);
    g_ptr_array_unref(findings->circuits);
    g_free(findings);
}

static SfcFinding *insert_finding(SfcSearchResult *findings, guint index, const SfcProperty *property)
{
    SfcFinding *finding = g_memdup2(&(SfcFinding){.property = property}, sizeof(SfcFinding));
    g_ptr_array_insert(findings->findings, (int)index, finding);
    return finding;
}

/* For all the properties or, if that is too large, for those that need no more than an equal share. */
static SfcCircuit *build_circuit(SfcProgram *program, const GPtrArray *properties, const SfcLimit *limit)
{
    SfcCircuit *circuit = sfc_circuit_new(program, properties, NULL);
    if (circuit != NULL || properties->len == 1)
        return circuit;
    g_autoptr(GPtrArray) modest = g_ptr_array_new();
    for (guint i = 0; i < properties->len && !sfc_limit_reached(limit); i++) {
        g_autoptr(GPtrArray) alone = g_ptr_array_new();
        g_ptr_array_add(alone, properties->pdata[i]);
        g_autoptr(SfcCircuit) own =
            sfc_circuit_new_within(program, alone, NULL, SFC_LARGEST_CIRCUIT / properties->len);
        if (own != NULL)
            g_ptr_array_add(modest, properties->pdata[i]);
    }
    return modest->len > 0 ? sfc_circuit_new(program, modest, NULL) : NULL;
}

/* Takes the circuit. */
static gboolean search_circuit(SfcSearchResult *findings, SfcCircuit *circuit,
                               const SfcSearchOptions *options, GError **error)
{
    g_ptr_array_add(findings->circuits, circuit);
    for (guint goal = 0; goal < circuit->goals->len; goal++)
        insert_finding(findings, goal, g_array_index(circuit->goals, SfcGoal, goal).property);
    g_autoptr(SfcSearch) search = sfc_search_begin(findings, options);
    if (!sfc_schedule_run(search, error))
        return FALSE;
    sfc_search_conclude(search);
    return TRUE;
}

SfcSearchResult *sfc_search_circuit(SfcCircuit *circuit, const SfcSearchOptions *options, GError **error)
{
    g_autoptr(SfcSearchResult) findings = findings_new();
    return search_circuit(findings, circuit, options, error) ? g_steal_pointer(&findings) : NULL;
}

static void add_oversized(SfcSearchResult *findings, const GPtrArray *properties)
{
    g_autoptr(GError) excess = NULL;
    sfc_circuit_set_error(&excess);
    SFC_EACH (const SfcProperty, property, properties)
        if (property_index == findings->findings->len ||
            ((const SfcFinding *)findings->findings->pdata[property_index])->property != property)
            insert_finding(findings, property_index, property)->reason = g_strdup(excess->message);
}

SfcSearchResult *sfc_search(SfcProgram *program, const GPtrArray *properties, const SfcSearchOptions *options,
                            GError **error)
{
    g_autoptr(SfcSearchResult) findings = findings_new();
    SfcLimit limit = {options->deadline, options->cancellable};
    SfcCircuit *circuit = properties->len > 0 && !g_cancellable_is_cancelled(options->cancellable)
                              ? build_circuit(program, properties, &limit)
                              : NULL;
    if ((circuit != NULL && !search_circuit(findings, circuit, options, error)) ||
        g_cancellable_set_error_if_cancelled(options->cancellable, error))
        return NULL;
    add_oversized(findings, properties);
    return g_steal_pointer(&findings);
}
