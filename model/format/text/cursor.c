#include "model/format/text/cursor.h"

#include "model/base/phrase.h"
#include "model/syntax/pragma.h"

#include <string.h>

const SfcToken *sfc_cursor_peek(const SfcCursor *cursor, guint ahead)
{
    return sfc_tokens_get(cursor->tokens,
                          cursor->faults > SFC_MAX_SYNTAX_ERRORS ? G_MAXUINT : cursor->next + ahead);
}

static const SfcToken *previous(const SfcCursor *cursor)
{
    return sfc_tokens_get(cursor->tokens, MAX(cursor->next, 1) - 1);
}

static guint end_of(const SfcToken *token)
{
    return token->at.offset + token->at.length;
}

const SfcToken *sfc_cursor_take(SfcCursor *cursor)
{
    const SfcToken *token = sfc_cursor_peek(cursor, 0);
    cursor->next += token->kind != SFC_TOKEN_END;
    return token;
}

gboolean sfc_cursor_at(const SfcCursor *cursor, const char *text)
{
    return sfc_token_is(sfc_cursor_peek(cursor, 0), text);
}

gboolean sfc_cursor_accept(SfcCursor *cursor, const char *text)
{
    return sfc_cursor_at(cursor, text) && sfc_cursor_take(cursor);
}

static gboolean is_among(const SfcToken *token, const char *const *words)
{
    for (; words && *words; words++)
        if (sfc_token_is(token, *words))
            return TRUE;
    return FALSE;
}

/* People also name variables "step" or "action", so those words open a part only where a statement could
 * begin, and before a name. */
static gboolean at_heading(const SfcCursor *cursor)
{
    static const char *const operators[] = {"AND", "OR", "XOR", "MOD", "THEN", "OF",
                                            "DO",  "TO", "BY",  "AT",  NULL};
    const SfcToken *before = previous(cursor), *word = sfc_cursor_peek(cursor, 0),
                   *after = sfc_cursor_peek(cursor, 1);
    if (cursor->next > 0 && before->at.line == word->at.line && before->kind != SFC_TOKEN_WORD &&
        before->kind != SFC_TOKEN_ATTRIBUTE && !sfc_token_is(before, ";") && !sfc_token_is(before, ":"))
        return FALSE;
    if (sfc_token_is(after, "("))
        return sfc_token_is(word, "TRANSITION") && sfc_token_is(sfc_cursor_peek(cursor, 2), "PRIORITY");
    if (after->kind != SFC_TOKEN_WORD || is_among(after, operators) ||
        g_ascii_strncasecmp(after->text, "END_", 4) == 0)
        return FALSE;
    return after->at.line == word->at.line || before->at.line != word->at.line || cursor->next == 0;
}

#define MAX_ATTRIBUTES 64 /* in a row */

/* How many attributes begin here, if what follows them can have any; else 0. */
static guint count_leading_attributes(const SfcCursor *cursor)
{
    static const char *const owners[] = {"PROGRAM",  "FUNCTION", "FUNCTION_BLOCK", "INTERFACE", "METHOD",
                                         "PROPERTY", "ACTION",   "TYPE",           NULL};
    SfcCursor ahead = *cursor;
    while (sfc_cursor_peek(&ahead, 0)->kind == SFC_TOKEN_ATTRIBUTE &&
           ahead.next - cursor->next < MAX_ATTRIBUTES)
        ahead.next++;
    const SfcToken *owner = sfc_cursor_peek(&ahead, 0);
    gboolean owned = is_among(owner, owners) || g_ascii_strncasecmp(owner->text, "VAR", strlen("VAR")) == 0;
    return ahead.next > cursor->next && owned && sfc_cursor_at_boundary(&ahead) ? ahead.next - cursor->next
                                                                                : 0;
}

void sfc_cursor_pass_attributes(SfcCursor *cursor)
{
    cursor->next += count_leading_attributes(cursor);
}

void sfc_cursor_take_attributes(SfcCursor *cursor, char **field)
{
    while (sfc_cursor_peek(cursor, 0)->kind == SFC_TOKEN_ATTRIBUTE)
        cursor->next++;
    guint first = cursor->next;
    while (first > 0 && sfc_tokens_get(cursor->tokens, first - 1)->kind == SFC_TOKEN_ATTRIBUTE)
        first--;
    g_autoptr(GString) all = g_string_new(*field);
    for (; first < cursor->next; first++)
        sfc_attributes_append_pragma(all, sfc_tokens_get(cursor->tokens, first)->text);
    sfc_set_string(field, all->str);
}

