#include "coqgen/lemmas/vet.h"

#include "coqgen/coq/lexer.h"
#include "model/base/each.h"
#include "model/base/phrase.h"
#include "model/core/gallina.h"
#include "model/syntax/lexer.h"

/* None of these declares an assumption, sets an option, reads a file or runs another command. */
static const char *const harmless_commands[] = {
    "Lemma",    "Theorem",     "Corollary", "Proof",     "Qed",     "Defined", "Admitted", "Abort",
    "Unshelve", "Focus",       "Unfocus",   "Unfocused", "Guarded", "Show",    "Check",    "Print",
    "About",    "Search",      "Locate",    "Compute",   "Eval",    "Ltac",    "Hint",     "Opaque",
    "From",     "Transparent", "Arguments", "Require",   "Import",  "Open",    "Close",    NULL};

typedef struct {
    const char *text;
    SfcLocation start;
    SfcLocation *fault_at;
} Source;

/* Gives `fault` back. */
static char *refuse(const Source *source, const char *spot, gsize length, char *fault)
{
    *source->fault_at = sfc_location_within(source->start, source->text, spot - source->text);
    source->fault_at->length = length;
    return fault;
}

static char *vet_comments(const Source *source)
{
    for (SfcCoqToken token = sfc_coq_token(source->text); token.kind != SFC_COQ_END;
         token = sfc_coq_token(token.end))
        if (token.kind == SFC_COQ_COMMENT && !sfc_coq_comment_is_plain(token))
            return refuse(
                source, token.start, 2,
                sfc_phrase(N_("Coq reads a quotation mark in this comment as the start of a string, so "
                              "the comment does not end where it seems to")));
    return NULL;
}

static gboolean ends_sentence(SfcCoqToken token)
{
    return token.kind == SFC_COQ_STOP || token.kind == SFC_COQ_END;
}

/* Passes bullets, braces, and selectors such as `2:` and `[name]:`, after which a command could still come.
 */
static SfcCoqToken find_first_word(const char *sentence)
{
    gboolean in_brackets = FALSE;
    for (SfcCoqToken token = sfc_coq_code_token(sentence);; token = sfc_coq_code_token(token.end)) {
        char first = *token.start;
        gboolean is_selector = !g_ascii_isupper(first) && *sfc_coq_code_token(token.end).start == ':';
        in_brackets = first == '[' || (in_brackets && first != ']');
        if (ends_sentence(token) ||
            (!in_brackets && (first == '(' || first == '#' || (token.kind == SFC_COQ_WORD && !is_selector))))
            return token;
    }
}

/* Commands begin with a capital or an attribute. So do qualified tactics, such as Z.div_mod_to_equations. */
static char *vet_commands(const Source *source)
{
    for (SfcCoqToken token = {SFC_COQ_STOP, .end = source->text}; token.kind != SFC_COQ_END;) {
        token = find_first_word(token.end);
        g_autofree char *name = sfc_coq_token_dup(token);
        if ((*name == '#' || (g_ascii_isupper(*name) && strchr(name, '.') == NULL)) &&
            !g_strv_contains(harmless_commands, name))
            return refuse(
                source, token.start, strlen(name),
                sfc_phrase(
                    N_("a proof may not use the command “%s”, since commands can turn off Coq's checks"),
                    name));
        while (!ends_sentence(token))
            token = sfc_coq_token(token.end);
    }
    return NULL;
}

/* Whatever came after a full stop would be a command in the file that states what is proved. */
static char *vet_term(const Source *source)
{
    char *fault = vet_comments(source);
    for (SfcCoqToken token = sfc_coq_token(source->text); fault == NULL && token.kind != SFC_COQ_END;
         token = sfc_coq_token(token.end))
        if (token.kind == SFC_COQ_STOP && *token.end != '\0')
            fault = refuse(source, token.start, 1,
                           sfc_phrase(N_("Coq reads a full stop here, before the sentence ends")));
        else if (sfc_coq_token_is(token, "where"))
            fault =
                refuse(source, token.start, strlen("where"),
                       sfc_phrase(N_(
                           "a definition may not declare a notation, which could change what lemmas say")));
    return fault;
}

char *sfc_vet_definitions(const SfcProgram *program, SfcLocation *at)
{
    SFC_EACH (const SfcDefinition, definition, program->definitions) {
        char *fault = vet_term(&(Source){definition->text, definition->at, at});
        if (fault != NULL)
            return fault;
    }
    return NULL;
}

char *sfc_vet_statement(const SfcProperty *property, SfcLocation *at)
{
    /* The statement is pieced together from the sentence, so a place within it would mean nothing. */
    SfcLocation within;
    char *fault =
        property->statement ? vet_term(&(Source){property->statement, property->at, &within}) : NULL;
    if (fault != NULL)
        *at = property->at;
    return fault;
}

char *sfc_vet_proof(const SfcProperty *property, SfcLocation *at)
{
    Source source = property->tactic != NULL ? (Source){property->tactic, property->tactic_at, at}
                                             : (Source){property->text, property->at, at};
    char *fault = vet_comments(&source);
    return fault ? fault : vet_commands(&source);
}
