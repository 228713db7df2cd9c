/* Seeded runs of edits: undone, they save the same bytes as before, and structured ones keep a chart sound.
 */
#include "model/edit/branch.h"
#include "model/edit/clipboard.h"
#include "model/edit/field.h"
#include "model/edit/outline.h"
#include "model/edit/placement.h"
#include "model/edit/removal.h"
#include "model/edit/sequence.h"
#include "model/layout/layout.h"
#include "tests/support/drawings.h"

typedef struct {
    SfcSession *session;
    GRand *random;
    guint body;
} Player;

static int roll(const Player *player, int sides)
{
    return g_rand_int_range(player->random, 0, sides);
}

static void collect_uid(SfcObject *object, SfcObject *owner, gpointer uids)
{
    if (object->type != SFC_OBJECT_PIN)
        g_array_append_val(uids, object->uid);
}

static guint pick_under(const Player *player, gconstpointer root)
{
    g_autoptr(GArray) uids = g_array_new(FALSE, FALSE, sizeof(guint));
    sfc_object_walk(root, collect_uid, uids);
    return g_array_index(uids, guint, roll(player, (int)uids->len));
}

static const SfcBody *get_body(const Player *player)
{
    return sfc_session_find(player->session, player->body, SFC_OBJECT_BODY);
}

static guint pick(const Player *player)
{
    return pick_under(player, get_body(player));
}

/* With `in_sequence`, only steps and transitions. */
static GArray *pick_some(const Player *player, gboolean in_sequence)
{
    GArray *uids = g_array_new(FALSE, FALSE, sizeof(guint));
    for (int count = roll(player, 5) + 1; count > 0; count--) {
        guint uid = pick(player);
        const SfcElement *element = sfc_body_find(get_body(player), uid);
        if (!in_sequence || sfc_element_is(element, SFC_ELEMENT_STEP) ||
            sfc_element_is(element, SFC_ELEMENT_TRANSITION))
            g_array_append_val(uids, uid);
    }
    return uids;
}

static void edit_structure(const Player *player)
{
    SfcSession *session = player->session;
    guint at = pick(player), other = roll(player, 4) ? at : pick(player);
    g_autoptr(GArray) uids = pick_some(player, TRUE);
    switch (roll(player, 8)) {
    case 0:
    case 1:
        sfc_edit_insert_step(session, at, NULL);
        break;
    case 2:
        sfc_edit_insert_alternative(session, at, other, NULL);
        break;
    case 3:
        sfc_edit_insert_simultaneous(session, at, other, NULL);
        break;
    case 4:
        sfc_edit_insert_jump(session, at, NULL);
        break;
    case 5:
        sfc_edit_insert_action(session, at, NULL);
        break;

    default:
        sfc_edit_delete(session, player->body, uids, TRUE, NULL);
    }
}

static void edit_freely(const Player *player)
{
    static const SfcElementKind kinds[] = {SFC_ELEMENT_STEP, SFC_ELEMENT_TRANSITION, SFC_ELEMENT_JUMP,
                                           SFC_ELEMENT_COMMENT};
    SfcSession *session = player->session;
    SfcPoint point = {roll(player, 600) - 200, roll(player, 600) - 200};
    SfcPort source = {pick(player)}, target = {pick(player)};
    g_autoptr(GArray) uids = pick_some(player, FALSE);
    g_autofree char *text = sfc_edit_copy(session, player->body, uids);
    g_autoptr(GArray) pasted = NULL;
    switch (roll(player, 8)) {
    case 0:
        sfc_edit_place(session, player->body, kinds[roll(player, G_N_ELEMENTS(kinds))], point, NULL);
        break;
    case 1:
        sfc_edit_move(session, player->body, uids, point, NULL);
        break;
    case 2:
    case 3:
        sfc_edit_reconnect(session, pick(player), source, target, NULL);
        break;
    case 4:
        sfc_edit_delete(session, player->body, uids, roll(player, 2), NULL);
        break;
    case 5:
        sfc_edit_toggle_initial(session, source.element, NULL);
        break;
    case 6:
        pasted = sfc_edit_paste(session, player->body, text ? text : "", source.element, point, NULL);
        break;
    default:
        if (roll(player, 3) == 0)
            sfc_edit_tidy(session, player->body, NULL);
        else
            sfc_edit_shift_branch(session, source.element, roll(player, 2) ? -1 : 1, NULL);
    }
}

