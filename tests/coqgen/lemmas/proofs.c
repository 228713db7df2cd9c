/* Proofs by tactic and by hand: what must pass, and what must never be shown as proved. */
#include "tests/coqgen/lemmas/expect.h"

static void test_tactics(void)
{
    g_autoptr(SfcReport) report = sfc_test_expect_case(
        &(SfcTestCase){.variables = "x : INT;",
                       SFC_TEST_LOOP,
                       .profile = SFC_PROFILE_CERTPLC,
                       .sentences = "Invariant typed : -32768 <= x <= 32767 by sfc_invariant.\n"
                                    "Invariant open_untrue : x <= 5 by sfc_invariant.\n"
                                    "Invariant bounded : 0 <= x <= 10.\n"
                                    "Unreachable never_lost : active Lost by sfc_unreachable.\n"
                                    "Successor leaves : old (active Init /\\ x >= 10) /\\ ~ active Init -> "
                                    "active Done by sfc_successor.\n"});
    const SfcResult *untrue = sfc_test_result(report, "open_untrue");
    g_assert_cmpuint(untrue->fault_at.line, ==, 2);
    g_assert_nonnull(strstr(untrue->goals, "Case (Execute Inc)"));
    g_assert_nonnull(strstr(untrue->goals, "value s' x = wrap INT (value s x + 1)"));
}

static void test_scan_profile(gconstpointer profile)
{
    sfc_report_free(sfc_test_expect_case(&(SfcTestCase){
        .variables = "VAR_INPUT amount : INT; END_VAR VAR n : INT; END_VAR",
        "INITIAL_STEP Up: Add(N); END_STEP STEP Rest: END_STEP\n"
        "TRANSITION FROM Up TO Rest := n > 50; END_TRANSITION TRANSITION FROM Rest TO Up := TRUE; "
        "END_TRANSITION\n"
        "ACTION Add: IF n < 90 THEN n := n + amount; ELSE n := 0; END_IF; END_ACTION",
        .profile = GPOINTER_TO_INT(profile),
        .sentences = "Assume small : 0 <= amount <= 10.\n"
                     "Invariant in_range : 0 <= n < 100 /\\ ~ (active Up /\\ active Rest) by sfc_invariant.\n"
                     "Invariant open_tight : n < 99 by sfc_invariant."}));
}

static void test_lemmas(void)
{
    g_autoptr(SfcReport) report = sfc_test_expect_case(
        &(SfcTestCase){.variables = "x : INT;",
                       SFC_TEST_LOOP,
                       .profile = SFC_PROFILE_CERTPLC,
                       .sentences = "Invariant bounded : 0 <= x <= 10.\n"
                                    "Lemma open_wrong (n : Z) : n > 0 -> n > 1.\n"
                                    "Proof. intros H. lia. Qed.\n"
                                    "Lemma from_automatic s : reachable chart s -> value s x <= 11 /\\ incl "
                                    "(active_steps (current s)) [Init; Step2; Done; Lost].\n"
                                    "Proof. intros Hs. pose proof (bounded s Hs). split; [lia|exact "
                                    "(only_declared_steps s Hs)]. Qed.\n"});
    const SfcResult *wrong = sfc_test_result(report, "open_wrong");
    g_assert_cmpuint(wrong->fault_at.line, ==, 3);
    g_assert_cmpuint(wrong->fault_at.column, ==, 18);
    g_assert_nonnull(strstr(wrong->goals, "H : n > 0"));
}

static void test_never_proved(void)
{
    g_autoptr(SfcReport) report = sfc_test_expect_case(&(SfcTestCase){
        .variables = "x : INT;",
        "x := 1;",
        .sentences =
            "Definition reachable (p : program) (s : state) := False.\n"
            "Lemma open_admitted : False. Proof. Admitted.\n"
            "Lemma open_axiom : False. Proof. Axiom bad : False. exact bad. Qed.\n"
            "Lemma open_unguarded : False. Proof. Unset Guard Checking. exact ((fix f (n : nat) : False := f "
            "n) O). Qed.\n"
            "Lemma open_swapped : False. Proof. Abort All. Example open_swapped : True. exact I. Qed.\n"
            "Lemma open_shadowed : forall s, reachable chart s -> False. Proof. auto. Qed.\n"});
    const char *causes[][2] = {{"open_admitted", "Admitted"},
                               {"open_axiom", "bad"},
                               {"open_unguarded", "guarded"},
                               {"open_swapped", "first sentence"},
                               {"open_shadowed", "incomplete"}};
    for (guint i = 0; i < G_N_ELEMENTS(causes); i++) {
        const char *reason = sfc_test_result(report, causes[i][0])->reason;
        if (strstr(reason, causes[i][1]) == NULL)
            g_test_fail_printf("%s: %s", causes[i][0], reason);
    }
}

