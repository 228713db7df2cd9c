#include "coqgen/circuit/symbolic.h"

#include "model/base/each.h"

static const SfcWord *wrap(const SfcSymbolicState *state, SfcType type, const SfcWord *word)
{
    return sfc_word_wrap(state->words, sfc_type_width(type), sfc_type_is_signed(type), word);
}

static const SfcWord *choose(const SfcSymbolicState *state, const SfcExpr *expr)
{
    SfcLit test = sfc_word_nonzero(state->words, sfc_symbolic_evaluate(state, expr->a));
    if (test == SFC_TRUE || test == SFC_FALSE)
        return sfc_symbolic_evaluate(state, test == SFC_TRUE ? expr->b : expr->c);
    const SfcWord *then = sfc_symbolic_evaluate(state, expr->b);
    return sfc_word_mux(state->words, test, then, sfc_symbolic_evaluate(state, expr->c));
}

const SfcWord *sfc_symbolic_evaluate(const SfcSymbolicState *state, const SfcExpr *expr)
{
    switch (expr->kind) {
    case SFC_EXPR_CONST:
        return sfc_word_const(state->words, expr->value);
    case SFC_EXPR_READ:
        return state->now[expr->var->index];
    case SFC_EXPR_OLD:
        return state->before[expr->var->index];
    case SFC_EXPR_UNKNOWN:
        return state->outside[expr->var->index];
    case SFC_EXPR_UNARY:
        return sfc_word_unary(state->words, expr->unary, sfc_symbolic_evaluate(state, expr->a));
    case SFC_EXPR_BINARY: {
        const SfcWord *a = sfc_symbolic_evaluate(state, expr->a);
        return sfc_word_binary(state->words, expr->binary, a, sfc_symbolic_evaluate(state, expr->b));
    }
    case SFC_EXPR_WRAP:
        return wrap(state, expr->type, sfc_symbolic_evaluate(state, expr->a));
    case SFC_EXPR_CHOOSE:
        return choose(state, expr);
    }
    g_assert_not_reached();
}

/* A cell that a branch may write, with its word on the way not being followed. */
typedef struct {
    guint cell;
    const SfcWord *other;
} Write;

typedef struct {
    SfcSymbolicState *state;
    guint8 *listed; /* all zero between calls of find_writes() */
} Execution;

static void list_writes(Execution *execution, const SfcStmt *stmt, GArray *writes)
{
    if (stmt->kind == SFC_STMT_ASSIGN) {
        Write write = {stmt->target->index, execution->state->now[stmt->target->index]};
        if (write.other != NULL && !execution->listed[write.cell])
            g_array_append_val(writes, write);
        execution->listed[write.cell] = write.other != NULL;
    } else if (stmt->kind == SFC_STMT_SEQUENCE) {
        SFC_EACH (const SfcStmt, item, stmt->items)
            list_writes(execution, item, writes);
    } else {
        list_writes(execution, stmt->then, writes);
        if (stmt->kind == SFC_STMT_IF)
            list_writes(execution, stmt->otherwise, writes);
    }
}

static GArray *find_writes(Execution *execution, const SfcStmt *stmt)
{
    GArray *writes = g_array_new(FALSE, FALSE, sizeof(Write));
    list_writes(execution, stmt, writes);
    for (guint i = 0; i < writes->len; i++)
        execution->listed[g_array_index(writes, Write, i).cell] = FALSE;
    return writes;
}

static void execute(Execution *execution, const SfcStmt *stmt);

static void branch(Execution *execution, const SfcStmt *stmt)
{
    SfcSymbolicState *state = execution->state;
    g_autoptr(GArray) writes = find_writes(execution, stmt);
    if (writes->len == 0)
        return;
    SfcLit test = sfc_word_nonzero(state->words, sfc_symbolic_evaluate(state, stmt->expr));
    execute(execution, test == SFC_FALSE ? stmt->otherwise : stmt->then);
    if (test == SFC_TRUE || test == SFC_FALSE)
        return;

    for (guint i = 0; i < writes->len; i++) {
        Write *write = &g_array_index(writes, Write, i);
        const SfcWord *then = state->now[write->cell];
        state->now[write->cell] = write->other;
        write->other = then;
    }
    execute(execution, stmt->otherwise);
    for (guint i = 0; i < writes->len; i++) {
        const Write *write = &g_array_index(writes, Write, i);
        state->now[write->cell] = sfc_word_mux(state->words, test, write->other, state->now[write->cell]);
    }
}

static void execute(Execution *execution, const SfcStmt *stmt)
{
    SfcSymbolicState *state = execution->state;
    if (sfc_words_are_spent(state->words))
        return;
    switch (stmt->kind) {
    case SFC_STMT_SEQUENCE:
        SFC_EACH (const SfcStmt, item, stmt->items)
            execute(execution, item);
        return;
    case SFC_STMT_ASSIGN:
        if (state->now[stmt->target->index] != NULL)
            state->now[stmt->target->index] =
                wrap(state, stmt->target->type, sfc_symbolic_evaluate(state, stmt->expr));
        return;
    case SFC_STMT_IF:
        branch(execution, stmt);
        return;
    case SFC_STMT_REPEAT:
        for (guint i = 0; i < stmt->count; i++)
            execute(execution, stmt->then);
        return;
    default:
        g_assert_not_reached();
    }
}

void sfc_symbolic_execute(SfcSymbolicState *state, const SfcStmt *stmt)
{
    g_autofree guint8 *listed = g_new0(guint8, state->cell_count);
    execute(&(Execution){state, listed}, stmt);
}

static SfcLit connect_formulas(const SfcSymbolicState *state, const SfcFormula *formula)
{
    SfcLit a = sfc_symbolic_judge(state, formula->a);
    SfcLit b = sfc_symbolic_judge(state, formula->b);
    switch (formula->kind) {
    case SFC_FORMULA_AND:
        return sfc_aig_and(state->aig, a, b);
    case SFC_FORMULA_OR:
        return sfc_aig_or(state->aig, a, b);
    case SFC_FORMULA_IMPLIES:
        return sfc_aig_or(state->aig, SFC_NOT(a), b);
    default:
        return SFC_NOT(sfc_aig_xor(state->aig, a, b));
    }
}

SfcLit sfc_symbolic_judge(const SfcSymbolicState *state, const SfcFormula *formula)
{
    switch (formula->kind) {
    case SFC_FORMULA_TRUE:
        return SFC_TRUE;
    case SFC_FORMULA_FALSE:
        return SFC_FALSE;
    case SFC_FORMULA_HOLDS:
        return sfc_word_nonzero(state->words, sfc_symbolic_evaluate(state, formula->left));
    case SFC_FORMULA_COMPARE: {
        const SfcWord *left = sfc_symbolic_evaluate(state, formula->left);
        return sfc_word_compare(state->words, formula->comparison, left,
                                sfc_symbolic_evaluate(state, formula->right));
    }
    case SFC_FORMULA_NOT:
        return SFC_NOT(sfc_symbolic_judge(state, formula->a));
    default:
        return connect_formulas(state, formula);
    }
}
