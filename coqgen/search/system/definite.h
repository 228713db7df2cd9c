/* Three-valued logic, for finding runs that hold whatever the abstracted constructs do. */
#pragma once

#include "coqgen/search/system/system.h"

/* A system in which a scan is allowed, or bad, only if it is so for all values of the unknowns. It has more
 * latches, which mark those bits of the state that are not known. Only `scan` describes it, so it serves
 * to find runs and not to prove. */
SfcSystem *sfc_system_new_definite(SfcCircuit *circuit);
