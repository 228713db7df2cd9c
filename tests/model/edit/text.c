/* Editing text, and renaming, which must follow every use and touch nothing else. */
#include "model/edit/field.h"
#include "model/edit/outline.h"
#include "model/edit/rename.h"
#include "model/edit/sequence.h"
#include "model/write/plcopen/project.h"
#include "tests/support/drawings.h"

/* A digit before a name marks it as one of the things that the tests rename, by that digit:
 * 1 main.level, 2 Valve.level, 3 the step Fill, 4 the action Pour, 5 Valve, 6 the global limit, 7 main.S */
static const char source[] =
    "TYPE Colour : (Red, Green); END_TYPE\n"
    "FUNCTION_BLOCK §5Valve\n"
    "VAR_INPUT §2level : INT; END_VAR VAR_OUTPUT Fill : BOOL; END_VAR VAR limit : INT; END_VAR\n"
    "Fill := §2level > limit;\n"
    "END_FUNCTION_BLOCK\n"
    "FUNCTION Spare : §5Valve ; END_FUNCTION\n"
    "PROGRAM main\n"
    "VAR §1level : INT; level2 : INT; v : §5Valve := (§2level := 1); all : ARRAY [1..2] OF §5valve;\n"
    "  note : STRING := 'level'; §7S : BOOL; END_VAR\n"
    "VAR_EXTERNAL §6limit : INT; END_VAR\n"
    "INITIAL_STEP Idle: END_STEP\n"
    "STEP §3Fill: §4Pour(N); §7S(S); END_STEP\n"
    "TRANSITION FROM Idle TO §3Fill := §1LEVEL < §6limit (* level *) AND v.Fill; END_TRANSITION\n"
    "TRANSITION FROM §3Fill TO §3Fill := §3Fill.T > T#1s AND all[§1level].§2level > level2; END_TRANSITION\n"
    "ACTION §4Pour: v(§2level := §1level, Fill => §7S); §1level := v.§2level + ; END_ACTION\n"
    "ACTION Again: §4Pour(); §7S := _§4Pour.x; .§6limit := .§6limit + 1; END_ACTION\n"
    "ACTION Old:\nLD §3Fill.X\nS §7S\nEND_ACTION\n"
    "END_PROGRAM\n"
    "CONFIGURATION plant VAR_GLOBAL §6limit : INT; END_VAR END_CONFIGURATION\n";

static const char sentences[] =
    "Input §1level.\n"
    "Invariant level at §3Fill : §1level <= §6limit /\\ v.§2level = old §1level. (* level *)\n"
    "Unreachable Fill : active §3Fill /\\ elapsed §3Fill > 5 /\\ v.Fill.\n"
    "Lemma S : forall S, reachable chart S -> active S §3Fill -> value S §1level < 9. Proof. intros S. "
    "Qed.\n";

/* With the names that are marked `digit` replaced. */
static char *dup_unmarked(const char *text, char digit)
{
    g_autofree char *pattern = g_strdup_printf("§%c\\w+", digit);
    g_autoptr(GRegex) chosen = g_regex_new(pattern, 0, 0, NULL);
    g_autoptr(GRegex) marks = g_regex_new("§\\d", 0, 0, NULL);
    g_autofree char *replaced = g_regex_replace(chosen, text, -1, 0, "Renamed", 0, NULL);
    return g_regex_replace(marks, replaced, -1, 0, "", 0, NULL);
}

static SfcSession *open_source(char digit)
{
    g_autofree char *text = dup_unmarked(source, digit), *properties = dup_unmarked(sentences, digit);
    SfcSession *session = sfc_session_new(sfc_test_read(text));
    sfc_pou_read_sentences(sfc_test_pou(session), properties, "test");
    return session;
}

static char *save(SfcSession *session)
{
    return sfc_test_bytes_to_string(sfc_project_write_xml(sfc_session_get_project(session)));
}

static guint find_marked(SfcSession *session, char digit)
{
    const SfcPou *pou = sfc_test_pou(session),
                 *valve = sfc_project_find_pou(sfc_session_get_project(session), "Valve");
    const void *objects[] = {sfc_declarations_find(pou->variables, "level"),
                             sfc_declarations_find(valve->variables, "level"),
                             sfc_test_element(session, "Fill"),
                             sfc_routines_find(pou->actions, "Pour"),
                             valve,
                             sfc_declarations_find(pou->variables, "limit"),
                             sfc_declarations_find(pou->variables, "S")};
    return ((const SfcObject *)objects[digit - '1'])->uid;
}

static void test_rename(gconstpointer data)
{
    char digit = *(const char *)data;
    g_autoptr(SfcSession) session = open_source('0');
    g_autoptr(SfcSession) ideal = open_source(digit);
    g_autofree char *before = save(session), *expected = save(ideal);
    g_assert_true(sfc_field_set(session, find_marked(session, digit), SFC_FIELD_NAME, "Renamed", NULL));
    g_autofree char *after = save(session);
    g_assert_cmpstr(after, ==, expected);
    g_assert_true(sfc_session_undo(session));
    g_autofree char *undone = save(session);
    g_assert_cmpstr(undone, ==, before);
}

static void test_bad_names(void)
{
    static const char *const attempts[] = {"1level2", "1IDLE",   "1limit", "1red", "3Pour", "5main",
                                           "6level",  "1END_IF", "12x",    "1a b", "3"};
    g_autoptr(SfcSession) session = open_source('0');
    for (guint i = 0; i < G_N_ELEMENTS(attempts); i++) {
        g_autoptr(GError) error = NULL;
        g_test_message("%s", attempts[i]);
        g_assert_false(sfc_edit_rename(session, find_marked(session, *attempts[i]), attempts[i] + 1, &error));
        g_assert_error(error, SFC_EDIT_ERROR, SFC_EDIT_ERROR_REFUSED);
    }
    g_assert_false(sfc_session_is_modified(session));
    g_assert_true(sfc_edit_rename(session, find_marked(session, '1'), "LEVEL", NULL));
}

