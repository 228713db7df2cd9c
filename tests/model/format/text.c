#include "tests/support/documents.h"

#define TANK "tests/model/format/data/tank.st"

static void test_reads_what_people_write(void)
{
    g_autofree char *source = sfc_test_dup_source(TANK);
    g_autoptr(SfcProject) project = sfc_test_read(source);
    g_autofree char *faults = sfc_test_list_faults(project);
    g_assert_cmpstr(faults, ==, "");
    g_autofree char *chart = sfc_test_describe_chart(project, SFC_PROFILE_OPENPLC);
    g_assert_cmpstr(chart, ==, "Wait Fill Stir | go; Fill, Stir -> Wait | Count Blink");

    const SfcPou *twice = sfc_project_find_pou(project, "twice"), *tank = sfc_project_main_pou(project);
    g_assert_cmpint(twice->body->language, ==, SFC_LANGUAGE_IL);
    g_assert_cmpstr(twice->return_type.text, ==, "INT");
    g_assert_cmpint(sfc_declarations_find(tank->variables, "start")->edge, ==, SFC_EDGE_RISING);
    g_assert_cmpstr(sfc_declarations_find(tank->variables, "full")->address, ==, "%IX0.1");
    g_assert_cmpstr(sfc_declarations_find(tank->variables, "action")->initial.text, ==, "1");
    g_assert_true(sfc_declarations_find(tank->variables, "name")->retain);
    g_assert_cmpint(sfc_routines_find(tank->actions, "Blink")->body->language, ==, SFC_LANGUAGE_SFC);
    g_assert_cmpstr(((SfcInstance *)project->instances->pdata[0])->task, ==, "Cyclic");

    const SfcText *code = &sfc_routines_find(tank->actions, "Count")->body->code;
    g_assert_true(g_str_has_prefix(code->text, "    IF step < 9") &&
                  g_str_has_suffix(code->text, ":= step;"));
    g_assert_cmpuint(code->at.line, ==, 30);
    g_assert_cmpuint(code->at.column, ==, 1);

    g_autoptr(SfcNet) net = sfc_net_new(tank->body, NULL);
    const GPtrArray *uses = sfc_net_find_step(net, "Fill")->actions;
    const SfcActionUse *bare = uses->pdata[0], *timed = uses->pdata[1];
    g_assert_cmpstr(bare->qualifier, ==, "");
    g_assert_cmpstr(timed->qualifier, ==, "L");
    g_assert_cmpstr(timed->duration.text, ==, "T#2s");
    g_assert_cmpstr(timed->indicator, ==, "lamp");
}

static char *dup_as_text(const SfcProject *project)
{
    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    GBytes *bytes = sfc_project_write_text(project, SFC_PROFILE_IEC, diagnostics);
    return bytes ? sfc_test_bytes_to_string(bytes) : sfc_diagnostics_to_string(diagnostics);
}

static void test_saving_keeps_everything(void)
{
    static const char *const kept[] = {"as people write it", "of a batch",
                                       "ordinary variables", "nothing happens here",
                                       "saturates",          "the end",
                                       "valve();",           "Count(L, T#2s, lamp);",
                                       "go (PRIORITY := 2)", "BOOL R_EDGE",
                                       "WITH Cyclic : Tank", "3(T#2s)",
                                       "per cent",           "FINAL Pump IMPLEMENTS IDrive, Lib.IUnit"};
    g_autofree char *tank = sfc_test_dup_source(TANK);
    g_autofree char *source =
        g_strconcat(tank, "FUNCTION_BLOCK FINAL Pump IMPLEMENTS IDrive, Lib.IUnit END_FUNCTION_BLOCK", NULL);
    g_autoptr(SfcProject) project = sfc_test_read(source);
    g_autofree char *saved = dup_as_text(project);
    g_autoptr(SfcProject) reopened = sfc_test_read(saved);
    g_autofree char *again = dup_as_text(reopened);
    g_assert_cmpstr(again, ==, saved);

    g_autofree char *xml = sfc_test_bytes_to_string(sfc_project_write_xml(project));
    g_autoptr(SfcProject) converted = sfc_test_read(xml);
    g_autofree char *back = dup_as_text(converted);
    for (guint i = 0; i < G_N_ELEMENTS(kept); i++) {
        g_assert_nonnull(strstr(saved, kept[i]));
        g_assert_nonnull(strstr(back, kept[i]));
    }
}

