/* Verdicts as JUnit XML, for build pipelines. */
#pragma once

#include "coqgen/check/check.h"

/* A test suite for each report (SfcReport). A refuted property is a failure, and an unknown one an error. */
char *sfc_cli_junit(const GPtrArray *reports, gboolean strict);
