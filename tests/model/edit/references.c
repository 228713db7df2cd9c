/* Who writes and reads a name, what a name means, and replacing text. */
#include "model/edit/references.h"
#include "model/edit/search.h"
#include "tests/support/documents.h"

static const char plant[] =
    "FUNCTION bump : BOOL VAR_INPUT n : INT; END_VAR VAR_IN_OUT io : INT; END_VAR io := io + n; "
    "END_FUNCTION\n"
    "FUNCTION_BLOCK Axis VAR_INPUT x : INT; END_VAR VAR_OUTPUT pos : INT; END_VAR pos := x; "
    "END_FUNCTION_BLOCK\n"
    "FUNCTION_BLOCK Old VAR k : INT; END_VAR\nLD k\nST k\nEND_FUNCTION_BLOCK\n"
    "PROGRAM main VAR x : INT; row : ARRAY [0..3] OF INT; lamp, b : BOOL; a : Axis; END_VAR\n"
    "INITIAL_STEP Idle: lamp(S); work(N); END_STEP\n"
    "TRANSITION FROM Idle TO Idle := done; END_TRANSITION\n"
    "ACTION work:\n"
    "row[x] := 1;\n"
    "x := row[0];\n"
    "a(x := 2, pos => row[x]);\n"
    "b := bump(n := x, io := x);\n"
    "b := bump(row[1], row[2]);\n"
    "b := lamp; // x\n"
    "END_ACTION END_PROGRAM\n";

static void expect_uses(const char *pou, const char *name, const char *expected)
{
    static const char kinds[] = "WPCJRSD";
    g_autoptr(SfcProject) project = sfc_test_read(plant);
    const SfcDeclaration *variable =
        sfc_declarations_find(sfc_project_find_pou(project, pou)->variables, name);
    g_autoptr(GPtrArray) found = sfc_find_references(project, &variable->base);
    g_autoptr(GString) text = g_string_new(NULL);
    SFC_EACH (SfcOccurrence, occurrence, found)
        g_string_append_printf(text, "%s%c %s", text->len ? "; " : "", kinds[occurrence->kind],
                               occurrence->place);
    g_assert_cmpstr(text->str, ==, expected);
}

static void test_writers_and_readers(void)
{
    expect_uses("main", "x",
                "W main.work, line 2; P main.work, line 4; R main.work, line 1; R main.work, line 3; R "
                "main.work, line 4; D main");
    expect_uses("main", "row",
                "W main.work, line 1; W main.work, line 3; P main.work, line 5; R main.work, line 2; R "
                "main.work, line 5; D main");
    expect_uses("main", "lamp", "W main, step Idle; R main.work, line 6; D main");
    expect_uses("Axis", "x", "W main.work, line 3; R Axis, line 1; D Axis");
    expect_uses("Axis", "pos", "W Axis, line 1; R main.work, line 3; D Axis");
    expect_uses("Old", "k", "W Old, line 2; R Old, line 1; D Old");
}

static const SfcBody *find_work(const SfcProject *project)
{
    return ((SfcRoutine *)sfc_project_find_pou(project, "main")->actions->pdata[0])->body;
}

static void test_meaning_at_a_place(void)
{
    g_autoptr(SfcProject) project = sfc_test_read(plant);
    const SfcBody *work = find_work(project);
    g_autoptr(GPtrArray) formal =
        sfc_list_named(project, work->base.uid, (int)(strstr(work->code.text, "x := 2") - work->code.text));
    g_assert_cmpuint(formal->len, ==, 1);
    g_assert_true(formal->pdata[0] == sfc_project_find_pou(project, "Axis")->variables->pdata[0]);
    g_autoptr(GPtrArray) remark =
        sfc_list_named(project, work->base.uid, (int)(strstr(work->code.text, "// x") + 3 - work->code.text));
    g_assert_cmpuint(remark->len, ==, 0);
}

static void test_replace(void)
{
    g_autoptr(SfcSession) session = sfc_session_new(sfc_test_read(plant));
    g_autoptr(GError) error = NULL;
    g_assert_cmpuint(sfc_edit_replace_text(session, (SfcTextQuery){"LAMP"}, "lamp_2", NULL), ==, 3);
    g_assert_nonnull(strstr(find_work(sfc_session_get_project(session))->code.text, "b := lamp_2; //"));
    g_autoptr(GPtrArray) renamed =
        sfc_find_text(sfc_session_get_project(session), (SfcTextQuery){"lamp_2", TRUE});
    g_autoptr(GPtrArray) left = sfc_find_text(sfc_session_get_project(session), (SfcTextQuery){"lamp", TRUE});
    g_assert_cmpuint(renamed->len, ==, 3);
    g_assert_cmpuint(left->len, ==, 0);
    g_assert_true(sfc_session_undo(session));
    g_assert_false(sfc_session_is_modified(session));

    g_assert_cmpuint(sfc_edit_replace_text(session, (SfcTextQuery){"x", TRUE}, "lamp", &error), ==, 0);
    g_assert_error(error, SFC_EDIT_ERROR, SFC_EDIT_ERROR_REFUSED);
    g_assert_nonnull(sfc_declarations_find(
        sfc_project_find_pou(sfc_session_get_project(session), "Axis")->variables, "x"));
    g_assert_false(sfc_session_is_modified(session));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/references/writers-and-readers", test_writers_and_readers);
    g_test_add_func("/references/meaning-at-a-place", test_meaning_at_a_place);
    g_test_add_func("/references/replace", test_replace);
    return g_test_run();
}
