/* Converting between XML and text never changes what a program does. */
#include "model/elaborate/elaborate.h"
#include "model/layout/layout.h"
#include "model/run/simulator.h"
#include "model/write/needed.h"
#include "tests/support/documents.h"
#include "tests/support/random-program.h"

enum { SCANS = 120 };

static SfcProgram *elaborate(const SfcProject *project, const char *pou, SfcProfile profile, char **messages)
{
    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    SfcProgram *program =
        sfc_elaborate(project, sfc_project_find_pou(project, pou),
                      (SfcElaborateOptions){TRUE, profile, .for_simulation = TRUE}, diagnostics);
    if (messages)
        *messages = sfc_diagnostics_to_string(diagnostics);
    return program;
}

static gboolean is_shown(const SfcVar *cell)
{
    return cell->role == SFC_ROLE_DECLARED || g_str_has_suffix(cell->name, ".X");
}

static void assert_same_runs(SfcProgram *before, SfcProgram *after)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(SfcRun) run = sfc_random_run(random, before, SCANS);
    g_autoptr(SfcRun) replay = sfc_run_new(after);
    g_autoptr(SfcState) expected = sfc_state_new(before);
    g_autoptr(SfcState) actual = sfc_state_new(after);
    for (guint scan = 0; scan < SCANS; scan++) {
        sfc_run_add_scan(replay);
        SFC_EACH (const SfcVar, column, replay->columns) {
            if (column->role == SFC_ROLE_UNKNOWN)
                continue;
            int original = sfc_run_find_column(run, sfc_program_find_cell(before, column->name));
            if (original < 0)
                g_error("%s has become an input", column->name);
            sfc_run_set(replay, scan, column_index, sfc_run_get(run, scan, original));
        }
        sfc_state_scan(expected, run, scan);
        sfc_state_scan(actual, replay, scan);
        SFC_EACH (const SfcVar, cell, before->cells) {
            const SfcVar *twin = is_shown(cell) ? sfc_program_find_cell(after, cell->name) : NULL;
            if (is_shown(cell) &&
                (!twin || (sfc_state_is_known(expected, cell) && sfc_state_is_known(actual, twin) &&
                           sfc_state_value(expected, cell) != sfc_state_value(actual, twin))))
                g_error("%s differs in scan %u", cell->name, scan + 1);
        }
    }
}

/* FALSE if the project is faulty, or text cannot hold it. */
static gboolean check_conversion(const SfcProject *project, const char *pou, SfcProfile profile)
{
    g_autoptr(SfcProgram) before = elaborate(project, pou, profile, NULL);
    g_autoptr(SfcProject) copy = sfc_project_copy(project);
    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    sfc_project_keep_needed(copy, sfc_project_find_pou(copy, pou));
    GBytes *bytes = before ? sfc_project_write_text(copy, profile, diagnostics) : NULL;
    if (!bytes)
        return FALSE;
    g_autofree char *text = sfc_test_bytes_to_string(bytes);
    for (guint leg = 0; leg < 2; leg++) {
        g_autoptr(SfcProject) converted = sfc_test_read(text);
        g_autofree char *messages = NULL;
        g_autoptr(SfcProgram) after = elaborate(converted, pou, profile, &messages);
        if (!after)
            g_error("%s\n%s", text, messages);
        assert_same_runs(before, after);
        sfc_layout_project(converted);
        g_free(text);
        text = sfc_test_bytes_to_string(sfc_project_write_xml(converted));
    }
    return TRUE;
}

static void test_files(gconstpointer folder)
{
    g_autoptr(GPtrArray) paths = sfc_test_list_programs(folder);
    guint converted = 0;
    SFC_EACH (const char, path, paths) {
        if (strstr(path, "ppu"))
            continue;
        g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
        g_autoptr(SfcProject) project = sfc_project_load(path, diagnostics);
        SFC_EACH (const SfcPou, pou, project->pous) {
            for (SfcProfile profile = 0; profile <= SFC_PROFILE_CODESYS; profile++) {
                g_test_message("%s %s %s", path, pou->name, sfc_profile_name(profile));
                if (sfc_pou_has_chart(pou) || profile == SFC_PROFILE_OPENPLC)
                    converted += check_conversion(project, pou->name, profile);
            }
        }
    }
    g_assert_cmpuint(converted, >=, paths->len);
}

