/* Reads what Coq printed about a file that it did not accept. */
#pragma once

#include <glib.h>

typedef struct {
    char *text;
    gsize offset, length; /* in bytes, within the file; both 0 if Coq named no place */
} SfcCoqMessage;

SfcCoqMessage *sfc_coq_message_new(const char *output, const char *file_text);
void sfc_coq_message_free(SfcCoqMessage *message);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcCoqMessage, sfc_coq_message_free)

/* At most `most` of the bytes that a program printed, as valid UTF-8 without control characters, which could
 * rewrite a terminal's screen. */
char *sfc_dup_printable(const char *text, gsize length, gsize most);

/* The goals that the last `Show` printed, or NULL if it printed none. */
char *sfc_dup_shown_goals(const char *output);
