/* Tables as people and spreadsheets write them give the run that a clean one does, or say what is unclear. */
#include "model/table/csv.h"
#include "model/table/rows.h"
#include "tests/support/documents.h"
#include "tests/support/scripts.h"

static char *dup_outcome(const char *table)
{
    g_autoptr(SfcProject) project = sfc_test_project(&(SfcTestCase){
        .variables = "VAR_INPUT go : BOOL; n : INT; grid : ARRAY [1..1, 2..2] OF TIME; END_VAR",
        .code = ";"});
    g_autoptr(SfcProgram) program =
        sfc_test_elaborate(project, (SfcElaborateOptions){.for_simulation = TRUE});
    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    g_autoptr(SfcRun) run = sfc_run_read_csv(program, table, "in", diagnostics);
    return run ? sfc_run_to_csv(run) : sfc_diagnostics_to_string(diagnostics);
}

static void test_forms(void)
{
    static const char *const tables[] = {
        "dt,go,n,\"grid[1,2]\"\n10,1,-5,1500\n20,0,255,0\n",
        "dt,go,n,grid[1,2]\n10,1,-5,1500\n20,0,255,0",
        "sep=;\nDT;Go;N;GRID[1,2]\n10;TRUE;-5;1500\n20;false;+255;0\n",
        "n\tdt\tgrid[1,2]\tgo\n-5\t10\t1500\tWAHR\n255\t20\t0\tFALSCH\n",
        "dt | go | n | grid[1,2]\n10 | VRAI | \u22125 | 1500\u00A0\n20 | faux | 255 | 0\n",
        "\"dt\",\"go\",\"n\",\"grid[1,2]\"\n\"10\", \"1\" ,\"-5\",\" 1500\"\n\"20\",\"0\",\"255\",\"0\"\n",
        ("\n\"Trial 3, 2\" pipe; Größe\n;;;;;\n;dt;go;n;grid[1,2];;\n\n;10;1;-5;1500;;\n  "
         "\n;;;;\n;20;0;255;0\n\n\n"),
        "dt;go;n;grid[1,2]\n10,0;1;-5,00;1,5E+03\n2e1;0.0;255.00;0\n",
        ("dt,Remark,go,n,grid[1,2],# why\n10,\"a, \"\"b\"\"\nand [c\",1,-5,1500\n,only a "
         "remark\n20,,0,255,0,3\" pipe\n"),
        "dt,go,n,grid[1,2]\nT#10ms,on,-5,t#1.5s\n20,No,16#FF,0\n",
    };
    for (guint i = 0; i < G_N_ELEMENTS(tables); i++) {
        g_autofree char *outcome = dup_outcome(tables[i]);
        g_assert_cmpstr(outcome, ==, tables[0]);
    }
}

static void test_unclear_tables(void)
{
    static const char *const cases[][2] = {
        {"dt;n\n10;1.000", "in:2:4: error: the value \"1.000\" of n is ambiguous"},
        {"dt,n\n10,\"1,500\"", "in:2:4: error: the value \"1,500\" of n is ambiguous"},
        {"dt;n\n1.05E+01;1", "in:2:1: error: dt must be a whole number"},
        {"dt;n\n10,5;1", "in:2:1: error: dt must be a whole number"},
        {"dt,n\n10,5,1", "in:2:1: error: the header has 2 columns, but this row has 3"},
        {"dt,n\n10,1\"0", "in:2:4: error: n must be a whole number"},
        {"dt,n\n10,T#1s", "in:2:4: error: n must be a whole number"},
        {"dt,n\nT#1.5ms,1", "in:2:1: error: dt must be a whole number"},
        {"dt,n\n10,TRUE", "in:2:4: error: n must be a whole number"},
        {"dt,n,go\n10,,1", "in:2:4: error: n must be a whole number from -32768 to 32767, not \"\""},
        {",dt\n7,10", "in:2:1: error: the value \"7\" is in a column that has no name"},
        {"dt,remarkable\n", "in:1:4: error: main has no input called"},
        {"dt,comment,n\n10,5", "in:2:1: error: the header has 3 columns, but this row has 2"},
        {"dt,n,N\n", "in:1:6: error: there are two columns for N"},
        {"10,1\n", "in:1:1: error: there is no header row"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *outcome = dup_outcome(cases[i][0]), *start = g_strndup(outcome, strlen(cases[i][1]));
        g_assert_cmpstr(start, ==, cases[i][1]);
    }
}

static void test_size_limit(void)
{
    g_autoptr(SfcProject) project = sfc_test_read(
        "PROGRAM main VAR_INPUT v : ARRAY [1..3999] OF BOOL; END_VAR INITIAL_STEP S: END_STEP END_PROGRAM");
    g_autoptr(SfcProgram) program =
        sfc_test_elaborate(project, (SfcElaborateOptions){.for_simulation = TRUE});
    g_autoptr(GString) table = g_string_new("dt\n");
    for (guint scan = 0; scan < 5001; scan++)
        g_string_append(table, "1\n");
    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    g_assert_null(sfc_run_read_csv(program, table->str, "in", diagnostics));
    g_autofree char *message = sfc_diagnostics_to_string(diagnostics);
    g_assert_cmpstr(message, ==,
                    "in:5002:1: error: the scans times the inputs come to more than 20000000 values\n");
}

static void test_names_are_escaped(void)
{
    static const char *const names[][2] = {
        {"=1+1", "1,\"'=1+1\"\n"}, {"a\"b,c", "1,\"a\"\"b,c\"\n"}, {"two\nwords", "1,two_words\n"}};
    for (guint i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autoptr(SfcProject) project = sfc_test_read("PROGRAM main INITIAL_STEP A: END_STEP END_PROGRAM");
        sfc_set_string(&((SfcElement *)sfc_project_main_pou(project)->body->elements->pdata[0])->name,
                       names[i][0]);
        g_autoptr(SfcProgram) program =
            sfc_test_elaborate(project, (SfcElaborateOptions){.for_simulation = TRUE});
        g_autoptr(SfcState) state = sfc_state_new(program);
        g_autoptr(GString) row = g_string_new(NULL);
        sfc_state_append_row(row, state, 1);
        g_assert_cmpstr(row->str, ==, names[i][1]);

        g_autoptr(GString) header = g_string_new("dt");
        sfc_table_append_text(header, names[i][0]);
        g_auto(GStrv) read_back = sfc_csv_dup_names(header->str);
        g_assert_cmpstr(read_back[0], ==, names[i][0]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/csv/forms", test_forms);
    g_test_add_func("/csv/unclear-tables", test_unclear_tables);
    g_test_add_func("/csv/size-limit", test_size_limit);
    g_test_add_func("/csv/names-are-escaped", test_names_are_escaped);
    return g_test_run();
}
