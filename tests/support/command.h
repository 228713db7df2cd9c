/* The built `sfcert`, run as a user runs it. */
#pragma once

#include <gio/gio.h>

/* Asserts the exit status, and that the output or the messages hold `expected`. */
void sfc_test_run(int status, const char *expected, ...) G_GNUC_NULL_TERMINATED;
