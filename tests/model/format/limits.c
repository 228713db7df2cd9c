/* Each limit on what is read gives status 2 and says which it is, and XML never reaches outside its file. */
#include "model/format/source/file.h"
#include "tests/support/command.h"
#include "tests/support/folder.h"

#include <sys/stat.h>
#include <unistd.h>

#define HEAD \
    "PROGRAM p VAR_INPUT a : BOOL; END_VAR VAR n : INT; END_VAR INITIAL_STEP S: W(N); END_STEP ACTION W: "
#define TAIL " END_ACTION END_PROGRAM"
#define XML_HEAD "<project><types><pous><pou name='p' pouType='program'><body><SFC>"
#define XML_STEP "<step localId='0' name='S' initialStep='true'/>"
#define XML_TAIL "</SFC></body></pou></pous></types></project>"
#define FROM(id) "<connectionPointIn><connection refLocalId='" id "'/></connectionPointIn>"

typedef struct {
    const char *name, *file;
    const char *head, *opening, *middle, *closing,
        *tail;              /* in an opening, @ is its number, and ^ the one before */
    guint allowed, refused; /* counts of openings; 0 where that would be slow */
    const char *message;
} Limit;

static const Limit limits[] = {
    {"brackets", "a.st", HEAD "n := ", "(", "1", ")", ";" TAIL, 190, 200, "nested more than 200 deep"},
    {"statements", "a.st", HEAD, "IF a THEN ", "", " END_IF;", TAIL, 190, 200, "nested more than 200 deep"},
    {"types", "a.st", "PROGRAM p VAR v : ", "ARRAY [1..1] OF ", "INT", "",
     "; END_VAR INITIAL_STEP S: END_STEP END_PROGRAM", 20, 201, "nested more than 200 deep"},
    {"operators", "a.st", HEAD "n := 1", " + 1", "", "", ";" TAIL, 2000, 2001, "more than 2000 operators"},
    {"arms", "a.st", HEAD "CASE n OF ", "@: ; ", "", "", "END_CASE;" TAIL, 2000, 2001, "more than 2000 arms"},
    {"digits", "a.st", HEAD "n := 1", "0", "", "", ";" TAIL, 4, 20, "does not fit in 64 bits"},
    {"tokens", "a.st", HEAD, ";;;;;;;;;;", "", "", TAIL, 0, 200000, "more than 2,000,000 words and symbols"},
    {"syntax-errors", "a.st", "PROGRAM p VAR ", "v@ : INT ", "", "", "END_VAR END_PROGRAM", 0, 1002,
     "more than 1000 syntax errors; the first is: expected ';'"},
    {"shared-declaration", "a.st", "PROGRAM p VAR ", "v@, ", "w : INT := 0", " + 0",
     "; END_VAR INITIAL_STEP S: END_STEP END_PROGRAM", 100, 520, "more than 1024 KiB"},
    {"formula-nesting", "a.props", "Invariant i : ", "(", "a", ")", ".", 190, 200,
     "nested more than 200 deep"},
    {"formula-operators", "a.props", "Invariant i : a", " /\\ a", "", "", ".", 2000, 2001,
     "more than 2000 operators"},
    {"property-tokens", "a.props", "", "++++++++++", "", "", "", 0, 200001,
     "more than 2,000,000 words and symbols"},
    {"xml-nesting", "a.xml", "<project><types/>", "<a>", "", "</a>", "</project>", 198, 199,
     "nested more than 200 deep"},
    {"xml-elements", "a.xml", "<project><types/>", "<a/><a/>", "", "", "</project>", 0, 500000,
     "more than 1000000 elements"},
    {"xml-attributes", "a.xml", "<project><types", " a@='>='", "", "", "/></project>", 200, 201,
     "more than 200 attributes"},
    {"branch-lines", "a.xml", XML_HEAD XML_STEP "<transition localId='t'>" FROM("1001") "</transition>",
     "<selectionDivergence localId='@'>" FROM("^") "</selectionDivergence>", "", "", XML_TAIL, 0, 1001,
     "more than 1000 branch lines"},
    {"csv-columns", "a.csv", "dt", ",", "", "", "a\n", 99999, 100000, "more than 100000 columns"},
    {"csv-title", "a.csv", "", "title\n", "", "", "dt\n", 999, 1000, "no header row"},
};

