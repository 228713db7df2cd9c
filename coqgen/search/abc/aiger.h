/* Circuits in binary AIGER, the input of ABC and other model checkers. */
#pragma once

#include "coqgen/search/system/netlist.h"
#include "model/core/program.h"

/* The plain circuit, with a bad output for each property. Assumptions are folded into the outputs. NULL if
 * it is too large. */
GBytes *sfc_aiger_export(SfcProgram *program, GError **error);

/* `scan` is laid out as a system's, and `initial` has a bit for each latch. In the file every latch starts at
 * 0, so those that start at 1 are inverted. One more latch remembers a scan that was not allowed, and keeps
 * the outputs off from then on. */
GString *sfc_aiger_write(const SfcNetlist *scan, guint latch_count, guint output_count,
                         const SfcBits *initial);