static void test_converts_to_valid_xml(void)
{
    g_autofree char *schema = sfc_test_find_shared("corpus/schema/tc6_xml_v201.xsd");
    if (!schema)
        return;
    g_autofree char *source = sfc_test_dup_source(TANK);
    g_autoptr(SfcProject) project = sfc_test_read(source);
    g_autofree char *xml = sfc_test_bytes_to_string(sfc_project_write_xml(project));
    sfc_test_assert_valid(xml, schema);
    g_assert_nonnull(strstr(xml, "<value repetitionValue=\"3\">"));
    g_assert_nonnull(strstr(xml, "<range lower=\"0\" upper=\"100\"/>"));
}

static void test_one_error_for_each_typo(void)
{
    static const struct {
        const char *from, *to, *fault;
    } typos[] = {
        {"Blink(N); END_STEP", "Blink(N);", "29:3: expected 'END_STEP', but found 'ACTION'"},
        {"Blink(N); END_STEP", "Blink(N); END_STPE",
         "28:24: expected END_STEP or an action such as “Fill(N);”, but found 'END_STPE'"},
        {"Blink(N);", "Blink(N;", "28:21: expected ')', but found ';'"},
        {"FROM (Fill, Stir)", "FORM (Fill, Stir)", "39:14: expected 'FROM', but found 'FORM'"},
        {"TO wait", "TO wiat", "39:35: there is no step named wiat"},
        {"FROM Wait", "FROM Wiat", "24:38: there is no step named Wiat"},
        {"  TRANSITION go", "  TRANSITON go",
         "24:3: expected VAR, STEP, TRANSITION, ACTION or END_PROGRAM, but found 'TRANSITON'"},
        {"  STEP Stir", "  STPE Stir",
         "28:3: expected VAR, STEP, TRANSITION, ACTION or END_PROGRAM, but found 'STPE'"},
        {"(low := 2);", "(low := 2)", "22:5: expected ';', but found 'valve'"},
        {"name : STRING", "name STRING", "20:10: expected “:” and a type, but found 'STRING'"},
        {"initial_step", "step", "26:3: the chart has no initial step"},
        {"end_program", "", "44:1: expected 'END_PROGRAM', but found 'CONFIGURATION'"},
        {"(* the end *)", "(* the end", "51:1: this comment is never closed"},
        {"VAR_GLOBAL CONSTANT", "VAR_CONFIG", "45:3: VAR_CONFIG is not supported"},
    };
    g_autofree char *source = sfc_test_dup_source(TANK);
    for (guint i = 0; i < G_N_ELEMENTS(typos); i++) {
        g_autofree char *faulty = sfc_test_replace(source, typos[i].from, typos[i].to);
        g_autoptr(SfcProject) project = sfc_test_read(faulty);
        g_autofree char *faults = sfc_test_list_faults(project);
        g_assert_cmpstr(faults, ==, typos[i].fault);

        g_autofree char *xml = sfc_test_bytes_to_string(sfc_project_write_xml(project));
        g_autoptr(SfcProject) reopened = sfc_test_read(xml);
        g_autofree char *kept = sfc_test_list_faults(reopened);
        g_assert_true(g_str_has_suffix(kept, strchr(faults, ' ')));
    }
}

static void test_refuses_what_text_cannot_hold(void)
{
    static const char *const spoilers[] = {"x := 1; END_ACTION", "x := 1; (* half a comment"};
    g_autofree char *source = sfc_test_dup_source(TANK);
    for (guint i = 0; i < G_N_ELEMENTS(spoilers); i++) {
        g_autoptr(SfcProject) project = sfc_test_read(source);
        sfc_text_set(&sfc_routines_find(sfc_project_main_pou(project)->actions, "Count")->body->code,
                     spoilers[i]);
        g_autofree char *outcome = dup_as_text(project);
        g_assert_nonnull(strstr(outcome, "error: textual SFC cannot hold this"));
    }
    g_autofree char *press = sfc_test_dup_source("tests/model/format/data/press.xml");
    g_autoptr(SfcProject) project = sfc_test_read(press);
    g_autofree char *outcome = dup_as_text(project);
    g_assert_nonnull(strstr(outcome, "test:97:19: error: textual SFC cannot hold this"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/text/reads-what-people-write", test_reads_what_people_write);
    g_test_add_func("/text/saving-keeps-everything", test_saving_keeps_everything);
    g_test_add_func("/text/converts-to-valid-xml", test_converts_to_valid_xml);
    g_test_add_func("/text/one-error-for-each-typo", test_one_error_for_each_typo);
    g_test_add_func("/text/refuses-what-text-cannot-hold", test_refuses_what_text_cannot_hold);
    return g_test_run();
}
