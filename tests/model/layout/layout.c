/* Automatic layout leaves nothing overlapping, and the order of competing transitions as it was. */
#include "model/layout/layout.h"
#include "model/layout/caption.h"
#include "model/layout/notes.h"
#include "tests/support/drawings.h"

static int compare_places(gconstpointer a, gconstpointer b)
{
    SfcPoint p = (*(SfcElement *const *)a)->position, q = (*(SfcElement *const *)b)->position;
    return p.y != q.y ? (p.y > q.y) - (p.y < q.y) : (p.x > q.x) - (p.x < q.x);
}

/* For a chart its flow, and for a network the order in which it writes. */
static char *dup_meaning(const SfcPou *pou, const SfcBody *body)
{
    if (body->language == SFC_LANGUAGE_SFC)
        return sfc_test_dup_flow(pou, body);
    g_autoptr(GPtrArray) sorted = g_ptr_array_new();
    g_ptr_array_extend(sorted, body->elements, NULL, NULL);
    g_ptr_array_sort(sorted, compare_places);
    GString *text = g_string_new(NULL);
    SFC_EACH (SfcElement, element, sorted)
        if (element->kind == SFC_ELEMENT_COIL || element->kind == SFC_ELEMENT_OUT_VARIABLE ||
            element->kind == SFC_ELEMENT_IN_OUT_VARIABLE)
            g_string_append_printf(text, " %u", element->base.uid);
    return g_string_free(text, FALSE);
}

/* As it will be read from an XML file, where the drawing decides. Returns the wires that cross an element. */
static guint assert_lays_out(const SfcPou *pou, SfcBody *body)
{
    g_autofree char *before = dup_meaning(pou, body);
    sfc_layout_body(body);
    body->text_order = FALSE;
    g_autofree char *after = dup_meaning(pou, body);
    g_assert_cmpstr(after, ==, before);
    return sfc_test_assert_clear(body);
}

static SfcSession *lay_out(const char *chart)
{
    SfcSession *session = sfc_test_open_chart(chart);
    g_assert_cmpuint(assert_lays_out(sfc_test_pou(session), sfc_test_body(session)), ==, 0);
    g_assert_true(sfc_layout_is_tidy(sfc_test_body(session)));
    return session;
}

#define AXIS(name) sfc_element_axis(sfc_test_element(session, name))
#define TOP(name) (sfc_test_element(session, name)->position.y)

static void test_top_down(void)
{
    g_autoptr(SfcSession) session = lay_out("A p B; A q C; B r D; C s D; D t E,F; E u G; G,F v A");
    g_assert_true(TOP("A") < TOP("p") && TOP("p") < TOP("B") && TOP("B") < TOP("D") && TOP("D") < TOP("v"));
    g_assert_true(AXIS("A") == AXIS("B") && AXIS("B") == AXIS("D") && AXIS("D") == AXIS("v"));
    g_assert_true(AXIS("C") > AXIS("B") && AXIS("F") > AXIS("E"));
    g_assert_true(TOP("p") == TOP("q") && TOP("E") == TOP("F"));
}

static void test_join_after_own_exit(void)
{
    g_autoptr(SfcSession) session = sfc_test_open_chart("A p B,C; C first A; B,C second A");
    assert_lays_out(sfc_test_pou(session), sfc_test_body(session));
    g_assert_cmpfloat(AXIS("first"), <, AXIS("second"));
}

static void test_no_staircase(void)
{
    g_autoptr(GString) chart = g_string_new("S0 go S1");
    for (int i = 1; i < 30; i++)
        g_string_append_printf(chart, "; S%d fault S0; S%d next S%d", i, i, i + 1);
    g_autoptr(SfcSession) session = lay_out(chart->str);
    g_assert_cmpfloat(AXIS("S30") - AXIS("S0"), <, 300);
}

static void test_random_charts(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    for (int i = 0; i < 400; i++) {
        g_autofree char *chart = sfc_test_dup_random_chart(random, g_rand_int_range(random, 1, 25));
        g_autoptr(SfcSession) session = sfc_test_open_chart(chart);
        g_test_message("%s", chart);
        assert_lays_out(sfc_test_pou(session), sfc_test_body(session));
    }
}

