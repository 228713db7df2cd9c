/* Files as people save them mean what clean ones do, and lose nothing when they are saved again. */
#include "coqgen/represent/represent.h"
#include "tests/support/command.h"
#include "tests/support/documents.h"
#include "tests/support/folder.h"
#include "tests/support/scripts.h"

#include <glib/gstdio.h>
#include <locale.h>

#define WESTERN "Größe, « café » – 5 €"
#define WORLDWIDE "ポンプ насос مضخة 🚰"

static const char chart[] =
    "(* Producer: beremiz *)\n"
    "PROGRAM Main // NOTE\n"
    "  VAR_INPUT idle : BOOL; END_VAR VAR hits : INT; limit : INT := REAL_TO_INT(2.5 * 2.0); END_VAR\n"
    "  INITIAL_STEP Init: END_STEP STEP Filling: Hit(P1); END_STEP\n"
    "  TRANSITION FROM Init TO Filling := NOT idle; END_TRANSITION\n"
    "  TRANSITION FROM Filling TO Init := Filling.T > T#1.5s; END_TRANSITION\n"
    "  ACTION Hit:\n    LD hits\n    ADD 1\n    MIN limit\n    ST hits\n  END_ACTION\n"
    "END_PROGRAM\n";
static const char properties[] = "Cycle 10 .. 100.\n(* NOTE *)\nInvariant few at Init : hits mod 8 <= 5.\n"
                                 "Response quick : old (active Filling) ~> idle = true within 2000.\n";

typedef struct {
    const char *encoding, *mark, *line_end, *note;
    gboolean final_line_end;
} Form;

static void write_in_form(const char *path, const char *clean, Form form)
{
    g_autoptr(GString) text = g_string_new(clean);
    g_string_truncate(text, text->len - !form.final_line_end);
    g_string_replace(text, "NOTE", form.note, 0);
    g_string_replace(text, "\n", form.line_end, 0);
    g_string_prepend(text, form.mark);
    gsize size;
    g_autofree char *data = g_convert(text->str, -1, form.encoding, "UTF-8", NULL, &size, NULL);
    g_unlink(path);
    g_assert_true(g_file_set_contents_full(path, data, size, G_FILE_SET_CONTENTS_NONE, 0666, NULL));
}

static SfcProject *load(const char *path)
{
    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    SfcProject *project = sfc_project_load(path, diagnostics);
    g_autofree char *messages = sfc_diagnostics_to_string(diagnostics);
    g_assert_cmpstr(messages, ==, "");
    return project;
}

/* What Coq is told. */
static char *dup_meaning(const char *path)
{
    g_autoptr(SfcProject) project = load(path);
    g_autoptr(SfcProgram) program = sfc_test_elaborate(project, (SfcElaborateOptions){0});
    g_assert_cmpuint(program->properties->len, ==, 2);
    g_autofree char *definitions = sfc_represent_chart(program), *claims = sfc_represent_properties(program);
    return g_strconcat(definitions, claims, NULL);
}

static char *dup_saved(const char *path, const char *as)
{
    g_autoptr(SfcProject) project = load(path);
    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    g_assert_true(sfc_project_save(project, as, sfc_format_for_new_file(as),
                                   sfc_project_default_profile(project), diagnostics));
    return sfc_test_dup_contents(as);
}

static void assert_same(char *found, char *expected)
{
    g_assert_cmpstr(found, ==, expected);
    g_free(found);
    g_free(expected);
}

/* The XML goes on declaring UTF-8, as it does when an editor saves it in another encoding. */
static void check_form(Form form, const char *xml)
{
    const Form clean = {"UTF-8", "", "\n", form.note, TRUE};
    write_in_form("clean.st", chart, clean);
    write_in_form("clean.props", properties, clean);
    write_in_form("clean.xml", xml, clean);
    write_in_form("odd.st", chart, form);
    write_in_form("odd.props", properties, form);
    write_in_form("odd.xml", xml, form);
    assert_same(dup_meaning("odd.st"), dup_meaning("clean.st"));
    assert_same(dup_meaning("odd.xml"), dup_meaning("clean.xml"));
    assert_same(dup_saved("odd.xml", "odd.xml"), sfc_test_dup_contents("clean.xml"));
    assert_same(dup_saved("odd.st", "odd.st"), dup_saved("clean.st", "clean.st"));
    assert_same(dup_saved("odd.st", "odd.xml"), sfc_test_dup_contents("clean.xml"));
}

static void test_encodings(void)
{
    static const char *const encodings[][2] = {
        {"UTF-8", ""},    {"UTF-8", "\uFEFF"},    {"UTF-16LE", ""},       {"UTF-16LE", "\uFEFF"},
        {"UTF-16BE", ""}, {"UTF-16BE", "\uFEFF"}, {"UTF-32LE", "\uFEFF"}, {"CP1252", ""}};
    static const char *const line_ends[] = {"\n", "\r\n", "\r"};
    sfc_test_write("a.st", chart);
    sfc_test_write("a.props", properties);
    g_autofree char *xml = dup_saved("a.st", "a.xml");
    for (guint i = 0; i < G_N_ELEMENTS(encodings); i++)
        for (guint end = 0; end < G_N_ELEMENTS(line_ends); end++)
            check_form((Form){encodings[i][0], encodings[i][1], line_ends[end],
                              g_str_equal(encodings[i][0], "CP1252") ? WESTERN : WESTERN WORLDWIDE,
                              (i + end) % 2},
                       xml);
}

