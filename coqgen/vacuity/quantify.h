/* Takes the inputs of a scan out of a condition, with binary decision diagrams. */
#pragma once

#include "coqgen/circuit/circuit.h"

/* Sets `possible` to a literal over the latches' `before`: some values of the ports make `condition` true.
 * They must do so in at least one state, and the circuit must have no goals. FALSE if it takes too much, as
 * it can with products. */
gboolean sfc_circuit_quantify_ports(SfcCircuit *circuit, SfcLit condition, SfcLit *possible);
