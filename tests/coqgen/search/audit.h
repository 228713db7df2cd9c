/* Checks what a search returns, by means that share nothing with how it was found. */
#pragma once

#include "coqgen/search/search.h"

/* Searches all the program's properties, and fails the test unless each run replays in the simulator and
 * each invariant is inductive. */
SfcSearchResult *sfc_search_audited(SfcProgram *program, double seconds);

/* A sealed program from a textual chart and its sentences. */
SfcProgram *sfc_test_compile(const char *chart, const char *sentences);

/* Seconds that no test comes near, however busy the machine. */
#define SFC_TEST_PATIENCE 600
