/* Real Coq, for tests. */
#pragma once

#include "coqgen/coq/coq.h"
#include "model/core/program.h"

/* What Coq printed; the test fails unless Coq accepts the file. */
char *sfc_test_coq_accepts(const SfcCoq *coq, const char *name, const char *text);

/* The test fails unless Coq rejects the file with a message that holds `cause`. */
void sfc_test_coq_rejects(const SfcCoq *coq, const char *text, const char *cause);

/* With the program's Chart.v and Properties.v compiled, unless it is NULL. */
SfcCoq *sfc_test_coq_new(const SfcProgram *program);
