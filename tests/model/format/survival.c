/* Whatever loads can be saved, and a second save changes nothing: in each dialect, on public files and on
 * damaged ones. */
#include "model/format/source/file.h"
#include "model/write/plcopen/print.h"
#include "model/xml/tree.h"
#include "tests/support/damage.h"
#include "tests/support/documents.h"

static void assert_survives(const SfcProject *project)
{
    g_autofree char *faults = sfc_test_list_faults(project);
    g_autofree char *saved = sfc_test_bytes_to_string(sfc_project_write_xml(project));
    g_autoptr(SfcProject) reopened = sfc_test_read(saved);
    g_autofree char *again = sfc_test_bytes_to_string(sfc_project_write_xml(reopened));
    g_autofree char *faults_again = sfc_test_list_faults(reopened);
    g_assert_cmpstr(again, ==, saved);
    g_assert_cmpint(*faults != '\0', ==, *faults_again != '\0');
    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    g_autoptr(GBytes) text = sfc_project_write_text(project, SFC_PROFILE_OPENPLC, diagnostics);
    g_assert_cmpint(text == NULL, ==, diagnostics->errors > 0);
}

/* Files that are written as their version says come back node for node. */
static void assert_nothing_changes(const char *path, const SfcProject *project)
{
    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    g_autofree char *text = sfc_file_read_text(path, diagnostics);
    g_autoptr(SfcXml) tree = sfc_xml_parse(text, path, diagnostics);
    g_autoptr(GBytes) before = sfc_xml_print(tree);
    g_autoptr(GBytes) after = sfc_project_write_xml(project);
    g_assert_true(g_bytes_equal(before, after));
}

static void test_files(gconstpointer folder)
{
    g_autoptr(GPtrArray) paths = sfc_test_list_programs(folder);
    SFC_EACH (const char, path, paths) {
        g_test_message("%s", path);
        g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
        g_autoptr(SfcProject) project = sfc_project_load(path, diagnostics);
        g_assert_nonnull(project);
        assert_survives(project);
        if (project->format == &sfc_format_plcopen &&
            !g_regex_match_simple("beremiz1|beremiz-old|plcopeneditor", path, 0, 0))
            assert_nothing_changes(path, project);
    }
}

static void test_damaged_files(gconstpointer path)
{
    g_autofree char *source = sfc_test_dup_source(path);
    g_autoptr(GRand) random = g_rand_new_with_seed(g_test_thorough() ? g_test_rand_int() : 1);
    guint loaded = 0;
    for (guint round = 0; round < (g_test_thorough() ? 3000 : 500); round++) {
        g_autofree char *damaged = sfc_test_dup_damaged(source, random);
        g_autoptr(GBytes) bytes = g_bytes_new(damaged, strlen(damaged));
        g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
        g_autoptr(SfcProject) project = sfc_project_read(bytes, "damaged", diagnostics);
        g_assert_cmpint(project == NULL, ==, diagnostics->errors > 0);
        if (project)
            assert_survives(project);
        loaded += project != NULL;
    }
    g_assert_cmpuint(loaded, >, 100);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/survival/dialects", SFC_TEST_DIALECTS, test_files);
    g_test_add_data_func("/survival/public-xml", "corpus/plcopen", test_files);
    g_test_add_data_func("/survival/public-text", "corpus/text", test_files);
    g_test_add_data_func("/survival/damaged-xml", "tests/model/format/data/press.xml", test_damaged_files);
    g_test_add_data_func("/survival/damaged-text", "tests/model/format/data/tank.st", test_damaged_files);
    return g_test_run();
}
