#include "app/cli/profiles.h"

#include "model/base/each.h"
#include "model/base/phrase.h"

#include <glib/gi18n.h>

enum { NARROWEST_COLUMN = 12 };

static void explain_refusal(SfcProfile profile, const SfcDiagnostics *faults, SfcDiagnostics *diagnostics)
{
    SFC_EACH (const SfcDiagnostic, fault, faults->items)
        if (fault->severity == SFC_SEVERITY_ERROR) {
            sfc_diagnose(diagnostics, SFC_SEVERITY_NOTE, fault->at, _("the %s profile is left out: %s"),
                         sfc_profile_name(profile), fault->message);
            return;
        }
}

GPtrArray *sfc_cli_list_programs(const SfcSubject *subject, gboolean all_profiles,
                                 SfcDiagnostics *diagnostics)
{
    GPtrArray *programs = g_ptr_array_new_with_free_func((GDestroyNotify)sfc_program_unref);
    g_ptr_array_add(programs, sfc_program_ref(subject->program));
    SfcElaborateOptions options = subject->options;
    options.has_profile = TRUE;
    SFC_EACH_PROFILE (profile) {
        if (!all_profiles || sfc_runtime(profile)->is_variant || profile == subject->program->profile)
            continue;
        options.profile = profile;
        g_autoptr(SfcDiagnostics) faults = sfc_diagnostics_new();
        SfcProgram *program = sfc_elaborate(subject->project, subject->pou, options, faults);
        if (program != NULL)
            g_ptr_array_add(programs, program);
        else
            explain_refusal(options.profile, faults, diagnostics);
    }
    return programs;
}

/* Profiles differ in their built-in checks, so results are matched by name. */
static const SfcResult *find_result(const SfcReport *report, const char *name)
{
    SFC_EACH (const SfcResult, result, report->results)
        if (g_str_equal(result->property->name, name))
            return result;
    return NULL;
}

static void append_cell(GString *text, const char *word, glong width)
{
    g_string_append_printf(text, "%s%*s", word, (int)MAX(width - g_utf8_strlen(word, -1), 1), "");
}

static const char *describe(const SfcResult *result)
{
    const char *const words[] = {_("unknown"), _("proved"), _("refuted")};
    const char *const uncertified[] = {_("unknown"), _("found true"), _("found false")};
    if (result != NULL && sfc_result_is_qualified(result))
        return result->certified ? _("proved*") : _("found true*");
    return result ? (result->certified ? words : uncertified)[result->verdict] : "-";
}

static glong column_width(const SfcReport *report)
{
    glong width = MAX(NARROWEST_COLUMN, (glong)strlen(sfc_profile_name(report->program->profile)) + 1);
    SFC_EACH (const SfcResult, result, report->results)
        width = MAX(width, g_utf8_strlen(describe(result), -1) + 1);
    return width;
}

static void append_row(GString *text, const GPtrArray *reports, const glong *widths, const char *name,
                       glong name_width)
{
    guint verdicts = 0;
    append_cell(text, name, name_width);
    SFC_EACH (const SfcReport, report, reports) {
        const SfcResult *result = find_result(report, name);
        append_cell(text, describe(result), widths[report_index]);
        verdicts |= result ? 1U << result->verdict : 0;
    }
    gboolean differs = (verdicts & 1U << SFC_VERDICT_PROVED) && (verdicts & 1U << SFC_VERDICT_REFUTED);
    g_string_append_printf(text, "%s\n", differs ? _("depends on the PLC") : "");
}

/* What the stars in the table stand for. */
static void append_footnotes(GString *text, const SfcReport *report)
{
    const char *profile = sfc_profile_name(report->program->profile);
    SFC_EACH (const SfcResult, result, report->results) {
        if (sfc_result_is_qualified(result))
            g_string_append_printf(text, _("\n* %s under %s\n"), result->property->name, profile);
        SFC_EACH (const char, proviso, result->provided)
            g_string_append_printf(text, _("  provided: %s\n"), sfc_translate(proviso));
        for (guint i = 0; sfc_result_is_qualified(result) && i < result->warnings->len; i++)
            g_string_append_printf(text, _("  warning: %s\n"), sfc_translate(result->warnings->pdata[i]));
    }
}

char *sfc_cli_compare_profiles(const GPtrArray *reports)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    g_autoptr(GHashTable) listed = g_hash_table_new(g_str_hash, g_str_equal);
    glong name_width = 0;
    SFC_EACH (const SfcReport, report, reports)
        SFC_EACH (const SfcProperty, property, report->program->properties)
            if (g_hash_table_add(listed, (gpointer)property->name)) {
                g_ptr_array_add(names, (gpointer)property->name);
                name_width = MAX(name_width, g_utf8_strlen(property->name, -1) + 2);
            }

    GString *text = g_string_new(NULL);
    append_cell(text, "", name_width);
    g_autofree glong *widths = g_new(glong, reports->len);
    SFC_EACH (const SfcReport, report, reports) {
        widths[report_index] = column_width(report);
        append_cell(text, sfc_profile_name(report->program->profile), widths[report_index]);
    }
    g_string_append_c(text, '\n');
    SFC_EACH (const char, name, names)
        append_row(text, reports, widths, name, name_width);
    SFC_EACH (const SfcReport, report, reports)
        append_footnotes(text, report);
    return g_string_free(text, FALSE);
}
