/* What each edit of a chart's structure does to its steps and transitions. */
#include "model/edit/branch.h"
#include "model/edit/clipboard.h"
#include "model/edit/field.h"
#include "model/edit/outline.h"
#include "model/edit/placement.h"
#include "model/edit/removal.h"
#include "model/edit/sequence.h"
#include "model/layout/layout.h"
#include "tests/support/drawings.h"

#define LOOP "A p B; B q C; C r A"
#define CHOICE "A p B; A q C; B r D; C s D; D t A"
#define FORK "A p B,C; B,C q D; D r A"

/* `edit` is a verb and the elements that it works on. `flow` is NULL if it must be refused. */
static const struct {
    const char *name, *chart, *edit, *flow;
} cases[] = {
    {"step/after-step", LOOP, "step B", "A* p>B; B TRUE>Step1; C r>A; Step1 q>C"},
    {"step/after-transition", LOOP, "step p", "A* p>Step1; B q>C; C r>A; Step1 TRUE>B"},
    {"step/before-jump", LOOP, "step >A", "A* p>B; B q>C; C r>Step1; Step1 TRUE>A"},
    {"step/before-choice", CHOICE, "step A", "A* TRUE>Step1; B r>D; C s>D; D t>A; Step1 p>B q>C"},
    {"step/in-fork", FORK, "step C", "A* p>B,C; B q>D; C TRUE>Step1; D r>A; Step1 q>D"},
    {"alternative/transition", LOOP, "alternative q", "A* p>B; B q>C TRUE>C; C r>A"},
    {"alternative/step", LOOP, "alternative C", "A* p>B; B q>C; C r>A TRUE>A"},
    {"alternative/run", LOOP, "alternative p q", "A* p>B TRUE>C; B q>C; C r>A"},
    {"alternative/another", CHOICE, "alternative p", "A* p>B q>C TRUE>D; B r>D; C s>D; D t>A"},
    {"alternative/of-fork", FORK, "alternative p", "A* p>B,C TRUE>B,C; B q>D; C q>D; D r>A"},
    {"alternative/across", CHOICE, "alternative p s", NULL},
    {"simultaneous/step", LOOP, "simultaneous B", "A* p>B,Step1; B q>C; C r>A; Step1 q>C"},
    {"simultaneous/run", LOOP, "simultaneous B C", "A* p>B,Step1; B q>C; C r>A; Step1 r>A"},
    {"simultaneous/another", FORK, "simultaneous B", "A* p>B,C,Step1; B q>D; C q>D; D r>A; Step1 q>D"},
    {"simultaneous/initial", LOOP, "simultaneous A",
     "A* TRUE>Step1,Step2; B q>C; C r>A; Step1 p>B; Step2 p>B"},
    {"simultaneous/jumped-into", LOOP "; C s B", "simultaneous B C", NULL},
    {"jump/step", LOOP, "jump B", "A* p>B; B q>C TRUE>A; C r>A"},
    {"jump/end-of-branch", CHOICE, "jump s", "A* p>B q>C; B r>D; C s>A; D t>A"},
    {"shift/right", CHOICE, "right B", "A* q>C p>B; B r>D; C s>D; D t>A"},
    {"shift/at-the-edge", CHOICE, "left B", NULL},
    {"delete/step", LOOP, "delete B", "A* p>C; C r>A"},
    {"delete/step-and-entry", LOOP, "delete p B", "A* q>C; C r>A"},
    {"delete/transition", LOOP, "delete q", "A* p>B; B r>A"},
    {"delete/initial", LOOP, "delete A", "B* q>C; C r>B"},
    {"delete/jump-target", LOOP "; C s B", "delete B", "A* p>C; C r>A s>C"},
    {"delete/branch", CHOICE, "delete q C s", "A* p>B; B r>D; D t>A"},
    {"delete/head-of-branch", CHOICE, "delete p B", "A* r>D q>C; C s>D; D t>A"},
    {"delete/above-a-join", "A p B,C; B q D; B r A; C s A; D,C j A", "delete q D",
     "A* p>B,C; B j>A r>A; C s>A j>A"},
    {"delete/above-a-join-that-lost", "A p B,C; B q D; B,C r A; D,C j A", "delete q D",
     "A* p>B,C; B r>A j>A; C r>A j>A"},
    {"delete/exit-by-its-jump", "A p B; B q A; B r C; C s B", "delete >A", "A* p>B; B r>C; C s>B"},
    {"delete/simultaneous", FORK, "delete C", "A* p>B; B q>D; D r>A"},
    {"delete/all", FORK, "delete A B C D", ""},
    {"delete/between-choices", "A p B; A q B; B r A; B s A", "delete B", NULL},
    {"connect/steps", LOOP, "connect A C", "A* p>B TRUE>C; B q>C; C r>A"},
    {"connect/fork", LOOP, "connect p C", "A* p>B,C; B q>C; C r>A"},
    {"connect/join", LOOP, "connect A r", "A* p>B r>A; B q>C; C r>A"},
    {"connect/transitions", LOOP, "connect p q", NULL},
    {"connect/twice", LOOP, "connect A p", NULL},
    {"paste/run", LOOP, "paste C B q", "A* p>B; B q>C; B2 q>Step1; C TRUE>B2; Step1 r>A"},
    {"paste/fitting", LOOP, "paste r B q", "A* p>B; B q>C; B2 q>A; C r>B2"},
};

