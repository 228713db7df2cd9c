/* Proofs by tactic and by hand: what must pass, and what must never be shown as proved. */
#include "model/base/each.h"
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

static void assert_reason(const SfcReport *report, const char *name, const char *part)
{
    const char *reason = sfc_test_result(report, name)->reason;
    if (reason == NULL || strstr(reason, part) == NULL)
        g_test_fail_printf("%s: %s", name, reason);
}

static void test_never_proved(void)
{
    g_autoptr(SfcReport) report = sfc_test_expect_case(&(SfcTestCase){
        .variables = "x : INT;",
        "x := 1;",
        .sentences =
            "Definition reachable (p : program) (s : state) := False.\n"
            "Lemma open_admitted : False. Proof. Admitted.\n"
            "Lemma open_borrowed : False. Proof. From Certificate Require Hand1. exact Hand1.open_admitted. "
            "Qed.\n"
            "Lemma open_swapped : False. Proof. Abort All. Theorem open_swapped : True. exact I. Qed.\n"
            "Lemma open_shadowed : forall s, reachable chart s -> False. Proof. auto. Qed.\n"});
    assert_reason(report, "open_admitted", "Admitted");
    assert_reason(report, "open_borrowed", "rests on an axiom");
    assert_reason(report, "open_swapped", "first sentence");
    assert_reason(report, "open_shadowed", "incomplete");
}

#define LOOP "abstract (exact ((fix f (n : nat) : False := f n) O))."

/* Coq accepts most of these, and lists no assumption. */
static void test_commands(void)
{
    g_autoptr(SfcReport) report = sfc_test_expect_case(&(SfcTestCase){
        .variables = "x : INT;",
        "x := 1;",
        .sentences =
            "Lemma open_unguarded : False. Proof. Unset Guard Checking. " LOOP " Set Guard Checking. Qed.\n"
            "Lemma open_bullet : False. Proof. -(* c *)Unset Guard Checking. " LOOP " Qed.\n"
            "Lemma open_brace : False. Proof. 0x1 : { Unset Guard Checking. " LOOP " } Qed.\n"
            "Lemma open_named : False. Proof. refine ?[G]. [ G ]: { Unset Guard Checking. " LOOP " } Qed.\n"
            "Lemma open_timed : False. Proof. Time Unset Guard Checking. " LOOP " Qed.\n"
            "Lemma open_attribute : False. Proof. #[local] Unset Guard Checking. " LOOP " Qed.\n"
            "Lemma open_axiom : False. Proof. Axiom bad : False. exact bad. Qed.\n"
            "Lemma open_quoted : True (* 2\" *) /\\ False (* 3\" *) /\\ True. Proof. now split. Qed.\n"
            "Invariant open_hidden : x = 2 by idtac (* \" *) \" *). Unset Guard Checking. (* \" .\n"
            "Lemma ordinary (n : Z) : n / 2 * 2 <= n /\\ True. Proof. (* Unset \"this\". *) Show. split.\n"
            "  1: { Z.div_mod_to_equations. lia. } idtac \"No. Load\". all: exact I. Qed.\n"});
    SFC_EACH (const SfcResult, result, report->results)
        if (result_index < 7)
            assert_reason(report, result->property->name, "may not use the command");
    assert_reason(report, "open_quoted", "quotation mark");
    assert_reason(report, "open_hidden", "quotation mark");
    g_assert_cmpuint(sfc_test_result(report, "open_unguarded")->fault_at.column, ==, 38);
}

static void test_notation(void)
{
    g_autoptr(SfcReport) report = sfc_test_expect_case(
        &(SfcTestCase){.variables = "x : INT;",
                       "x := 1;",
                       .sentences = "Fixpoint f (n : nat) (a b : Z) {struct n} : Prop := True\n"
                                    "  where \"a < b\" := (f O a b) : type_scope.\n"
                                    "Lemma open_absurd : 2 < 1. Proof. exact I. Qed.\n"});
    assert_reason(report, "open_absurd", "notation");
    g_assert_cmpuint(sfc_test_result(report, "open_absurd")->fault_at.line, ==, 2);
}

/* Under x = 10, the only exit of Init that is open leads to Done. */
static void test_forced_successor(void)
{
    sfc_report_free(sfc_test_expect_case(&(SfcTestCase){
        .variables = "x : INT;",
        SFC_TEST_LOOP,
        .profile = SFC_PROFILE_CERTPLC,
        .sentences =
            "Lemma ends s : reachable chart s -> active s Init -> value s x = 10 ->\n"
            "  forall o c time, moves chart o (current s) c time ->\n"
            "  let s' := Moment (current s) c in ~ active s' Init -> active s' Done.\n"
            "Proof.\n"
            "  revert s. apply (forced_successor chart chart_is_well_formed (fun s => value s x = 10)).\n"
            "  - now left.\n"
            "  - intros t Ht Hsource s Hs Hx o Hopen. pose proof (values_in_types s Hs).\n"
            "    assert (knows o s []) by constructor. unfold is_open in Hopen.\n"
            "    destruct Ht as [<-|[<-|[<-|[<-|[]]]]]; try (now left); try (now destruct Hsource);\n"
            "      exfalso; use_condition; sfc_arithmetic.\n"
            "Qed.\n"}));
}

/* Each step of the ring has a test of its own, which must not double the cases. */
static void test_ring(void)
{
    enum { STEPS = 8 };
    g_autoptr(GString) chart = g_string_new("INITIAL_");
    g_autoptr(GString) sentence = g_string_new("Invariant alive : False");
    for (guint i = 0; i < STEPS; i++) {
        g_string_append_printf(chart,
                               "STEP S%u: END_STEP TRANSITION FROM S%u TO S%u := go%u; END_TRANSITION\n", i,
                               i, (i + 1) % STEPS, i);
        g_string_append_printf(sentence, " \\/ active S%u", i);
    }
    g_string_append(sentence, " by sfc_invariant.");
    sfc_report_free(sfc_test_expect_case(
        &(SfcTestCase){.variables = "VAR_INPUT go0, go1, go2, go3, go4, go5, go6, go7 : BOOL; END_VAR",
                       chart->str,
                       .sentences = sentence->str}));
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
    g_test_add_data_func("/proofs/codesys", GINT_TO_POINTER(SFC_PROFILE_CODESYS), test_scan_profile);
    g_test_add_func("/proofs/ring", test_ring);
    g_test_add_func("/proofs/forced-successor", test_forced_successor);
    g_test_add_func("/proofs/commands", test_commands);
    g_test_add_func("/proofs/notation", test_notation);
    g_test_add_func("/proofs/lemmas", test_lemmas);
    g_test_add_func("/proofs/never-proved", test_never_proved);
    g_test_add_func("/proofs/own-block", test_own_block);
    g_test_add_func("/proofs/diagram-as-block", test_diagram_as_block);
    g_test_add_func("/proofs/consent", test_consent);
    return g_test_run();
}
