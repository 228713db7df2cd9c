/* The moves of the CertPLC report's profiles, under which each scan of a sealed program is one move. */
#pragma once

#include "model/core/chart.h"
#include "model/core/property.h"

typedef enum {
    SFC_MOVE_STARTUP, /* scan 1, which changes nothing */
    SFC_MOVE_OUTSIDE, /* inputs change and time passes */
    SFC_MOVE_EXECUTE,
    SFC_MOVE_FIRE,
    SFC_MOVE_REACTIVATE,
} SfcMoveKind;

typedef struct {
    SfcMoveKind kind;
    union {
        const SfcAction *action;
        const SfcTransition *transition;
        const SfcStep *step;
    };
    const SfcExpr *possible; /* for a move of the chart, priorities apart */
} SfcMove;

typedef struct SfcMoves {
    GPtrArray *menu; /* SfcMove: those of the chart */
    const SfcVar
        *choice; /* an input: a place in the menu, from 1. Where that cannot happen, the outside moves. */
    const SfcVar *taken;
} SfcMoves;

/* The move that a scan made, from the value that it left in `taken`. */
const SfcMove *sfc_moves_get_taken(const SfcMoves *moves, SfcInt taken);

/* Whether the input only says which move comes next, and so is none of the user's. */
gboolean sfc_is_move_choice(const SfcProgram *program, const SfcVar *var);

/* Sealing makes each assumption conditional on a move of the outside; this is its formula without that. */
const SfcFormula *sfc_assumption_as_stated(const SfcProgram *program, const SfcProperty *assumption);
