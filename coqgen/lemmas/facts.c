#include "coqgen/lemmas/facts.h"

#include "model/base/each.h"

#define COMPUTED "vm_cast_no_check (@Logic.eq_refl _ Datatypes.true)"

static void list_cells(GString *out, const SfcProgram *program, const SfcCoqNames *names)
{
    g_string_append(out, "#[export] Instance named_cells : Induction.Cells := [");
    SFC_EACH (const SfcVar, var, program->cells)
        sfc_coq_append_cell(g_string_append(out, var_index > 0 ? ";\n  " : "\n  "), names, "", var);
    g_string_append(out, " ].\n");
}

/* Each of `declared` begins with its SfcEntity. */
static void state_only_declared(GString *out, const SfcCoqNames *names, const char *what, const char *list,
                                const GPtrArray *declared)
{
    g_string_append_printf(out,
                           "\nLemma only_declared_%s : forall s, reachable chart s ->\n"
                           "  forall _it, List.In _it (CertPlc.%s_%s (CertPlc.current s)) ->\n  ",
                           what, list, what);
    SFC_EACH (const SfcEntity, entity, declared)
        g_string_append_printf(out, "%s = _it \\/ ", sfc_coq_entity_name(names, entity));
    g_string_append_printf(
        out, "False.\nProof. exact (Induction.moves_declare_%s chart chart_is_well_formed). Qed.\n", what);
}

char *sfc_facts_write(const SfcProgram *program, const SfcCoqNames *names)
{
    GString *out = g_string_new(
        "(* Facts about the program in Chart.v, for tactics and for proofs written by hand. *)\n\n");
    g_string_append_printf(out,
                           "From Sfcert Require Tactics.Induction.\n"
                           "From Sfcert Require Import Spec.Sfc Blocks.Standard%s.\n"
                           "From Certificate Require Import Chart.\n\n",
                           program->moves ? " Spec.CertPlc" : "");
    list_cells(out, program, names);
    if (program->moves != NULL) {
        const SfcChart *chart = program->charts->pdata[0];
        g_string_append(out,
                        "\nLemma chart_is_well_formed : Machine.well_formed chart = true.\nProof. " COMPUTED
                        ". Qed.\n");
        state_only_declared(out, names, "actions", "pending", chart->actions);
        state_only_declared(out, names, "steps", "active", chart->steps);
    }
    g_string_append_printf(
        out,
        "\nLemma values_in_types : forall s, reachable chart s -> Induction.typed named_cells s.\n"
        "Proof. apply (%s). " COMPUTED ". Qed.\n",
        program->moves ? "Induction.moves_keep_types named_cells chart chart_is_well_formed"
                       : "Induction.scans_keep_types chart named_cells");
    return g_string_free(out, FALSE);
}
