/* matiec writes XOR of BOOLs as (a && !b) || (!a && b), and MOD as b == 0 ? 0 : a % b. That shows when an
 * operand changes a variable. */
#include "model/elaborate/code/code.h"

static SfcValue spell_out_xor(SfcElab *e, const SfcAst *ast)
{
    SfcAst not_a = {SFC_AST_UNARY, ast->at, SFC_OPERATOR_NOT, .a = ast->a};
    SfcAst not_b = {SFC_AST_UNARY, ast->at, SFC_OPERATOR_NOT, .a = ast->b};
    SfcAst only_a = {SFC_AST_BINARY, ast->at, SFC_OPERATOR_AND, .a = ast->a, .b = &not_b};
    SfcAst only_b = {SFC_AST_BINARY, ast->at, SFC_OPERATOR_AND, .a = &not_a, .b = ast->b};
    SfcAst one = {SFC_AST_BINARY, ast->at, SFC_OPERATOR_OR, .a = &only_a, .b = &only_b};
    return sfc_evaluate(e, &one, sfc_scalar_shape(SFC_BOOL));
}

/* `code` computes `remainder` as if each operand were evaluated once. */
static SfcValue test_divisor_first(SfcElab *e, const SfcAst *ast, const SfcStmt *code, SfcValue remainder)
{
    const SfcExpr *zero = sfc_const(e, 0), *divisor = sfc_as_integer(e, sfc_evaluate(e, ast->b, NULL));
    const SfcExpr *divides = sfc_freeze(e, sfc_binary(e, SFC_OP_NE, divisor, zero), ast->at);
    sfc_emit_if(e, divides, code, NULL);
    if (remainder.expr)
        remainder.expr = sfc_choose(e, divides, remainder.expr, zero);
    return remainder;
}

SfcValue sfc_evaluate_repeating(SfcElab *e, const SfcAst *ast, const SfcShape *hint)
{
    guint mark = sfc_mark(e), first_own = e->program->cells->len, calls = e->calls;
    gboolean written_twice =
        ast->op == SFC_OPERATOR_XOR || (ast->b->kind != SFC_AST_INTEGER && ast->b->kind != SFC_AST_NAME);
    e->scope.out_of_turn += written_twice;
    SfcValue value = sfc_evaluate_binary(e, ast, hint);
    gboolean repeats = ast->op == SFC_OPERATOR_MOD || value.shape->kind == SFC_SHAPE_BOOL;
    if (repeats && calls != e->calls && sfc_has_side_effects(e, mark, first_own)) {
        const SfcStmt *code = sfc_take(e, mark);
        sfc_warn(e, ast->at,
                 P_("OpenPLC may evaluate an operand of %s twice, and a call in one changes a variable; "
                    "assign the "
                    "result of that call to a variable first"),
                 sfc_operator_name(ast->op));
        value = ast->op == SFC_OPERATOR_MOD ? test_divisor_first(e, ast, code, value) : spell_out_xor(e, ast);
    }
    e->scope.out_of_turn -= written_twice;
    return value;
}