static void append_copies(GString *text, const char *piece, guint count)
{
    for (guint number = 1; number <= count; number++)
        for (const char *at = piece; *at; at++)
            if (*at == '@' || *at == '^')
                g_string_append_printf(text, "%u", number - (*at == '^'));
            else
                g_string_append_c(text, *at);
}

static void try_count(const Limit *limit, guint count, int status, const char *message)
{
    g_autoptr(GString) text = g_string_new(limit->head);
    append_copies(text, limit->opening, count);
    g_string_append(text, limit->middle);
    append_copies(text, limit->closing, count);
    sfc_test_write("a.st", HEAD TAIL);
    sfc_test_write(limit->file, g_string_append(text, limit->tail)->str);
    if (g_str_equal(limit->file, "a.csv"))
        sfc_test_run(status, message, "simulate", "a.st", "--inputs", "a.csv", NULL);
    else
        sfc_test_run(status, message, "lint", g_str_equal(limit->file, "a.xml") ? "a.xml" : "a.st", NULL);
    unlink(limit->file);
}

static void test_counts(void)
{
    for (guint i = 0; i < G_N_ELEMENTS(limits); i++) {
        g_test_message("%s", limits[i].name);
        if (limits[i].allowed > 0)
            try_count(&limits[i], limits[i].allowed, 0, "");
        try_count(&limits[i], limits[i].refused, 2, limits[i].message);
    }
}

static void test_file_size(void)
{
    sfc_test_write("a.st", HEAD TAIL);
    sfc_test_write("huge", "");
    g_assert_cmpint(truncate("huge", SFC_MAX_FILE_SIZE + 1), ==, 0);
    sfc_test_run(2, "larger than the limit of 64 MiB", "lint", "huge", NULL);
    sfc_test_run(2, "larger than the limit of 64 MiB", "check", "a.st", "--props", "huge", NULL);
    sfc_test_run(2, "larger than the limit of 64 MiB", "simulate", "a.st", "--inputs", "huge", NULL);
}

/* Nothing writes to the pipe, so whoever opened it would wait for ever. */
static void test_entities(void)
{
    static const char *const refused[] = {
        "<!DOCTYPE project SYSTEM 'pipe'><project><types/></project>",
        "<!DOCTYPE project [<!ENTITY e SYSTEM 'pipe'>]><project><types/>&e;</project>",
        "<!DOCTYPE project [<!ENTITY % e SYSTEM 'pipe'>%e;]><project><types/></project>",
        "<!DOCTYPE project [<!ENTITY a 'ha'><!ENTITY b '&a;&a;&a;'><!ENTITY c '&b;&b;&b;'>]><project "
        "a='&c;'/>",
    };
    g_assert_cmpint(mkfifo("pipe", 0600), ==, 0);
    for (guint i = 0; i < G_N_ELEMENTS(refused); i++) {
        sfc_test_write("a.xml", refused[i]);
        sfc_test_run(2, "(DOCTYPE) is not allowed", "lint", "a.xml", NULL);
    }
    sfc_test_write("a.xml", "<project><types/>&e;</project>");
    sfc_test_run(2, "Entity 'e' not defined", "lint", "a.xml", NULL);
    sfc_test_write("a.xml",
                   "<?xml-stylesheet href='pipe'?><project xmlns:xi='http://www.w3.org/2001/XInclude' "
                   "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:schemaLocation='a pipe'>"
                   "<types/><xi:include href='pipe' parse='text'/></project>");
    sfc_test_run(0, "", "convert", "a.xml", "b.xml", NULL);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    sfc_test_add_in_folder("/limits/counts", test_counts);
    sfc_test_add_in_folder("/limits/file-size", test_file_size);
    sfc_test_add_in_folder("/limits/entities", test_entities);
    return g_test_run();
}
