/* Code that would get a wrong verdict from a plain reading: aliases, open orders, EN, and vendors' ways. */
#include "tests/support/scripts.h"

#define IEC SFC_PROFILE_IEC
#define OPENPLC SFC_PROFILE_OPENPLC
#define CODESYS SFC_PROFILE_CODESYS

#define GLOBAL_G "VAR_EXTERNAL g : INT; END_VAR "
#define PAIR "TYPE Pair : STRUCT a, b : INT; END_STRUCT; END_TYPE "
#define BUMP "FUNCTION Bump : BOOL VAR_IN_OUT v : INT; END_VAR v := v + 1; Bump := TRUE; END_FUNCTION "
#define NEXT "FUNCTION_BLOCK Next VAR_OUTPUT n : INT; END_VAR n := n + 1; END_FUNCTION_BLOCK "
#define GATED(flags) \
    "FUNCTION_BLOCK Gated " flags " VAR_OUTPUT n : INT; END_VAR n := n + 1; END_FUNCTION_BLOCK "
#define EN_AND_ENO "VAR_INPUT EN : BOOL := TRUE; END_VAR VAR_OUTPUT ENO : BOOL; END_VAR"

static const SfcTestCase aliases[] = {
    {"generic-input", "v : INT;", "v := 1; Clear(v);", "v=?", CODESYS,
     "FUNCTION Clear : BOOL VAR_INPUT x : ANY; END_VAR x.pValue^ := 0; END_FUNCTION"},
    {"chosen-instance", "a, b : Next; face : I_Next; go : BOOL; x : INT;",
     "face := SEL(go, a, b); a(); face.Again(); x := a.n;", "x=?", CODESYS, NEXT},
    {"computed-pointer", GLOBAL_G "VAR_INPUT p : POINTER TO INT; END_VAR", "g := 1; MemSet(p + 2, 0, 2);",
     "g=?"},
    {"pointer-in-struct", GLOBAL_G "VAR_INPUT s : Span; END_VAR", "g := 1; Wipe(s);", "g=?", IEC,
     "TYPE Span : STRUCT p : POINTER TO INT; END_STRUCT; END_TYPE"},
    {"address-of-a-global", "own AT %MW4 : INT; x : INT;", "x := own; own := 1;", "own=7 -> x=7 own=1", IEC,
     "CONFIGURATION c VAR_GLOBAL other AT %MW04 : INT; END_VAR END_CONFIGURATION"},
    {"address-in-a-large-array", "all AT %MB0 : ARRAY [0..9999] OF BYTE; one AT %MB5000 : BYTE;",
     "one := 1; all[5000] := 2;", "one=?"},
    {"field-left-to-the-panel", "s : Pair;", "Copy(s);", "s.b=5 -> s.a=5", IEC,
     PAIR "FUNCTION Inner : BOOL VAR_IN_OUT p : Pair; END_VAR p.a := p.b; END_FUNCTION "
          "FUNCTION Copy : BOOL VAR_IN_OUT p : Pair; END_VAR Inner(p); END_FUNCTION"},
    {"constant-at-an-input", "VAR CONSTANT k AT %IW0 : INT; END_VAR VAR x : INT; END_VAR", "x := k;",
     "k=3 -> x=3"},
    {"input-of-two-types", "a AT %IW0 : INT; b AT %IW0 : UINT; same : BOOL;", "same := (a = 0) = (b = 0);",
     "same=?"},
};

static const SfcTestCase orders[] = {
    {"struct-argument", "s : Pair; x : INT;", "x := First(s, Bump(s.a));", "x=?", IEC,
     PAIR BUMP "FUNCTION First : INT VAR_INPUT p : Pair; q : BOOL; END_VAR First := p.a; END_FUNCTION"},
    {"index-of-an-output", "t : Next; a : ARRAY [0..3] OF INT;", "t(n => a[t.n]);", "a[0]=? a[1]=?", IEC,
     NEXT},
    {"index-left-alone", "t : Next; a : ARRAY [0..3] OF INT; i : INT;", "t(n => a[i]);", "i=2 -> a[2]=1", IEC,
     NEXT},
    {"operand-may-be-skipped", "go, p : BOOL; n : INT;", "p := go AND Bump(n);",
     "go=1 -> n=1 p=1; go=0 -> n=? p=0", IEC, BUMP},
    {"pure-operand", "go, p : BOOL;", "p := go OR Same(TRUE);", "go=1 -> p=1; go=0 -> p=1", IEC,
     "FUNCTION Same : BOOL VAR_INPUT b : BOOL; END_VAR Same := b; END_FUNCTION"},
    {"only-the-chosen-input", "go, p : BOOL; k, m, n : INT;",
     "p := SEL(go, FALSE, Bump(n)); p := MUX(k, Bump(m), FALSE);",
     "go=0 k=0 -> n=0 m=1 p=1; go=1 k=1 -> n=1 m=1 p=0", CODESYS, BUMP},
    {"lazy-after-unknown", "lib : Vendor; p : BOOL; n : INT;", "p := lib.Q AND_THEN Odd(n);", "n=?", CODESYS,
     "FUNCTION Odd : Handle VAR_IN_OUT v : INT; END_VAR v := 1; END_FUNCTION"},
};

