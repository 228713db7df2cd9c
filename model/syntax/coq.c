/* Terms in Coq syntax, with the levels that Coq gives its notations: lower binds tighter. */
#include "model/syntax/cursor.h"

#include <glib/gi18n.h>

enum { LEVEL_MINUS = 35, LEVEL_COMPARISON = 70, LEVEL_NOT = 75, LEVEL_TOP = 200 };

typedef struct {
    const char *symbol;
    SfcOperator op;
    guint level;
} Notation;

static const Notation notations[] = {
    {"->", SFC_OPERATOR_IMPLIES, 99}, {"<->", SFC_OPERATOR_IFF, 95}, {"\\/", SFC_OPERATOR_OR, 85},
    {"/\\", SFC_OPERATOR_AND, 80},    {"=", SFC_OPERATOR_EQ, 70},    {"<>", SFC_OPERATOR_NE, 70},
    {"<", SFC_OPERATOR_LT, 70},       {"<=", SFC_OPERATOR_LE, 70},   {">", SFC_OPERATOR_GT, 70},
    {">=", SFC_OPERATOR_GE, 70},      {"=?", SFC_OPERATOR_EQ, 70},   {"<>?", SFC_OPERATOR_NE, 70},
    {"<?", SFC_OPERATOR_LT, 70},      {"<=?", SFC_OPERATOR_LE, 70},  {">?", SFC_OPERATOR_GT, 70},
    {">=?", SFC_OPERATOR_GE, 70},     {"+", SFC_OPERATOR_ADD, 50},   {"-", SFC_OPERATOR_SUB, 50},
    {"||", SFC_OPERATOR_OR, 50},      {"*", SFC_OPERATOR_MUL, 40},   {"/", SFC_OPERATOR_DIV, 40},
    {"mod", SFC_OPERATOR_MOD, 40},    {"&&", SFC_OPERATOR_AND, 40},
};

static const SfcAst *parse_level(SfcSyntax *syntax, guint level);

static const Notation *peek_notation(const SfcSyntax *syntax)
{
    for (guint i = 0; i < G_N_ELEMENTS(notations); i++) {
        if (sfc_at(syntax, notations[i].symbol))
            return &notations[i];
    }
    return NULL;
}

static gboolean touches_previous(const SfcSyntax *syntax, guint ahead)
{
    const SfcToken *previous = sfc_tokens_get(syntax->tokens, syntax->position + ahead - 1);
    return sfc_peek(syntax, ahead)->at.offset == previous->at.offset + previous->at.length;
}

static gboolean starts_atom(const SfcSyntax *syntax, guint ahead)
{
    /* IN and Within may be variables, while ST reserves the others too. */
    const SfcToken *token = sfc_peek(syntax, ahead);
    SfcTokenKind following = sfc_peek(syntax, ahead + 1)->kind;
    if (sfc_token_is(token, "mod") || sfc_token_is(token, "by") || sfc_token_is(token, "then") ||
        sfc_token_is(token, "else") || g_str_equal(token->text, "in") || g_str_equal(token->text, "within") ||
        (sfc_token_is(token, "within") && (following == SFC_TOKEN_INTEGER || following == SFC_TOKEN_TIME)))
        return FALSE;
    return token->kind == SFC_TOKEN_WORD || token->kind == SFC_TOKEN_INTEGER ||
           token->kind == SFC_TOKEN_TIME || token->kind == SFC_TOKEN_PREFIX || sfc_token_is(token, "(");
}

/* The CertPLC report writes the type after an operator, as in `x <int16 10`. */
static void skip_operator_type(SfcSyntax *syntax)
{
    static const char *const types[] = {"int8",  "int16",  "int32",  "int64",
                                        "uint8", "uint16", "uint32", "uint64"};
    for (guint i = 0; i < G_N_ELEMENTS(types); i++) {
        if (touches_previous(syntax, 0) && starts_atom(syntax, 1) && sfc_accept(syntax, types[i]))
            return;
    }
}

const SfcAst *sfc_parse_coq_path(SfcSyntax *syntax)
{
    const SfcAst *path = sfc_ast_new(syntax, SFC_AST_NAME, sfc_expect_word(syntax));
    for (;;) {
        SfcTokenKind following = sfc_peek(syntax, 1)->kind;
        SfcAst *longer;
        if (sfc_at(syntax, ".") && touches_previous(syntax, 1) && following != SFC_TOKEN_END) {
            sfc_next(syntax);
            longer = following == SFC_TOKEN_INTEGER
                         ? sfc_ast_new(syntax, SFC_AST_BIT, sfc_next(syntax))
                         : sfc_ast_new(syntax, SFC_AST_MEMBER, sfc_expect_word(syntax));
        } else if (sfc_at(syntax, "[")) {
            longer = sfc_ast_new_list(syntax, SFC_AST_INDEX, sfc_next(syntax));
            do
                sfc_ast_add(longer, sfc_parse_coq_term(syntax));
            while (sfc_accept(syntax, ","));
            sfc_expect(syntax, "]");
        } else {
            return path;
        }
        sfc_ast_extend(syntax, longer, path);
        path = longer;
    }
}

