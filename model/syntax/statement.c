/* Statements of Structured Text. */
#include "model/syntax/cursor.h"

#include <glib/gi18n.h>

static const SfcAst *parse_list(SfcSyntax *syntax, gboolean in_case);

static gboolean at_case_label(const SfcSyntax *syntax)
{
    for (guint ahead = 0;; ahead++) {
        const SfcToken *token = sfc_peek(syntax, ahead);
        if (sfc_token_is(token, ":"))
            return ahead > 0;
        if (token->kind == SFC_TOKEN_END || sfc_token_is(token, ";") || sfc_token_is(token, ":=") ||
            (token->kind == SFC_TOKEN_WORD && sfc_is_keyword(token->text)))
            return FALSE;
    }
}

static gboolean at_list_end(const SfcSyntax *syntax)
{
    static const char *const closers[] = {"ELSE",    "ELSIF",     "END_IF", "END_CASE",
                                          "END_FOR", "END_WHILE", "UNTIL",  "END_REPEAT"};
    for (guint i = 0; i < G_N_ELEMENTS(closers); i++) {
        if (sfc_at(syntax, closers[i]))
            return TRUE;
    }
    return sfc_at_end(syntax);
}

static void add_arm(SfcSyntax *syntax, SfcAst *choice, const SfcAst *arm)
{
    sfc_ast_add(choice, arm);
    if (choice->items->len > SFC_MAX_CHAIN)
        sfc_syntax_fail(syntax, choice->at, _("this statement has more than %d arms"), SFC_MAX_CHAIN);
}

static const SfcAst *parse_if(SfcSyntax *syntax)
{
    SfcAst *ast = sfc_ast_new_list(syntax, SFC_AST_IF, sfc_next(syntax));
    do {
        SfcAst *arm = sfc_ast_new(syntax, SFC_AST_ARM, sfc_peek(syntax, 0));
        arm->a = sfc_parse_inner_assignment(syntax);
        sfc_expect(syntax, "THEN");
        arm->b = parse_list(syntax, FALSE);
        add_arm(syntax, ast, arm);
    } while (sfc_accept(syntax, "ELSIF"));

    const SfcToken *otherwise = sfc_peek(syntax, 0);
    gboolean else_if = sfc_at(syntax, "ELSE") && sfc_token_is(sfc_peek(syntax, 1), "IF");
    if (sfc_accept(syntax, "ELSE"))
        ast->c = parse_list(syntax, FALSE);
    if (else_if && !sfc_at(syntax, "END_IF"))
        sfc_syntax_fail(syntax, otherwise->at,
                        _("ELSE IF opens a second IF, which needs its own END_IF; did you mean ELSIF?"));
    sfc_expect(syntax, "END_IF");
    return ast;
}

static const SfcAst *parse_case(SfcSyntax *syntax)
{
    SfcAst *ast = sfc_ast_new_list(syntax, SFC_AST_CASE, sfc_next(syntax));
    ast->a = sfc_parse_expression(syntax);
    sfc_expect(syntax, "OF");
    while (!at_list_end(syntax)) {
        SfcAst *arm = sfc_ast_new_list(syntax, SFC_AST_ARM, sfc_peek(syntax, 0));
        do
            sfc_ast_add(arm, sfc_parse_range(syntax));
        while (sfc_accept(syntax, ","));
        sfc_expect(syntax, ":");
        arm->b = parse_list(syntax, TRUE);
        add_arm(syntax, ast, arm);
    }
    if (sfc_accept(syntax, "ELSE"))
        ast->c = parse_list(syntax, FALSE);
    sfc_expect(syntax, "END_CASE");
    return ast;
}

static const SfcAst *parse_for(SfcSyntax *syntax)
{
    SfcAst *ast = sfc_ast_new_list(syntax, SFC_AST_FOR, sfc_next(syntax));
    ast->a = sfc_parse_operand(syntax);
    sfc_expect(syntax, ":=");
    sfc_ast_add(ast, sfc_parse_expression(syntax));
    sfc_expect(syntax, "TO");
    sfc_ast_add(ast, sfc_parse_expression(syntax));
    if (sfc_accept(syntax, "BY"))
        sfc_ast_add(ast, sfc_parse_expression(syntax));
    sfc_expect(syntax, "DO");
    ast->b = parse_list(syntax, FALSE);
    sfc_expect(syntax, "END_FOR");
    return ast;
}

static const SfcAst *parse_while(SfcSyntax *syntax)
{
    SfcAst *ast = sfc_ast_new(syntax, SFC_AST_WHILE, sfc_next(syntax));
    ast->a = sfc_parse_inner_assignment(syntax);
    sfc_expect(syntax, "DO");
    ast->b = parse_list(syntax, FALSE);
    sfc_expect(syntax, "END_WHILE");
    return ast;
}

static const SfcAst *parse_repeat(SfcSyntax *syntax)
{
    SfcAst *ast = sfc_ast_new(syntax, SFC_AST_REPEAT, sfc_next(syntax));
    ast->b = parse_list(syntax, FALSE);
    sfc_expect(syntax, "UNTIL");
    ast->a = sfc_parse_inner_assignment(syntax);
    sfc_accept(syntax, ";");
    sfc_expect(syntax, "END_REPEAT");
    return ast;
}