static gboolean paste(SfcSession *session, GArray *uids, GError **error)
{
    guint body = sfc_test_body(session)->base.uid, anchor = g_array_index(uids, guint, 0);
    g_autofree char *text = sfc_edit_copy(session, body, g_array_remove_index(uids, 0));
    g_autoptr(GArray) added = sfc_edit_paste(session, body, text, anchor, (SfcPoint){0, 0}, error);
    return added != NULL;
}

static gboolean apply(SfcSession *session, const char *edit, GError **error)
{
    g_auto(GStrv) words = g_strsplit(edit, " ", 2);
    g_autoptr(GArray) uids = sfc_test_uids(session, words[1]);
    guint first = g_array_index(uids, guint, 0), last = g_array_index(uids, guint, uids->len - 1);
    const char *verb = words[0];
    if (g_str_equal(verb, "step"))
        return sfc_edit_insert_step(session, first, error) != 0;
    if (g_str_equal(verb, "alternative"))
        return sfc_edit_insert_alternative(session, first, last, error) != 0;
    if (g_str_equal(verb, "simultaneous"))
        return sfc_edit_insert_simultaneous(session, first, last, error) != 0;
    if (g_str_equal(verb, "jump"))
        return sfc_edit_insert_jump(session, first, error) != 0;
    if (g_str_equal(verb, "delete"))
        return sfc_edit_delete(session, sfc_test_body(session)->base.uid, uids, TRUE, error);
    if (g_str_equal(verb, "connect"))
        return sfc_edit_connect(session, (SfcLinkEnd){first}, (SfcLinkEnd){last}, error);
    if (g_str_equal(verb, "paste"))
        return paste(session, uids, error);
    return sfc_edit_shift_branch(session, first, g_str_equal(verb, "left") ? -1 : 1, error);
}

enum { UNPLACED, TIDY, BY_HAND };

static void move(SfcSession *session, const char *name, SfcPoint by)
{
    g_autoptr(GArray) uids = sfc_test_uids(session, name);
    g_assert_true(sfc_edit_move(session, sfc_test_body(session)->base.uid, uids, by, NULL));
}

static SfcSession *open_as(const char *chart, int style)
{
    g_autoptr(SfcSession) session = sfc_test_open_chart(chart);
    if (style != UNPLACED) {
        sfc_layout_body(sfc_test_body(session));
        sfc_test_body(session)->text_order = FALSE;
    }
    if (style == BY_HAND)
        move(session, "A", (SfcPoint){0, -30});
    return sfc_session_new(sfc_project_copy(sfc_session_get_project(session)));
}

static void test_case(gconstpointer data)
{
    guint i = GPOINTER_TO_UINT(data);
    for (int style = UNPLACED; style <= BY_HAND; style++) {
        g_autoptr(SfcSession) session = open_as(cases[i].chart, style);
        g_autoptr(GError) error = NULL;
        g_assert_cmpint(apply(session, cases[i].edit, &error), ==, cases[i].flow != NULL);
        g_assert_cmpint(sfc_session_is_modified(session), ==, cases[i].flow != NULL);
        if (!cases[i].flow) {
            g_assert_error(error, SFC_EDIT_ERROR, SFC_EDIT_ERROR_REFUSED);
            continue;
        }
        sfc_test_assert_flow(session, cases[i].flow);
        g_autofree char *faults = sfc_test_list_faults(sfc_session_get_project(session));
        g_assert_true(!*faults || !*cases[i].flow);
        if (style != UNPLACED)
            g_assert_cmpuint(sfc_test_assert_clear(sfc_test_body(session)), ==, 0);
        if (style == TIDY && !g_str_has_prefix(cases[i].edit, "connect"))
            g_assert_true(sfc_layout_is_tidy(sfc_test_body(session)));
        g_assert_true(sfc_session_undo(session));
        g_assert_false(sfc_session_undo(session));
    }
}

static void test_arrangement_stays(void)
{
    g_autoptr(SfcSession) session = open_as(LOOP, BY_HAND);
    move(session, "C", (SfcPoint){200, 0});
    SfcPoint a = sfc_test_element(session, "A")->position, c = sfc_test_element(session, "C")->position;
    g_assert_true(apply(session, "step B", NULL));
    g_assert_cmpfloat(sfc_test_element(session, "A")->position.y, ==, a.y);
    g_assert_cmpfloat(sfc_test_element(session, "C")->position.x, ==, c.x);
    g_assert_cmpfloat(sfc_test_element(session, "C")->position.y, >, c.y);
    g_assert_true(apply(session, "delete TRUE Step1", NULL));
    g_assert_cmpfloat(sfc_test_element(session, "C")->position.y, ==, c.y);
}