gboolean sfc_cursor_at_boundary(const SfcCursor *cursor)
{
    // clang-format off
    static const char *const reserved[] = {
        "VAR", "VAR_INPUT", "VAR_OUTPUT", "VAR_IN_OUT", "VAR_EXTERNAL", "VAR_GLOBAL", "VAR_TEMP", "VAR_ACCESS",
        "VAR_CONFIG", "VAR_STAT", "VAR_INST", "END_VAR", "INITIAL_STEP", "END_STEP", "END_TRANSITION",
        "END_ACTION", "END_PROGRAM", "FUNCTION_BLOCK", "END_FUNCTION_BLOCK", "END_FUNCTION", "END_TYPE",
        "END_CONFIGURATION", "END_RESOURCE", "END_METHOD", "END_PROPERTY", "END_INTERFACE", "END_GET",
        "END_SET", NULL};
    static const char *const headings[] = {
        "STEP", "TRANSITION", "ACTION", "PROGRAM", "FUNCTION", "TYPE", "CONFIGURATION", "RESOURCE", "TASK",
        "METHOD", "PROPERTY", "INTERFACE", NULL};
    // clang-format on
    const SfcToken *token = sfc_cursor_peek(cursor, 0);
    if (token->kind != SFC_TOKEN_WORD)
        return token->kind == SFC_TOKEN_END || count_leading_attributes(cursor) > 0;
    return is_among(token, reserved) || (is_among(token, headings) && at_heading(cursor));
}

gboolean sfc_cursor_take_name(SfcCursor *cursor, char **field, gboolean dotted)
{
    if (sfc_cursor_peek(cursor, 0)->kind != SFC_TOKEN_WORD || sfc_cursor_at_boundary(cursor))
        return FALSE;
    g_autoptr(GString) name = g_string_new(sfc_cursor_take(cursor)->text);
    while (dotted && sfc_cursor_peek(cursor, 1)->kind == SFC_TOKEN_WORD && sfc_cursor_accept(cursor, "."))
        g_string_append_printf(name, ".%s", sfc_cursor_take(cursor)->text);
    sfc_set_string(field, name->str);
    return TRUE;
}

void sfc_cursor_skip(SfcCursor *cursor, const char *const *stops)
{
    static const char *const openers[] = {"(", "[", NULL}, *const closers[] = {")", "]", NULL};
    static const char *const record_ends[] = {"END_STRUCT", "END_UNION", NULL};
    guint brackets = 0, records = 0;
    while (!sfc_cursor_at_boundary(cursor)) {
        const SfcToken *token = sfc_cursor_peek(cursor, 0);
        if (sfc_token_is(token, ";"))
            brackets = 0; /* so that an open bracket spoils one declaration only */
        if (brackets + records == 0 && is_among(token, stops))
            return;
        brackets += is_among(token, openers) - (brackets > 0 && is_among(token, closers));
        records += (sfc_token_is(token, "STRUCT") || sfc_token_is(token, "UNION")) &&
                   !sfc_token_is(sfc_cursor_peek(cursor, 1), "(");
        sfc_cursor_take(cursor);
        if (records > 0 && is_among(token, record_ends) && --records == 0 && stops)
            return;
    }
}

/* The next comment that no object has, if it begins before `offset`. */
static const SfcToken *comment_before(const SfcCursor *cursor, guint offset)
{
    const GArray *comments = cursor->tokens->comments;
    if (cursor->next_comment == comments->len)
        return NULL;
    const SfcToken *comment = &g_array_index(comments, SfcToken, cursor->next_comment);
    return comment->at.offset < offset ? comment : NULL;
}

static void pass_comment(SfcCursor *cursor, const SfcToken *comment)
{
    sfc_comment_append_words(cursor->comments, comment);
    cursor->next_comment++;
}

static void pass_comments_before(SfcCursor *cursor, guint offset)
{
    for (const SfcToken *comment; (comment = comment_before(cursor, offset));)
        pass_comment(cursor, comment);
}

void sfc_cursor_take_comments(SfcCursor *cursor, char **field)
{
    const SfcToken *next = sfc_cursor_peek(cursor, 0), *last = previous(cursor);
    for (const SfcToken *comment;
         (comment = comment_before(cursor, next->at.offset)) && comment->at.line <= last->at.line;)
        pass_comment(cursor, comment);
    if (cursor->comments->len == 0)
        return;
    g_autofree char *all = g_strconcat(*field, **field ? "\n" : "", cursor->comments->str, NULL);
    sfc_set_string(field, all);
    g_string_truncate(cursor->comments, 0);
}