static void test_random_networks(void)
{
    static const SfcElementKind kinds[] = {SFC_ELEMENT_CONTACT, SFC_ELEMENT_COIL,
                                           SFC_ELEMENT_IN_OUT_VARIABLE};
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    for (int round = 0; round < 200; round++) {
        SfcBody *body = sfc_body_new(SFC_LANGUAGE_LD);
        for (int i = 0; i < 10; i++) {
            SfcElement *element = sfc_body_add(body, kinds[g_rand_int_range(random, 0, G_N_ELEMENTS(kinds))]);
            element->position.y = round % 2 * g_rand_int_range(random, 0, 500);
            if (g_rand_boolean(random))
                sfc_element_connect(body->elements->pdata[g_rand_int_range(random, 0, i + 1)], element);
        }
        assert_lays_out(NULL, body);
        sfc_object_free(body);
    }
}

/* Elements of any kind, linked in any way, and with coordinates that make no sense. */
static void test_nonsense(void)
{
    static const double numbers[] = {0, -5, 40, 1e300, -1e300, 1e9};
    g_autoptr(GRand) random = g_rand_new_with_seed(4);
    for (int round = 0; round < 300; round++) {
        SfcBody *body = sfc_body_new(round % 3 ? SFC_LANGUAGE_SFC : SFC_LANGUAGE_LD);
        int count = g_rand_int_range(random, 1, 20);
        for (int i = 0; i < count; i++) {
            SfcElement *element = sfc_body_add(body, g_rand_int_range(random, 0, SFC_ELEMENT_UNKNOWN + 1));
            double *fields[] = {&element->position.x, &element->position.y, &element->width,
                                &element->height};
            for (guint k = 0; round % 2 && k < G_N_ELEMENTS(fields); k++)
                *fields[k] = numbers[g_rand_int_range(random, 0, G_N_ELEMENTS(numbers))];
        }
        for (int i = 0; i < count * 3 / 2; i++)
            sfc_element_connect(body->elements->pdata[g_rand_int_range(random, 0, count)],
                                body->elements->pdata[g_rand_int_range(random, 0, count)]);
        sfc_layout_complete(body);
        SFC_EACH (SfcElement, element, body->elements)
            g_assert_cmpfloat(ABS(element->position.x) + ABS(element->position.y) + element->width, <, 3e7);
        sfc_object_free(body);
    }
}

static void collect_graph(SfcObject *object, SfcObject *owner, gpointer bodies)
{
    if (object->type == SFC_OBJECT_BODY && sfc_body_is_graph((SfcBody *)object))
        g_ptr_array_add(bodies, object);
}

static void test_files(gconstpointer folder)
{
    g_autoptr(GPtrArray) paths = sfc_test_list_programs(folder);
    SFC_EACH (const char, path, paths) {
        g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
        g_autoptr(SfcProject) project = sfc_project_load(path, diagnostics);
        SFC_EACH (SfcPou, pou, project->pous) {
            g_autoptr(GPtrArray) bodies = g_ptr_array_new();
            sfc_object_walk(pou, collect_graph, bodies);
            SFC_EACH (SfcBody, body, bodies) {
                g_test_message("%s %s %u", path, pou->name, body_index);
                g_assert_cmpuint(assert_lays_out(pou, body), ==, 0);
            }
        }
    }
}

static void test_notes(void)
{
    g_autoptr(SfcSession) session = lay_out("A p B; A q C; A r D; B s A; C t A; D u A");
    SfcPou *pou = sfc_test_pou(session);
    sfc_pou_read_sentences(
        pou,
        "Semantics iec. Invariant i1 at A : p. Invariant i2 at C : q. Invariant i3 at c : r.\n"
        "Invariant lost at Nowhere : p. Assume calm : ~ p. (* only words *)",
        "test");
    g_autoptr(GPtrArray) notes = sfc_notes_list(pou, pou->body);
    sfc_notes_place(notes, pou->body);
    const guint steps[] = {sfc_test_uid(session, "A"), sfc_test_uid(session, "C"), sfc_test_uid(session, "C"),
                           0, 0};
    g_assert_cmpuint(notes->len, ==, G_N_ELEMENTS(steps));
    SFC_EACH (SfcNote, note, notes) {
        g_assert_cmpuint(note->step, ==, steps[note_index]);
        SFC_EACH (SfcElement, element, pou->body->elements)
            g_assert_false(sfc_rect_overlaps(note->box, sfc_element_extent(element)));
        SFC_EACH (SfcNote, other, notes)
            g_assert_true(other == note || !sfc_rect_overlaps(note->box, other->box));
    }
}

