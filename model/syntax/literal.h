/* The spellings of numbers, durations and dates. Each function reads one literal from the start of `text`
 * into `token` (kind, value or problem) and returns its end. */
#pragma once

#include "model/syntax/lexer.h"

const char *sfc_read_number(const char *text, SfcToken *token);

/* These two start after the #. */
const char *sfc_read_duration(const char *text, SfcToken *token);
const char *sfc_read_date(const char *text, SfcToken *token);
