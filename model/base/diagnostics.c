#include "model/base/diagnostics.h"

#include "model/base/each.h"

static void diagnostic_free(gpointer data)
{
    SfcDiagnostic *diagnostic = data;
    g_free(diagnostic->message);
    g_free(diagnostic);
}

static guint hash(gconstpointer data)
{
    const SfcDiagnostic *diagnostic = data;
    SfcLocation at = diagnostic->at;
    return g_str_hash(diagnostic->message) +
           31 * (at.line + 31 * (at.column + 31 * (at.uid + 31 * at.offset)));
}

static gboolean is_repeat(gconstpointer first, gconstpointer second)
{
    const SfcDiagnostic *a = first, *b = second;
    return a->severity == b->severity && a->at.file == b->at.file && a->at.line == b->at.line &&
           a->at.column == b->at.column && a->at.uid == b->at.uid && a->at.offset == b->at.offset &&
           g_str_equal(a->message, b->message);
}

SfcDiagnostics *sfc_diagnostics_new(void)
{
    SfcDiagnostics *diagnostics = g_new0(SfcDiagnostics, 1);
    diagnostics->items = g_ptr_array_new_with_free_func(diagnostic_free);
    diagnostics->seen = g_hash_table_new(hash, is_repeat);
    return diagnostics;
}

void sfc_diagnostics_free(SfcDiagnostics *diagnostics)
{
    g_hash_table_unref(diagnostics->seen);
    g_ptr_array_unref(diagnostics->items);
    g_free(diagnostics);
}

void sfc_diagnose(SfcDiagnostics *diagnostics, SfcSeverity severity, SfcLocation at, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);

    if (severity == SFC_SEVERITY_ERROR)
        diagnostics->errors++;
    if (g_hash_table_contains(diagnostics->seen, &(SfcDiagnostic){severity, at, message}))
        return;

    SfcDiagnostic *diagnostic = g_new(SfcDiagnostic, 1);
    *diagnostic = (SfcDiagnostic){severity, at, g_steal_pointer(&message)};
    g_ptr_array_add(diagnostics->items, diagnostic);
    g_hash_table_add(diagnostics->seen, diagnostic);
}

const char *sfc_severity_name(SfcSeverity severity)
{
    static const char *const names[] = {"note", "warning", "error"};
    return names[severity];
}

char *sfc_diagnostic_to_string(const SfcDiagnostic *diagnostic)
{
    GString *text = g_string_new(diagnostic->at.file ? diagnostic->at.file : "sfcert");
    if (diagnostic->at.line > 0)
        g_string_append_printf(text, ":%u:%u", diagnostic->at.line, MAX(diagnostic->at.column, 1));
    g_string_append_printf(text, ": %s: %s", sfc_severity_name(diagnostic->severity), diagnostic->message);
    return g_string_free(text, FALSE);
}

char *sfc_diagnostics_to_string(const SfcDiagnostics *diagnostics)
{
    GString *text = g_string_new(NULL);
    SFC_EACH (SfcDiagnostic, diagnostic, diagnostics->items) {
        g_autofree char *line = sfc_diagnostic_to_string(diagnostic);
        g_string_append_printf(text, "%s\n", line);
    }
    return g_string_free(text, FALSE);
}
