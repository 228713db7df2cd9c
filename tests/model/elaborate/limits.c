/* Short files that would grow without measure when written out. Each must be refused, with one message. */
#include "tests/support/scripts.h"

#define TOO_LARGE "error: more than 1000000 parts"

typedef struct {
    SfcTestCase test;
    /* `piece` is appended `count` times, with @ standing for 1, 2, ... and # for the number before. */
    const char *piece;
    guint count;
    enum { IN_LIBRARY, IN_VARIABLES, IN_CODE } place;
    const char *end; /* follows the pieces; may be NULL */
} Growth;

#define F0 "FUNCTION F0 : INT VAR_INPUT a : INT; END_VAR F0 := a; END_FUNCTION "
#define F(code) "FUNCTION F@ : INT VAR_INPUT a : INT; END_VAR VAR k : INT; END_VAR " code " END_FUNCTION "
#define B0 "FUNCTION_BLOCK B0 VAR n : INT; END_VAR n := 1; END_FUNCTION_BLOCK "
#define B(code) "FUNCTION_BLOCK B@ VAR a, b : B#; END_VAR " code " END_FUNCTION_BLOCK "

static const Growth growths[] = {
    {{"array", "a : ARRAY [0..2000000000] OF INT;", ";", "error: more than 10000000 values"}},
    {{"array-of-arrays", "a : ARRAY [1..4000] OF Row;", ";", "error: more than 10000000 values",
      .library = "TYPE Row : STRUCT b : ARRAY [1..5000] OF INT; END_STRUCT; END_TYPE"}},
    {{"largest-array", "a : ARRAY [1..10000, 1..1000] OF INT; x : INT;", "x := a[1, 1];", "x=?"}},
    {{"many-arrays", "", ";", TOO_LARGE}, "a@ : ARRAY [1..4096] OF INT; ", 250, IN_VARIABLES},
    {{"rounds", "i : DINT;", "FOR i := 0 TO 10000000 DO ; END_FOR",
      "error at FOR: more than 10000000 rounds"}},
    {{"rounds-left-early", "i : DINT;", "FOR i := 0 TO 10000000 DO IF i = 3 THEN EXIT; END_IF END_FOR",
      "i=3"}},
    {{"nested-loops", "i, j, k, n : INT;",
      "FOR i := 1 TO 999 DO FOR j := 1 TO 999 DO FOR k := 1 TO 999 DO n := n + 1; END_FOR END_FOR END_FOR",
      TOO_LARGE}},
    {{"computed-indices", "a : ARRAY [1..4096] OF INT; i, j : INT;",
      "FOR i := 1 TO 4096 DO a[j] := 0; END_FOR", TOO_LARGE}},
    {{"deep-calls", "x : INT;", "x := F200(x);", "error: nested more than 2500 deep", .library = F0},
     F("F@ := F#(a);"),
     200},
    {{"deepest-calls", "x : INT;", "x := F180(7);", "x=7", .library = F0}, F("F@ := F#(a);"), 180},
    {{"loops-over-calls", "x : INT;", "x := F9(x);", TOO_LARGE, .library = F0},
     F("FOR k := 1 TO 100 DO F@ := F#(a); END_FOR"),
     9},
    {{"open-loops-over-calls", "x : INT;", "x := F30(x);", TOO_LARGE, .library = F0},
     F("WHILE k < a DO k := F#(k); END_WHILE"),
     30},
    {{"tree-of-instances", "b : B40;", "b();", TOO_LARGE, .library = B0}, B("a(); b();"), 40},
    {{"final-scans", "b : B40;", "b();", TOO_LARGE, SFC_PROFILE_CODESYS, B0},
     B("INITIAL_STEP S: Work(N); END_STEP ACTION Work: a(); END_ACTION"),
     40},
    {{"initial-values", "t : T60;", ";", TOO_LARGE, .library = "TYPE T0 : INT; END_TYPE "},
     "TYPE T@ : ARRAY [0..0] OF T# := [1()]; END_TYPE ",
     60},
    {{"addresses", "", ";", "error: more than 20000 variables have an address",
      .library = "TYPE Pin : STRUCT x AT %QX0.0 : BOOL; END_STRUCT; END_TYPE"},
     "a@ : ARRAY [1..4096] OF Pin; ",
     5,
     IN_VARIABLES},
    {{"extends", "b : B33;", "b();", "error: or more than 32 others", .library = B0},
     "FUNCTION_BLOCK B@ EXTENDS B# ; END_FUNCTION_BLOCK ",
     33},
    {{"arguments", "x : INT;", "x := MAX(0", "error: this number of arguments (257)"},
     ", @",
     256,
     IN_CODE,
     ");"},
    {{"most-arguments", "x : INT;", "x := MAX(0", "x=255"}, ", @", 255, IN_CODE, ");"},
    {{"moves", "", "INITIAL_STEP S: END_STEP ", "error: at most 10000 steps", SFC_PROFILE_CERTPLC},
     "STEP S@: END_STEP ",
     10000,
     IN_CODE},
    {{"guard", "x : INT;", "INITIAL_STEP S: END_STEP TRANSITION FROM S TO S := F13(x) > 0; END_TRANSITION",
      "error: at most 5000 operations", SFC_PROFILE_CERTPLC, F0},
     F("k := F#(a); F@ := k * k;"),
     13},
};

static char *dup_grown(const char *start, const Growth *growth)
{
    GString *text = g_string_new(start);
    for (guint i = 1; i <= growth->count; i++) {
        for (const char *c = growth->piece; *c; c++) {
            if (*c == '@' || *c == '#')
                g_string_append_printf(text, "%u", i - (*c == '#'));
            else
                g_string_append_c(text, *c);
        }
    }
    return g_string_free(g_string_append(text, growth->end ? growth->end : ""), FALSE);
}

static void test_growth(gconstpointer data)
{
    const Growth *growth = data;
    SfcTestCase test = growth->test;
    const char **part = growth->place == IN_CODE        ? &test.code
                        : growth->place == IN_VARIABLES ? &test.variables
                                                        : &test.library;
    g_autofree char *grown = dup_grown(*part, growth);
    *part = grown;
    g_autoptr(SfcProject) project = sfc_test_project(&test);
    SfcState *state = sfc_test_play(project, test.profile, test.script);
    g_clear_pointer(&state, sfc_state_free);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (guint i = 0; i < G_N_ELEMENTS(growths); i++) {
        g_autofree char *path = g_strconcat("/limits/", growths[i].test.name, NULL);
        g_test_add_data_func(path, &growths[i], test_growth);
    }
    return g_test_run();
}