static void assert_same_cells(const SfcProgram *before, const SfcProgram *after)
{
    g_assert_cmpuint(after->cells->len, ==, before->cells->len);
    SFC_EACH (const SfcVar, cell, before->cells) {
        const SfcVar *twin = after->cells->pdata[cell_index];
        g_assert_true(twin->initial == cell->initial && twin->is_input == cell->is_input);
    }
    g_assert_cmpuint(after->abstractions->len, ==, before->abstractions->len);
    SFC_EACH (const SfcAbstraction, abstraction, before->abstractions)
        g_assert_cmpstr(((SfcAbstraction *)after->abstractions->pdata[abstraction_index])->description, ==,
                        abstraction->description);
}

/* Attributes, lifetimes, accessors and the arguments of FB_init, through XML and then through text. */
static void test_vendor_additions(void)
{
    g_autoptr(GPtrArray) paths = sfc_test_list_programs("tests/runtimes/codesys/rules");
    SFC_EACH (const char, path, paths) {
        g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
        g_autoptr(SfcProject) project = sfc_project_load(path, diagnostics);
        g_ptr_array_set_size(sfc_project_find_pou(project, "P")->sentences,
                             0); /* text keeps them beside it */
        g_autoptr(SfcProgram) before = elaborate(project, "P", SFC_PROFILE_CODESYS, NULL);
        g_test_message("%s", path);
        sfc_layout_project(project);
        g_autofree char *xml = sfc_test_bytes_to_string(sfc_project_write_xml(project));
        g_autoptr(SfcProject) from_xml = sfc_test_read(xml);
        g_autofree char *text =
            sfc_test_bytes_to_string(sfc_project_write_text(from_xml, SFC_PROFILE_CODESYS, diagnostics));
        g_autoptr(SfcProject) from_text = sfc_test_read(text);
        g_autoptr(SfcProgram) after = elaborate(from_text, "P", SFC_PROFILE_CODESYS, NULL);
        assert_same_cells(before, after);
        assert_same_runs(before, after);
        g_assert_true(check_conversion(project, "P", SFC_PROFILE_CODESYS));
    }
}

static gpointer pick(GRand *random, const GPtrArray *items)
{
    return items->pdata[g_rand_int_range(random, 0, (int)items->len)];
}

static SfcModifiers random_modifiers(GRand *random)
{
    int choice = g_rand_int_range(random, 0, 8);
    return (SfcModifiers){choice == 0, choice == 1   ? SFC_EDGE_RISING
                                       : choice == 2 ? SFC_EDGE_FALLING
                                                     : SFC_EDGE_NONE};
}

static void feed(GRand *random, SfcPin *pin, const GPtrArray *sources)
{
    do
        sfc_pin_connect(pin, pick(random, sources));
    while (g_rand_int_range(random, 0, 4) == 0);
}

static void add_block(GRand *random, SfcPou *pou, SfcElement *block)
{
    gboolean stateful = g_rand_boolean(random);
    g_autofree char *instance = g_strdup_printf("latch%u", pou->variables->len);
    sfc_set_string(&block->type_name, stateful ? "SR" : "XOR");
    sfc_set_string(&block->name, stateful ? instance : "");
    sfc_declarations_add(pou->variables, instance, SFC_SECTION_LOCAL, "SR");
    sfc_pins_add(block->inputs, stateful ? "S1" : "IN1");
    sfc_pins_add(block->inputs, stateful ? "R" : "IN2");
    sfc_pins_add(block->outputs, stateful ? "Q1" : "OUT")->modifiers = random_modifiers(random);
    SFC_EACH (SfcPin, pin, block->inputs)
        pin->modifiers = random_modifiers(random);
}