static void test_xml_declarations(void)
{
    static const char *const cases[][3] = {
        {"<?xml version='1.0' encoding='UTF-16'?>", "UTF-8", WORLDWIDE},
        {"<?xml version='1.0' encoding='UTF-16'?>", "CP1252", WESTERN},
        {"<?xml version='1.0' encoding='ISO-8859-1'?>", "UTF-8", WORLDWIDE},
        {"<?xml version='1.0' encoding='ISO-8859-1'?>", "CP1252", WESTERN},
        {"<?xml version='1.0' encoding='windows-1252'?>", "UTF-16BE", WORLDWIDE},
        {"<?xml version='1.0' encoding='Shift_JIS'?>", "SHIFT_JIS", "ポンプ"},
        {"\n  <?xml version='1.0' encoding='windows-1251'?>", "CP1251", "насос"},
        {"", "UTF-16LE", WORLDWIDE},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *xml =
            g_strconcat(cases[i][0], "<project><contentHeader name='NOTE'/><types/></project>\n", NULL);
        write_in_form("a.xml", xml, (Form){cases[i][1], "", "\n", cases[i][2]});
        g_autoptr(SfcProject) project = load("a.xml");
        g_assert_cmpstr(project->name, ==, cases[i][2]);
    }
}

/* Names are shown as they were declared, and a sentence as it was typed. */
static void test_letter_case(void)
{
    sfc_test_write("clean.st", chart);
    sfc_test_write("clean.props", properties);
    g_autofree char *clean = dup_meaning("clean.st"), *expected = g_ascii_strdown(clean, -1);
    char *(*const changes[])(const char *, gssize) = {g_ascii_strup, g_ascii_strdown};
    for (guint i = 0; i < G_N_ELEMENTS(changes); i++) {
        g_autofree char *text = changes[i](chart, -1), *sentences = changes[i](properties, -1);
        sfc_test_write("ODD.ST", text);
        sfc_test_write("ODD.PROPS", sentences);
        g_autofree char *meaning = dup_meaning("ODD.ST"), *xml = dup_saved("ODD.ST", "ODD.XML");
        assert_same(g_ascii_strdown(meaning, -1), g_strdup(expected));
        g_assert_true(g_str_has_prefix(xml, "<?xml"));
    }
}

static void test_locales(void)
{
    static const char *const locales[] = {"C", "de_DE.UTF-8", "tr_TR.UTF-8", "de_DE.ISO-8859-1"};
    write_in_form("a.st", chart, (Form){"UTF-8", "", "\n", WESTERN});
    sfc_test_write("a.props", properties);
    g_autofree char *meaning = dup_meaning("a.st"), *xml = dup_saved("a.st", "a.xml");
    for (guint i = 0; i < G_N_ELEMENTS(locales); i++) {
        g_assert_nonnull(setlocale(LC_ALL, locales[i]));
        assert_same(dup_meaning("a.st"), g_strdup(meaning));
        assert_same(dup_saved("a.st", "b.xml"), g_strdup(xml));
        assert_same(dup_saved("a.xml", "b.xml"), g_strdup(xml));
    }
    setlocale(LC_ALL, "C");
}

static void test_paths(void)
{
    static const char *const stems[] = {"Anlage Süd/Füller 1.2", "Anlage Süd/F\xFCller",
                                        "Anlage Süd/%s 'a' \"b\" #1"};
    static const char *const locales[] = {"C", "C.UTF-8", "de_DE.ISO-8859-1"};
    g_assert_cmpint(g_mkdir("Anlage Süd", 0777), ==, 0);
    for (guint i = 0; i < G_N_ELEMENTS(stems) * G_N_ELEMENTS(locales); i++) {
        const char *stem = stems[i % G_N_ELEMENTS(stems)];
        g_autofree char *text = g_strconcat(stem, ".st", NULL), *beside = g_strconcat(stem, ".props", NULL),
                        *xml = g_strconcat(stem, ".xml", NULL), *table = g_strconcat(stem, ".csv", NULL);
        sfc_test_write(text, chart);
        sfc_test_write(beside, properties);
        sfc_test_write(table, "dt,idle\n10,0\n10,0\n");
        g_setenv("LC_ALL", locales[i / G_N_ELEMENTS(stems)], TRUE);
        sfc_test_run(0, "", "convert", text, xml, "--props", beside, NULL);
        sfc_test_run(0, "2,Filling,0,1,5", "simulate", xml, "--inputs", table, NULL);
        assert_same(dup_meaning(xml), dup_meaning(text));
    }
    g_setenv("LC_ALL", "C.UTF-8", TRUE);
}

static void test_saved_faults_are_english(void)
{
    sfc_test_write("a.st", "PROGRAM p INITIAL_STEP S: END_PROGRAM");
    sfc_test_run(0, "", "convert", "a.st", "english.xml", NULL);
    g_setenv("LC_ALL", "de_DE.UTF-8", TRUE);
    sfc_test_run(2, "gefunden", "lint", "a.st", NULL);
    sfc_test_run(0, "", "convert", "a.st", "german.xml", NULL);
    g_setenv("LC_ALL", "C.UTF-8", TRUE);
    assert_same(sfc_test_dup_contents("german.xml"), sfc_test_dup_contents("english.xml"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    sfc_test_add_in_folder("/variants/encodings", test_encodings);
    sfc_test_add_in_folder("/variants/xml-declarations", test_xml_declarations);
    sfc_test_add_in_folder("/variants/letter-case", test_letter_case);
    sfc_test_add_in_folder("/variants/locales", test_locales);
    sfc_test_add_in_folder("/variants/paths", test_paths);
    sfc_test_add_in_folder("/variants/saved-faults-are-english", test_saved_faults_are_english);
    return g_test_run();
}
