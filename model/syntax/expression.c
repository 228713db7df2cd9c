/* Expressions of Structured Text. */
#include "model/syntax/cursor.h"

#include <glib/gi18n.h>

static const SfcAst *parse_argument(SfcSyntax *syntax)
{
    gboolean negated = sfc_at(syntax, "NOT") && sfc_token_is(sfc_peek(syntax, 2), "=>");
    if (negated)
        sfc_next(syntax);

    gboolean output = sfc_token_is(sfc_peek(syntax, 1), "=>");
    gboolean named = output || sfc_token_is(sfc_peek(syntax, 1), ":=");
    SfcAst *argument = sfc_ast_new(syntax, output ? SFC_AST_OUTPUT : SFC_AST_INPUT, sfc_peek(syntax, 0));
    argument->value = negated;
    argument->text = named ? sfc_expect_word(syntax)->text : NULL;
    if (named)
        sfc_next(syntax);
    if (!named || !(sfc_at(syntax, ",") || sfc_at(syntax, ")")))
        sfc_ast_extend(syntax, argument, sfc_parse_expression(syntax));
    return argument;
}

SfcAst *sfc_parse_arguments(SfcSyntax *syntax, const SfcAst *callee)
{
    SfcAst *call = sfc_ast_new_list(syntax, SFC_AST_CALL, sfc_next(syntax));
    call->at = callee->at;
    while (!sfc_at(syntax, ")")) {
        sfc_ast_add(call, parse_argument(syntax));
        if (!sfc_accept(syntax, ","))
            break;
    }
    sfc_expect(syntax, ")");
    return call;
}

static SfcAst *parse_indices(SfcSyntax *syntax)
{
    SfcAst *index = sfc_ast_new_list(syntax, SFC_AST_INDEX, sfc_next(syntax));
    do
        sfc_ast_add(index, sfc_parse_expression(syntax));
    while (sfc_accept(syntax, ","));
    sfc_expect(syntax, "]");
    return index;
}

static SfcAst *parse_member(SfcSyntax *syntax)
{
    const SfcToken *token = sfc_peek(syntax, 0);
    if (token->kind == SFC_TOKEN_INTEGER)
        return sfc_ast_new(syntax, SFC_AST_BIT, sfc_next(syntax));
    if (token->kind == SFC_TOKEN_ADDRESS && strchr("XBWDL", g_ascii_toupper(token->text[1]))) {
        SfcAst *bit = sfc_ast_new(syntax, SFC_AST_BIT, token);
        if (sfc_int_parse(token->text + 2, &bit->value)) {
            sfc_next(syntax);
            return bit;
        }
    }
    return sfc_ast_new(syntax, SFC_AST_MEMBER, sfc_expect_word(syntax));
}

static const SfcAst *parse_suffixes(SfcSyntax *syntax, const SfcAst *ast)
{
    for (;;) {
        SfcAst *longer;
        if (sfc_accept(syntax, "."))
            longer = parse_member(syntax);
        else if (sfc_at(syntax, "["))
            longer = parse_indices(syntax);
        else if (sfc_at(syntax, "^"))
            longer = sfc_ast_new(syntax, SFC_AST_DEREF, sfc_next(syntax));
        else if (sfc_at(syntax, "("))
            longer = sfc_parse_arguments(syntax, ast);
        else
            return ast;
        sfc_ast_extend(syntax, longer, ast);
        ast = longer;
    }
}

static const SfcAst *parse_word(SfcSyntax *syntax)
{
    if (sfc_at(syntax, "TRUE") || sfc_at(syntax, "FALSE")) {
        gboolean value = sfc_at(syntax, "TRUE");
        SfcAst *ast = sfc_ast_new(syntax, SFC_AST_BOOLEAN, sfc_next(syntax));
        ast->value = value;
        return ast;
    }
    gboolean function =
        sfc_token_is(sfc_peek(syntax, 1), "(") &&
        (sfc_at(syntax, "AND") || sfc_at(syntax, "OR") || sfc_at(syntax, "XOR") || sfc_at(syntax, "MOD"));
    if (sfc_is_keyword(sfc_peek(syntax, 0)->text) && !function)
        sfc_syntax_expected(syntax, _("expected an expression"));
    return parse_suffixes(syntax, sfc_ast_new(syntax, SFC_AST_NAME, sfc_next(syntax)));
}

