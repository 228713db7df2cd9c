/* Text as Coq reads it, for vetting, comparing and quoting it without running it. */
#pragma once

#include <glib.h>

typedef enum {
    SFC_COQ_END,
    SFC_COQ_WORD, /* with its qualifiers: Chart.level */
    SFC_COQ_NUMBER,
    SFC_COQ_COMMENT,
    SFC_COQ_STRING,
    SFC_COQ_STOP,   /* the full stop that ends a sentence */
    SFC_COQ_SYMBOL, /* any other single byte */
} SfcCoqTokenKind;

typedef struct {
    SfcCoqTokenKind kind;
    const char *start, *end;
} SfcCoqToken;

/* The first token at or after `text`. */
SfcCoqToken sfc_coq_token(const char *text);

/* The same, past any comments. */
SfcCoqToken sfc_coq_code_token(const char *text);

/* Coq reads strings inside a comment, and people do not. TRUE if both see it end, and at the same place. */
gboolean sfc_coq_comment_is_plain(SfcCoqToken comment);

gboolean sfc_coq_token_is(SfcCoqToken token, const char *text);
gboolean sfc_coq_token_is_any(SfcCoqToken token, const char *const *texts);
char *sfc_coq_token_dup(SfcCoqToken token);

/* The sentences (char) of a file, without comments or full stops, and with white space as single spaces. */
GPtrArray *sfc_coq_sentences(const char *text);

/* The name of each `Definition`, to what follows its `:=`, in that same form. */
GHashTable *sfc_coq_definitions(const char *text);
