/* Executes a sealed program scan by scan, and tracks which values rest on an abstraction. */
#pragma once

#include "model/core/property.h"
#include "model/run/run.h"

/* The memory at the end of a scan, with the memory before it. */
typedef struct SfcState SfcState;

typedef enum { SFC_TRUTH_FALSE, SFC_TRUTH_TRUE, SFC_TRUTH_UNKNOWN } SfcTruth;

/* The start-up state. */
SfcState *sfc_state_new(SfcProgram *program);
SfcState *sfc_state_copy(const SfcState *state);
void sfc_state_free(SfcState *state);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcState, sfc_state_free)

/* Runs one scan on the values that `run` gives for its scan number `scan`. */
void sfc_state_scan(SfcState *state, const SfcRun *run, guint scan);

/* The same, and calls `observer` just before each assignment. */
typedef void (*SfcObserver)(const SfcState *state, const SfcStmt *assignment, gpointer data);
void sfc_state_scan_observed(SfcState *state, const SfcRun *run, guint scan, SfcObserver observer,
                             gpointer data);

SfcProgram *sfc_state_get_program(const SfcState *state);
SfcInt sfc_state_value(const SfcState *state, const SfcVar *var);

/* FALSE when the cell's value may depend on an unknown. */
gboolean sfc_state_is_known(const SfcState *state, const SfcVar *var);

/* FALSE when the value may depend on an unknown, or needs more than 127 bits. */
gboolean sfc_state_evaluate(const SfcState *state, const SfcExpr *expr, SfcInt *value);

SfcTruth sfc_state_judge(const SfcState *state, const SfcFormula *formula);

/* Whether the scan that led here kept every assumption. */
SfcTruth sfc_state_is_allowed(const SfcState *state);

/* Whether a run that ends here settles the property: it breaks it or, for Reachable, shows it.
 * `waited` belongs to one property, starts at 0, and must see every scan. */
SfcTruth sfc_state_settles(const SfcState *state, const SfcProperty *property, SfcInt *waited);
