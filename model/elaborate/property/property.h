/* The sentences of a POU: its settings, which of its variables are inputs, its assumptions and properties. */
#pragma once

#include "model/elaborate/code/code.h"
#include "model/syntax/clause.h"

/* setting.c. `clauses` holds SfcClause. FALSE after an error. */
gboolean sfc_read_profile(const GPtrArray *clauses, SfcProfile *profile, SfcDiagnostics *diagnostics);
void sfc_apply_settings(SfcElab *e, const GPtrArray *clauses);
SfcInt sfc_clause_time(SfcElab *e, const SfcClause *clause, guint index);

/* property.c. `body` is what the program does in a scan. */
void sfc_add_properties(SfcElab *e, const GPtrArray *clauses, const SfcStmt *body);

/* Comes before the code, whose calls it bears on. */
void sfc_add_definitions(SfcElab *e, const GPtrArray *clauses);

/* Assumes that inputs of an enumeration or a subrange hold one of its values. */
void sfc_assume_types(SfcElab *e, const SfcStmt *body);

/* formula.c */
typedef struct {
    SfcElab *e;
    gboolean old;
    const SfcEffects *assuming; /* in an Assume: the effects of the program; else NULL */
} SfcReading;

const SfcFormula *sfc_read_formula(SfcReading reading, const SfcAst *ast);
const SfcFormula *sfc_read_active(SfcReading reading, const SfcAst *step);