static void test_note_with_parameters(void)
{
    g_autoptr(SfcSession) session = lay_out("A p A");
    sfc_pou_add_sentence(sfc_test_pou(session), "(* up *) Definition up (n : Z) := n + 1.");
    g_autoptr(GPtrArray) notes = sfc_notes_list(sfc_test_pou(session), sfc_test_body(session));
    g_assert_cmpstr(((SfcNote *)notes->pdata[0])->words, ==, "(n : Z) := n + 1");
}

/* The corners in a file may lead to another pin than the one that the link names. */
static void test_wire_to_the_wrong_pin(void)
{
    SfcBody *body = sfc_body_new(SFC_LANGUAGE_FBD);
    SfcElement *block = sfc_body_add(body, SFC_ELEMENT_BLOCK);
    sfc_pins_add(block->outputs, "Q");
    sfc_pins_add(block->outputs, "ET");
    SfcLink *link = sfc_element_connect(block, sfc_body_add(body, SFC_ELEMENT_OUT_VARIABLE));
    sfc_layout_body(body);
    sfc_set_string(&link->source_pin, "ET");
    sfc_layout_complete(body);
    g_assert_cmpfloat(g_array_index(link->points, SfcPoint, link->points->len - 1).y, ==,
                      sfc_element_output_point(block, 1).y);
    sfc_object_free(body);
}

static void assert_wraps(const char *text, guint lines, const char *expected)
{
    g_autofree char *wrapped = sfc_words_wrap(text, 16, lines);
    g_assert_cmpstr(wrapped, ==, expected);
}

static void test_words(void)
{
    assert_wraps("\n    IF a THEN\n      b;\n\n    END_IF\n", 9, "IF a THEN\n  b;\nEND_IF");
    assert_wraps("ready AND NOT stopped", 9, "ready\nAND NOT stopped");
    assert_wraps("a_name_of_twenty_one", 9, "a_name_of_twenty_one");
    assert_wraps("one\ntwo\nthree", 2, "one\ntwo …");
    assert_wraps("go // was: ready AND armed", 9, "go // was: ready\n// AND armed");
    assert_wraps("s = 'a//b' OR t AND armed", 9, "s = 'a//b' OR t\nAND armed");
    assert_wraps("a \xe2\x80\xae< b\u2028\x01", 9, "a \ufffd< b \ufffd");
    assert_wraps("n (* א\u200cב *) < 5", 9, "n (* א\u200cב \u200e*) < 5");
    g_assert_cmpfloat(sfc_words_width("搅拌"), ==, sfc_words_width("Пуск"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/layout/top-down", test_top_down);
    g_test_add_func("/layout/join-after-own-exit", test_join_after_own_exit);
    g_test_add_func("/layout/no-staircase", test_no_staircase);
    g_test_add_func("/layout/random-charts", test_random_charts);
    g_test_add_func("/layout/random-networks", test_random_networks);
    g_test_add_func("/layout/nonsense", test_nonsense);
    g_test_add_data_func("/layout/dialects", SFC_TEST_DIALECTS, test_files);
    g_test_add_data_func("/layout/public-xml", "corpus/plcopen", test_files);
    g_test_add_data_func("/layout/public-text", "corpus/text", test_files);
    g_test_add_func("/layout/notes", test_notes);
    g_test_add_func("/layout/note-with-parameters", test_note_with_parameters);
    g_test_add_func("/layout/wire-to-the-wrong-pin", test_wire_to_the_wrong_pin);
    g_test_add_func("/layout/words", test_words);
    return g_test_run();
}
