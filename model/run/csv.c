#include "model/run/csv.h"

#include "model/base/each.h"
#include "model/core/chart.h"

#include <glib/gi18n.h>

typedef struct {
    char *text;
    SfcLocation at;
} Field;

typedef struct {
    SfcRun *run;
    SfcDiagnostics *diagnostics;
    char separator;
    GArray *columns; /* int: the run's column for each of the table's */
} Reader;

static void field_clear(gpointer data)
{
    g_free(((Field *)data)->text);
}

/* Without the empty fields at the end, which spreadsheets add. */
static GArray *split_fields(const char *line, char separator, SfcLocation at)
{
    GArray *fields = g_array_new(FALSE, FALSE, sizeof(Field));
    g_array_set_clear_func(fields, field_clear);
    guint filled = 0;
    for (const char *next = line;; next++) {
        GString *text = g_string_new(NULL);
        guint column = at.column;
        for (gboolean quoted = FALSE; *next != '\0' && (quoted || *next != separator); next++) {
            at.column += (*next & 0xC0) != 0x80;
            if (*next == '"')
                quoted = !quoted;
            else
                g_string_append_c(text, *next);
        }
        Field field = {g_strstrip(g_string_free(text, FALSE)), {at.file, at.line, column}};
        g_array_append_val(fields, field);
        filled = *field.text != '\0' ? fields->len : filled;
        at.column++;
        if (*next == '\0')
            return g_array_set_size(fields, filled);
    }
}

static gboolean is_taken(const Reader *reader, int column)
{
    for (guint i = 0; i < reader->columns->len; i++)
        if (g_array_index(reader->columns, int, i) == column)
            return TRUE;
    return FALSE;
}

/* An input may itself be called dt: its column is then the second of that name. */
static int find_column(const Reader *reader, const Field *name)
{
    const SfcRun *run = reader->run;
    gboolean named = FALSE;
    SFC_EACH (const SfcVar, var, run->columns)
        if (var->role != SFC_ROLE_UNKNOWN && g_ascii_strcasecmp(var->name, name->text) == 0) {
            named = TRUE;
            if (!is_taken(reader, (int)var_index))
                return (int)var_index;
        }
    if (named)
        sfc_error(reader->diagnostics, name->at, _("there are two columns for %s"), name->text);
    else if (sfc_program_find_cell(run->program, name->text) != NULL)
        sfc_error(reader->diagnostics, name->at,
                  _("%s is not an input of %s; the sentence `Input %s.` makes it one"), name->text,
                  run->program->pou, name->text);
    else
        sfc_error(reader->diagnostics, name->at, _("%s has no input called \"%s\""), run->program->pou,
                  name->text);
    return -1;
}

/* NULL if the line is no header: a title, say. */
static GArray *split_header(const char *line, SfcLocation at, char *separator)
{
    for (const char *candidate = ",;\t"; *candidate != '\0'; candidate++) {
        g_autoptr(GArray) names = split_fields(line, *candidate, at);
        *separator = *candidate;
        for (guint i = 0; i < names->len; i++)
            if (g_ascii_strcasecmp(g_array_index(names, Field, i).text, "dt") == 0)
                return g_steal_pointer(&names);
    }
    return NULL;
}

static gboolean read_header(Reader *reader, const char *line, SfcLocation at)
{
    g_autoptr(GArray) names = split_header(line, at, &reader->separator);
    for (guint i = 0; names != NULL && i < names->len; i++) {
        int column = find_column(reader, &g_array_index(names, Field, i));
        g_array_append_val(reader->columns, column);
    }
    return names != NULL;
}

GStrv sfc_csv_dup_names(const char *text)
{
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_autoptr(GArray) names = NULL;
    char separator;
    for (guint i = 0; lines[i] != NULL && names == NULL; i++)
        names = split_header(lines[i], (SfcLocation){0}, &separator);
    gboolean passed_dt = FALSE;
    for (guint i = 0; names != NULL && i < names->len; i++) {
        const char *name = g_array_index(names, Field, i).text;
        if (passed_dt || g_ascii_strcasecmp(name, "dt") != 0)
            g_strv_builder_add(builder, name);
        else
            passed_dt = TRUE;
    }
    return g_strv_builder_end(builder);
}

