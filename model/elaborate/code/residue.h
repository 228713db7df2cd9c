/* Times as matiec keeps them: in seconds and nanoseconds. The core counts whole milliseconds, so what a time
 * holds besides those travels beside it as an SfcResidue. It decides between times of equal milliseconds.
 * Under a runtime without `time_keeps_fractions` no value has a residue, and nothing here emits anything. */
#pragma once

#include "model/elaborate/code/code.h"

#define SFC_MS_IN_SECOND 1000

/* time-literal.c */
SfcResidue sfc_literal_residue(SfcElab *e, const SfcAst *literal);

/* residue.c. The first says whether the second applies. */
gboolean sfc_keeps_residue(const SfcElab *e, SfcValue value);
SfcValue sfc_operate_on_times(SfcElab *e, SfcOperator op, SfcValue a, SfcValue b, SfcLocation at);

gboolean sfc_has_residue(SfcResidue residue);
SfcResidue sfc_choose_residue(SfcElab *e, const SfcExpr *test, SfcResidue then, SfcResidue otherwise);

/* `then` if `left` is less than `right`, else `otherwise`; all four are times. */
SfcValue sfc_choose_time(SfcElab *e, SfcValue left, SfcValue right, SfcValue then, SfcValue otherwise);

/* The seconds that a time holds, without its nanoseconds. */
const SfcExpr *sfc_whole_seconds(SfcElab *e, SfcValue time);

/* The first reading of a clock, in milliseconds, at which it has reached `duration`. The clock is the time of
 * `step`, or if that is NULL an exact one. */
const SfcExpr *sfc_when_reached(SfcElab *e, SfcValue duration, const SfcStep *step);

/* residue-cells.c: a variable gets cells for its residue once a value with one is stored in it. */
SfcResidue sfc_node_residue(SfcElab *e, SfcNode *node);
SfcResidue sfc_load_residue(SfcElab *e, const SfcPlace *place);
SfcResidue sfc_hold_residue(SfcElab *e, SfcValue value);
void sfc_store_residue(SfcElab *e, SfcNode *node, SfcResidue held);
void sfc_initialize_residue(SfcElab *e, SfcNode *node, SfcResidue residue);

/* `uncarried`, which for a step's time is tracked only from when it is first asked for here; or NULL. */
const SfcExpr *sfc_uncarried(SfcElab *e, SfcResidue residue);

/* Says that the code can tell a time from one that is a nanosecond shorter. */
void sfc_note_fine_comparison(SfcElab *e);

/* An unknown that belongs to no place in the code, and is the same throughout a scan. */
const SfcExpr *sfc_unknown_for_scan(SfcElab *e, SfcType type, const char *what, SfcLocation at);

/* Emits what must come just before each run of the chart. */
void sfc_age_residues(SfcElab *e, const SfcChart *chart);

/* Sets the residues of initial values and inputs, once it is known what the inputs are. */
void sfc_start_residues(SfcElab *e);
