/* The codesys profile against what the manuals say. `log` gains a digit for each action that runs. */
#include "model/project/codesys.h"
#include "tests/support/documents.h"
#include "tests/support/scripts.h"

#define CODESYS SFC_PROFILE_CODESYS
#define LOGS(name, digit) "ACTION " name ": log := log * 10 + " #digit "; END_ACTION "
#define A_TO_B_AND_BACK \
    "TRANSITION FROM A TO B := go; END_TRANSITION TRANSITION FROM B TO A := NOT go; END_TRANSITION "

static const SfcTestCase cases[] = {
    {"transitions-come-last", "go, lamp : BOOL;",
     "INITIAL_STEP A: END_STEP STEP B: lamp(N); END_STEP " A_TO_B_AND_BACK,
     "go=1 -> A.X=1 lamp=0; go=0 dt=10 -> B.X=1 B.T=0 lamp=1; A.X=1 lamp=0", CODESYS},
    {"guards-see-actions", "n : INT;",
     "INITIAL_STEP A: Count(N); END_STEP STEP B: END_STEP TRANSITION FROM A TO B := n = 2; END_TRANSITION "
     "ACTION Count: n := n + 1; END_ACTION",
     "n=1; n=2 A.X=1; n=3 B.X=1; n=3", CODESYS},
    {"leftmost-wins", "go : BOOL;",
     "INITIAL_STEP A: END_STEP STEP B: END_STEP STEP C: END_STEP "
     "TRANSITION FROM A TO C := go; END_TRANSITION TRANSITION FROM A TO B := go; END_TRANSITION",
     "go=1 -> A.X=1; C.X=1 B.X=0", CODESYS},
    {"pulse-runs-twice", "log : LINT;", "INITIAL_STEP A: One(P); END_STEP " LOGS("One", 1),
     "log=1; log=11; log=11", CODESYS},
    {"final-scans-first-then-by-name", "go : BOOL; log : LINT;",
     "INITIAL_STEP A: zulu(N); END_STEP STEP B: Bravo(N); alpha(N); END_STEP " A_TO_B_AND_BACK LOGS("zulu", 3)
         LOGS("Bravo", 2) LOGS("alpha", 1),
     "go=1 -> log=3; log=3312; go=0 -> log=331212; log=331212123", CODESYS},
    {"underscore-is-open", "log : LINT;",
     "INITIAL_STEP A: a_b(N); ab(N); END_STEP " LOGS("a_b", 1) LOGS("ab", 2), "log=?", CODESYS},
    {"underscore-is-harmless", "m, n : INT;",
     "INITIAL_STEP A: a_b(N); ab(N); END_STEP ACTION a_b: m := 1; END_ACTION ACTION ab: n := 2; END_ACTION",
     "m=1 n=2", CODESYS},
    {"timed", "late, brief : BOOL;", "INITIAL_STEP A: late(D, T#20ms); brief(L, T#20ms); END_STEP",
     "dt=10 -> A.T=0 late=0 brief=1; A.T=10 late=0 brief=1; A.T=20 late=1 brief=0", CODESYS},
    {"reentry-is-open", "go : BOOL;", "INITIAL_STEP A: END_STEP TRANSITION FROM A TO A := go; END_TRANSITION",
     "dt=10 -> A.T=0; go=1 -> A.T=10; A.X=1 A.T=?", CODESYS},
    {"falling-edge", "go : BOOL; f : F_TRIG;", "f(CLK := go);", "f.Q=0; go=1 -> f.Q=0; go=0 -> f.Q=1; f.Q=0",
     CODESYS},
    {"timer", "go : BOOL; slow, instant : TON;",
     "slow(IN := go, PT := T#10ms); instant(IN := go, PT := T#0s);",
     "dt=10 go=1 -> slow.Q=0 instant.Q=?; slow.Q=1", CODESYS},
    {"counters", "go : BOOL; up : CTU; down : CTD;", "up(CU := go, PV := 1); down(CD := go, PV := 1);",
     "go=1 -> up.CV=1 down.CV=0; go=0 -> up.Q=1; go=1 -> up.CV=?", CODESYS},
};