/* Code of several lines keeps the indentation of its first, so that they line up and columns stay true. */
static void capture(SfcCursor *cursor, SfcLocation start, guint end, SfcText *text)
{
    pass_comments_before(cursor, start.offset);
    while (comment_before(cursor, end))
        cursor->next_comment++;
    guint indent = 0;
    while (indent < start.offset && strchr(" \t", cursor->source[start.offset - indent - 1]))
        indent++;
    if (indent + 1 != start.column || !memchr(cursor->source + start.offset, '\n', end - start.offset))
        indent = 0;
    g_autofree char *code = g_strndup(cursor->source + start.offset - indent, end - start.offset + indent);
    sfc_text_set(text, code);
    text->at = (SfcLocation){start.file, start.line, start.column - indent, text->at.uid};
}

void sfc_cursor_take_text_to(SfcCursor *cursor, guint end, SfcText *text)
{
    SfcLocation start = sfc_cursor_peek(cursor, 0)->at;
    gboolean empty = end == cursor->next;
    cursor->next = end;
    capture(cursor, start, empty ? start.offset : end_of(previous(cursor)), text);
}

void sfc_cursor_take_text(SfcCursor *cursor, const char *const *stops, SfcText *text)
{
    SfcCursor ahead = *cursor;
    sfc_cursor_skip(&ahead, stops);
    sfc_cursor_take_text_to(cursor, ahead.next, text);
}

void sfc_cursor_take_string(SfcCursor *cursor, const char *const *stops, char **field)
{
    SfcText text = {0};
    sfc_cursor_take_text(cursor, stops, &text);
    sfc_set_string(field, text.text);
    g_free(text.text);
    g_free(text.coq);
}

void sfc_cursor_take_code(SfcCursor *cursor, SfcText *text)
{
    pass_comments_before(cursor, previous(cursor)->at.offset);
    SfcLocation start = sfc_cursor_peek(cursor, 0)->at;
    const SfcToken *comment = comment_before(cursor, start.offset);
    if (comment)
        start = comment->at;
    sfc_cursor_skip(cursor, NULL);
    guint end = sfc_cursor_peek(cursor, 0)->at.offset;
    while (end > start.offset && g_ascii_isspace(cursor->source[end - 1]))
        end--;
    capture(cursor, start, end, text);
}

void sfc_cursor_keep_source(SfcCursor *cursor, SfcUnsupported *fault, const SfcToken *first)
{
    guint end = MAX(end_of(previous(cursor)), first->at.offset);
    g_autofree char *source = g_strndup(cursor->source + first->at.offset, end - first->at.offset);
    sfc_set_string(&fault->source, source);
    cursor->last_fault = cursor->next + 1;
}

static void count_fault(SfcCursor *cursor, SfcUnsupported *fault)
{
    if (cursor->faults++ == 0)
        cursor->first_fault = fault;
}

void sfc_cursor_fail(SfcCursor *cursor, const char *expected, const char *stop)
{
    const SfcToken *found = sfc_cursor_peek(cursor, 0);
    if (cursor->last_fault == cursor->next + 1 && sfc_cursor_at_boundary(cursor))
        return; /* it follows from the last fault */
    g_autofree char *message = sfc_token_describe_surprise(found, expected);
    SfcUnsupported *fault = sfc_unsupported_add(cursor->unsupported, found->at, "%s", message);
    sfc_cursor_skip(cursor, stop ? (const char *[]){stop, NULL} : NULL);
    if (stop)
        sfc_cursor_accept(cursor, stop);
    sfc_cursor_keep_source(cursor, fault, found);
    count_fault(cursor, fault);
}

void sfc_cursor_miss(SfcCursor *cursor, const char *token, const char *stop)
{
    g_autofree char *expected = sfc_dup_expectation(token);
    sfc_cursor_fail(cursor, expected, stop);
}

void sfc_cursor_close(SfcCursor *cursor, const char *keyword)
{
    if (sfc_cursor_accept(cursor, keyword))
        return;
    sfc_cursor_miss(cursor, keyword, NULL);
    sfc_cursor_accept(cursor, keyword);
}

void sfc_cursor_refuse_part(SfcCursor *cursor, const char *end)
{
    const SfcToken *first = sfc_cursor_take(cursor);
    sfc_cursor_skip(cursor, NULL);
    sfc_cursor_accept(cursor, end);
    SfcUnsupported *fault =
        sfc_unsupported_add(cursor->unsupported, first->at, P_("%s is not supported"), first->text);
    sfc_cursor_keep_source(cursor, fault, first);
    count_fault(cursor, fault);
}