static const char *accept_assignment(SfcSyntax *syntax)
{
    static const char *const kinds[] = {"S", "R", "REF"};
    for (guint i = 0; i < G_N_ELEMENTS(kinds); i++) {
        if (sfc_token_is(sfc_peek(syntax, 1), "=") && sfc_accept(syntax, kinds[i])) {
            sfc_next(syntax);
            return kinds[i];
        }
    }
    return sfc_accept(syntax, ":=") ? ":=" : NULL;
}

/* `target` itself, if no assignment follows. */
static const SfcAst *parse_assignment(SfcSyntax *syntax, const SfcAst *target)
{
    const SfcToken *token = sfc_peek(syntax, 0);
    const char *kind = accept_assignment(syntax);
    if (!kind)
        return target;

    SfcAst *ast = sfc_ast_new(syntax, SFC_AST_ASSIGN, token);
    ast->text = kind;
    ast->a = target;
    sfc_descend(syntax);
    ast->b = parse_assignment(syntax, sfc_parse_expression(syntax));
    sfc_ascend(syntax);
    ast->height = MAX(target->height, ast->b->height) + 1;
    return ast;
}

const SfcAst *sfc_parse_inner_assignment(SfcSyntax *syntax)
{
    const SfcAst *ast = sfc_parse_expression(syntax);
    return sfc_ast_is_path(ast) && sfc_at(syntax, ":=") ? parse_assignment(syntax, ast) : ast;
}

static const SfcAst *parse_assignment_or_call(SfcSyntax *syntax)
{
    const SfcToken *first = sfc_peek(syntax, 0);
    if (first->kind != SFC_TOKEN_ADDRESS && !sfc_at(syntax, ".") &&
        (first->kind != SFC_TOKEN_WORD || sfc_is_keyword(first->text)))
        sfc_syntax_expected(syntax, _("expected a statement"));

    const SfcAst *ast = parse_assignment(syntax, sfc_parse_operand(syntax));
    if (ast->kind == SFC_AST_ASSIGN || ast->kind == SFC_AST_CALL ||
        (sfc_ast_is_path(ast) && sfc_at(syntax, ";")))
        return ast;
    if (sfc_token_is(first, "ELSEIF") || sfc_token_is(first, "ELIF"))
        sfc_syntax_fail(syntax, first->at, _("'%s' is not a keyword; did you mean ELSIF?"), first->text);
    sfc_expect(syntax, ":=");
    return ast;
}

static const SfcAst *parse_simple_statement(SfcSyntax *syntax)
{
    const SfcAst *ast;
    if (sfc_at(syntax, "EXIT"))
        ast = sfc_ast_new(syntax, SFC_AST_EXIT, sfc_next(syntax));
    else if (sfc_at(syntax, "RETURN"))
        ast = sfc_ast_new(syntax, SFC_AST_RETURN, sfc_next(syntax));
    else if (sfc_at(syntax, "CONTINUE") && sfc_token_is(sfc_peek(syntax, 1), ";"))
        ast = sfc_ast_new(syntax, SFC_AST_CONTINUE, sfc_next(syntax));
    else
        ast = parse_assignment_or_call(syntax);
    if (!at_list_end(syntax))
        sfc_expect(syntax, ";");
    return ast;
}

static const SfcAst *parse_statement(SfcSyntax *syntax)
{
    if (sfc_at(syntax, "IF"))
        return parse_if(syntax);
    if (sfc_at(syntax, "CASE"))
        return parse_case(syntax);
    if (sfc_at(syntax, "FOR"))
        return parse_for(syntax);
    if (sfc_at(syntax, "WHILE"))
        return parse_while(syntax);
    if (sfc_at(syntax, "REPEAT"))
        return parse_repeat(syntax);
    return parse_simple_statement(syntax);
}

static const SfcAst *parse_list(SfcSyntax *syntax, gboolean in_case)
{
    SfcAst *list = sfc_ast_new_list(syntax, SFC_AST_LIST, sfc_peek(syntax, 0));
    sfc_descend(syntax);
    while (!at_list_end(syntax) && !(in_case && at_case_label(syntax))) {
        if (!sfc_accept(syntax, ";"))
            sfc_ast_add(list, parse_statement(syntax));
    }
    sfc_ascend(syntax);
    return list;
}

const SfcAst *sfc_parse_statements(SfcSyntax *syntax)
{
    const SfcAst *list = parse_list(syntax, FALSE);
    if (!sfc_at_end(syntax))
        sfc_syntax_expected(syntax, _("expected a statement"));
    return list;
}

static gboolean has_assignment(const SfcSyntax *syntax)
{
    int depth = 0;
    for (guint ahead = 0; sfc_peek(syntax, ahead)->kind != SFC_TOKEN_END; ahead++) {
        const SfcToken *token = sfc_peek(syntax, ahead);
        depth += sfc_token_is(token, "(") - sfc_token_is(token, ")");
        if (depth == 0 && sfc_token_is(token, ":="))
            return TRUE;
    }
    return FALSE;
}

const SfcAst *sfc_parse_condition(SfcSyntax *syntax)
{
    if (!sfc_accept(syntax, ":=") && has_assignment(syntax))
        return sfc_parse_statements(syntax);

    const SfcAst *ast = sfc_parse_expression(syntax);
    while (sfc_accept(syntax, ";"))
        continue;
    if (!sfc_at_end(syntax))
        sfc_syntax_expected(syntax, _("expected an operator or the end of the condition"));
    return ast;
}