#define SPLIT \
    "FUNCTION Split : BOOL VAR_OUTPUT o : INT; END_VAR VAR_IN_OUT v : INT; END_VAR o := 1; v := v + 2; " \
    "END_FUNCTION"

static const SfcTestCase parameters[] = {
    {"declared-en", "b : Gated; go : BOOL;", "b(EN := go);", "go=1 -> b.n=1 b.ENO=1; go=0 -> b.n=1 b.ENO=0",
     IEC, GATED(EN_AND_ENO)},
    {"declared-en-alone", "b : Gated; go : BOOL;", "b(EN := go);", "go=0 -> b.n=0", OPENPLC,
     GATED("VAR_INPUT EN : BOOL := TRUE; END_VAR")},
    {"plain-en", "b : Gated; go : BOOL;", "b(en := go);", "go=0 -> b.n=1", IEC,
     GATED("VAR_INPUT en : BOOL; END_VAR")},
    {"codesys-en", "b : Gated; go : BOOL;", "b(EN := go);", "go=0 -> b.n=1", CODESYS, GATED(EN_AND_ENO)},
    {"function-with-en", "go : BOOL; x, y : INT;", "x := Twice(EN := go, a := 2); y := Twice(3);",
     "go=1 -> x=4 y=6; go=0 -> x=?", IEC,
     "FUNCTION Twice : INT " EN_AND_ENO " VAR_INPUT a : INT; END_VAR Twice := 2 * a; END_FUNCTION"},
    {"en-left-over", "b : Next;", "b(EN := FALSE); b();", "b.n=0", OPENPLC, NEXT},
    {"output-of-abstracted-function", "s : STRING; n : INT;", "n := 0; LEN(IN := s, OUT => n);", "n=?"},
    {"output-by-position", "x, y : INT;", "Split(x, y);", "x=1 y=2", IEC, SPLIT},
    {"codesys-outputs-have-no-position", "x : INT;", "Split(x);", "x=2", CODESYS, SPLIT},
};

static const SfcTestCase registers[] = {
    {"argument", "a, m : INT; p : BOOL;", "m := MAX(a + a, 0); p := GT(ADD(a, a), 0);",
     "a=5 -> m=10 p=1; a=20000 -> m=? p=?", CODESYS},
    {"result", "a, same : INT; wider : DINT;", "same := MUL(a, a); wider := MUL(a, a);",
     "a=5 -> same=25 wider=25; a=300 -> same=24464 wider=?", CODESYS},
    {"conversion", "a : INT; d : DINT; s : SINT;", "d := INT_TO_DINT(a * a); s := INT_TO_SINT(a * a);",
     "a=5 -> d=25; a=300 -> d=? s=-112", CODESYS},
};

static void test_function_in_unknown_language(void)
{
    g_autoptr(SfcProject) project = sfc_test_project(
        &(SfcTestCase){NULL, "x : INT;", "x := Drawn();", .library = "FUNCTION Drawn : INT ; END_FUNCTION"});
    sfc_project_find_pou(project, "Drawn")->body->language = SFC_LANGUAGE_OTHER;
    sfc_state_free(sfc_test_play(project, IEC, "x=?"));
}

/* Its chart then stands still in some scans, while the step's time goes on. */
static void test_checked_block_with_en(void)
{
    g_autoptr(SfcProject) project = sfc_test_project(&(SfcTestCase){
        NULL, EN_AND_ENO,
        "INITIAL_STEP A: END_STEP STEP B: END_STEP TRANSITION FROM A TO B := A.T > T#25ms; END_TRANSITION"});
    sfc_project_main_pou(project)->kind = SFC_POU_FUNCTION_BLOCK;
    sfc_state_free(sfc_test_play(project, OPENPLC, "dt=10 EN=1 -> A.X=1; EN=0 -> ENO=0; EN=1 -> B.X=1"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    sfc_test_add_cases("/aliases", aliases, G_N_ELEMENTS(aliases));
    sfc_test_add_cases("/orders", orders, G_N_ELEMENTS(orders));
    sfc_test_add_cases("/parameters", parameters, G_N_ELEMENTS(parameters));
    sfc_test_add_cases("/registers", registers, G_N_ELEMENTS(registers));
    g_test_add_func("/parameters/checked-block-with-en", test_checked_block_with_en);
    g_test_add_func("/function-in-unknown-language", test_function_in_unknown_language);
    return g_test_run();
}