static const SfcAst *parse_atom(SfcSyntax *syntax)
{
    const SfcToken *token = sfc_peek(syntax, 0);
    if (sfc_at(syntax, "true") || sfc_at(syntax, "false")) {
        SfcAst *ast = sfc_ast_new(syntax, SFC_AST_BOOLEAN, sfc_next(syntax));
        ast->value = sfc_token_is(token, "true");
        return ast;
    }
    if (token->kind == SFC_TOKEN_WORD)
        return sfc_parse_coq_path(syntax);
    if (token->kind == SFC_TOKEN_PREFIX) {
        SfcAst *typed = sfc_ast_new(syntax, SFC_AST_TYPED, sfc_next(syntax));
        sfc_ast_extend(syntax, typed, parse_level(syntax, 0));
        return typed;
    }
    if (sfc_accept(syntax, "(")) {
        const SfcAst *inner = sfc_parse_coq_term(syntax);
        sfc_expect(syntax, ")");
        return inner;
    }
    if (!starts_atom(syntax, 0))
        sfc_syntax_expected(syntax, _("expected a name, a number or a bracket"));
    return sfc_ast_new(syntax, token->kind == SFC_TOKEN_TIME ? SFC_AST_TIME : SFC_AST_INTEGER,
                       sfc_next(syntax));
}

static const SfcAst *parse_application(SfcSyntax *syntax)
{
    const SfcToken *token = sfc_peek(syntax, 0);
    const SfcAst *head = parse_atom(syntax);
    if (!starts_atom(syntax, 0))
        return head;

    SfcAst *call = sfc_ast_new_list(syntax, SFC_AST_CALL, token);
    while (starts_atom(syntax, 0)) {
        if (sfc_token_is(token, "NOT") || sfc_at(syntax, "AND") || sfc_at(syntax, "OR"))
            sfc_syntax_fail(syntax, (sfc_token_is(token, "NOT") ? token : sfc_peek(syntax, 0))->at,
                            _("this is Coq syntax: write /\\ for AND, \\/ for OR and ~ for NOT"));
        sfc_ast_add(call, parse_atom(syntax));
    }
    sfc_ast_extend(syntax, call, head);
    return call;
}

static const SfcAst *parse_choice(SfcSyntax *syntax)
{
    SfcAst *ast = sfc_ast_new(syntax, SFC_AST_CHOICE, sfc_next(syntax));
    sfc_ast_extend(syntax, ast, sfc_parse_coq_term(syntax));
    sfc_expect(syntax, "then");
    ast->b = sfc_parse_coq_term(syntax);
    sfc_expect(syntax, "else");
    ast->c = sfc_parse_coq_term(syntax);
    ast->height = MAX(ast->height, MAX(ast->b->height, ast->c->height) + 1);
    return ast;
}

static const SfcAst *parse_lambda(SfcSyntax *syntax)
{
    sfc_next(syntax);
    gboolean bracket = sfc_accept(syntax, "(");
    SfcAst *ast = sfc_ast_new(syntax, SFC_AST_LAMBDA, sfc_expect_word(syntax));
    if (sfc_accept(syntax, ":"))
        sfc_expect_word(syntax);
    if (bracket)
        sfc_expect(syntax, ")");
    sfc_expect(syntax, "=>");
    sfc_ast_extend(syntax, ast, sfc_parse_coq_term(syntax));
    return ast;
}

static const SfcAst *parse_prefixed(SfcSyntax *syntax)
{
    const SfcToken *token = sfc_peek(syntax, 0);
    if (sfc_accept(syntax, "~"))
        return sfc_ast_new_operation(syntax, token, SFC_OPERATOR_NOT, parse_level(syntax, LEVEL_NOT), NULL);
    if (sfc_accept(syntax, "-"))
        return sfc_ast_new_operation(syntax, token, SFC_OPERATOR_NEGATE, parse_level(syntax, LEVEL_MINUS),
                                     NULL);
    if (sfc_at(syntax, "if"))
        return parse_choice(syntax);
    if (sfc_at(syntax, "fun") && starts_atom(syntax, 1))
        return parse_lambda(syntax);
    return parse_application(syntax);
}

/* `a <= b < c` is `a <= b /\ b < c`. */
static const SfcAst *parse_comparisons(SfcSyntax *syntax, const SfcAst *left)
{
    const SfcAst *all = NULL;
    for (const Notation *notation;
         (notation = peek_notation(syntax)) && notation->level == LEVEL_COMPARISON;) {
        const SfcToken *token = sfc_next(syntax);
        skip_operator_type(syntax);
        const SfcAst *right = parse_level(syntax, LEVEL_COMPARISON - 1);
        const SfcAst *link = sfc_ast_new_operation(syntax, token, notation->op, left, right);
        all = all ? sfc_ast_new_operation(syntax, token, SFC_OPERATOR_AND, all, link) : link;
        left = right;
    }
    return all;
}

/* /\ and \/ are associative, so they are grouped to the left, which lets a long chain do without recursion.
 */
static const SfcAst *parse_infix(SfcSyntax *syntax, const SfcAst *left, const Notation *notation)
{
    const SfcToken *token = sfc_next(syntax);
    skip_operator_type(syntax);
    const SfcAst *right = parse_level(syntax, notation->level - (notation->op != SFC_OPERATOR_IMPLIES));
    if (notation->op == SFC_OPERATOR_IFF && peek_notation(syntax) == notation)
        sfc_syntax_fail(syntax, sfc_peek(syntax, 0)->at, _("a chain of '%s' needs brackets"),
                        notation->symbol);
    return sfc_ast_new_operation(syntax, token, notation->op, left, right);
}

static const SfcAst *parse_level(SfcSyntax *syntax, guint level)
{
    sfc_descend(syntax);
    const SfcAst *left = parse_prefixed(syntax);
    for (const Notation *notation; (notation = peek_notation(syntax)) && notation->level <= level;)
        left = notation->level == LEVEL_COMPARISON ? parse_comparisons(syntax, left)
                                                   : parse_infix(syntax, left, notation);
    sfc_ascend(syntax);
    return left;
}

const SfcAst *sfc_parse_coq_term(SfcSyntax *syntax)
{
    return parse_level(syntax, LEVEL_TOP);
}
