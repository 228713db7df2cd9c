/* The premises that single operations bring. */
#pragma once

#include "model/elaborate/code/code.h"
#include "model/elaborate/context/premise.h"

/* hazard.c. `op` is / or MOD; an operand that is not modelled has no `expr`. */
void sfc_note_division(SfcElab *e, SfcOperator op, SfcValue dividend, SfcValue divisor, SfcLocation at);

/* `element` is chosen from `array` by `index`. */
void sfc_note_index(SfcElab *e, SfcPlace *element, const SfcShape *array, const SfcExpr *index);

/* The code in hand writes or calls `place`, or hands it to something that may. */
void sfc_note_stray_write(SfcElab *e, const SfcPlace *place);

typedef struct {
    const SfcPou *block; /* whose body, method or accessor runs; NULL if it may be any */
    SfcLocation at;
    const char *where;
} SfcUnfollowedCall;

/* The code of `callee` is not written out, so its own premises are not noted. It may be the project's. */
void sfc_note_unfollowed_call(SfcElab *e, const SfcPlace *callee, SfcLocation at);

/* termination.c. A loop whose first rounds have been emitted. */
typedef struct {
    const SfcVar *going;   /* it has not ended yet */
    const SfcStmt *round;  /* one more, with unknowns of its own; it runs if `going`, and updates that */
    const SfcStmt *retest; /* sets `going` to `test`; NULL unless sfc_watches_premises() */
    const SfcExpr *test;
    guint first_own; /* as for sfc_emit_havoc() */
    const char *what;
    SfcLocation at;
} SfcLoopTail;

/* Emits what stands for all its other rounds. */
void sfc_emit_later_rounds(SfcElab *e, const SfcLoopTail *loop);

void sfc_note_backward_jump(SfcElab *e, SfcLocation at);

/* The same for each jump of a diagram that may lead back. */
void sfc_note_jumps(SfcElab *e, const SfcBody *diagram);
