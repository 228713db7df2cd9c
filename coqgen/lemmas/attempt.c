#include "coqgen/lemmas/attempt.h"

#include "coqgen/coq/lexer.h"
#include "coqgen/lemmas/facts.h"
#include "coqgen/represent/handwritten.h"
#include "model/base/each.h"

gboolean sfc_is_own_tactic(const SfcProperty *property)
{
    static const char *const tactics[] = {"sfc_invariant", "sfc_unreachable", "sfc_successor", NULL};
    return property->tactic != NULL && g_strv_contains(tactics, property->tactic);
}

static gboolean mentions(const char *text, const char *name)
{
    for (SfcCoqToken token = sfc_coq_token(text); token.kind != SFC_COQ_END;
         token = sfc_coq_token(token.end)) {
        g_autofree char *word = token.kind == SFC_COQ_WORD ? sfc_coq_token_dup(token) : g_strdup("");
        g_auto(GStrv) parts = g_strsplit(word, ".", -1);
        if (g_strv_contains((const char *const *)parts, name))
            return TRUE;
    }
    return FALSE;
}

static gboolean is_invariant(const SfcProperty *property)
{
    return !property->builtin &&
           (property->kind == SFC_PROPERTY_INVARIANT || property->kind == SFC_PROPERTY_UNREACHABLE ||
            property->kind == SFC_PROPERTY_SUCCESSOR);
}

/* Each result that the text names, under that name. A tactic also gets the invariants above it as
 * `hypotheses`. Loading no others keeps Coq quick. */
static void offer_results(SfcAttempt *attempt, const SfcReport *report, const SfcCoqNames *names, guint index,
                          GString *hypotheses)
{
    const SfcProperty *property = report->program->properties->pdata[index];
    SFC_EACH (const SfcResult, result, report->results) {
        const char *name = sfc_coq_property_name(names, result->property);
        gboolean is_given =
            property->tactic != NULL && result_index < index && is_invariant(result->property);
        if (!result->certified || result->verdict != SFC_VERDICT_PROVED ||
            !(is_given || mentions(attempt->written, name)))
            continue;
        g_string_append_printf(
            attempt->text, "From Certificate Require %.*s.\nNotation %s := Certificate.%s (only parsing).\n",
            (int)strcspn(result->theorem, "."), result->theorem, name, result->theorem);
        if (is_given)
            g_string_append_printf(hypotheses, "  pose proof %s.\n", name);
    }
}

SfcAttempt *sfc_attempt_new(const SfcReport *report, const SfcCoqNames *names, guint index)
{
    const SfcProgram *program = report->program;
    const SfcProperty *property = program->properties->pdata[index];
    g_autofree char *theorem = sfc_coq_theorem_name(names, property, TRUE);
    SfcAttempt *attempt = g_new(SfcAttempt, 1);
    *attempt = (SfcAttempt){g_strdup_printf(SFC_HAND_STEM "%u", index + 1), NULL,
                            g_string_new("(* A proof that the user wrote, or chose the tactic for. *)\n\n"),
                            .written = property->tactic ? property->tactic : property->text,
                            .at = property->tactic ? property->tactic_at : property->at};
    attempt->theorem = g_strjoin(".", attempt->module, theorem, NULL);

    GString *out = attempt->text;
    g_autoptr(GString) hypotheses = g_string_new(NULL);
    g_string_append(out, "From Certificate Require Import " SFC_FACTS_MODULE ".\n");
    sfc_coq_append_hand_imports(out, program, TRUE);
    offer_results(attempt, report, names, index, hypotheses);
    g_string_append_c(out, '\n');
    if (property->tactic != NULL) {
        g_autofree char *statement = sfc_statement_term(program, names, property);
        g_string_append_printf(out, "Theorem %s : %s.\nProof.\n%s  ", theorem, statement, hypotheses->str);
    }
    attempt->start = out->len;
    g_string_append(out, attempt->written);
    if (property->tactic != NULL)
        g_string_append(out, ".\n  Show.\nQed.\n");
    else
        g_string_append_printf(out, "\n\nDefinition %s := @%s.\n", theorem, property->name);
    return attempt;
}

void sfc_attempt_free(SfcAttempt *attempt)
{
    g_free(attempt->module);
    g_free(attempt->theorem);
    g_string_free(attempt->text, TRUE);
    g_free(attempt);
}

/* The statement comes before the proof is loaded, and nothing of the user's is imported. */
char *sfc_attempt_audit(const SfcAttempt *attempt, const SfcProgram *program, const SfcCoqNames *names,
                        const SfcProperty *property)
{
    g_autofree char *module = sfc_statement_module(program, property);
    g_autofree char *statement = sfc_statement_term(program, names, property);
    return g_strdup_printf("From Certificate Require Properties %s.\n"
                           "Definition claim : Prop := %s.\n"
                           "From Certificate Require %s.\n"
                           "Definition proof : Certificate.Audit.claim := Certificate.%s.\n"
                           "Print Assumptions Certificate.Audit.proof.\n",
                           module ? module : "", statement, attempt->module, attempt->theorem);
}

char *sfc_attempt_show_goals(const SfcAttempt *attempt, gsize offset)
{
    gsize cut = 0;
    gboolean at_start = FALSE;
    for (SfcCoqToken token = sfc_coq_code_token(attempt->written); token.kind != SFC_COQ_END;
         token = sfc_coq_code_token(token.end)) {
        gsize end = token.end - attempt->written;
        gboolean is_bullet = at_start && strchr("-+*{}", *token.start) != NULL;
        at_start = is_bullet || (token.kind == SFC_COQ_STOP && *token.end != '\0');
        if (at_start && end <= offset)
            cut = end;
    }
    return cut == 0 ? NULL
                    : g_strdup_printf("%.*s\nShow.\n", (int)(attempt->start + cut), attempt->text->str);
}
