/* A place among the tokens of a textual file, and the ways to take names, code and comments from it. */
#pragma once

#include "model/project/project.h"
#include "model/syntax/lexer.h"

#define SFC_MAX_SYNTAX_ERRORS 1000 /* after one more, the cursor sees only the end */

typedef struct {
    const char *source;
    const SfcTokens *tokens;
    guint next, next_comment;
    GString *comments;      /* passed, but not yet given to an object */
    GPtrArray *unsupported; /* where faults go */
    guint last_fault;       /* one more than the index of the token at which the last fault ended */
    guint faults;
    SfcUnsupported *first_fault;
} SfcCursor;

const SfcToken *sfc_cursor_peek(const SfcCursor *cursor, guint ahead);
const SfcToken *sfc_cursor_take(SfcCursor *cursor);
gboolean sfc_cursor_at(const SfcCursor *cursor, const char *text);
gboolean sfc_cursor_accept(SfcCursor *cursor, const char *text);

/* At the end, or at a keyword that opens or closes a part of the file: STEP, END_VAR, PROGRAM and so on. */
gboolean sfc_cursor_at_boundary(const SfcCursor *cursor);

/* Passes attributes that stand before a section, a POU or the like. */
void sfc_cursor_pass_attributes(SfcCursor *cursor);

/* Passes any attributes, and adds to `field` all that stand right before the next token. */
void sfc_cursor_take_attributes(SfcCursor *cursor, char **field);

/* Takes a name, or if `dotted` a path such as a.b, into `field`. FALSE if there is none. */
gboolean sfc_cursor_take_name(SfcCursor *cursor, char **field, gboolean dotted);

/* Goes on to a boundary, or to one of `stops` (NULL-terminated; may be NULL) outside brackets. */
void sfc_cursor_skip(SfcCursor *cursor, const char *const *stops);

/* The same, putting the tokens passed in `text`. */
void sfc_cursor_take_text(SfcCursor *cursor, const char *const *stops, SfcText *text);
void sfc_cursor_take_string(SfcCursor *cursor, const char *const *stops, char **field);

/* Puts the tokens before the one at index `end` in `text`. */
void sfc_cursor_take_text_to(SfcCursor *cursor, guint end, SfcText *text);

/* Puts all up to the next boundary in `text`, with the comments at both ends. */
void sfc_cursor_take_code(SfcCursor *cursor, SfcText *text);

/* Adds to `field` the comments so far, and those that follow on this line. */
void sfc_cursor_take_comments(SfcCursor *cursor, char **field);

/* Reports a fault, where `expected` is a clause such as "expected a name". Then skips to a boundary or past
 * the token `stop`, if not NULL. */
void sfc_cursor_fail(SfcCursor *cursor, const char *expected, const char *stop);

/* The same for a keyword or a symbol. */
void sfc_cursor_miss(SfcCursor *cursor, const char *token, const char *stop);

/* Takes a closing keyword, or reports that it is missing. */
void sfc_cursor_close(SfcCursor *cursor, const char *keyword);

/* Keeps the part that begins here, up to the keyword `end`, as something that is not supported. */
void sfc_cursor_refuse_part(SfcCursor *cursor, const char *end);

/* Gives `fault` the text from `first` to here. */
void sfc_cursor_keep_source(SfcCursor *cursor, SfcUnsupported *fault, const SfcToken *first);
