#include "app/cli/report.h"

#include "coqgen/certify/provisos.h"
#include "coqgen/explain/explanation.h"
#include "model/base/each.h"
#include "model/base/phrase.h"
#include "model/profile/moves.h"

enum { MOST_FACTS_SHOWN = 12 };

static const char *describe_verdict(const SfcResult *result)
{
    if (result->verdict == SFC_VERDICT_UNKNOWN)
        return _("unknown");
    if (result->reused)
        return result->verdict == SFC_VERDICT_PROVED ? _("proved, checked by Coq earlier")
                                                     : _("refuted, checked by Coq earlier");
    if (result->verdict == SFC_VERDICT_PROVED)
        return result->certified ? _("proved, checked by Coq") : _("found true, not checked by Coq");
    return result->certified ? _("refuted, checked by Coq") : _("found false, not checked by Coq");
}

static void append_setting(GString *text, const SfcProgram *program)
{
    g_string_append_printf(text, _("POU %s, profile %s\n"), program->pou, sfc_profile_name(program->profile));
    g_autoptr(GString) inputs = g_string_new(NULL);
    SFC_EACH (const SfcVar, var, program->cells)
        if (var->is_input && !sfc_is_move_choice(program, var))
            g_string_append_printf(inputs, "%s%s", inputs->len > 0 ? ", " : "", var->name);
    g_string_append_printf(text, _("Inputs: %s\n"), inputs->len > 0 ? inputs->str : _("none"));
    SFC_EACH (const SfcProperty, assumption, program->assumptions)
        g_string_append_printf(text, "%s\n", sfc_translate(assumption->text));
}

/* A built-in check that holds needs no explaining. */
static void append_explanation(GString *text, const SfcResult *result)
{
    if (result->property->builtin && result->verdict == SFC_VERDICT_PROVED)
        return;
    if (result->run != NULL) {
        g_autoptr(GPtrArray) explanation = sfc_explanation_new(result->run, result->property);
        g_autofree char *lines = sfc_explanation_to_text(explanation, "    ");
        g_string_append(text, lines);
    }
    if (result->facts->len > 0)
        g_string_append(text, _("  the proof rests on:\n"));
    for (guint i = 0; i < MIN(result->facts->len, MOST_FACTS_SHOWN); i++)
        g_string_append_printf(text, "    %s\n", sfc_translate(result->facts->pdata[i]));
    if (result->facts->len > MOST_FACTS_SHOWN)
        g_string_append(text, _("    and more, which --json lists\n"));
}

static void append_indented(GString *text, const char *lines, const char *indent)
{
    g_auto(GStrv) split = g_strsplit(lines, "\n", -1);
    for (char **line = split; *line != NULL; line++)
        if (*g_strchomp(*line) != '\0')
            g_string_append_printf(text, "%s%s\n", indent, *line);
}

static void append_reason(GString *text, const SfcResult *result)
{
    const char *reason = sfc_translate(result->reason);
    g_autofree char *located =
        result->fault_at.line > 0
            ? sfc_diagnostic_to_string(&(SfcDiagnostic){SFC_SEVERITY_ERROR, result->fault_at, (char *)reason})
            : NULL;
    append_indented(text, located ? located : reason, "  ");
    if (result->goals != NULL)
        append_indented(text, result->goals, "    ");
}

/* There may be thousands of built-in checks, so those spell out only what has not been `shown` yet. */
static void append_provisos(GString *text, const SfcResult *result, GHashTable *shown)
{
    guint repeated = 0;
    SFC_EACH (char, proviso, result->provided) {
        if (g_hash_table_add(shown, proviso) || !result->property->builtin)
            g_string_append_printf(text, _("  provided: %s\n"), sfc_translate(proviso));
        else
            repeated++;
    }
    if (repeated > 0)
        g_string_append_printf(
            text,
            ngettext("  provided: as above (%u proviso)\n", "  provided: as above (%u provisos)\n", repeated),
            repeated);
}

static void append_result(GString *text, const SfcProgram *program, const SfcResult *result,
                          GHashTable *shown)
{
    g_string_append_printf(text, result->provided->len > 0 ? _("%s: %s, with a proviso\n") : "%s: %s\n",
                           result->property->name, describe_verdict(result));
    if (result->property->builtin)
        g_string_append_printf(text, "  %s\n", sfc_translate(result->property->text));
    if (result->reason != NULL)
        append_reason(text, result);
    SFC_EACH (const SfcAbstraction, abstraction, result->abstractions)
        g_string_append_printf(text, _("  not modelled exactly: %s\n"),
                               sfc_translate(abstraction->description));
    g_autofree char *worst_case = sfc_describe_worst_case(program, result);
    if (worst_case != NULL)
        g_string_append_printf(text, _("  worst case: %s\n"), sfc_translate(worst_case));
    append_provisos(text, result, shown);
    SFC_EACH (const char, warning, result->warnings)
        g_string_append_printf(text, _("  warning: %s\n"), sfc_translate(warning));
    append_explanation(text, result);
}

char *sfc_cli_report_text(const SfcReport *report)
{
    GString *text = g_string_new(NULL);
    append_setting(text, report->program);
    SFC_EACH (const char, warning, report->warnings)
        g_string_append_printf(text, _("Warning: %s\n"), sfc_translate(warning));
    g_string_append_c(text, '\n');
    g_autoptr(GHashTable) shown = g_hash_table_new(g_str_hash, g_str_equal);
    SFC_EACH (const SfcResult, result, report->results)
        append_result(text, report->program, result, shown);
    g_string_append_printf(
        text,
        report->is_search_only ? _("\n%u found true, %u found false, %u unknown; Coq has checked nothing\n")
                               : _("\n%u proved, %u refuted, %u unknown\n"),
        sfc_report_count(report, SFC_VERDICT_PROVED), sfc_report_count(report, SFC_VERDICT_REFUTED),
        sfc_report_count(report, SFC_VERDICT_UNKNOWN));
    guint qualified = sfc_report_count_qualified(report);
    if (qualified > 0)
        g_string_append_printf(text,
                               ngettext("%u proof has a proviso or a warning; see above\n",
                                        "%u proofs have a proviso or a warning; see above\n", qualified),
                               qualified);
    return g_string_free(text, FALSE);
}
