/* Whether the assumptions let every run go on. */
#pragma once

#include "coqgen/process/limit.h"
#include "model/core/program.h"

typedef enum { SFC_DEAD_END_NONE, SFC_DEAD_END_FOUND, SFC_DEAD_END_UNDECIDED } SfcDeadEnd;

/* Looks, at any depth, for a reachable state from which no input keeps the assumptions. `scans` gets the
 * length of a run to one. The program must have a first scan. */
SfcDeadEnd sfc_find_dead_end(SfcProgram *program, const SfcLimit *limit, guint *scans);