static gboolean read_value(const Reader *reader, const Field *field, const SfcVar *var, SfcInt *value)
{
    gboolean is_true = g_ascii_strcasecmp(field->text, "TRUE") == 0;
    if (var->type == SFC_BOOL && (is_true || g_ascii_strcasecmp(field->text, "FALSE") == 0)) {
        *value = is_true;
        return TRUE;
    }
    const SfcProgram *program = reader->run->program;
    SfcInt low = var == program->dt ? program->cycle_min : sfc_type_min(var->type);
    SfcInt high = var == program->dt ? program->cycle_max : sfc_type_max(var->type);
    if (sfc_int_parse(field->text, value) && low <= *value && *value <= high)
        return TRUE;
    g_autofree char *low_text = sfc_int_to_string(low);
    g_autofree char *high_text = sfc_int_to_string(high);
    sfc_error(reader->diagnostics, field->at, _("%s must be a whole number from %s to %s, not \"%s\""),
              var->name, low_text, high_text, field->text);
    return FALSE;
}

static void read_row(const Reader *reader, const char *line, SfcLocation at)
{
    g_autoptr(GArray) fields = split_fields(line, reader->separator, at);
    if (fields->len == 0)
        return;
    if (fields->len != reader->columns->len) {
        sfc_error(reader->diagnostics, at, _("the header has %u columns, but this row has %u"),
                  reader->columns->len, fields->len);
        return;
    }
    SfcRun *run = reader->run;
    sfc_run_add_scan(run);
    for (guint i = 0; i < fields->len; i++) {
        int column = g_array_index(reader->columns, int, i);
        SfcInt value;
        if (read_value(reader, &g_array_index(fields, Field, i), run->columns->pdata[column], &value))
            sfc_run_set(run, run->length - 1, column, value);
    }
}

SfcRun *sfc_run_read_csv(SfcProgram *program, const char *text, const char *file, SfcDiagnostics *diagnostics)
{
    g_autoptr(SfcRun) run = sfc_run_new(program);
    g_autoptr(GArray) columns = g_array_new(FALSE, FALSE, sizeof(int));
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    Reader reader = {run, diagnostics, ',', columns};
    guint errors = diagnostics->errors;
    gboolean has_header = FALSE;
    for (guint i = 0; lines[i] != NULL && diagnostics->errors == errors; i++) {
        SfcLocation at = {g_intern_string(file), i + 1, 1};
        if (has_header)
            read_row(&reader, lines[i], at);
        else
            has_header = read_header(&reader, lines[i], at);
    }
    if (!has_header)
        sfc_error(diagnostics, (SfcLocation){g_intern_string(file), 1, 1},
                  _("there is no header row: it names dt, then the inputs"));
    return diagnostics->errors == errors ? g_steal_pointer(&run) : NULL;
}

/* Only the commas of `grid[1,2]` call for quotes: names hold no quotes themselves. */
static void append_name(GString *table, const char *name)
{
    g_string_append_printf(table, strchr(name, ',') ? ",\"%s\"" : ",%s", name);
}

char *sfc_run_to_csv(const SfcRun *run)
{
    GString *table = g_string_new("dt");
    SFC_EACH (const SfcVar, var, run->columns)
        if (var->is_input)
            append_name(table, var->name);
    g_string_append_c(table, '\n');
    for (guint scan = 0; scan < run->length; scan++) {
        sfc_int_append(table, sfc_run_get(run, scan, 0));
        SFC_EACH (const SfcVar, var, run->columns)
            if (var->is_input)
                sfc_int_append(g_string_append_c(table, ','), sfc_run_get(run, scan, var_index));
        g_string_append_c(table, '\n');
    }
    return g_string_free(table, FALSE);
}

void sfc_state_append_header(GString *table, const SfcProgram *program)
{
    g_string_append(table, "scan,active");
    SFC_EACH (const SfcVar, var, program->variables)
        if (var->role == SFC_ROLE_DECLARED)
            append_name(table, var->name);
    g_string_append_c(table, '\n');
}

void sfc_state_append_row(GString *table, const SfcState *state, guint scan_number)
{
    const SfcProgram *program = sfc_state_get_program(state);
    g_autoptr(GString) active = g_string_new(NULL);
    SFC_EACH (const SfcChart, chart, program->charts)
        SFC_EACH (const SfcStep, step, chart->steps) {
            gboolean known = sfc_state_is_known(state, step->flag);
            if (!known || sfc_state_value(state, step->flag) != 0)
                g_string_append_printf(active, "%s%s%s", active->len > 0 ? " " : "", step->entity.name,
                                       known ? "" : "?");
        }
    g_string_append_printf(table, "%u", scan_number);
    append_name(table, active->str);
    SFC_EACH (const SfcVar, var, program->variables) {
        if (var->role != SFC_ROLE_DECLARED)
            continue;
        g_string_append_c(table, ',');
        if (sfc_state_is_known(state, var))
            sfc_int_append(table, sfc_state_value(state, var));
        else
            g_string_append_c(table, '?');
    }
    g_string_append_c(table, '\n');
}
