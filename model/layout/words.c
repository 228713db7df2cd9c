#include "model/layout/words.h"

#include <math.h>
#include <string.h>

#define TAB_COLUMNS 2

static guint cells_of(gunichar c)
{
    if (c < 0x80)
        return 1;
    return g_unichar_iszerowidth(c) ? 0 : g_unichar_iswide(c) ? 2 : 1;
}

static guint indentation_of(const char *line)
{
    guint columns = 0;
    for (; *line == ' ' || *line == '\t'; line++)
        columns += *line == '\t' ? TAB_COLUMNS : 1;
    return columns;
}

static gboolean starts_clause(const char *text)
{
    static const char *const connectives[] = {" AND ", " OR ", " XOR ", " /\\ ", " \\/ ", " -> ", " ~> "};
    for (guint i = 0; i < G_N_ELEMENTS(connectives); i++)
        if (g_ascii_strncasecmp(text, connectives[i], strlen(connectives[i])) == 0)
            return TRUE;
    return FALSE;
}

/* The end of a start of `text` that fits: before a connective, or else at a space. A single word may be half
 * as long again before it is cut. */
static const char *find_break(const char *text, guint columns)
{
    const char *at = text, *clause = NULL, *space = NULL;
    for (guint used = 0; *at; at = g_utf8_next_char(at)) {
        space = g_ascii_isspace(*at) ? at : space;
        clause = used > columns / 4 && starts_clause(at) ? at : clause;
        used += cells_of(g_utf8_get_char(at));
        if (used > columns && space)
            return clause ? clause : space;
        if (used > columns + columns / 2 && at > text)
            break;
    }
    return at;
}

/* FALSE when the lines ran out. */
static gboolean append_wrapped(GString *out, const char *line, guint indent, guint columns, guint *lines)
{
    while (*line) {
        if (*lines == 0)
            return FALSE;
        --*lines;
        const char *end = find_break(line, columns - indent);
        g_string_append_printf(out, "%s%*s", out->len ? "\n" : "", (int)indent, "");
        for (; line < end; line++)
            g_string_append_c(out, g_ascii_iscntrl(*line) ? ' ' : *line);
        while (g_ascii_isspace(*line))
            line++;
    }
    return TRUE;
}

char *sfc_words_wrap(const char *text, guint columns, guint lines)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_auto(GStrv) given = g_strsplit(valid, "\n", -1);
    guint common = G_MAXUINT;
    for (char **line = given; *line; line++)
        if (*g_strchomp(*line))
            common = MIN(common, indentation_of(*line));

    GString *out = g_string_new(NULL);
    for (char **line = given; *line; line++) {
        guint indent = **line ? MIN(indentation_of(*line) - common, columns / 2) : 0;
        if (!append_wrapped(out, g_strchug(*line), indent, columns, &lines)) {
            g_string_append(out, " …");
            break;
        }
    }
    return g_string_free(out, FALSE);
}

double sfc_words_width(const char *text)
{
    guint widest = 0, cells = 0;
    for (; *text; text = g_utf8_next_char(text)) {
        cells = *text == '\n' ? 0 : cells + cells_of(g_utf8_get_char(text));
        widest = MAX(widest, cells);
    }
    return ceil(widest * SFC_CELL_WIDTH);
}

double sfc_words_height(const char *text)
{
    guint lines = 1;
    for (; *text; text++)
        lines += *text == '\n';
    return lines * SFC_LINE_HEIGHT;
}
