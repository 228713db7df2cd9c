#include "app/cli/junit.h"

#include "coqgen/certify/provisos.h"
#include "coqgen/explain/explanation.h"
#include "model/base/each.h"
#include "model/language/language.h"

/* XML has no way to write most control characters. */
static char *escape(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    for (char *c = valid; *c != '\0'; c++)
        if (g_ascii_iscntrl(*c) && *c != '\n')
            *c = ' ';
    return g_markup_escape_text(valid, -1);
}

static void append_problem(GString *xml, const char *element, const SfcResult *result, const char *detail)
{
    g_autofree char *message = escape(result->property->text);
    g_autofree char *content = escape(detail ? detail : "");
    g_string_append_printf(xml, "      <%s type=\"%s\" message=\"%s\">%s</%s>\n", element,
                           sfc_result_is_qualified(result) ? "provided" : sfc_verdict_name(result->verdict),
                           message, content, element);
}

/* A line for each proviso and warning. */
static char *list_caveats(const SfcResult *result)
{
    GString *text = g_string_new(NULL);
    SFC_EACH (const char, proviso, result->provided)
        g_string_append_printf(text, "%sprovided: %s", text->len > 0 ? "\n" : "", proviso);
    SFC_EACH (const char, warning, result->warnings)
        g_string_append_printf(text, "%swarning: %s", text->len > 0 ? "\n" : "", warning);
    return g_string_free(text, FALSE);
}

static void append_output(GString *xml, const char *stream, const char *lead, const char *output)
{
    g_autofree char *text = output && *output ? escape(output) : NULL;
    if (text != NULL)
        g_string_append_printf(xml, "      <system-%s>%s%s</system-%s>\n", stream, lead, text, stream);
}

static void append_case(GString *xml, const char *suite, const SfcProgram *program, const SfcResult *result,
                        gboolean strict)
{
    g_autofree char *caveats = list_caveats(result), *worst_case = sfc_describe_worst_case(program, result);
    g_autofree char *name = escape(result->property->name);
    g_string_append_printf(xml,
                           "    <testcase classname=\"%s\" name=\"%s\">\n"
                           "      <properties><property name=\"certified\" value=\"%s\"/></properties>\n",
                           suite, name, result->certified ? "true" : "false");
    if (result->verdict == SFC_VERDICT_UNKNOWN) {
        append_problem(xml, "error", result, result->reason);
    } else if (result->verdict == SFC_VERDICT_REFUTED) {
        g_autoptr(GPtrArray) explanation =
            result->run ? sfc_explanation_new(result->run, result->property) : NULL;
        g_autofree char *text = explanation ? sfc_explanation_to_text(explanation, "") : NULL;
        append_problem(xml, "failure", result, text);
    } else if (strict && sfc_result_is_qualified(result)) {
        append_problem(xml, "error", result, caveats);
    }
    append_output(xml, "out", "worst case: ", worst_case);
    append_output(xml, "err", "", caveats);
    g_string_append(xml, "    </testcase>\n");
}

char *sfc_cli_junit(const GPtrArray *reports, gboolean strict)
{
    g_autoptr(SfcEnglish) english = sfc_english_begin();
    GString *xml = g_string_new("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n");
    SFC_EACH (const SfcReport, report, reports) {
        g_autofree char *name =
            g_strjoin(".", report->program->pou, sfc_profile_name(report->program->profile), NULL);
        g_autofree char *suite = escape(name);
        g_string_append_printf(xml, "  <testsuite name=\"%s\" tests=\"%u\" failures=\"%u\" errors=\"%u\">\n",
                               suite, report->results->len, sfc_report_count(report, SFC_VERDICT_REFUTED),
                               sfc_report_count(report, SFC_VERDICT_UNKNOWN) +
                                   (strict ? sfc_report_count_qualified(report) : 0));
        SFC_EACH (const SfcResult, result, report->results)
            append_case(xml, suite, report->program, result, strict);
        g_string_append(xml, "  </testsuite>\n");
    }
    return g_string_free(g_string_append(xml, "</testsuites>\n"), FALSE);
}
