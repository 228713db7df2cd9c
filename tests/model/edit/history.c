/* Transactions and undo. Any run of edits, undone, saves the same bytes as before. */
#include "model/edit/field.h"
#include "model/edit/outline.h"
#include "model/write/plcopen/project.h"
#include "tests/model/edit/player.h"

static char *save(SfcSession *session)
{
    return sfc_test_bytes_to_string(sfc_project_write_xml(sfc_session_get_project(session)));
}

/* Whenever a revision comes back, so must its bytes. */
static void assert_same_as_before(SfcSession *session, GHashTable *saved)
{
    gpointer revision = GUINT_TO_POINTER(sfc_session_get_revision(session));
    g_autofree char *bytes = save(session);
    if (g_hash_table_contains(saved, revision))
        g_assert_cmpstr(bytes, ==, g_hash_table_lookup(saved, revision));
    else
        g_hash_table_insert(saved, revision, g_steal_pointer(&bytes));
}

static void play_and_undo(SfcProject *project, guint32 seed, int edits)
{
    g_autoptr(SfcSession) session = sfc_session_new(project);
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    g_autoptr(GHashTable) saved = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    g_autoptr(GPtrArray) charts = sfc_pou_list_charts(sfc_test_pou(session));
    Player player = {session, random, ((SfcBody *)charts->pdata[0])->base.uid};
    guint first = sfc_session_get_revision(session);
    assert_same_as_before(session, saved);
    for (int i = 0; i < edits; i++) {
        int kind = roll(&player, 11);
        if (kind < 9)
            (kind < 3 ? edit_structure : kind < 6 ? edit_freely : edit_text)(&player);
        else
            (kind == 9 ? sfc_session_undo : sfc_session_redo)(session);
        assert_same_as_before(session, saved);
    }
    g_autofree char *last = save(session);
    sfc_project_free(sfc_test_read(last));
    g_assert_cmpuint(g_hash_table_size(saved), >, edits / 5);

    while (sfc_session_undo(session))
        assert_same_as_before(session, saved);
    g_assert_cmpuint(sfc_session_get_revision(session), ==, first);
    g_assert_false(sfc_session_is_modified(session));
    while (sfc_session_redo(session))
        assert_same_as_before(session, saved);
}

static void test_undo_restores_bytes(void)
{
    g_autofree char *xml = sfc_test_dup_source("tests/model/format/data/press.xml");
    g_autofree char *text = sfc_test_dup_source("tests/model/format/data/tank.st");
    for (guint32 seed = 0; seed < (g_test_thorough() ? 1500 : 45); seed++) {
        g_test_message("seed %u", seed);
        play_and_undo(seed % 3 ? sfc_test_read(seed % 3 == 1 ? xml : text) : sfc_edit_new_project("new"),
                      seed, 60);
    }
}

static void test_undo_in_each_dialect(void)
{
    g_autoptr(GPtrArray) paths = sfc_test_list_programs(SFC_TEST_DIALECTS);
    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    SFC_EACH (const char, path, paths)
        for (guint32 seed = 0; seed < (g_test_thorough() ? 100 : 2); seed++)
            play_and_undo(sfc_project_load(path, diagnostics), seed, 60);
}

static void count(guint *counter)
{
    ++*counter;
}

static void test_transactions(void)
{
    g_autoptr(SfcSession) session = sfc_test_open_chart("A p A");
    guint changes = 0, pou = sfc_test_pou(session)->base.uid;
    g_signal_connect_swapped(session, "changed", G_CALLBACK(count), &changes);
    sfc_session_begin(session, "Nothing");
    sfc_session_commit(session);
    sfc_session_begin(session, "Regretted");
    sfc_edit_add_variable(session, pou, "x", SFC_SECTION_LOCAL, "INT");
    sfc_session_abort(session);
    g_assert_cmpuint(changes, ==, 0);
    g_assert_cmpuint(sfc_test_pou(session)->variables->len, ==, 1);

    sfc_session_begin(session, "Both");
    sfc_edit_add_variable(session, pou, "x", SFC_SECTION_LOCAL, "INT");
    sfc_edit_add_variable(session, pou, "x", SFC_SECTION_LOCAL, "INT");
    sfc_session_commit(session);
    g_assert_cmpuint(changes, ==, 1);
    g_assert_nonnull(sfc_declarations_find(sfc_test_pou(session)->variables, "x2"));
    g_assert_cmpstr(sfc_session_get_undo_label(session), ==, "Both");
    sfc_session_mark_saved(session, sfc_session_get_revision(session));
    g_assert_true(sfc_session_undo(session) && sfc_session_is_modified(session));
    g_assert_true(sfc_session_redo(session) && !sfc_session_is_modified(session));
}

/* Typing makes one step, but what is on disk stays a step of its own. */
static void test_typing(void)
{
    g_autoptr(SfcSession) session = sfc_test_open_chart("A p A");
    sfc_edit_add_action(session, sfc_test_pou(session)->base.uid, "Act", SFC_LANGUAGE_ST);
    guint body = sfc_routines_find(sfc_test_pou(session)->actions, "Act")->body->base.uid;
    const char *const typed[] = {"p", "p :", "p :=", "p := 1"}, *const undone[] = {"p :", ""};
    for (guint i = 0; i < G_N_ELEMENTS(typed); i++) {
        g_assert_true(sfc_field_set(session, body, SFC_FIELD_CODE, typed[i], NULL));
        if (i == 1)
            sfc_session_mark_saved(session, sfc_session_get_revision(session));
    }
    for (guint i = 0; i < G_N_ELEMENTS(undone); i++) {
        g_assert_true(sfc_session_undo(session));
        g_autofree char *code = sfc_field_dup(session, body, SFC_FIELD_CODE);
        g_assert_cmpstr(code, ==, undone[i]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/history/transactions", test_transactions);
    g_test_add_func("/history/typing", test_typing);
    g_test_add_func("/history/undo-restores-bytes", test_undo_restores_bytes);
    g_test_add_func("/history/dialects", test_undo_in_each_dialect);
    return g_test_run();
}
