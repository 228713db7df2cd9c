/* Checks small programs whose properties say by their names what Coq must make of them. */
#pragma once

#include "coqgen/check/check.h"
#include "tests/support/scripts.h"

/* A name that starts with "false_" must be refuted, one with "open_" unknown, and any other proved. */
SfcReport *sfc_test_expect_verdicts(const SfcProject *project, SfcElaborateOptions options,
                                    gboolean trusts_coq_text);

/* The same, trusting the test's own Coq text. */
SfcReport *sfc_test_expect_case(const SfcTestCase *test);

const SfcResult *sfc_test_result(const SfcReport *report, const char *name);

#define SFC_TEST_LOOP \
    "INITIAL_STEP Init: END_STEP STEP Step2: Inc(N); END_STEP STEP Done: END_STEP STEP Lost: END_STEP\n" \
    "TRANSITION FROM Init TO Step2 := x < 10; END_TRANSITION\n" \
    "TRANSITION FROM Step2 TO Init := TRUE; END_TRANSITION\n" \
    "TRANSITION FROM Init TO Done := x = 10; END_TRANSITION\n" \
    "TRANSITION FROM Init TO Lost := x > 10; END_TRANSITION\n" \
    "ACTION Inc: x := x + 1; END_ACTION"
