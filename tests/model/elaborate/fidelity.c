/* Nothing that bears on behaviour is lost between the file and Chart.v. */
#include "coqgen/represent/represent.h"
#include "tests/support/documents.h"
#include "tests/support/scripts.h"

static char *represent(const char *xml)
{
    g_autoptr(SfcProject) project = sfc_test_read(xml);
    g_autoptr(SfcProgram) program =
        sfc_test_elaborate(project, (SfcElaborateOptions){TRUE, SFC_PROFILE_CODESYS});
    return sfc_represent_chart(program);
}

static void test_each_change_shows(void)
{
    static const char *const changes[][2] = {
        {"start AND count", "start OR count"},
        {"negated=\"false\"", "negated=\"true\""},
        {"priority=\"1\"", "priority=\"2\""},
        {"qualifier=\"D\"", "qualifier=\"L\""},
        {"T#2s", "T#3s"},
        {"name=\"lamp\"/>", "name=\"horn\"/>"},
        {"horn := FALSE", "horn := TRUE"},
        {"value=\"3\"", "value=\"4\""},
        {"value=\"9\"", "value=\"8\""},
        {"constant=\"true\"", "constant=\"false\""},
        {"<INT/>", "<DINT/>"},
        {"name=\"horn\">", "name=\"horn\" address=\"%IX0.0\">"},
        {"name=\"Work\"", "name=\"Work\" initialStep=\"true\""},
        {"targetName=\"Idle\"", "targetName=\"Work\""},
        {">Clear<", ">Raise<"},
        {">Sound<", "><"},
        {">Raise<", ">Clear<"},
        {"count + 1", "count + 2"},
        {"LD 0", "LD 1"},
        {"edge=\"rising\"", "edge=\"falling\""},
        {"storage=\"set\"", "storage=\"reset\""},
        {"\"IN1\" negated=\"true\"", "\"IN1\""},
        {"\"OUT\"/></outputVariables>", "\"OUT\" negated=\"true\"/></outputVariables>"},
        {"<inVariable localId=\"6\"", "<inVariable localId=\"6\" negated=\"true\""},
        {"typeName=\"AND\"", "typeName=\"XOR\""},
        {"refLocalId=\"6\"", "refLocalId=\"5\""},
    };
    g_autofree char *xml = sfc_test_dup_source("tests/model/elaborate/data/everything.xml");
    g_autofree char *original = represent(xml), *again = represent(xml);
    g_assert_cmpstr(original, ==, again);

    for (guint i = 0; i < G_N_ELEMENTS(changes); i++) {
        g_autofree char *changed = sfc_test_replace(xml, changes[i][0], changes[i][1]);
        g_autofree char *chart = represent(changed);
        if (strcmp(chart, original) == 0)
            g_error("Chart.v does not show %s", changes[i][1]);
    }
}

static gboolean elaborates(const char *path)
{
    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    g_autoptr(SfcProject) project = sfc_project_load(path, diagnostics);
    SFC_EACH (const SfcPou, pou, project->pous) {
        g_autoptr(SfcProgram) program =
            sfc_pou_has_chart(pou)
                ? sfc_elaborate(project, pou, (SfcElaborateOptions){.builtin = TRUE}, diagnostics)
                : NULL;
        g_assert_true(!program || program->properties->len > 0);
    }
    return diagnostics->errors == 0;
}

static void test_files(gconstpointer folder)
{
    static const char *const faulty[] = {"beremiz-plcopeneditor-example.xml",
                                         "codesys-qualifiers.xml",
                                         "openplc-plcrex-tc001.xml",
                                         "twincat-tubs-example.xml",
                                         "kit-delay1-right.st",
                                         "kit-input1-left.st",
                                         "kit-sfc2st.st",
                                         "kit-transition1-right.st",
                                         NULL};
    g_autoptr(GPtrArray) paths = sfc_test_list_programs(folder);
    SFC_EACH (const char, path, paths) {
        g_autofree char *name = g_path_get_basename(path);
        if (elaborates(path) == g_strv_contains(faulty, name))
            g_error("%s is misjudged", name);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/fidelity/each-change-shows", test_each_change_shows);
    g_test_add_data_func("/fidelity/dialects", SFC_TEST_DIALECTS, test_files);
    g_test_add_data_func("/fidelity/public-xml", "corpus/plcopen", test_files);
    g_test_add_data_func("/fidelity/public-text", "corpus/text", test_files);
    return g_test_run();
}
