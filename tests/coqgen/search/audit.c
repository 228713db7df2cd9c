#include "tests/coqgen/search/audit.h"

#include "coqgen/certify/run.h"
#include "coqgen/circuit/solver.h"
#include "coqgen/search/runs/trace.h"
#include "coqgen/search/system/tokens.h"
#include "model/base/each.h"
#include "tests/support/documents.h"
#include "tests/support/scripts.h"

static const SfcLimit no_limit = {G_MAXINT64};

/* `lit`, with each latch replaced by its next or its initial value. */
static SfcLit substitute(SfcCircuit *circuit, SfcLit lit, gboolean initially)
{
    g_autoptr(GArray) leaves = sfc_lits_new();
    g_autoptr(GArray) roots = sfc_lits_new();
    for (guint i = 0; i < circuit->latches->len; i++)
        sfc_lits_add(leaves, g_array_index(circuit->latches, SfcLatch, i).before);
    sfc_lits_add(roots, lit);
    g_autoptr(SfcNetlist) netlist = sfc_netlist_new(circuit->aig, leaves, roots);
    g_autofree SfcLit *images = g_new(SfcLit, netlist->count);
    for (guint i = 0; i < circuit->latches->len; i++) {
        const SfcLatch *latch = &g_array_index(circuit->latches, SfcLatch, i);
        images[1 + i] = initially ? (SfcLit)latch->initial : latch->after;
    }
    sfc_netlist_copy(netlist, circuit->aig, images);
    return sfc_lit_image(images, netlist->roots[0]);
}

static void audit_invariant(const SfcInvariant *invariant)
{
    SfcCircuit *circuit = invariant->circuit;
    SfcLit holds = SFC_TRUE;
    g_autoptr(GArray) failures = sfc_lits_new();
    for (guint i = 0; i < invariant->facts->len; i++)
        holds = sfc_aig_and(circuit->aig, holds, g_array_index(invariant->facts, SfcFact, i).holds);
    SFC_EACH (const GPtrArray, steps, invariant->token_sets) {
        g_autoptr(SfcTokenSet) tokens = sfc_token_set_new(circuit, steps);
        holds = sfc_aig_and(circuit->aig, holds, tokens->single_before);
        sfc_lits_add(failures, SFC_NOT(tokens->conserved));
    }
    g_assert_cmpuint(substitute(circuit, holds, TRUE), ==, SFC_TRUE);

    sfc_lits_add(failures, SFC_NOT(substitute(circuit, holds, FALSE)));
    for (guint i = 0; i < circuit->goals->len; i++) {
        const SfcGoal *goal = &g_array_index(circuit->goals, SfcGoal, i);
        if (g_ptr_array_find(invariant->properties, goal->property, NULL))
            sfc_lits_add(failures, SFC_NOT(goal->met));
    }
    g_autoptr(GArray) assumed = sfc_lits_new();
    sfc_lits_add(assumed, holds);
    sfc_lits_add(assumed, circuit->allowed);
    g_autoptr(SfcSolver) solver = sfc_solver_new(circuit->aig, &no_limit);
    gint64 conflicts = G_MAXINT;
    g_assert_cmpint(sfc_solver_ask(solver, assumed, failures, &conflicts), ==, SFC_ANSWER_IMPOSSIBLE);
}

SfcSearchResult *sfc_search_audited(SfcProgram *program, double seconds)
{
    SfcSearchOptions options = {.deadline = g_get_monotonic_time() + (gint64)(seconds * G_USEC_PER_SEC)};
    g_autoptr(GError) error = NULL;
    SfcSearchResult *findings = sfc_search(program, program->properties, &options, &error);
    g_assert_no_error(error);
    SFC_EACH (const SfcFinding, finding, findings->findings) {
        g_assert_true(finding->property == program->properties->pdata[finding_index]);
        g_assert_cmpint((finding->run != NULL) + (finding->invariant != NULL) + (finding->reason != NULL), ==,
                        1);
        if (finding->run != NULL)
            g_assert_cmpint(sfc_run_confirm(finding->run, finding->property, &no_limit), !=, SFC_TRUTH_FALSE);
        if (finding->invariant != NULL)
            g_assert_true(g_ptr_array_find(finding->invariant->properties, finding->property, NULL));
    }
    SFC_EACH (const SfcInvariant, invariant, findings->invariants)
        audit_invariant(invariant);
    return findings;
}

SfcProgram *sfc_test_compile(const char *chart, const char *sentences)
{
    g_autoptr(SfcProject) project = sfc_test_read(chart);
    sfc_pou_read_sentences(project->pous->pdata[0], sentences, NULL);
    return sfc_test_elaborate(project, (SfcElaborateOptions){0});
}
