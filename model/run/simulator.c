#include "model/run/simulator.h"

#include "model/base/each.h"

/* A value is abstract when other unknowns could have made it different. */
typedef struct {
    SfcInt number;
    gboolean abstract;
} Value;

/* `outside` holds the scan's choices; it is separate since an input's cell may be written. */
struct SfcState {
    SfcProgram *program;
    SfcInt *now, *before, *outside;
    guint8 *abstract, *abstract_before;
    SfcObserver observer;
    gpointer observer_data;
};

static gsize memory_size(const SfcProgram *program)
{
    return program->cells->len * (3 * sizeof(SfcInt) + 2);
}

static SfcState *state_on(SfcProgram *program, SfcInt *memory)
{
    gsize cells = program->cells->len;
    guint8 *flags = (guint8 *)(memory + 3 * cells);
    SfcState *state = g_new(SfcState, 1);
    *state = (SfcState){sfc_program_ref(program), memory, memory + cells,
                        memory + 2 * cells,       flags,  flags + cells};
    return state;
}

SfcState *sfc_state_new(SfcProgram *program)
{
    g_assert(program->scan != NULL);
    SfcState *state = state_on(program, g_malloc0(memory_size(program)));
    SFC_EACH (const SfcVar, var, program->cells)
        state->now[var_index] = state->before[var_index] = sfc_type_wrap(var->type, var->initial);
    return state;
}

SfcState *sfc_state_copy(const SfcState *state)
{
    return state_on(state->program, g_memdup2(state->now, memory_size(state->program)));
}

void sfc_state_free(SfcState *state)
{
    sfc_program_unref(state->program);
    g_free(state->now);
    g_free(state);
}

static Value evaluate(const SfcState *state, const SfcExpr *expr, gboolean *overflow);

static gboolean is_boolean(const SfcExpr *expr)
{
    switch (expr->kind) {
    case SFC_EXPR_CONST:
        return expr->value == 0 || expr->value == 1;
    case SFC_EXPR_UNARY:
        return expr->unary == SFC_OP_NOT;
    case SFC_EXPR_BINARY:
        if (expr->binary == SFC_OP_AND)
            return is_boolean(expr->b) || is_boolean(expr->a);
        if (expr->binary == SFC_OP_OR || expr->binary == SFC_OP_XOR)
            return is_boolean(expr->a) && is_boolean(expr->b);
        return expr->binary >= SFC_OP_EQ;
    case SFC_EXPR_WRAP:
        return expr->type == SFC_BOOL;
    case SFC_EXPR_CHOOSE:
        return is_boolean(expr->b) && is_boolean(expr->c);
    default:
        return expr->var->type == SFC_BOOL;
    }
}

/* Whether `sure` fixes the result whatever the other operand is. */
static gboolean decides(const SfcExpr *expr, Value sure)
{
    if (sure.abstract)
        return FALSE;
    if (expr->binary == SFC_OP_AND || expr->binary == SFC_OP_MUL)
        return sure.number == 0;
    return expr->binary == SFC_OP_OR && sure.number == 1 && is_boolean(expr);
}

static Value evaluate_binary(const SfcState *state, const SfcExpr *expr, gboolean *overflow)
{
    Value a = evaluate(state, expr->a, overflow), b = evaluate(state, expr->b, overflow);
    return (Value){sfc_binary_apply(expr->binary, a.number, b.number, overflow),
                   (a.abstract || b.abstract) && !decides(expr, a) && !decides(expr, b)};
}

