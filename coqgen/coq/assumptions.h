/* Reads what `Print Assumptions` printed. */
#pragma once

/* NULL if the theorem assumes nothing but Coq's own machine integers and arrays. Otherwise the first line
 * that says it does, or that is not understood. */
char *sfc_coq_dup_assumption(const char *output);
