/* Verdicts as the command line prints them. */
#pragma once

#include "coqgen/check/check.h"

/* For people. */
char *sfc_cli_report_text(const SfcReport *report);
