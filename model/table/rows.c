#include "model/table/rows.h"

#include "model/syntax/lexer.h"

static void cell_clear(gpointer data)
{
    g_free(((SfcCsvCell *)data)->text);
}

/* Blanks include the no-break space, which comes with numbers pasted from elsewhere. */
static char *dup_trimmed(const char *start, const char *end)
{
    while (start < end && g_unichar_isspace(g_utf8_get_char(start)))
        start = g_utf8_next_char(start);
    while (end > start && g_unichar_isspace(g_utf8_get_char(g_utf8_prev_char(end))))
        end = g_utf8_prev_char(end);
    return g_strndup(start, end - start);
}

/* The end of a cell that is all in quotes, which may hold anything; NULL if it is not one. */
static const char *find_quoted_end(const char *at, char separator)
{
    const char *close = *at == '"' ? strchr(at + 1, '"') : NULL;
    while (close && close[1] == '"')
        close = strchr(close + 2, '"');
    return close && (close[1] == separator || close[1] == '\n' || !close[1]) ? close + 1 : NULL;
}

/* A comma within quotes, or within the brackets of `grid[1,2]`, separates nothing. A quote that is left open
 * spoils one row only. */
static const char *find_cell_end(const char *at, char separator)
{
    const char *end = find_quoted_end(at, separator);
    if (end)
        return end;
    gboolean quoted = FALSE, bracketed = FALSE;
    for (; *at && *at != '\n' && (*at != separator || quoted || bracketed); at++) {
        quoted ^= *at == '"';
        bracketed = *at == '[' || (bracketed && *at != ']');
    }
    return at;
}

static gboolean is_formula(const char *text)
{
    return *text && strchr("=+-@", *text);
}

/* Quotes that do not enclose the whole cell stay, for the message to show. */
static char *dup_cell(const char *start, const char *end)
{
    g_autofree char *text = dup_trimmed(start, end);
    gsize length = strlen(text);
    if (length < 2 || text[0] != '"' || text[length - 1] != '"')
        return g_steal_pointer(&text);
    g_autofree char *inner = dup_trimmed(text + 1, text + length - 1);
    GString *cell = g_string_new(inner + (inner[0] == '\'' && is_formula(inner + 1)));
    g_string_replace(cell, "\"\"", "\"", 0);
    return g_string_free(cell, FALSE);
}

static void advance(SfcCsvTable *table, const char *to)
{
    table->at = sfc_location_within(table->at, table->next, to - table->next);
    table->next = to;
}

static GArray *read_row(SfcCsvTable *table)
{
    GArray *cells = g_array_new(FALSE, FALSE, sizeof(SfcCsvCell));
    g_array_set_clear_func(cells, cell_clear);
    guint filled = 0;
    for (gboolean more = TRUE; more;) {
        const char *end = find_cell_end(table->next, table->separator);
        if (cells->len <= SFC_MAX_COLUMNS) {
            SfcCsvCell cell = {dup_cell(table->next, end), table->at};
            g_array_append_val(cells, cell);
            filled = *cell.text || cells->len > SFC_MAX_COLUMNS ? cells->len : filled;
        }
        more = *end == table->separator;
        advance(table, end + (*end != '\0'));
    }
    return g_array_set_size(cells, filled);
}

GArray *sfc_table_begin(SfcCsvTable *table, const char *text, const char *file, const char *name)
{
    *table = (SfcCsvTable){text, {g_intern_string(file), 1, 1}};
    for (guint title = 0; title < SFC_MAX_TITLE_LINES; title++) {
        advance(table, table->next + strspn(table->next, "\n"));
        const SfcCsvTable line = *table;
        for (const char *separator = ",;\t|"; *separator; separator++) {
            *table = (SfcCsvTable){line.next, line.at, *separator};
            g_autoptr(GArray) cells = read_row(table);
            for (guint i = 0; i < cells->len; i++)
                if (g_ascii_strcasecmp(g_array_index(cells, SfcCsvCell, i).text, name) == 0)
                    return g_steal_pointer(&cells);
        }
    }
    return NULL;
}

GArray *sfc_table_next(SfcCsvTable *table)
{
    for (;;) {
        advance(table, table->next + strspn(table->next, "\n"));
        if (!*table->next)
            return NULL;
        g_autoptr(GArray) cells = read_row(table);
        if (cells->len > 0)
            return g_steal_pointer(&cells);
    }
}

void sfc_table_append_text(GString *row, const char *text)
{
    if (!is_formula(text) && !strpbrk(text, ",;\"\t\r\n")) {
        g_string_append_printf(row, ",%s", text);
        return;
    }
    g_autoptr(GString) cell = g_string_new(text);
    g_string_replace(cell, "\"", "\"\"", 0);
    g_string_append_printf(row, ",\"%s%s\"", is_formula(text) ? "'" : "", cell->str);
}
