/* What is cut or copied arrives whole, and means what it meant. */
#include "model/edit/clipboard.h"
#include "model/edit/field.h"
#include "model/edit/outline.h"
#include "model/edit/placement.h"
#include "model/edit/sequence.h"
#include "tests/support/drawings.h"

static void paste(SfcSession *session, const char *text, guint anchor)
{
    g_array_unref(
        sfc_edit_paste(session, sfc_test_body(session)->base.uid, text, anchor, (SfcPoint){0}, NULL));
}

static void test_paste_into_another(void)
{
    g_autoptr(SfcSession) from = sfc_test_open_chart("Init p B; B q Init");
    SfcPou *pou = sfc_test_pou(from);
    guint action = sfc_edit_add_action(from, pou->base.uid, "Stir", SFC_LANGUAGE_ST);
    sfc_field_set(from, ((SfcRoutine *)sfc_object_find(pou, action))->body->base.uid, SFC_FIELD_CODE,
                  "motor := Init.X; (* 搅拌 *)", NULL);
    sfc_edit_add_variable(from, pou->base.uid, "motor", SFC_SECTION_OUTPUT, "BOOL");
    sfc_edit_add_variable(from, pou->base.uid, "unused", SFC_SECTION_OUTPUT, "BOOL");
    sfc_field_set(from, sfc_edit_insert_action(from, sfc_test_uid(from, "B"), NULL), SFC_FIELD_ACTION, "Stir",
                  NULL);
    guint sentence = sfc_edit_add_sentence(from, pou->base.uid, "Invariant calm at Init : ~ motor.");
    g_autoptr(GArray) uids = sfc_test_uids(from, "Init p B q >Init");
    g_autofree char *text = sfc_edit_copy(from, pou->body->base.uid, g_array_append_val(uids, sentence));

    g_autoptr(SfcSession) session = sfc_session_new(sfc_edit_new_project("other"));
    guint body = sfc_test_body(session)->base.uid;
    g_array_unref(sfc_edit_paste(session, body, text, 0, (SfcPoint){40, 40}, NULL));
    sfc_test_assert_flow(session, "B q>Init2; Init* TRUE>Init; Init2 p>B");
    g_assert_cmpuint(sfc_test_assert_clear(sfc_test_body(session)), ==, 0);
    pou = sfc_test_pou(session);
    g_assert_cmpuint(pou->variables->len, ==, 3);
    g_assert_cmpstr(sfc_routines_find(pou->actions, "Stir")->body->code.text, ==,
                    "motor := Init2.X; (* 搅拌 *)");
    g_assert_cmpstr(((SfcSentence *)pou->sentences->pdata[0])->text.text, ==,
                    "Invariant calm at Init2 : ~ motor.");

    g_autoptr(GError) error = NULL;
    g_assert_null(sfc_edit_paste(session, body, "just some words", 0, (SfcPoint){0, 0}, &error));
    g_assert_error(error, SFC_EDIT_ERROR, SFC_EDIT_ERROR_REFUSED);
}

/* Deleting a step takes its transition too. */
static void test_cut_holds_all_that_went(void)
{
    g_autoptr(SfcSession) session = sfc_test_open_chart("A p B; B q C; C r D; D s A");
    g_autoptr(GArray) uids = sfc_test_uids(session, "B");
    guint sentence = sfc_edit_add_sentence(session, sfc_test_pou(session)->base.uid, "Invarian half : p /\\");
    g_autofree char *text =
        sfc_edit_cut(session, sfc_test_body(session)->base.uid, g_array_append_val(uids, sentence), NULL);
    sfc_test_assert_flow(session, "A* p>C; C r>D; D s>A");
    g_assert_cmpuint(sfc_test_pou(session)->sentences->len, ==, 0);
    paste(session, text, sfc_test_uid(session, "r"));
    sfc_test_assert_flow(session, "A* p>C; B q>D; C r>B; D s>A");
    g_assert_cmpuint(sfc_test_pou(session)->sentences->len, ==, 1);
}

static SfcSession *open_with_action(const char *declarations, const char *action)
{
    g_autofree char *text = g_strdup_printf(
        "PROGRAM main VAR n : INT; %s END_VAR INITIAL_STEP A: Work(N); END_STEP %s END_PROGRAM", declarations,
        action);
    return sfc_session_new(sfc_test_read(text));
}

