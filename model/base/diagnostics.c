#include "model/base/diagnostics.h"

#include "model/base/each.h"

static void diagnostic_free(gpointer data)
{
    SfcDiagnostic *diagnostic = data;
    g_free(diagnostic->message);
    g_free(diagnostic);
}

SfcDiagnostics *sfc_diagnostics_new(void)
{
    SfcDiagnostics *diagnostics = g_new0(SfcDiagnostics, 1);
    diagnostics->items = g_ptr_array_new_with_free_func(diagnostic_free);
    return diagnostics;
}

void sfc_diagnostics_free(SfcDiagnostics *diagnostics)
{
    g_ptr_array_unref(diagnostics->items);
    g_free(diagnostics);
}

static gboolean same_place(SfcLocation a, SfcLocation b)
{
    return a.file == b.file && a.line == b.line && a.column == b.column && a.uid == b.uid &&
           a.offset == b.offset;
}

void sfc_diagnose(SfcDiagnostics *diagnostics, SfcSeverity severity, SfcLocation at, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);

    if (severity == SFC_SEVERITY_ERROR)
        diagnostics->errors++;
    SFC_EACH (SfcDiagnostic, earlier, diagnostics->items)
        if (earlier->severity == severity && same_place(earlier->at, at) &&
            g_str_equal(earlier->message, message))
            return;

    SfcDiagnostic *diagnostic = g_new(SfcDiagnostic, 1);
    *diagnostic = (SfcDiagnostic){severity, at, g_steal_pointer(&message)};
    g_ptr_array_add(diagnostics->items, diagnostic);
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
