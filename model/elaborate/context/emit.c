#include "model/elaborate/context/emit.h"

gboolean sfc_is_const(const SfcExpr *expr)
{
    return expr && expr->kind == SFC_EXPR_CONST;
}

const SfcExpr *sfc_const(SfcElab *e, SfcInt value)
{
    return sfc_expr_const(e->program, value);
}

const SfcExpr *sfc_read(SfcElab *e, const SfcVar *var)
{
    return sfc_expr_read(e->program, var);
}

const SfcExpr *sfc_unary(SfcElab *e, SfcUnaryOp op, const SfcExpr *a)
{
    if (sfc_is_const(a))
        return sfc_const(e, sfc_unary_apply(op, a->value, NULL));
    return sfc_expr_unary(e->program, op, a);
}

const SfcExpr *sfc_binary(SfcElab *e, SfcBinaryOp op, const SfcExpr *a, const SfcExpr *b)
{
    if (sfc_is_const(a) && sfc_is_const(b)) {
        gboolean overflow = FALSE;
        SfcInt value = sfc_binary_apply(op, a->value, b->value, &overflow);
        if (!overflow && -SFC_UNBOUNDED < value && value < SFC_UNBOUNDED)
            return sfc_const(e, value);
    }
    return sfc_expr_binary(e->program, op, a, b);
}

const SfcExpr *sfc_choose(SfcElab *e, const SfcExpr *test, const SfcExpr *then, const SfcExpr *otherwise)
{
    if (sfc_is_const(test))
        return test->value != 0 ? then : otherwise;
    return sfc_expr_choose(e->program, test, then, otherwise);
}

const SfcExpr *sfc_wrap(SfcElab *e, SfcType type, const SfcExpr *a)
{
    if (sfc_is_const(a))
        return sfc_const(e, sfc_type_wrap(type, a->value));
    return sfc_expr_fits(a, type) ? a : sfc_expr_wrap(e->program, type, a);
}

const SfcExpr *sfc_and(SfcElab *e, const SfcExpr *a, const SfcExpr *b)
{
    return !a ? b : !b ? a : sfc_binary(e, SFC_OP_AND, a, b);
}

const SfcExpr *sfc_or(SfcElab *e, const SfcExpr *a, const SfcExpr *b)
{
    return !a ? b : !b ? a : sfc_binary(e, SFC_OP_OR, a, b);
}

const SfcExpr *sfc_outside(SfcElab *e, const SfcExpr *a, SfcRange range)
{
    SfcRange actual = sfc_range_of(a);
    return sfc_or(e, actual.low < range.low ? sfc_binary(e, SFC_OP_LT, a, sfc_const(e, range.low)) : NULL,
                  actual.high > range.high ? sfc_binary(e, SFC_OP_GT, a, sfc_const(e, range.high)) : NULL);
}

guint sfc_mark(const SfcElab *e)
{
    return e->out->len;
}

SfcStmt *sfc_take(SfcElab *e, guint mark)
{
    SfcStmt *sequence = sfc_stmt_sequence(e->program);
    for (guint i = mark; i < e->out->len; i++)
        sfc_stmt_append(sequence, e->out->pdata[i]);
    g_ptr_array_set_size(e->out, (int)mark);
    return sequence;
}

void sfc_emit(SfcElab *e, const SfcStmt *stmt)
{
    if (stmt->kind == SFC_STMT_SEQUENCE)
        g_ptr_array_extend(e->out, stmt->items, NULL, NULL);
    else
        g_ptr_array_add(e->out, (gpointer)stmt);
    e->size++;
}

void sfc_emit_assign(SfcElab *e, const SfcVar *target, const SfcExpr *value)
{
    sfc_emit(e, sfc_stmt_assign(e->program, target, value));
}

void sfc_emit_if(SfcElab *e, const SfcExpr *test, const SfcStmt *then, const SfcStmt *otherwise)
{
    if (!sfc_stmt_is_empty(then) || (otherwise && !sfc_stmt_is_empty(otherwise)))
        sfc_emit(e, sfc_stmt_if(e->program, test, then, otherwise));
}

void sfc_guard(SfcElab *e, guint mark, const SfcExpr *test)
{
    if (test && mark < sfc_mark(e) && !(sfc_is_const(test) && test->value != 0))
        sfc_emit_if(e, test, sfc_take(e, mark), NULL);
}

void sfc_arm_jump(SfcElab *e, guint mark, const SfcJump *jump)
{
    if (jump->flag)
        g_ptr_array_insert(e->out, (int)mark, sfc_stmt_assign(e->program, jump->flag, sfc_const(e, 0)));
}

void sfc_take_jump(SfcElab *e, SfcJump *jump, SfcLocation at)
{
    if (!jump->flag)
        jump->flag = sfc_temporary(e, "jumped", SFC_BOOL, at);
    jump->uses++;
    sfc_emit_assign(e, jump->flag, sfc_const(e, 1));
}

const SfcExpr *sfc_jump_taken(SfcElab *e, const SfcJump *jump)
{
    return jump && jump->flag ? sfc_read(e, jump->flag) : NULL;
}

SfcVar *sfc_hidden(SfcElab *e, const char *purpose, SfcType type, SfcLocation at)
{
    g_autofree char *name = g_strdup_printf("%s#%u", purpose, e->program->variables->len);
    e->size++;
    return sfc_program_add_variable(e->program, name, type, SFC_ROLE_HIDDEN, at);
}

SfcVar *sfc_temporary(SfcElab *e, const char *purpose, SfcType type, SfcLocation at)
{
    SfcVar *var = sfc_hidden(e, purpose, type, at);
    g_hash_table_add(e->transients, var);
    return var;
}

const SfcExpr *sfc_freeze(SfcElab *e, const SfcExpr *expr, SfcLocation at)
{
    if (sfc_is_const(expr) || expr->kind == SFC_EXPR_UNKNOWN)
        return expr;
    SfcType type = SFC_BOOL;
    if (!sfc_expr_fits(expr, type) && !sfc_range_type(sfc_range_of(expr), &type))
        sfc_fail(e, at, P_("this value may not fit in 64 bits"));
    SfcVar *var = sfc_temporary(e, "value", type, at);
    sfc_emit_assign(e, var, expr);
    return sfc_read(e, var);
}

const SfcExpr *sfc_share(SfcElab *e, const SfcExpr *expr, SfcLocation at)
{
    return expr->kind == SFC_EXPR_READ ? expr : sfc_freeze(e, expr, at);
}

static gboolean is_larger(const SfcExpr *expr, int *parts)
{
    return expr && (--*parts < 0 || is_larger(expr->a, parts) || is_larger(expr->b, parts) ||
                    is_larger(expr->c, parts));
}

const SfcExpr *sfc_share_if_large(SfcElab *e, const SfcExpr *expr, SfcLocation at)
{
    int modest = 200;
    return is_larger(expr, &modest) ? sfc_freeze(e, expr, at) : expr;
}