static void test_same_name_for_another_thing(void)
{
    static const struct {
        const char *declarations, *action, *pasted_as;
    } targets[] = {
        {"", "ACTION Work: n := 1; END_ACTION", "Work"},
        {"", "ACTION Work: n := 2; END_ACTION", "Work2"},
        {"Work : BOOL;", "", "Work2"},
    };
    g_autoptr(SfcSession) from = open_with_action("", targets[0].action);
    g_autoptr(GArray) uids = sfc_test_uids(from, "A");
    g_autofree char *text = sfc_edit_copy(from, sfc_test_body(from)->base.uid, uids);
    for (guint i = 0; i < G_N_ELEMENTS(targets); i++) {
        g_autoptr(SfcSession) session = open_with_action(targets[i].declarations, targets[i].action);
        paste(session, text, 0);
        g_autoptr(SfcNet) net = sfc_net_new(sfc_test_body(session), NULL);
        const SfcActionUse *use = sfc_net_find_step(net, "A2")->actions->pdata[0];
        g_assert_cmpstr(use->name, ==, targets[i].pasted_as);
        g_assert_nonnull(
            strstr(sfc_routines_find(sfc_test_pou(session)->actions, use->name)->body->code.text, "n := 1;"));
    }
}

static void test_wired_condition_comes_along(void)
{
    g_autoptr(SfcSession) session = sfc_test_open_chart("A p A");
    g_autoptr(GArray) uids = sfc_test_uids(session, "p");
    SfcElement *box = sfc_body_add(sfc_test_body(session), SFC_ELEMENT_IN_VARIABLE);
    sfc_text_set(&box->text, "p");
    g_assert_true(sfc_edit_connect(session, (SfcLinkEnd){box->base.uid},
                                   (SfcLinkEnd){sfc_test_uid(session, "p")}, NULL));
    g_autofree char *text = sfc_edit_copy(session, sfc_test_body(session)->base.uid, uids);
    g_autoptr(SfcSession) other = sfc_session_new(sfc_edit_new_project("other"));
    paste(other, text, 0);
    g_assert_nonnull(sfc_declarations_find(sfc_test_pou(other)->variables, "p"));
}

/* Returns how many routines the POU has. */
static guint paste_into_itself(SfcSession *session, const SfcPou *pou)
{
    g_autoptr(GArray) uids = g_array_new(FALSE, FALSE, sizeof(guint));
    SFC_EACH (SfcObject, element, pou->body->elements)
        g_array_append_val(uids, element->uid);
    guint routines = pou->actions->len + pou->transitions->len, variables = pou->variables->len;
    g_autofree char *text = sfc_edit_copy(session, pou->body->base.uid, uids);
    paste(session, text, 0);
    g_assert_cmpuint(pou->actions->len + pou->transitions->len, ==, routines);
    g_assert_cmpuint(pou->variables->len, ==, variables);
    return routines;
}

/* Actions in every language come back from the clipboard as the same actions. */
static void test_own_routines_are_recognised(gconstpointer folder)
{
    g_autoptr(GPtrArray) paths = sfc_test_list_programs(folder);
    guint routines = 0;
    SFC_EACH (const char, path, paths) {
        g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
        g_autoptr(SfcSession) session = sfc_session_new(sfc_project_load(path, diagnostics));
        const SfcPou *pou = sfc_test_pou(session);
        g_test_message("%s", path);
        if (pou && pou->body->elements->len)
            routines += paste_into_itself(session, pou);
    }
    g_assert_true(paths->len == 0 || routines > 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/clipboard/into-another", test_paste_into_another);
    g_test_add_func("/clipboard/cut-holds-all-that-went", test_cut_holds_all_that_went);
    g_test_add_func("/clipboard/same-name-for-another-thing", test_same_name_for_another_thing);
    g_test_add_func("/clipboard/wired-condition", test_wired_condition_comes_along);
    g_test_add_data_func("/clipboard/dialects", SFC_TEST_DIALECTS, test_own_routines_are_recognised);
    g_test_add_data_func("/clipboard/public-xml", "corpus/plcopen", test_own_routines_are_recognised);
    g_test_add_data_func("/clipboard/public-text", "corpus/text", test_own_routines_are_recognised);
    return g_test_run();
}
