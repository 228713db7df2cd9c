#include "app/cli/junit.h"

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
                           sfc_verdict_name(result->verdict), message, content, element);
}

static void append_case(GString *xml, const char *suite, const SfcResult *result)
{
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
    }
    SFC_EACH (const char, warning, result->warnings) {
        g_autofree char *text = escape(warning);
        g_string_append_printf(xml, "      <system-err>%s</system-err>\n", text);
    }
    g_string_append(xml, "    </testcase>\n");
}

char *sfc_cli_junit(const GPtrArray *reports)
{
    g_autoptr(SfcEnglish) english = sfc_english_begin();
    GString *xml = g_string_new("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n");
    SFC_EACH (const SfcReport, report, reports) {
        g_autofree char *name =
            g_strjoin(".", report->program->pou, sfc_profile_name(report->program->profile), NULL);
        g_autofree char *suite = escape(name);
        g_string_append_printf(xml, "  <testsuite name=\"%s\" tests=\"%u\" failures=\"%u\" errors=\"%u\">\n",
                               suite, report->results->len, sfc_report_count(report, SFC_VERDICT_REFUTED),
                               sfc_report_count(report, SFC_VERDICT_UNKNOWN));
        SFC_EACH (const SfcResult, result, report->results)
            append_case(xml, suite, result);
        g_string_append(xml, "  </testsuite>\n");
    }
    return g_string_free(g_string_append(xml, "</testsuites>\n"), FALSE);
}
