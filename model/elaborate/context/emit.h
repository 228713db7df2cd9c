/* Builds core expressions, folding constants, and emits core statements. Nested statements are emitted first
 * and then taken back: mark = sfc_mark(e); ...; sfc_emit_if(e, test, sfc_take(e, mark), NULL). */
#pragma once

#include "model/elaborate/context/context.h"
#include "model/elaborate/context/range.h"

const SfcExpr *sfc_const(SfcElab *e, SfcInt value);
const SfcExpr *sfc_read(SfcElab *e, const SfcVar *var);
const SfcExpr *sfc_unary(SfcElab *e, SfcUnaryOp op, const SfcExpr *a);
const SfcExpr *sfc_binary(SfcElab *e, SfcBinaryOp op, const SfcExpr *a, const SfcExpr *b);
const SfcExpr *sfc_choose(SfcElab *e, const SfcExpr *test, const SfcExpr *then, const SfcExpr *otherwise);

/* Leaves out a wrap that can change nothing. */
const SfcExpr *sfc_wrap(SfcElab *e, SfcType type, const SfcExpr *a);

/* Either operand may be NULL, and is then left out. */
const SfcExpr *sfc_and(SfcElab *e, const SfcExpr *a, const SfcExpr *b);
const SfcExpr *sfc_or(SfcElab *e, const SfcExpr *a, const SfcExpr *b);

/* Tests that `a` is not in the range; NULL if it always is. */
const SfcExpr *sfc_outside(SfcElab *e, const SfcExpr *a, SfcRange range);

gboolean sfc_is_const(const SfcExpr *expr);

guint sfc_mark(const SfcElab *e);
SfcStmt *sfc_take(SfcElab *e, guint mark);
void sfc_emit(SfcElab *e, const SfcStmt *stmt);
void sfc_emit_assign(SfcElab *e, const SfcVar *target, const SfcExpr *value);
void sfc_emit_if(SfcElab *e, const SfcExpr *test, const SfcStmt *then, const SfcStmt *otherwise);

/* Makes what was emitted since `mark` depend on `test`, unless that is NULL. */
void sfc_guard(SfcElab *e, guint mark, const SfcExpr *test);

/* Clears the jump's flag, if it has one, before what was emitted since `mark`. */
void sfc_arm_jump(SfcElab *e, guint mark, const SfcJump *jump);
void sfc_take_jump(SfcElab *e, SfcJump *jump, SfcLocation at);

/* NULL if `jump` is NULL or has not been used. */
const SfcExpr *sfc_jump_taken(SfcElab *e, const SfcJump *jump);

/* A hidden cell; a temporary is one that is written before it is read in every scan. */
SfcVar *sfc_hidden(SfcElab *e, const char *purpose, SfcType type, SfcLocation at);
SfcVar *sfc_temporary(SfcElab *e, const char *purpose, SfcType type, SfcLocation at);

/* The value that `expr`, of at most 64 bits, has now, whatever is assigned later. */
const SfcExpr *sfc_freeze(SfcElab *e, const SfcExpr *expr, SfcLocation at);

/* `expr` in a form that is cheap to repeat. */
const SfcExpr *sfc_share(SfcElab *e, const SfcExpr *expr, SfcLocation at);

/* The same, but it emits nothing for an expression of modest size, or for NULL. */
const SfcExpr *sfc_share_if_large(SfcElab *e, const SfcExpr *expr, SfcLocation at);
