#include "coqgen/coq/lexer.h"

#include "model/base/each.h"

static const char *skip_string(const char *c)
{
    const char *close = strchr(c + 1, '"');
    return close ? close + 1 : c + strlen(c);
}

/* Comments nest. NULL if it never closes. */
static const char *skip_comment(const char *c, gboolean has_strings)
{
    gsize depth = 0;
    do {
        gboolean opens = c[0] == '(' && c[1] == '*', closes = c[0] == '*' && c[1] == ')';
        depth = depth + opens - closes;
        c = has_strings && *c == '"' ? skip_string(c) : c + (opens || closes ? 2 : 1);
    } while (depth > 0 && *c != '\0');
    return depth == 0 ? c : NULL;
}

static gboolean starts_word(char c)
{
    return g_ascii_isalpha(c) || c == '_';
}

static const char *skip_word(const char *c)
{
    while (g_ascii_isalnum(*c) || *c == '_' || *c == '\'' || (*c == '.' && starts_word(c[1])))
        c++;
    return c;
}

/* Exactly as far as Coq reads, since a keyword may follow at once, as in `1_0e2where`. */
static const char *skip_number(const char *c)
{
    gboolean is_hex = c[0] == '0' && g_ascii_tolower(c[1]) == 'x' && g_ascii_isxdigit(c[2]);
    const char *digits = is_hex ? G_CSET_DIGITS "_abcdefABCDEF" : G_CSET_DIGITS "_";
    c += is_hex ? 2 : 0;
    c += strspn(c, digits);
    if (*c == '.' && strspn(c + 1, digits) > 0)
        c += 1 + strspn(c + 1, digits);
    if (g_ascii_tolower(*c) != (is_hex ? 'p' : 'e'))
        return c;
    const char *exponent = c + 1 + (c[1] == '+' || c[1] == '-');
    return g_ascii_isdigit(*exponent) ? exponent + strspn(exponent, G_CSET_DIGITS "_") : c;
}

static gboolean is_blank(char c)
{
    return c == ' ' || c == '\n' || c == '\t' || c == '\r';
}

SfcCoqToken sfc_coq_token(const char *text)
{
    const char *c = text;
    while (is_blank(*c))
        c++;
    if (*c == '\0')
        return (SfcCoqToken){SFC_COQ_END, c, c};
    if (starts_word(*c))
        return (SfcCoqToken){SFC_COQ_WORD, c, skip_word(c)};
    if (g_ascii_isdigit(*c))
        return (SfcCoqToken){SFC_COQ_NUMBER, c, skip_number(c)};
    if (c[0] == '(' && c[1] == '*') {
        const char *end = skip_comment(c, TRUE);
        return (SfcCoqToken){SFC_COQ_COMMENT, c, end ? end : c + strlen(c)};
    }
    if (*c == '"')
        return (SfcCoqToken){SFC_COQ_STRING, c, skip_string(c)};
    return (SfcCoqToken){*c == '.' && (is_blank(c[1]) || c[1] == '\0') ? SFC_COQ_STOP : SFC_COQ_SYMBOL, c,
                         c + 1};
}

SfcCoqToken sfc_coq_code_token(const char *text)
{
    SfcCoqToken token = sfc_coq_token(text);
    while (token.kind == SFC_COQ_COMMENT)
        token = sfc_coq_token(token.end);
    return token;
}

gboolean sfc_coq_comment_is_plain(SfcCoqToken comment)
{
    return skip_comment(comment.start, TRUE) != NULL && skip_comment(comment.start, FALSE) == comment.end;
}

gboolean sfc_coq_token_is_any(SfcCoqToken token, const char *const *texts)
{
    while (*texts != NULL && !sfc_coq_token_is(token, *texts))
        texts++;
    return *texts != NULL;
}

gboolean sfc_coq_token_is(SfcCoqToken token, const char *text)
{
    return strlen(text) == (gsize)(token.end - token.start) &&
           memcmp(token.start, text, token.end - token.start) == 0;
}

char *sfc_coq_token_dup(SfcCoqToken token)
{
    return g_strndup(token.start, token.end - token.start);
}

GPtrArray *sfc_coq_sentences(const char *text)
{
    GPtrArray *sentences = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GString) sentence = g_string_new(NULL);
    for (SfcCoqToken token;; text = token.end) {
        token = sfc_coq_code_token(text);
        if (token.kind == SFC_COQ_STOP || (token.kind == SFC_COQ_END && sentence->len > 0)) {
            g_ptr_array_add(sentences, g_strdup(sentence->str));
            g_string_truncate(sentence, 0);
        } else if (token.kind == SFC_COQ_END) {
            return sentences;
        } else {
            g_string_append(sentence, sentence->len > 0 && token.start != text ? " " : "");
            g_string_append_len(sentence, token.start, token.end - token.start);
        }
    }
}

GHashTable *sfc_coq_definitions(const char *text)
{
    GHashTable *definitions = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_autoptr(GPtrArray) sentences = sfc_coq_sentences(text);
    SFC_EACH (const char, sentence, sentences) {
        SfcCoqToken command = sfc_coq_token(sentence);
        const char *body = strstr(sentence, " := ");
        if (sfc_coq_token_is(command, "Definition") && body != NULL)
            g_hash_table_insert(definitions, sfc_coq_token_dup(sfc_coq_token(command.end)),
                                g_strdup(body + strlen(" := ")));
    }
    return definitions;
}
