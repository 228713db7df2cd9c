/* A check that shows how far it is, on one line of standard error, if that is a terminal. */
#pragma once

#include "coqgen/check/check.h"

SfcReport *sfc_cli_check_with_progress(SfcProgram *program, SfcCheckOptions options, GError **error);
