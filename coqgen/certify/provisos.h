/* What stands with a verdict: the premises that its proof needs and that are not proved, and what a Response
 * really promises. */
#pragma once

#include "coqgen/certify/result.h"

/* Fills in `provided` anew, from the program's premises and the report's claims. A claim makes up for its
 * premise only if it is proved, and certified where the result is. Results that are not proved get none. */
void sfc_report_settle_provisos(SfcReport *report);

/* The same, whatever the verdicts are. A new report starts so, which makes it safe to show at any time. */
void sfc_report_presume_provisos(SfcReport *report);

/* Warns of each proved Response whose deadline is shorter than any scan. */
void sfc_warn_of_deadlines(SfcReport *report);

/* Warns of each counterexample that breaks a premise on its way, so that the controller may not follow it. */
void sfc_warn_of_broken_premises(SfcReport *report);

/* For a proved Response, its deadline plus the longest scan, in ms; -1 for other results, and if nothing
 * bounds a scan. */
SfcInt sfc_worst_case(const SfcProgram *program, const SfcResult *result);

/* For a proved Response, a phrase that says so; else NULL. */
char *sfc_describe_worst_case(const SfcProgram *program, const SfcResult *result);
