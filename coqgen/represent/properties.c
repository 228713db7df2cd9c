/* Properties.v: each property as a proposition. Proofs come in other files. */
#include "coqgen/represent/files.h"
#include "model/base/each.h"
#include "model/profile/moves.h"

static void write_statement(const SfcCoqWriter *writer, const SfcProperty *property)
{
    GString *out = writer->out;
    switch (property->kind) {
    case SFC_PROPERTY_ASSUME:
        sfc_coq_write_formula(writer, sfc_assumption_as_stated(writer->program, property));
        return;
    case SFC_PROPERTY_INVARIANT:
    case SFC_PROPERTY_SUCCESSOR:
        g_string_append(out, "forall s, reachable chart s -> ");
        (property->formula->kind == SFC_FORMULA_IFF ? sfc_coq_write_formula_operand : sfc_coq_write_formula)(writer, property->formula);
        return;
    case SFC_PROPERTY_UNREACHABLE:
        g_string_append(out, "forall s, reachable chart s -> ~ ");
        sfc_coq_write_formula_operand(writer, property->formula);
        return;
    case SFC_PROPERTY_REACHABLE:
        g_string_append(out, "exists s, reachable chart s /\\ ");
        sfc_coq_write_formula_operand(writer, property->formula);
        return;
    case SFC_PROPERTY_RESPONSE:
        g_string_append(out, "responds chart (fun s => ");
        sfc_coq_write_formula(writer, property->formula);
        g_string_append(out, ") (fun s => ");
        sfc_coq_write_formula(writer, property->response);
        sfc_coq_append_integer(g_string_append(out, ") "), property->deadline);
        return;
    }
}

void sfc_coq_write_sentence(SfcCoqFileWriter *file, const SfcProperty *property)
{
    GString *out = sfc_coq_begin(file, property->at.uid);
    sfc_coq_append_comment(g_string_append_c(out, '\n'), property->text);
    g_string_append_printf(out, "\nDefinition %s%s : Prop :=\n  ", sfc_coq_property_name(file->writer.names, property),
                           property->kind == SFC_PROPERTY_ASSUME ? " (s : state)" : "");
    write_statement(&file->writer, property);
    g_string_append(out, ".\n");
}

void sfc_coq_write_properties_file(SfcCoqFileWriter *file)
{
    gboolean has_moves = file->writer.program->moves != NULL;
    g_string_append_printf(sfc_coq_begin(file, 0),
                    "(* What is claimed of the program in Chart.v. Spec/%s.v says what the words mean. *)\n\n"
                    "From Sfcert Require Import Spec.Sfc Blocks.Standard%s.\n"
                    "From Certificate Require Import Chart.\n", has_moves ? "CertPlc" : "Program", has_moves ? " Spec.CertPlc" : "");
    SFC_EACH (const SfcProperty, property, file->writer.program->properties)
        sfc_coq_write_sentence(file, property);
}
