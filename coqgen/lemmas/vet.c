#include "coqgen/lemmas/vet.h"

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

/* Text as Coq reads it. */
typedef struct {
    const char *text;
    SfcLocation start;
    char *code;  /* the text with its comments and strings blanked out */
    char *fault; /* the first one */
    SfcLocation *fault_at;
} Reading;

static void object(Reading *reading, const char *spot, gsize length, char *fault)
{
    if (reading->fault != NULL) {
        g_free(fault);
        return;
    }
    reading->fault = fault;
    *reading->fault_at = sfc_location_within(reading->start, reading->text, spot - reading->code);
    reading->fault_at->length = length;
}

static const char *skip_string(const char *text)
{
    const char *close = strchr(text + 1, '"');
    return close != NULL ? close + 1 : text + strlen(text);
}

/* Coq reads strings within comments; our lexer, like the user's eye, does not. NULL if it never closes. */
static const char *skip_comment(const char *text, gboolean has_strings)
{
    for (guint depth = 0; *text != '\0';) {
        if (text[0] == '(' && text[1] == '*') {
            depth++;
            text += 2;
        } else if (text[0] == '*' && text[1] == ')') {
            text += 2;
            if (--depth == 0)
                return text;
        } else {
            text = has_strings && *text == '"' ? skip_string(text) : text + 1;
        }
    }
    return NULL;
}

static Reading read_code(const char *text, SfcLocation start, SfcLocation *fault_at)
{
    Reading reading = {text, start, g_strdup(text), NULL, fault_at};
    for (char *c = reading.code; *c != '\0';) {
        gboolean is_comment = c[0] == '(' && c[1] == '*';
        const char *end = is_comment ? skip_comment(c, TRUE) : *c == '"' ? skip_string(c) : c;
        if (end == NULL || (is_comment && end != skip_comment(c, FALSE))) {
            object(&reading, c, 2,
                   sfc_phrase(N_("Coq reads a quotation mark in this comment as the start of a string, so "
                                 "the comment does not end where it seems to")));
            break;
        }
        memset(c, ' ', end - c);
        c += MAX(end - c, 1);
    }
    return reading;
}

static char *finish(Reading *reading)
{
    g_free(reading->code);
    return reading->fault;
}

/* Just after the next full stop, or NULL. */
static const char *next_sentence(const char *code)
{
    for (; (code = strchr(code, '.')) != NULL; code++)
        if (code[1] == '\0' || g_ascii_isspace(code[1]))
            return code + 1;
    return NULL;
}

static gsize word_length(const char *code)
{
    gsize length = 0;
    while (g_ascii_isalnum(code[length]) || code[length] == '_' || code[length] == '\'')
        length++;
    return length;
}

/* Passes bullets, braces, and selectors such as `2:` and `[name]:`, after which a command could still come.
 */
static const char *find_first_word(const char *code)
{
    for (;;) {
        gsize length = word_length(code);
        if (*code == '[')
            code += strcspn(code, "].");
        else if (length > 0 &&
                 (g_ascii_isdigit(*code) ||
                  (!g_ascii_isupper(*code) && code[length + strspn(code + length, " \t\r\n")] == ':')))
            code += length;
        else if (length > 0 || *code == '\0' || strchr(".(#", *code) != NULL)
            return code;
        else
            code++;
    }
}

/* Commands begin with a capital or an attribute. So do qualified tactics, such as Z.div_mod_to_equations. */
static void vet_sentence(Reading *reading, const char *sentence)
{
    const char *word = find_first_word(sentence);
    gsize length = *word == '#' ? 1 : word_length(word);
    gboolean is_qualified = word[length] == '.' && word_length(word + length + 1) > 0;
    g_autofree char *name = g_strndup(word, length);
    if ((*word == '#' || (g_ascii_isupper(*word) && !is_qualified)) &&
        !g_strv_contains(harmless_commands, name))
        object(
            reading, word, length,
            sfc_phrase(N_("a proof may not use the command “%s”, since commands can turn off Coq's checks"),
                       name));
}

/* A keyword may follow a number at once, as in `0xFwhere`. */
static const char *find_keyword(const char *code, const char *keyword)
{
    for (; *code != '\0'; code += MAX(word_length(code), 1)) {
        g_autofree char *word = g_strndup(code, word_length(code));
        gboolean is_name = g_ascii_isalpha(*code) || *code == '_';
        if (is_name ? g_str_equal(word, keyword) : g_str_has_suffix(word, keyword))
            return code + strlen(word) - strlen(keyword);
    }
    return NULL;
}

/* Whatever came after a full stop would be a command in the file that states what is proved. */
static void vet_term(Reading *reading)
{
    const char *rest = next_sentence(reading->code);
    if (rest != NULL && *rest != '\0')
        object(reading, rest - 1, 1, sfc_phrase(N_("Coq reads a full stop here, before the sentence ends")));
    const char *keyword = find_keyword(reading->code, "where");
    if (keyword != NULL)
        object(reading, keyword, strlen("where"),
               sfc_phrase(N_("a definition may not declare a notation, which could change what lemmas say")));
}

char *sfc_vet_definitions(const SfcProgram *program, SfcLocation *at)
{
    SFC_EACH (const SfcDefinition, definition, program->definitions) {
        Reading reading = read_code(definition->text, definition->at, at);
        vet_term(&reading);
        char *fault = finish(&reading);
        if (fault != NULL)
            return fault;
    }
    return NULL;
}

char *sfc_vet_statement(const SfcProperty *property, SfcLocation *at)
{
    if (property->statement == NULL)
        return NULL;
    /* The statement is pieced together from the sentence, so a place within it would mean nothing. */
    SfcLocation within;
    Reading reading = read_code(property->statement, property->at, &within);
    vet_term(&reading);
    if (reading.fault != NULL)
        *at = property->at;
    return finish(&reading);
}

char *sfc_vet_proof(const SfcProperty *property, SfcLocation *at)
{
    Reading reading = property->tactic != NULL ? read_code(property->tactic, property->tactic_at, at)
                                               : read_code(property->text, property->at, at);
    for (const char *sentence = reading.code; sentence != NULL; sentence = next_sentence(sentence))
        vet_sentence(&reading, sentence);
    return finish(&reading);
}