static void test_rename_in_network(void)
{
    g_autoptr(SfcSession) session = open_source('0');
    SfcBody *body = sfc_routines_add(sfc_test_pou(session)->actions, "Drawn", SFC_LANGUAGE_FBD)->body;
    SfcElement *block = sfc_body_add(body, SFC_ELEMENT_BLOCK),
               *box = sfc_body_add(body, SFC_ELEMENT_OUT_VARIABLE);
    sfc_set_string(&block->type_name, "Valve");
    sfc_text_set(&box->text, "level");
    SfcPin *pin = sfc_pins_add(block->outputs, "level");
    SfcLink *link = sfc_element_connect(block, box);
    sfc_set_string(&link->source_pin, "level");

    g_assert_true(sfc_edit_rename(session, find_marked(session, '2'), "height", NULL));
    g_assert_cmpstr(pin->name, ==, "height");
    g_assert_cmpstr(link->source_pin, ==, "height");
    g_assert_cmpstr(box->text.text, ==, "level");
    g_assert_true(sfc_edit_rename(session, find_marked(session, '5'), "Tap", NULL));
    g_assert_cmpstr(block->type_name, ==, "Tap");
}

static void assert_sets(SfcSession *session, guint uid, SfcEditField field, const char *typed,
                        const char *shown)
{
    g_assert_cmpint(sfc_field_set(session, uid, field, typed, NULL), ==, shown != NULL);
    g_autofree char *text = sfc_field_dup(session, uid, field);
    if (shown)
        g_assert_cmpstr(text, ==, shown);
}

static void test_fields(void)
{
    g_autoptr(SfcSession) session = sfc_test_open_chart("A p A");
    guint uid = sfc_edit_insert_action(session, sfc_test_uid(session, "A"), NULL);
    const SfcActionUse *use = sfc_session_find(session, uid, SFC_OBJECT_ACTION_USE);
    assert_sets(session, uid, SFC_FIELD_QUALIFIER, "sd, T#2s", "SD T#2s");
    assert_sets(session, uid, SFC_FIELD_QUALIFIER, "S T#2s", NULL);
    assert_sets(session, uid, SFC_FIELD_QUALIFIER, "X", NULL);
    assert_sets(session, uid, SFC_FIELD_ACTION, "p := NOT p;", "p := NOT p;");
    g_assert_nonnull(use->body);
    assert_sets(session, uid, SFC_FIELD_ACTION, " tank.Stir ", "tank.Stir");
    g_assert_null(use->body);

    const SfcElement *transition = sfc_test_element(session, "p");
    sfc_edit_add_transition(session, sfc_test_pou(session)->base.uid, "Ready", SFC_LANGUAGE_ST);
    assert_sets(session, transition->base.uid, SFC_FIELD_CONDITION, "ready", "ready");
    g_assert_cmpint(transition->condition, ==, SFC_CONDITION_REFERENCE);
    assert_sets(session, transition->base.uid, SFC_FIELD_CONDITION, "p AND (", "p AND (");
    g_assert_cmpint(transition->condition, ==, SFC_CONDITION_INLINE);
    assert_sets(session, transition->base.uid, SFC_FIELD_CONDITION, "p /\\ ~ p", "p /\\ ~ p");
    g_assert_cmpstr(transition->text.text, ==, "p AND NOT p");
    g_assert_true(sfc_edit_rename(
        session, sfc_declarations_find(sfc_test_pou(session)->variables, "p")->base.uid, "go", NULL));
    g_assert_cmpstr(transition->text.text, ==, "go AND NOT go");
    g_assert_cmpstr(transition->text.coq, ==, "go /\\ ~ go");
    assert_sets(session, transition->base.uid, SFC_FIELD_PRIORITY, "-1", NULL);
    assert_sets(session, transition->base.uid, SFC_FIELD_PRIORITY, "0", "0");
    assert_sets(session, transition->base.uid, SFC_FIELD_QUALIFIER, "N", NULL);
}

static void test_negated_guards(void)
{
    g_autoptr(SfcSession) session = sfc_test_open_chart("A p A");
    SfcElement *transition = sfc_test_element(session, "p");
    transition->modifiers.negated = TRUE;
    assert_sets(session, transition->base.uid, SFC_FIELD_CONDITION, "NOT (p) OR p", "NOT (p) OR p");
    g_assert_false(transition->modifiers.negated);
    transition->modifiers.negated = TRUE;
    transition->body = sfc_body_new(SFC_LANGUAGE_IL);
    assert_sets(session, transition->base.uid, SFC_FIELD_CONDITION, "LD p", "LD p");
    g_assert_true(transition->modifiers.negated);
}

int main(int argc, char **argv)
{
    static const char *const things[] = {"1variable", "2parameter",       "3step", "4action", "5pou",
                                         "6global",   "7like-an-operator"};
    g_test_init(&argc, &argv, NULL);
    for (guint i = 0; i < G_N_ELEMENTS(things); i++) {
        g_autofree char *path = g_strconcat("/rename/", things[i] + 1, NULL);
        g_test_add_data_func(path, things[i], test_rename);
    }
    g_test_add_func("/rename/bad-names", test_bad_names);
    g_test_add_func("/rename/in-network", test_rename_in_network);
    g_test_add_func("/field/values", test_fields);
    g_test_add_func("/field/negated-guards", test_negated_guards);
    return g_test_run();
}