static Value evaluate(const SfcState *state, const SfcExpr *expr, gboolean *overflow)
{
    Value a, chosen;
    switch (expr->kind) {
    case SFC_EXPR_CONST:
        return (Value){expr->value, FALSE};
    case SFC_EXPR_READ:
        return (Value){state->now[expr->var->index], state->abstract[expr->var->index]};
    case SFC_EXPR_OLD:
        return (Value){state->before[expr->var->index], state->abstract_before[expr->var->index]};
    case SFC_EXPR_UNKNOWN:
        return (Value){state->outside[expr->var->index], expr->var->role == SFC_ROLE_UNKNOWN};
    case SFC_EXPR_UNARY:
        a = evaluate(state, expr->a, overflow);
        return (Value){sfc_unary_apply(expr->unary, a.number, overflow), a.abstract};
    case SFC_EXPR_BINARY:
        return evaluate_binary(state, expr, overflow);
    case SFC_EXPR_WRAP:
        a = evaluate(state, expr->a, NULL);
        return (Value){sfc_type_wrap(expr->type, a.number), a.abstract};
    case SFC_EXPR_CHOOSE:
        a = evaluate(state, expr->a, overflow);
        chosen = evaluate(state, a.number != 0 ? expr->b : expr->c, overflow);
        return (Value){chosen.number, chosen.abstract || a.abstract};
    }
    g_assert_not_reached();
}

static void abstract_writes(SfcState *state, const SfcStmt *stmt)
{
    if (stmt->kind == SFC_STMT_ASSIGN) {
        state->abstract[stmt->target->index] = TRUE;
    } else if (stmt->kind == SFC_STMT_SEQUENCE) {
        SFC_EACH (const SfcStmt, item, stmt->items)
            abstract_writes(state, item);
    } else {
        abstract_writes(state, stmt->then);
        if (stmt->kind == SFC_STMT_IF)
            abstract_writes(state, stmt->otherwise);
    }
}

static void execute(SfcState *state, const SfcStmt *stmt)
{
    Value value;
    switch (stmt->kind) {
    case SFC_STMT_SEQUENCE:
        SFC_EACH (const SfcStmt, item, stmt->items)
            execute(state, item);
        return;
    case SFC_STMT_ASSIGN:
        if (state->observer)
            state->observer(state, stmt, state->observer_data);
        value = evaluate(state, stmt->expr, NULL);
        state->now[stmt->target->index] = sfc_type_wrap(stmt->target->type, value.number);
        state->abstract[stmt->target->index] = value.abstract;
        return;
    case SFC_STMT_IF:
        value = evaluate(state, stmt->expr, NULL);
        execute(state, value.number != 0 ? stmt->then : stmt->otherwise);
        if (value.abstract)
            abstract_writes(state, stmt);
        return;
    case SFC_STMT_REPEAT:
        for (guint i = 0; i < stmt->count; i++)
            execute(state, stmt->then);
        return;
    default:
        g_assert_not_reached();
    }
}

void sfc_state_scan(SfcState *state, const SfcRun *run, guint scan)
{
    g_assert(run->program == state->program);
    gsize cells = state->program->cells->len;
    memcpy(state->before, state->now, cells * sizeof(SfcInt));
    memcpy(state->abstract_before, state->abstract, cells);
    SFC_EACH (const SfcVar, var, run->columns)
        state->outside[var->index] = sfc_run_get(run, scan, var_index);
    execute(state, state->program->scan);
}

void sfc_state_scan_observed(SfcState *state, const SfcRun *run, guint scan, SfcObserver observer,
                             gpointer data)
{
    state->observer = observer;
    state->observer_data = data;
    sfc_state_scan(state, run, scan);
    state->observer = NULL;
}

SfcInt sfc_state_value(const SfcState *state, const SfcVar *var)
{
    return state->now[var->index];
}

gboolean sfc_state_is_known(const SfcState *state, const SfcVar *var)
{
    return !state->abstract[var->index];
}

gboolean sfc_state_evaluate(const SfcState *state, const SfcExpr *expr, SfcInt *value)
{
    gboolean overflow = FALSE;
    Value result = evaluate(state, expr, &overflow);
    *value = result.number;
    return !result.abstract && !overflow;
}

SfcProgram *sfc_state_get_program(const SfcState *state)
{
    return state->program;
}
