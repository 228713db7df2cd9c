#include "coqgen/lemmas/attempt.h"

#include "coqgen/lemmas/facts.h"
#include "coqgen/proof/script.h"
#include "coqgen/represent/handwritten.h"
#include "model/base/each.h"
#include "model/syntax/lexer.h"

gboolean sfc_is_own_tactic(const SfcProperty *property)
{
    static const char *const tactics[] = {"sfc_invariant", "sfc_unreachable", "sfc_successor", NULL};
    return property->tactic != NULL && g_strv_contains(tactics, property->tactic);
}

static gboolean mentions(const SfcTokens *tokens, const char *name)
{
    for (guint i = 0; i < tokens->items->len; i++)
        if (g_str_equal(sfc_tokens_get(tokens, i)->text, name))
            return TRUE;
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
    g_autoptr(SfcTokens) tokens = sfc_lex_coq(attempt->written, (SfcLocation){0});
    SFC_EACH (const SfcResult, result, report->results) {
        const char *name = sfc_coq_property_name(names, result->property);
        gboolean is_given =
            property->tactic != NULL && result_index < index && is_invariant(result->property);
        if (!result->certified || result->verdict != SFC_VERDICT_PROVED ||
            !(is_given || mentions(tokens, name)))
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
    g_autofree char *theorem = sfc_script_theorem_name(names, property, TRUE);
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
    g_autoptr(SfcTokens) tokens = sfc_lex_coq(attempt->written, (SfcLocation){0});
    gsize cut = 0;
    gboolean at_start = FALSE;
    for (guint i = 0; i < tokens->items->len; i++) {
        const SfcToken *token = sfc_tokens_get(tokens, i);
        gsize end = token->at.offset + token->at.length;
        gboolean is_bullet =
            at_start && *token->text != '\0' && strspn(token->text, "-+*{}") == strlen(token->text);
        at_start = is_bullet || (sfc_token_is(token, ".") && g_ascii_isspace(attempt->written[end]));
        if (at_start && end <= offset)
            cut = end;
    }
    return cut == 0 ? NULL
                    : g_strdup_printf("%.*s\nShow.\n", (int)(attempt->start + cut), attempt->text->str);
}
