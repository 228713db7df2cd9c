#include "coqgen/coq/message.h"

enum { LONGEST_MESSAGE = 1500, LONGEST_GOALS = 4000 };

char *sfc_dup_printable(const char *text, gsize length, gsize most)
{
    g_autofree char *valid = g_utf8_make_valid(text, (gssize)MIN(length, most));
    for (char *c = valid; *c != '\0'; c++)
        if (g_ascii_iscntrl(*c) && *c != '\n')
            *c = ' ';
    return g_strconcat(g_strstrip(valid), length > most ? " …" : "", NULL);
}

/* Where the last match of a pattern, at the start of a line, begins; or NULL. */
static const char *find_last(const char *output, const char *pattern)
{
    g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_MULTILINE | G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    int start = -1;
    for (g_regex_match(regex, output, 0, &match); g_match_info_matches(match); g_match_info_next(match, NULL))
        g_match_info_fetch_pos(match, 0, &start, NULL);
    return start < 0 ? NULL : output + start;
}

/* Columns count bytes from the start of the line, and may run on past its end. */
static void locate(SfcCoqMessage *message, const char *heading, const char *text)
{
    char *rest;
    guint64 line = g_ascii_strtoull(strstr(heading, ", line ") + strlen(", line "), &rest, 10);
    guint64 first = g_ascii_strtoull(rest + strlen(", characters "), &rest, 10);
    guint64 last = g_ascii_strtoull(rest + 1, NULL, 10);
    const char *start = text;
    for (; line > 1 && strchr(start, '\n') != NULL; line--)
        start = strchr(start, '\n') + 1;
    first = MIN(first, strlen(start));
    message->offset = start - text + first;
    message->length = CLAMP(last, first, strlen(start)) - first;
}

SfcCoqMessage *sfc_coq_message_new(const char *output, const char *file_text)
{
    SfcCoqMessage *message = g_new0(SfcCoqMessage, 1);
    const char *heading =
        find_last(output, "^File \"\\./\\w+\\.v\", line \\d+, characters \\d+-\\d+:\\nError:");
    const char *error = heading ? strstr(heading, "\nError:") + 1 : find_last(output, "^Error:");
    const char *words = error ? error + strlen("Error:") : output;
    message->text = sfc_dup_printable(words, strlen(words), LONGEST_MESSAGE);
    if (heading != NULL)
        locate(message, heading, file_text);
    return message;
}

void sfc_coq_message_free(SfcCoqMessage *message)
{
    g_free(message->text);
    g_free(message);
}

char *sfc_dup_shown_goals(const char *output)
{
    const char *goals = find_last(output, "^(\\d+ (focused )?(sub)?goals?\\b|This subproof is complete)");
    if (goals == NULL)
        return NULL;
    const char *end = find_last(goals, "^File \"");
    end = end ? end : find_last(goals, "^Error:");
    return sfc_dup_printable(goals, end ? (gsize)(end - goals) : strlen(goals), LONGEST_GOALS);
}
