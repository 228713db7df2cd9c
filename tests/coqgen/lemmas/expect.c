#include "tests/coqgen/lemmas/expect.h"

#include "model/base/each.h"

SfcReport *sfc_test_expect_verdicts(const SfcProject *project, SfcElaborateOptions options,
                                    gboolean trusts_coq_text)
{
    g_autoptr(SfcProgram) program = sfc_test_elaborate(project, options);
    g_autoptr(GError) error = NULL;
    SfcReport *report = sfc_check(program, &(SfcCheckOptions){.trusts_coq_text = trusts_coq_text}, &error);
    g_assert_no_error(error);
    g_assert_cmpuint(report->results->len, >, 0);
    SFC_EACH (const SfcResult, result, report->results) {
        const char *name = result->property->name;
        SfcVerdict wanted = g_str_has_prefix(name, "false_")  ? SFC_VERDICT_REFUTED
                            : g_str_has_prefix(name, "open_") ? SFC_VERDICT_UNKNOWN
                                                              : SFC_VERDICT_PROVED;
        if (result->property->builtin)
            g_assert_true(result->certified);
        else if (result->verdict != wanted || result->certified != (wanted != SFC_VERDICT_UNKNOWN))
            g_test_fail_printf("%s is %s: %s %s", name, sfc_verdict_name(result->verdict),
                               result->reason ? result->reason : "", result->goals ? result->goals : "");
    }
    return report;
}

SfcReport *sfc_test_expect_case(const SfcTestCase *test)
{
    g_autoptr(SfcProject) project = sfc_test_project(test);
    return sfc_test_expect_verdicts(project, (SfcElaborateOptions){TRUE, test->profile}, TRUE);
}

const SfcResult *sfc_test_result(const SfcReport *report, const char *name)
{
    SFC_EACH (const SfcResult, result, report->results)
        if (g_str_equal(result->property->name, name))
            return result;
    g_error("there is no property %s", name);
}