static void test_words_make_room(void)
{
    for (int style = TIDY; style <= BY_HAND; style++) {
        g_autoptr(SfcSession) session = open_as(CHOICE, style);
        guint use = sfc_edit_insert_action(session, sfc_test_uid(session, "B"), NULL);
        g_assert_true(sfc_field_set(session, use, SFC_FIELD_ACTION,
                                    "level := level + 1;\nx := 1;\ny := 2;\nz := 3;", NULL));
        g_assert_true(
            sfc_field_set(session, sfc_test_uid(session, "B"), SFC_FIELD_NAME, "A_much_longer_name", NULL));
        g_assert_true(sfc_field_set(session, sfc_test_uid(session, "p"), SFC_FIELD_CONDITION,
                                    "p AND q AND r AND s AND t AND p AND q AND r AND s AND t AND p", NULL));
        g_assert_cmpuint(sfc_test_assert_clear(sfc_test_body(session)), ==, 0);
    }
}

static void test_dragging_decides(void)
{
    for (int style = UNPLACED; style <= TIDY; style++) {
        g_autoptr(SfcSession) session = open_as(CHOICE, style);
        move(session, "p", (SfcPoint){500, 0});
        sfc_test_assert_flow(session, "A* q>C p>B; B r>D; C s>D; D t>A");
        sfc_test_assert_wired(sfc_test_body(session));
    }
}

/* A chart from text goes by the order of its file, which the drawing must follow, and the other way about. */
static void test_text_order_is_drawn(void)
{
    g_autoptr(SfcSession) session = sfc_test_open_chart(LOOP);
    SfcBody *body = sfc_test_body(session);
    SfcLinkEnd bar = {
        sfc_edit_place(session, body->base.uid, SFC_ELEMENT_TRANSITION, (SfcPoint){-200, 90}, NULL)};
    g_assert_true(sfc_edit_connect(session, bar, (SfcLinkEnd){sfc_test_uid(session, "C")}, NULL));
    g_assert_true(sfc_edit_connect(session, (SfcLinkEnd){sfc_test_uid(session, "A")}, bar, NULL));
    sfc_test_assert_flow(session, "A* TRUE>C p>B; B q>C; C r>A");

    sfc_test_element(session, "TRUE")->position.x = 900;
    sfc_layout_complete(body);
    body->text_order = FALSE;
    sfc_test_assert_flow(session, "A* TRUE>C p>B; B q>C; C r>A");
}

static void test_free_drawing(void)
{
    g_autoptr(SfcSession) session = sfc_session_new(sfc_edit_new_project("test"));
    g_assert_true(apply(session, "delete Init", NULL));
    guint body = sfc_test_body(session)->base.uid;
    SfcLinkEnd top = {sfc_edit_place(session, body, SFC_ELEMENT_STEP, (SfcPoint){100, 100}, NULL)};
    SfcLinkEnd low = {sfc_edit_place(session, body, SFC_ELEMENT_STEP, (SfcPoint){100, 300}, NULL)};
    SfcLinkEnd side = {sfc_edit_place(session, body, SFC_ELEMENT_STEP, (SfcPoint){400, 300}, NULL)};
    SfcLinkEnd bar = {sfc_edit_place(session, body, SFC_ELEMENT_TRANSITION, (SfcPoint){100, 200}, NULL)};
    g_assert_true(sfc_edit_connect(session, top, bar, NULL) && sfc_edit_connect(session, bar, low, NULL));
    g_assert_true(sfc_edit_connect(session, low, top, NULL));
    sfc_test_assert_flow(session, "Step1* TRUE>Step2; Step2 TRUE>Step1; Step3");

    const SfcLink *link = sfc_element_input(sfc_test_element(session, "Step2"), 0)->links->pdata[0];
    g_assert_true(sfc_edit_reconnect(session, link->base.uid, bar, side, NULL));
    sfc_test_assert_flow(session, "Step1* TRUE>Step3; Step2 TRUE>Step1; Step3");
    g_assert_cmpuint(sfc_test_assert_clear(sfc_test_body(session)), ==, 0);
    g_assert_cmpfloat(sfc_test_element(session, "Step3")->position.y, ==, 300);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = g_strconcat("/edit/", cases[i].name, NULL);
        g_test_add_data_func(path, GUINT_TO_POINTER(i), test_case);
    }
    g_test_add_func("/edit/arrangement-stays", test_arrangement_stays);
    g_test_add_func("/edit/words-make-room", test_words_make_room);
    g_test_add_func("/edit/dragging-decides", test_dragging_decides);
    g_test_add_func("/edit/free-drawing", test_free_drawing);
    g_test_add_func("/edit/text-order-is-drawn", test_text_order_is_drawn);
    return g_test_run();
}
