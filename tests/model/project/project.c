#include "tests/support/documents.h"

/* Declared in an order that no profile keeps for a drawing. */
static const char *const branches =
    "PROGRAM p\n"
    "STEP Join: Last(N); END_STEP STEP Right: Second(N); END_STEP STEP Left: First(N); END_STEP\n"
    "STEP Other: END_STEP STEP Orphan: First(P); END_STEP INITIAL_STEP Start: END_STEP\n"
    "TRANSITION FROM Start TO Other := b; END_TRANSITION\n"
    "TRANSITION FROM Start TO (Left, Right) := a; END_TRANSITION\n"
    "TRANSITION FROM (Left, Right) TO Join := c; END_TRANSITION\n"
    "ACTION Second: END_ACTION ACTION Last: END_ACTION ACTION First: END_ACTION ACTION Unused: END_ACTION\n"
    "END_PROGRAM";

static void assert_order(const SfcProject *project, SfcProfile profile, const char *expected)
{
    g_autofree char *order = sfc_test_describe_chart(project, profile);
    g_assert_cmpstr(order, ==, expected);
}

static SfcElement *find_element(const SfcBody *body, const char *text)
{
    SFC_EACH (SfcElement, element, body->elements)
        if (g_str_equal(element->name, text) || g_str_equal(element->text.text, text))
            return element;
    g_assert_not_reached();
}

static void test_order(void)
{
    g_autoptr(SfcProject) project = sfc_test_read(branches);
    SfcPou *pou = sfc_project_main_pou(project);
    find_element(pou->body, "b")->position.x = 200;
    assert_order(project, SFC_PROFILE_OPENPLC,
                 "Join Right Left Other Orphan Start | Start -> Other; Start -> Right, Left; Left, Right -> "
                 "Join | Second Last First");
    g_assert_false(sfc_chart_survives_beremiz(pou, pou->body));

    pou->body->text_order = FALSE;
    assert_order(project, SFC_PROFILE_IEC,
                 "Join Right Left Other Orphan Start | Start -> Right, Left; Left, Right -> Join; Start -> "
                 "Other | Second Last First");
    /* Join is registered first, and through it Left before Right; the join is written with its first source.
     */
    assert_order(project, SFC_PROFILE_OPENPLC,
                 "Start Left Join Right Other Orphan | Start -> Right, Left; Left, Right -> Join; Start -> "
                 "Other | First Last Second");
    assert_order(project, SFC_PROFILE_CODESYS,
                 "Start Right Left Join Other Orphan | Start -> Right, Left; Left, Right -> Join; Start -> "
                 "Other | Second Last First");

    g_autoptr(SfcNet) net = sfc_net_new(pou->body, NULL);
    sfc_net_arrange(net, pou, SFC_CHART_AS_BEREMIZ_WRITES);
    g_assert_cmpuint(sfc_net_find_step(net, "Orphan")->actions->len, ==, 0);
}

static void test_long_chart(void)
{
    g_autoptr(GString) text = g_string_new("PROGRAM p INITIAL_");
    for (guint i = 0; i < 20000; i++)
        g_string_append_printf(text, "STEP S%u: END_STEP TRANSITION FROM S%u TO S%u := x; END_TRANSITION\n",
                               i, (i + 1) % 20000, i);
    g_autoptr(SfcProject) project = sfc_test_read(g_string_append(text, "END_PROGRAM")->str);
    sfc_project_main_pou(project)->body->text_order = FALSE;
    g_autofree char *order = sfc_test_describe_chart(project, SFC_PROFILE_OPENPLC);
    g_assert_true(g_str_has_prefix(order, "S0 S19999 S19998 "));
}

static void assert_faults(const SfcProject *project, const char *expected)
{
    g_autofree char *faults = sfc_test_list_faults(project);
    g_assert_cmpstr(faults, ==, expected);
}

static void test_faults_of_structure(void)
{
    g_autoptr(SfcProject) project = sfc_test_read(branches);
    SfcBody *body = sfc_project_main_pou(project)->body;
    assert_faults(project, "");
    sfc_body_remove(body, find_element(body, "Other"));
    assert_faults(project, "4:1: transition Start -> ? leads to no step");
    sfc_element_connect(find_element(body, "b"), find_element(body, "Orphan"));
    sfc_element_connect(find_element(body, "Join"), find_element(body, "Orphan"));
    assert_faults(project, "3:22: step Join leads on to a step without a transition between them");
}

/* CODESYS links an arm that ends in a jump to its convergence, which may then stand below a step. */
static void test_choice_with_a_jump(void)
{
    g_autoptr(SfcProject) project = sfc_test_read("PROGRAM p INITIAL_STEP A: END_STEP STEP B: END_STEP\n"
                                                  "TRANSITION FROM A TO A := x; END_TRANSITION END_PROGRAM");
    SfcBody *body = sfc_project_main_pou(project)->body;
    SfcElement *jump = body->elements->pdata[body->elements->len - 1];
    SfcElement *end = sfc_body_add(body, SFC_ELEMENT_SELECTION_CONVERGENCE),
               *next = sfc_body_add(body, SFC_ELEMENT_TRANSITION);
    sfc_element_connect(jump, end);
    sfc_element_connect(find_element(body, "B"), end);
    sfc_element_connect(end, next);
    sfc_element_connect(next, find_element(body, "A"));
    assert_faults(project, "");
    assert_order(project, SFC_PROFILE_IEC, "A B | A -> A; B -> A |");
    sfc_element_connect(find_element(body, "A"), end);
    assert_faults(project, "0:0: this branch line must lead to a step, not to a transition");
}

static void test_copies(void)
{
    g_autoptr(SfcProject) project = sfc_test_read(branches);
    g_autoptr(SfcProject) copy = sfc_project_copy(project);
    g_assert_true(sfc_object_equal(project, copy));
    SfcBody *body = sfc_project_main_pou(copy)->body;
    SfcElement *step = find_element(body, "Left");
    g_assert_true(sfc_object_find(copy, step->base.uid) == step &&
                  sfc_object_find_owner(copy, step->base.uid) == body);
    step->position.y++;
    g_assert_false(sfc_object_equal(project, copy));
    step->position.y--;
    sfc_set_string(&step->text.coq, "x");
    g_assert_false(sfc_object_equal(project, copy));

    g_autofree char *before = sfc_test_describe_chart(project, SFC_PROFILE_IEC);
    assert_order(copy, SFC_PROFILE_IEC, before);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/project/order", test_order);
    g_test_add_func("/project/long-chart", test_long_chart);
    g_test_add_func("/project/faults-of-structure", test_faults_of_structure);
    g_test_add_func("/project/choice-with-a-jump", test_choice_with_a_jump);
    g_test_add_func("/project/copies", test_copies);
    return g_test_run();
}