static void edit_text(const Player *player)
{
    static const char *const texts[] = {
        "Valve", "Pump", "x < 10 AND", "x := 1;\ny := ']]>';", "D T#2s", "7", "", "搅拌 <&>", "a /\\ ~ b"};
    SfcSession *session = player->session;
    const SfcPou *pou = sfc_session_find_around(session, player->body, SFC_OBJECT_POU);
    guint uid = pick_under(player, pou);
    const char *text = texts[roll(player, G_N_ELEMENTS(texts))];
    switch (roll(player, 12)) {
    case 0:
        sfc_edit_add_variable(session, pou->base.uid, NULL, SFC_SECTION_INPUT, "INT");
        break;
    case 1:
        (roll(player, 2) ? sfc_edit_add_action : sfc_edit_add_transition)(session, pou->base.uid, NULL,
                                                                          SFC_LANGUAGE_ST);
        break;
    case 2:
        sfc_edit_add_sentence(session, pou->base.uid, "Invariant calm at Step1 : Valve.");
        break;
    case 3:
        sfc_edit_add_pou(session, NULL, SFC_POU_FUNCTION_BLOCK, SFC_LANGUAGE_SFC);
        break;
    case 4:
        if (!sfc_object_find(sfc_object_find(pou, uid), player->body))
            sfc_edit_remove(session, uid);
        break;
    case 5:
        sfc_edit_shift(session, uid, roll(player, 5) - 2);
        break;
    default:
        for (int tries = 0; tries < 20; tries++)
            if (sfc_field_set(session, uid, roll(player, SFC_FIELD_ADDRESS + 1), text, NULL))
                break;
    }
}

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

static void test_undo_on_public_file(gconstpointer name)
{
    g_autofree char *path = sfc_test_find_shared(name);
    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    for (guint32 seed = 0; path && seed < (g_test_thorough() ? 100 : 3); seed++)
        play_and_undo(sfc_project_load(path, diagnostics), seed, 60);
}

/* What is saved means the same, read back. */
static void assert_sound(SfcSession *session)
{
    g_autofree char *faults = sfc_test_list_faults(sfc_session_get_project(session));
    g_assert_cmpstr(faults, ==, "");
    g_autofree char *flow = sfc_test_dup_flow(sfc_test_pou(session), sfc_test_body(session));
    g_autofree char *bytes = save(session);
    g_autoptr(SfcSession) reopened = sfc_session_new(sfc_test_read(bytes));
    sfc_test_assert_flow(reopened, flow);
}

/* Returns what the chart did after each edit. */
static char *play_structured(guint32 seed, gboolean by_hand)
{
    g_autoptr(SfcSession) session = sfc_session_new(sfc_edit_new_project("new"));
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    Player player = {session, random, sfc_test_body(session)->base.uid};
    GString *flows = g_string_new(NULL);
    g_autoptr(GArray) start = g_array_new(FALSE, FALSE, sizeof(guint));
    g_array_append_val(start, sfc_test_element(session, "Init")->base.uid);
    if (by_hand)
        sfc_edit_move(session, player.body, start, (SfcPoint){0, -20}, NULL);
    for (int i = 0; i < 40; i++) {
        edit_structure(&player);
        if (get_body(&player)->elements->len == 0)
            break;
        g_test_message("seed %u, by hand %d, edit %d: %s", seed, by_hand, i,
                       sfc_session_get_undo_label(session));
        assert_sound(session);
        sfc_test_assert_clear(get_body(&player));
        g_assert_true(by_hand || sfc_layout_is_tidy(get_body(&player)));
        g_autofree char *flow = sfc_test_dup_flow(sfc_test_pou(session), get_body(&player));
        g_string_append_printf(flows, "%d: %s\n", i, flow);
    }
    return g_string_free(flows, FALSE);
}

/* However the chart is drawn, the same edits give it the same behaviour. */
static void test_structured_edits_stay_sound(void)
{
    for (guint32 seed = 0; seed < 40; seed++) {
        g_autofree char *tidy = play_structured(seed, FALSE), *by_hand = play_structured(seed, TRUE);
        g_auto(GStrv) one = g_strsplit(tidy, "\n", -1);
        g_auto(GStrv) other = g_strsplit(by_hand, "\n", -1);
        g_assert_cmpstrv(one, other);
    }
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
    g_test_add_data_func("/history/beremiz", "corpus/plcopen/beremiz-traffic-light.xml",
                         test_undo_on_public_file);
    g_test_add_data_func("/history/codesys", "corpus/plcopen/codesys-qualifiers.xml",
                         test_undo_on_public_file);
    g_test_add_func("/history/structured-edits-stay-sound", test_structured_edits_stay_sound);
    return g_test_run();
}
