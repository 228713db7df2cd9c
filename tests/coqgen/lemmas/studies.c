/* The case studies that ship with the product, and the example of a diagram in Coq. */
#include "tests/coqgen/lemmas/expect.h"
#include "tests/support/coq.h"
#include "tests/support/documents.h"

static char *dup_source(const char *name)
{
    char *text = NULL;
    g_assert_true(g_file_get_contents(g_test_get_filename(G_TEST_DIST, name, NULL), &text, NULL, NULL));
    return text;
}

static void test_study(gconstpointer name)
{
    g_autofree char *text = dup_source(name);
    g_autoptr(SfcProject) project = sfc_test_read(text);
    g_autoptr(SfcReport) report = sfc_test_expect_verdicts(project, (SfcElaborateOptions){0}, TRUE);
    g_assert_cmpint(report->program->profile, ==, SFC_PROFILE_CERTPLC);
}

static void test_diagram(void)
{
    g_autofree char *text = dup_source("coq/Examples/Filter.v");
    g_autoptr(SfcCoq) coq = sfc_test_coq_new(NULL);
    g_free(sfc_test_coq_accepts(coq, "Filter.v", text));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/studies/diagram", test_diagram);
    g_test_add_data_func("/studies/loop", "data/examples/paper-loop.xml", test_study);
    g_test_add_data_func("/studies/conveyor", "data/examples/paper-conveyor.xml", test_study);
    return g_test_run();
}
