/* Small programs, and scripts that say what they must do scan by scan.
 *
 * A script such as "a=1 dt=20 -> x=5 y=?; a=0 -> x=6" sets inputs before each arrow and checks cells after
 * it;
 * `?` stands for a value that rests on an abstraction. "error at WORD: words" instead demands exactly one
 * error, which points at WORD and holds those words. */
#pragma once

#include "model/elaborate/elaborate.h"
#include "model/run/simulator.h"

typedef struct {
    const char *name;
    const char *variables; /* whole VAR sections, or the inside of one */
    const char *code;      /* one action that always runs, or a chart from INITIAL_STEP on */
    const char *script;
    SfcProfile profile;
    const char *library;   /* what stands before the program; may be NULL */
    const char *sentences; /* may be NULL */
} SfcTestCase;

/* The program is called main. */
char *sfc_test_dup_program_text(const SfcTestCase *test);
SfcProject *sfc_test_project(const SfcTestCase *test);

/* It must succeed. */
SfcProgram *sfc_test_elaborate(const SfcProject *project, SfcElaborateOptions options);

/* Gives the state after the last scan; NULL for a script that demands an error. */
SfcState *sfc_test_play(const SfcProject *project, SfcProfile profile, const char *script);

void sfc_test_add_cases(const char *prefix, const SfcTestCase *cases, guint count);
