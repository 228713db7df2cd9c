/* Runs core code while it is being made, as far as its values are known. */
#include "model/elaborate/code/vendor.h"

typedef struct {
    SfcElab *e;
    GHashTable *written, *starting;
} Run;

static gboolean read_cell(const Run *f, const SfcVar *cell, SfcInt *value)
{
    gpointer known;
    if (!g_hash_table_lookup_extended(f->written, cell, NULL, &known))
        known = f->starting && g_hash_table_contains(f->starting, cell) ? (gpointer)&cell->initial : NULL;
    if (known)
        *value = *(const SfcInt *)known;
    return known != NULL;
}

static gboolean evaluate(const Run *f, const SfcExpr *expr, SfcInt *value)
{
    SfcInt a = 0, b = 0;
    if (expr->a && !evaluate(f, expr->a, &a))
        return FALSE;
    switch (expr->kind) {
    case SFC_EXPR_CONST:
        *value = expr->value;
        return TRUE;
    case SFC_EXPR_READ:
        return read_cell(f, expr->var, value);
    case SFC_EXPR_UNARY:
        *value = sfc_unary_apply(expr->unary, a, NULL);
        return TRUE;
    case SFC_EXPR_BINARY:
        if (!evaluate(f, expr->b, &b))
            return FALSE;
        *value = sfc_binary_apply(expr->binary, a, b, NULL);
        return TRUE;
    case SFC_EXPR_WRAP:
        *value = sfc_type_wrap(expr->type, a);
        return TRUE;
    case SFC_EXPR_CHOOSE:
        return evaluate(f, a != 0 ? expr->b : expr->c, value);
    default:
        return FALSE;
    }
}

static void forget(const Run *f, const SfcStmt *stmt)
{
    g_autoptr(SfcEffects) effects = sfc_effects_new();
    sfc_effects_add(effects, stmt);
    SFC_EACH (SfcVar, cell, effects->written)
        g_hash_table_insert(f->written, cell, NULL);
}

static void run(const Run *f, const SfcStmt *stmt)
{
    SfcInt value;
    if (stmt->kind == SFC_STMT_SEQUENCE) {
        SFC_EACH (const SfcStmt, item, stmt->items)
            run(f, item);
    } else if (stmt->kind == SFC_STMT_REPEAT) {
        for (guint i = 0; i < stmt->count; i++)
            run(f, stmt->then);
    } else if (stmt->kind == SFC_STMT_IF && evaluate(f, stmt->expr, &value)) {
        run(f, value != 0 ? stmt->then : stmt->otherwise);
    } else if (stmt->kind == SFC_STMT_ASSIGN && evaluate(f, stmt->expr, &value)) {
        SfcInt *kept = sfc_make(f->e, SfcInt);
        *kept = sfc_type_wrap(stmt->target->type, value);
        g_hash_table_insert(f->written, (gpointer)stmt->target, kept);
    } else {
        forget(f, stmt);
    }
}

GHashTable *sfc_run_ahead(SfcElab *e, const SfcStmt *code, GHashTable *starting)
{
    Run state = {e, g_hash_table_new(NULL, NULL), starting};
    run(&state, code);
    return state.written;
}

gboolean sfc_value_after(GHashTable *written, const SfcExpr *expr, SfcInt *value)
{
    return evaluate(&(Run){.written = written}, expr, value);
}
