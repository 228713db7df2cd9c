#include "tests/support/coq.h"

#include "coqgen/represent/represent.h"

char *sfc_test_coq_accepts(const SfcCoq *coq, const char *name, const char *text)
{
    g_autoptr(GError) error = NULL;
    char *output = sfc_coq_compile(coq, name, text, G_MAXINT64, NULL, &error);
    g_assert_no_error(error);
    return output;
}

void sfc_test_coq_rejects(const SfcCoq *coq, const char *text, const char *cause)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(sfc_coq_compile(coq, "Damaged.v", text, G_MAXINT64, NULL, &error));
    g_assert_error(error, SFC_COQ_ERROR, SFC_COQ_ERROR_REJECTED);
    if (strstr(error->message, cause) == NULL)
        g_error("expected \"%s\" in: %s", cause, error->message);
}

SfcCoq *sfc_test_coq_new(const SfcProgram *program)
{
    g_autoptr(GError) error = NULL;
    SfcCoq *coq = sfc_coq_new(&error);
    g_assert_no_error(error);
    if (program == NULL)
        return coq;
    g_autofree char *chart = sfc_represent_chart(program);
    g_autofree char *properties = sfc_represent_properties(program);
    g_free(sfc_test_coq_accepts(coq, "Chart.v", chart));
    g_free(sfc_test_coq_accepts(coq, "Properties.v", properties));
    return coq;
}
