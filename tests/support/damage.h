/* Damage that leaves far more of a file readable than random bytes do. */
#pragma once

#include <glib.h>

/* Drops or repeats a few lines, words or values of `source`, which is not empty. */
char *sfc_test_dup_damaged(const char *source, GRand *random);