static const SfcAst *parse_primary(SfcSyntax *syntax)
{
    switch (sfc_peek(syntax, 0)->kind) {
    case SFC_TOKEN_INTEGER:
        return sfc_ast_new(syntax, SFC_AST_INTEGER, sfc_next(syntax));
    case SFC_TOKEN_REAL:
        return sfc_ast_new(syntax, SFC_AST_REAL, sfc_next(syntax));
    case SFC_TOKEN_TIME:
        return sfc_ast_new(syntax, SFC_AST_TIME, sfc_next(syntax));
    case SFC_TOKEN_DATE:
        return sfc_ast_new(syntax, SFC_AST_DATE, sfc_next(syntax));
    case SFC_TOKEN_STRING:
        return sfc_ast_new(syntax, SFC_AST_STRING, sfc_next(syntax));
    case SFC_TOKEN_ADDRESS:
        return sfc_ast_new(syntax, SFC_AST_ADDRESS, sfc_next(syntax));
    case SFC_TOKEN_WORD:
        return parse_word(syntax);
    case SFC_TOKEN_PREFIX: {
        SfcAst *typed = sfc_ast_new(syntax, SFC_AST_TYPED, sfc_next(syntax));
        sfc_ast_extend(syntax, typed, sfc_parse_operand(syntax));
        return typed;
    }
    default:
        break;
    }
    if (sfc_peek(syntax, 1)->kind == SFC_TOKEN_WORD && sfc_accept(syntax, ".")) {
        SfcAst *global = sfc_ast_new(syntax, SFC_AST_NAME, sfc_next(syntax));
        global->value = TRUE;
        return parse_suffixes(syntax, global);
    }
    if (!sfc_accept(syntax, "(")) {
        sfc_syntax_expected(syntax, _("expected an expression"));
        return sfc_ast_new(syntax, SFC_AST_INTEGER, sfc_next(syntax));
    }
    const SfcAst *inner = sfc_parse_inner_assignment(syntax);
    sfc_expect(syntax, ")");
    return inner;
}

const SfcAst *sfc_parse_operand(SfcSyntax *syntax)
{
    const SfcToken *token = sfc_peek(syntax, 0);
    const SfcAst *ast;

    sfc_descend(syntax);
    if (sfc_accept(syntax, "NOT"))
        ast = sfc_ast_new_operation(syntax, token, SFC_OPERATOR_NOT, sfc_parse_operand(syntax), NULL);
    else if (sfc_accept(syntax, "-"))
        ast = sfc_ast_new_operation(syntax, token, SFC_OPERATOR_NEGATE, sfc_parse_operand(syntax), NULL);
    else if (sfc_accept(syntax, "+"))
        ast = sfc_parse_operand(syntax);
    else
        ast = parse_primary(syntax);
    sfc_ascend(syntax);
    return ast;
}

static gboolean peek_operator(const SfcSyntax *syntax, SfcOperator *op)
{
    for (*op = 0; *op <= SFC_OPERATOR_POWER; ++*op) {
        if (sfc_at(syntax, sfc_operator_name(*op)))
            return TRUE;
    }
    *op = SFC_OPERATOR_AND;
    return sfc_at(syntax, "&");
}

static guint level_of(const SfcSyntax *syntax, SfcOperator op)
{
    return sfc_operator_level(op == SFC_OPERATOR_XOR && syntax->xor_is_weak ? SFC_OPERATOR_OR : op);
}

static const SfcAst *parse_from_level(SfcSyntax *syntax, guint level)
{
    const SfcAst *left = sfc_parse_operand(syntax);
    for (SfcOperator op; peek_operator(syntax, &op) && level_of(syntax, op) >= level;) {
        const SfcToken *token = sfc_next(syntax);
        left = sfc_ast_new_operation(syntax, token, op, left,
                                     parse_from_level(syntax, level_of(syntax, op) + 1));
    }
    return left;
}

const SfcAst *sfc_parse_expression(SfcSyntax *syntax)
{
    return parse_from_level(syntax, 1);
}

const SfcAst *sfc_parse_range(SfcSyntax *syntax)
{
    SfcAst *range = sfc_ast_new(syntax, SFC_AST_RANGE, sfc_peek(syntax, 0));
    range->a = sfc_parse_expression(syntax);
    if (sfc_accept(syntax, ".."))
        range->b = sfc_parse_expression(syntax);
    return range;
}
