#include "coqgen/represent/handwritten.h"

#include "model/base/each.h"

void sfc_coq_append_hand_imports(GString *out, const SfcProgram *program, gboolean with_definitions)
{
    g_string_append(out, "From Coq Require Import ZArith Bool Lia.\n"
                         "From Sfcert Require Import Blocks.Library Blocks.FbdProof Tactics.Patterns.\n");
    if (with_definitions && program->definitions->len > 0)
        g_string_append(out, "From Certificate Require Import " SFC_DEFINITIONS_MODULE ".\n");
    g_string_append_printf(out,
                           "From Coq Require Import Init.Logic Init.Datatypes BinInt List.\n"
                           "From Sfcert Require Import Spec.Laws Spec.Sfc Blocks.Standard%s.\n"
                           "From Certificate Require Import Chart.\n"
                           "From Certificate Require Properties.\n",
                           program->moves ? " Spec.CertPlc" : "");
}

char *sfc_represent_definitions(const SfcProgram *program, GArray *starts)
{
    if (program->definitions->len == 0)
        return NULL;
    GString *out = g_string_new("(* The definitions that were written by hand. *)\n\n");
    sfc_coq_append_hand_imports(out, program, FALSE);
    SFC_EACH (const SfcDefinition, definition, program->definitions) {
        g_string_append_c(out, '\n');
        if (starts != NULL)
            g_array_append_val(starts, out->len);
        g_string_append_printf(out, "%s\n#[export] Hint Unfold %s : sfc_blocks.\n", definition->text,
                               definition->name);
    }
    return g_string_free(out, FALSE);
}

gboolean sfc_is_under_laws(const SfcProgram *program, const SfcProperty *property)
{
    return property->tactic != NULL && property->kind != SFC_PROPERTY_RESPONSE &&
           sfc_program_has_laws(program);
}

char *sfc_statement_module(const SfcProgram *program, const SfcProperty *property)
{
    guint index;
    if (property->kind == SFC_PROPERTY_LEMMA && g_ptr_array_find(program->properties, property, &index))
        return g_strdup_printf("Statement%u", index + 1);
    return sfc_is_under_laws(program, property) ? g_strdup(SFC_DEFINITIONS_MODULE) : NULL;
}

char *sfc_represent_lemma(const SfcProgram *program, const SfcCoqNames *names, const SfcProperty *lemma)
{
    GString *out = g_string_new("(* What a lemma that was written by hand claims. *)\n\n");
    sfc_coq_append_hand_imports(out, program, TRUE);
    g_string_append_printf(out, "\nDefinition %s : Prop :=\n  %s.\n", sfc_coq_property_name(names, lemma),
                           lemma->statement);
    return g_string_free(out, FALSE);
}

char *sfc_statement_term(const SfcProgram *program, const SfcCoqNames *names, const SfcProperty *property)
{
    g_autofree char *module = property->kind == SFC_PROPERTY_LEMMA ? sfc_statement_module(program, property)
                                                                   : g_strdup("Properties");
    GString *term = g_string_new(NULL);
    g_string_printf(term, "Certificate.%s.%s", module, sfc_coq_property_name(names, property));
    SFC_EACH (const SfcDefinition, definition, program->definitions)
        if (definition->calls->len > 0 && sfc_is_under_laws(program, property))
            g_string_append_printf(term, " Certificate." SFC_DEFINITIONS_MODULE ".%s", definition->name);
    return g_string_free(term, FALSE);
}