/* B has entry, main and exit actions (1, 2, 3), a maximum time, and a stored lamp; A has an entry action (4).
 */
static void play_with_flag(const char *flags, const char *script)
{
    g_autofree char *variables = g_strdup_printf(
        "VAR_INPUT go, %s : BOOL; END_VAR VAR lamp, SFCError : BOOL; log : LINT; END_VAR", flags);
    g_autoptr(SfcProject) project = sfc_test_project(&(SfcTestCase){
        .variables = variables,
        .code = "INITIAL_STEP A: END_STEP STEP B: lamp(S); END_STEP " A_TO_B_AND_BACK LOGS("Enter", 1)
            LOGS("Stay", 2) LOGS("Leave", 3) LOGS("Begin", 4)});
    SfcBody *body = sfc_project_main_pou(project)->body;
    SfcElement *a = body->elements->pdata[0], *b = body->elements->pdata[1];
    sfc_text_set(&sfc_codesys_step_ensure(a)->entry_action, "Begin");
    sfc_text_set(&sfc_codesys_step_ensure(b)->entry_action, "Enter");
    sfc_text_set(&sfc_codesys_step_ensure(b)->active_action, "Stay");
    sfc_text_set(&sfc_codesys_step_ensure(b)->exit_action, "Leave");
    sfc_text_set(&sfc_codesys_step_ensure(b)->max_time, "T#15ms");
    sfc_state_free(sfc_test_play(project, CODESYS, script));
}

static void test_step_actions(void)
{
    play_with_flag("SFCReset", "dt=10 go=1 -> log=4; log=412; go=0 -> log=4122 SFCError=0; log=412234 A.X=1");
}

static void test_restarting(void)
{
    play_with_flag(
        "SFCReset",
        "dt=10 go=1 -> A.X=1; lamp=1; B.X=1; SFCError=1; SFCReset=1 -> A.X=1 B.X=0 SFCError=0 lamp=? log=?;"
        "A.X=1; SFCReset=0 -> B.X=1");
    play_with_flag("SFCInit",
                   "SFCInit=1 go=1 -> A.X=1 log=0; A.X=1 log=0; SFCInit=0 -> A.X=1 log=4; B.X=1 log=412");
}

static void test_pausing(void)
{
    play_with_flag("SFCPause", "dt=10 go=1 -> log=4; SFCPause=1 -> A.X=1 log=4; SFCPause=0 -> B.X=1 log=412;"
                               "SFCPause=1 -> log=412 lamp=1; SFCPause=0 -> log=4122 B.T=?");
}

static void test_timeouts(void)
{
    play_with_flag("SFCEnableLimit",
                   "dt=20 go=1 -> A.X=1; B.T=0; B.T=20 SFCError=0; SFCEnableLimit=1 -> SFCError=1");
    play_with_flag("SFCQuitError",
                   "dt=20 go=1 -> A.X=1; B.T=0; SFCError=1 log=4122; SFCQuitError=1 -> SFCError=0 log=4122;"
                   "SFCQuitError=0 -> B.T=0 SFCError=0; SFCError=1");
}

static void test_flag_that_is_not_in_use(void)
{
    g_autoptr(SfcProject) project = sfc_test_project(
        &(SfcTestCase){.variables = "go, SFCInit : BOOL;",
                       .code = "INITIAL_STEP A: END_STEP STEP B: END_STEP " A_TO_B_AND_BACK});
    sfc_codesys_chart_ensure(sfc_project_main_pou(project)->body)->has_flag_settings = TRUE;
    sfc_state_free(sfc_test_play(project, CODESYS, "go=1 SFCInit=1 -> A.X=1; B.X=1"));
    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    g_assert_null(sfc_project_write_text(project, CODESYS, diagnostics));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    sfc_test_add_cases("/codesys", cases, G_N_ELEMENTS(cases));
    g_test_add_func("/codesys/step-actions", test_step_actions);
    g_test_add_func("/codesys/restarting", test_restarting);
    g_test_add_func("/codesys/pausing", test_pausing);
    g_test_add_func("/codesys/timeouts", test_timeouts);
    g_test_add_func("/codesys/flag-that-is-not-in-use", test_flag_that_is_not_in_use);
    return g_test_run();
}
