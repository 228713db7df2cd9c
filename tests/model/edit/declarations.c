/* Declarations as text, and the types that are guessed for missing ones. */
#include "model/edit/declarations.h"
#include "model/edit/undeclared.h"
#include "tests/support/documents.h"

static void test_guesses(void)
{
    g_autoptr(SfcProject) project = sfc_test_read(
        "TYPE Colour : (Red, Green); END_TYPE PROGRAM p VAR big : DINT; c : Colour; END_VAR\n"
        "INITIAL_STEP A: valve(L, delay); work(N); END_STEP\n"
        "TRANSITION FROM A TO A := parts.Q AND NOT stop AND c = Red AND A.X; END_TRANSITION\n"
        "ACTION work: copy := total; total := big + 1; parts(CU := edge.Q, PV := batch); edge(CLK := eye);\n"
        "IF heat > 1.5 THEN FOR i := 1 TO ABS(big) DO flags.3 := TRUE; END_FOR; END_IF; END_ACTION "
        "END_PROGRAM");
    g_autoptr(GPtrArray) found = sfc_list_undeclared(project, project->pous->pdata[0]);
    g_auto(GStrv) expected = g_strsplit("valve BOOL delay TIME parts CTU stop BOOL copy DINT total DINT edge "
                                        "R_TRIG batch INT eye BOOL heat REAL i INT flags WORD",
                                        " ", -1);
    for (char **pair = expected; *pair; pair += 2) {
        const SfcDeclaration *variable = sfc_declarations_find(found, pair[0]);
        g_assert_cmpstr(variable ? variable->type.text : pair[0], ==, pair[1]);
    }
    g_assert_cmpuint(2 * found->len, ==, g_strv_length(expected));
}

static void test_only_what_was_typed_changes(void)
{
    g_autofree char *file = sfc_test_dup_source("tests/model/format/data/press.xml");
    g_autoptr(SfcSession) session = sfc_session_new(sfc_test_read(file));
    SFC_EACH (SfcPou, pou, sfc_session_get_project(session)->pous) {
        g_autofree char *text = sfc_declarations_to_text(pou->variables);
        guint line;
        g_assert_true(sfc_edit_set_declarations(session, pou->base.uid, text, &line, NULL));
    }
    g_assert_false(sfc_session_is_modified(session));
}

static void test_change_and_refusal(void)
{
    g_autoptr(SfcSession) session =
        sfc_session_new(sfc_test_read("PROGRAM p VAR a, b : INT; END_VAR a := b; END_PROGRAM"));
    const SfcPou *pou = sfc_session_get_project(session)->pous->pdata[0];
    guint b = sfc_declarations_find(pou->variables, "b")->base.uid, line = 0;
    g_assert_false(sfc_edit_set_declarations(session, pou->base.uid, "VAR\nb INT;\nEND_VAR", &line, NULL));
    g_assert_cmpuint(line, ==, 2);
    g_assert_false(
        sfc_edit_set_declarations(session, pou->base.uid, "VAR b : INT; END_VAR a : INT;", &line, NULL));
    g_assert_false(sfc_session_is_modified(session));

    g_assert_true(
        sfc_edit_set_declarations(session, pou->base.uid, "VAR_INPUT b : DINT := 2; END_VAR", &line, NULL));
    const SfcDeclaration *variable = sfc_session_find(session, b, SFC_OBJECT_DECLARATION);
    g_assert_cmpuint(pou->variables->len, ==, 1);
    g_assert_true(variable->section == SFC_SECTION_INPUT && g_str_equal(variable->type.text, "DINT"));
    g_assert_cmpuint(variable->type.at.uid, ==, b);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/declarations/guesses", test_guesses);
    g_test_add_func("/declarations/only-what-was-typed-changes", test_only_what_was_typed_changes);
    g_test_add_func("/declarations/change-and-refusal", test_change_and_refusal);
    return g_test_run();
}