/* Adds wired elements to `body`, and gives those that have an output. */
static GPtrArray *add_diagram(GRand *random, SfcPou *pou, SfcBody *body)
{
    static const SfcElementKind kinds[] = {SFC_ELEMENT_IN_VARIABLE,  SFC_ELEMENT_CONTACT,
                                           SFC_ELEMENT_BLOCK,        SFC_ELEMENT_COIL,
                                           SFC_ELEMENT_OUT_VARIABLE, SFC_ELEMENT_IN_OUT_VARIABLE};
    GPtrArray *sources = g_ptr_array_new();
    for (guint i = 0; i < 8; i++) {
        int choice = i < 2 ? 0 : g_rand_int_range(random, 0, body->language == SFC_LANGUAGE_SFC ? 3 : 6);
        SfcElement *element = sfc_element_new(kinds[choice]);
        g_ptr_array_insert(body->elements, g_rand_int_range(random, 0, (int)body->elements->len + 1),
                           element);
        sfc_text_set(&element->text, (char[]){'a' + g_rand_int_range(random, choice < 3 ? 0 : 2, 5), '\0'});
        element->execution_order = g_rand_int_range(random, 0, 6) ? 0 : g_rand_int_range(random, 1, 5);
        if (element->kind == SFC_ELEMENT_BLOCK)
            add_block(random, pou, element);
        else if (element->kind == SFC_ELEMENT_COIL && g_rand_boolean(random))
            element->modifiers.storage = g_rand_int_range(random, SFC_STORAGE_SET, SFC_STORAGE_RESET + 1);
        else if (element->kind == SFC_ELEMENT_CONTACT || element->kind == SFC_ELEMENT_COIL ||
                 g_rand_int_range(random, 0, 20) == 0) /* Beremiz ignores those of boxes */
            element->modifiers = random_modifiers(random);
        SFC_EACH (SfcPin, pin, element->inputs)
            feed(random, pin, sources);
        if (element->outputs->len > 0)
            g_ptr_array_add(sources, element);
    }
    return sources;
}

/* A drawn chart whose elements are in no useful order, with a drawn action and drawn conditions. */
static SfcProject *new_drawing(GRand *random, gboolean with_diagrams)
{
    SfcProject *project = sfc_test_read(
        "PROGRAM p VAR_INPUT a, b : BOOL; END_VAR VAR c, d, e : BOOL; n : INT; END_VAR\n"
        "INITIAL_STEP S0: Drawn(S); END_STEP STEP S1: c(P); Twice(N); END_STEP STEP S2: More(N); c(N); "
        "END_STEP\n"
        "STEP S3: Twice(P0); c(R); END_STEP\n"
        "TRANSITION FROM S0 TO (S1, S2) := a; END_TRANSITION TRANSITION FROM S0 TO S3 := b; END_TRANSITION\n"
        "TRANSITION FROM (S1, S2) TO S0 := b; END_TRANSITION TRANSITION FROM S3 TO S0 := a; END_TRANSITION\n"
        "ACTION More: n := n + 1; END_ACTION ACTION Twice: n := n * 2; END_ACTION ACTION Drawn: END_ACTION "
        "END_PROGRAM");
    SfcPou *pou = sfc_project_main_pou(project);
    GPtrArray *elements = pou->body->elements;
    pou->body->text_order = FALSE;
    for (guint i = 0; i < elements->len; i++) {
        SfcElement *moved =
            g_ptr_array_steal_index(elements, g_rand_int_range(random, 0, (int)elements->len));
        moved->position.x = g_rand_int_range(random, 0, 1000);
        g_ptr_array_add(elements, moved);
    }
    if (!with_diagrams)
        return project;
    SfcBody *drawn = sfc_routines_find(pou->actions, "Drawn")->body;
    drawn->language = SFC_LANGUAGE_LD;
    g_ptr_array_unref(add_diagram(random, pou, drawn));
    g_autoptr(GPtrArray) sources = add_diagram(random, pou, pou->body);
    SFC_EACH (SfcElement, element, elements) {
        if (element->kind == SFC_ELEMENT_TRANSITION && g_rand_boolean(random)) {
            element->condition = SFC_CONDITION_WIRED;
            feed(random, sfc_element_input(element, SFC_PIN_CONDITION), sources);
        }
    }
    return project;
}

static void test_random_drawings(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(g_test_thorough() ? g_test_rand_int() : 1);
    guint rounds = g_test_thorough() ? 2000 : 100, converted = 0;
    for (guint round = 0; round < rounds; round++) {
        g_autoptr(SfcProject) chart = new_drawing(random, FALSE);
        g_assert_true(check_conversion(chart, "p", round % (SFC_PROFILE_CODESYS + 1)));
        g_autoptr(SfcProject) diagrams = new_drawing(random, TRUE);
        converted += check_conversion(diagrams, "p", SFC_PROFILE_OPENPLC);
    }
    g_test_message("%u of %u drawings with diagrams converted", converted, rounds);
    g_assert_cmpuint(converted, >, rounds / 2);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/behaviour/dialects", SFC_TEST_DIALECTS, test_files);
    g_test_add_data_func("/behaviour/public-xml", "corpus/plcopen", test_files);
    g_test_add_data_func("/behaviour/recorded-charts", "tests/runtimes/openplc/plants", test_files);
    g_test_add_func("/behaviour/vendor-additions", test_vendor_additions);
    g_test_add_func("/behaviour/random-drawings", test_random_drawings);
    return g_test_run();
}