static void test_own_block(void)
{
    sfc_report_free(sfc_test_expect_case(&(SfcTestCase){
        .variables = "VAR_INPUT wanted : INT; END_VAR VAR speed : INT; moving : BOOL; END_VAR",
        "speed := APPROACH(speed, wanted); moving := TRUE;",
        .library = "FUNCTION APPROACH : INT VAR_INPUT was, goal : INT; END_VAR END_FUNCTION",
        .sentences = "Definition APPROACH (was goal : Z) : Z := ramp 5 was (limit 0 goal 100).\n"
                     "Invariant independent : moving. Invariant open_to_search : speed <= 100.\n"
                     "Invariant gentle : 0 <= speed <= 100 /\\ speed <= old speed + 5 by sfc_invariant.\n"
                     "Invariant open_untrue : speed <= 99 by sfc_invariant."}));
}

static void test_diagram_as_block(void)
{
    sfc_report_free(sfc_test_expect_case(&(SfcTestCase){
        .variables = "speed : INT;",
        "speed := SOFT(100);",
        .library = "FUNCTION SOFT : INT VAR_INPUT goal : INT; END_VAR END_FUNCTION",
        .sentences = "Definition soft_start : diagram := [ReadGlobal (variable 1 INT); Delay 0 2%nat;\n"
                     "  Apply (block2 (ramp 5)) [1; 0]%nat; WriteGlobal (variable 2 INT) 2%nat].\n"
                     "Definition SOFT (goal : Z) : Z :=\n"
                     "  as_function soft_start eq_refl 3 [(variable 1 INT, goal)] (variable 2 INT).\n"
                     "Invariant sliced : speed = 15\n"
                     "  by (sfc_invariant; assert (wrap INT (SOFT 100) = 15) by reflexivity; congruence)."}));
}

static void test_consent(void)
{
    if (!g_test_subprocess()) {
        g_test_trap_subprocess(NULL, 0, G_TEST_SUBPROCESS_INHERIT_STDERR);
        g_test_trap_assert_passed();
        return;
    }
    g_setenv("SFCERT_BWRAP", "/nonexistent/bwrap", TRUE);
    g_autoptr(SfcProject) project = sfc_test_project(&(SfcTestCase){
        .variables = "x : INT;", "x := 1;", .sentences = "Lemma open_easy : True. Proof. exact I. Qed."});
    g_autoptr(SfcReport) refused = sfc_test_expect_verdicts(project, (SfcElaborateOptions){0}, FALSE);
    g_assert_true(sfc_test_result(refused, "open_easy")->needs_consent);
    g_autoptr(SfcReport) trusted =
        sfc_check(refused->program, &(SfcCheckOptions){.trusts_coq_text = TRUE}, NULL);
    g_assert_true(sfc_test_result(trusted, "open_easy")->certified);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/proofs/tactics", test_tactics);
    g_test_add_data_func("/proofs/iec", GINT_TO_POINTER(SFC_PROFILE_IEC), test_scan_profile);
    g_test_add_data_func("/proofs/openplc", GINT_TO_POINTER(SFC_PROFILE_OPENPLC), test_scan_profile);
    g_test_add_func("/proofs/lemmas", test_lemmas);
    g_test_add_func("/proofs/never-proved", test_never_proved);
    g_test_add_func("/proofs/own-block", test_own_block);
    g_test_add_func("/proofs/diagram-as-block", test_diagram_as_block);
    g_test_add_func("/proofs/consent", test_consent);
    return g_test_run();
}
