/* A folder in which tests run the commands. It starts with a.st, and holds their "tmp" and "user cache". */
#pragma once

#include <glib.h>

/* The text of a.st. */
extern const char cli_chart[];

/* In place of g_test_run(). */
int cli_run_tests(void);

/* Writes a shell script, and points SFCERT_COQC at it. */
void cli_fake_coq(const char *name, const char *commands);

void cli_assert_no_scratch_is_left(void);
