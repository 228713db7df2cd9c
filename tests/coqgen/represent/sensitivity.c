/* Each thing in a file that bears on behaviour reaches Chart.v; the drawing and the comments do not. */
#include "coqgen/represent/represent.h"
#include "model/elaborate/elaborate.h"
#include "tests/support/documents.h"

typedef struct {
    const char *name, *from, *to;
} Change;

static const Change in_xml[] = {
    {"wired-condition", "go AND NOT down", "go OR NOT down"},
    {"inline-condition", "Raise.t &gt; T#1s", "Raise.t &gt; T#2s"},
    {"named-condition", "strokes &gt; 100", "strokes &gt;= 100"},
    {"negated-condition", "<condition negated=\"true\">", "<condition>"},
    {"priority", "<transition localId=\"10\"", "<transition priority=\"1\" localId=\"10\""},
    {"branch-order", "<position x=\"300\" y=\"80\"/>", "<position x=\"30\" y=\"80\"/>"},
    {"jump-target", "targetName=\"Idle\"", "targetName=\"Service\""},
    {"link", "<connection refLocalId=\"5\"/></connectionPointIn></connector>",
     "<connection refLocalId=\"11\"/></connectionPointIn></connector>"},
    {"initial-step", "initialStep=\"false\"", "initialStep=\"true\""},
    {"qualifier", "qualifier=\"L\"", "qualifier=\"D\""},
    {"default-qualifier", "duration=\"\"", "qualifier=\"P\""},
    {"duration", "duration=\"T#2s\"", "duration=\"T#3s\""},
    {"action-name", "<reference name=\"ram\"/>", "<reference name=\"lamp\"/>"},
    {"action-body", "strokes + step_size", "strokes - step_size"},
    {"initial-value", "value=\"7\"", "value=\"8\""},
    {"type", "<type><INT/></type>\n", "<type><DINT/></type>\n"},
    {"enumeration", "value=\"5\"", "value=\"6\""},
    {"global-value", "<simpleValue value=\"1\"/>", "<simpleValue value=\"2\"/>"},
    {"constant", "<globalVars constant=\"true\">", "<globalVars>"},
    {"address", "<variable name=\"latch\">", "<variable name=\"latch\" address=\"%IX0.0\">"},
    {"entry-action", "c9ff8\">Count<", "c9ff8\">Hurry<"},
    {"main-action", "3bec8\">Signal<", "3bec8\">Count<"},
    {"exit-action", "7befd\">Hurry<", "7befd\"><"},
    {"minimum-time", "T#20ms", "T#30ms"},
    {"maximum-time", "T#4s", "T#5s"},
    {"flag", "<Reset Declare=\"false\" Use=\"true\"/>", "<Reset Declare=\"false\" Use=\"false\"/>"},
    {"implicit-flag", "<Pause Declare=\"true\" Use=\"false\"/>", "<Pause Declare=\"true\" Use=\"true\"/>"},
    {"all-guards", "Only>true<", "Only>false<"},
    {"block-type", "typeName=\"AND\"", "typeName=\"OR\""},
    {"negated-pin", "\"IN2\" negated=\"true\"", "\"IN2\""},
    {"edge-pin", "edge=\"none\"", "edge=\"rising\""},
    {"negated-variable", "<inVariable localId=\"1\" negated=\"false\"",
     "<inVariable localId=\"1\" negated=\"true\""},
    {"negated-contact", "<contact localId=\"2\" negated=\"false\"",
     "<contact localId=\"2\" negated=\"true\""},
    {"coil", "storage=\"set\"", "storage=\"reset\""},
};

static const Change in_text[] = {
    {"empty-qualifier", "valve();", "valve(N);"},
    {"priority", "PRIORITY := 2", "PRIORITY := 3"},
    {"targets", "TO (Fill, Stir)", "TO Fill"},
    {"sources", "FROM (Fill, Stir)", "FROM Stir"},
    {"instruction", "LD full", "LDN full"},
    {"function", "ADD n", "MUL n"},
    {"input-edge", "R_EDGE", "F_EDGE"},
    {"member-value", "(low := 2)", "(low := 3)"},
    {"inner-chart", "Dark := TRUE", "Dark := full"},
};

static const Change harmless[] = {
    {"position", "<position x=\"500\" y=\"80\"/>", "<position x=\"520\" y=\"90\"/>"},
    {"comment", "Call the fitter", "Ring the bell"},
    {"vendor-data", "teal", "plum"},
};

static char *dup_chart(const char *source)
{
    g_autoptr(SfcProject) project = sfc_test_read(source);
    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    g_autoptr(SfcProgram) program =
        sfc_elaborate(project, sfc_project_main_pou(project), (SfcElaborateOptions){0}, diagnostics);
    if (!program)
        g_error("%s", sfc_diagnostics_to_string(diagnostics));
    return sfc_represent_chart(program);
}

static void check_changes(const char *path, const Change *changes, guint count, gboolean matter)
{
    g_autofree char *source = sfc_test_dup_source(path), *before = dup_chart(source);
    for (guint i = 0; i < count; i++) {
        g_test_message("%s", changes[i].name);
        g_autofree char *changed = sfc_test_replace(source, changes[i].from, changes[i].to),
                        *after = dup_chart(changed);
        if (g_str_equal(before, after) == matter)
            g_test_fail_printf("Chart.v and the change “%s” disagree", changes[i].name);
    }
}

static void test_xml(void)
{
    check_changes("tests/model/format/data/press.xml", in_xml, G_N_ELEMENTS(in_xml), TRUE);
}

static void test_text(void)
{
    check_changes("tests/model/format/data/tank.st", in_text, G_N_ELEMENTS(in_text), TRUE);
}

static void test_harmless(void)
{
    check_changes("tests/model/format/data/press.xml", harmless, G_N_ELEMENTS(harmless), FALSE);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/sensitivity/xml", test_xml);
    g_test_add_func("/sensitivity/text", test_text);
    g_test_add_func("/sensitivity/harmless", test_harmless);
    return g_test_run();
}
