/* Runs core code on words in place of values; mirrors Checker/Symbolic.v. */
#pragma once

#include "coqgen/circuit/word.h"
#include "model/core/property.h"

/* The arrays go by cell index, with NULL for what is left out of the cone. */
typedef struct {
    SfcAig *aig;
    SfcWords *words;
    guint cell_count;
    const SfcWord **before, **now, **outside;
} SfcSymbolicState;

void sfc_symbolic_execute(SfcSymbolicState *state, const SfcStmt *stmt);
const SfcWord *sfc_symbolic_evaluate(const SfcSymbolicState *state, const SfcExpr *expr);
SfcLit sfc_symbolic_judge(const SfcSymbolicState *state, const SfcFormula *formula);
