#include "model/syntax/cursor.h"
#include "model/base/phrase.h"

#include <glib/gi18n.h>

static void free_node(gpointer data)
{
    SfcAst *ast = data;
    g_clear_pointer(&ast->items, g_ptr_array_unref);
    g_free(ast);
}

SfcSyntax *sfc_syntax_new(const char *text, SfcTokens *tokens)
{
    SfcSyntax *syntax = g_new0(SfcSyntax, 1);
    syntax->source = g_strdup(text);
    syntax->tokens = tokens;
    syntax->nodes = g_ptr_array_new_with_free_func(free_node);
    return syntax;
}

void sfc_syntax_free(SfcSyntax *syntax)
{
    g_free(syntax->error);
    g_free(syntax->source);
    sfc_tokens_free(syntax->tokens);
    g_ptr_array_unref(syntax->nodes);
    g_free(syntax);
}

void sfc_syntax_finish(SfcSyntax *syntax, const SfcAst *root)
{
    if (!sfc_at_end(syntax))
        sfc_syntax_expected(syntax, _("expected nothing more"));
    syntax->root = syntax->error ? NULL : root;
}

const SfcToken *sfc_peek(const SfcSyntax *syntax, guint ahead)
{
    return sfc_tokens_get(syntax->tokens, syntax->position + ahead);
}

const SfcToken *sfc_next(SfcSyntax *syntax)
{
    const SfcToken *token = sfc_peek(syntax, 0);
    syntax->position += token->kind != SFC_TOKEN_END;
    return token;
}

gboolean sfc_at_end(const SfcSyntax *syntax)
{
    return sfc_peek(syntax, 0)->kind == SFC_TOKEN_END;
}

gboolean sfc_at(const SfcSyntax *syntax, const char *text)
{
    return sfc_token_is(sfc_peek(syntax, 0), text);
}

gboolean sfc_accept(SfcSyntax *syntax, const char *text)
{
    if (!sfc_at(syntax, text))
        return FALSE;
    sfc_next(syntax);
    return TRUE;
}

void sfc_expect(SfcSyntax *syntax, const char *text)
{
    if (!sfc_accept(syntax, text)) {
        g_autofree char *expected = sfc_dup_expectation(text);
        sfc_syntax_expected(syntax, expected);
    }
}

const SfcToken *sfc_expect_word(SfcSyntax *syntax)
{
    if (sfc_peek(syntax, 0)->kind != SFC_TOKEN_WORD)
        sfc_syntax_expected(syntax, _("expected a name"));
    return sfc_next(syntax);
}

void sfc_syntax_fail(SfcSyntax *syntax, SfcLocation at, const char *format, ...)
{
    if (!syntax->error) {
        va_list arguments;
        va_start(arguments, format);
        syntax->error = g_strdup_vprintf(format, arguments);
        va_end(arguments);
        syntax->error_at = at;
    }
    syntax->position = syntax->tokens->items->len - 1;
}

void sfc_syntax_expected(SfcSyntax *syntax, const char *expected)
{
    g_autofree char *message = sfc_token_describe_surprise(sfc_peek(syntax, 0), expected);
    sfc_syntax_fail(syntax, sfc_peek(syntax, 0)->at, "%s", sfc_translate(message));
}

void sfc_descend(SfcSyntax *syntax)
{
    if (++syntax->nesting > SFC_MAX_NESTING)
        sfc_syntax_fail(syntax, sfc_peek(syntax, 0)->at, _("this is nested more than %d deep"),
                        SFC_MAX_NESTING);
}

void sfc_ascend(SfcSyntax *syntax)
{
    syntax->nesting--;
}

static void stand_on(SfcSyntax *syntax, SfcAst *ast, const SfcAst *below)
{
    ast->height = MAX(ast->height, below->height + 1);
    if (ast->height > SFC_MAX_CHAIN)
        sfc_syntax_fail(syntax, ast->at, _("this expression has more than %d operators in a row"),
                        SFC_MAX_CHAIN);
}

void sfc_ast_extend(SfcSyntax *syntax, SfcAst *ast, const SfcAst *a)
{
    ast->a = a;
    stand_on(syntax, ast, a);
}

SfcAst *sfc_ast_new(SfcSyntax *syntax, SfcAstKind kind, const SfcToken *token)
{
    SfcAst *ast = g_new(SfcAst, 1);
    *ast = (SfcAst){.kind = kind, .at = token->at, .text = token->text, .value = token->value};
    g_ptr_array_add(syntax->nodes, ast);
    return ast;
}

SfcAst *sfc_ast_new_list(SfcSyntax *syntax, SfcAstKind kind, const SfcToken *token)
{
    SfcAst *ast = sfc_ast_new(syntax, kind, token);
    ast->items = g_ptr_array_new();
    return ast;
}

void sfc_ast_add(SfcAst *list, const SfcAst *item)
{
    g_ptr_array_add(list->items, (gpointer)item);
    list->height = MAX(list->height, item->height + 1);
}

SfcAst *sfc_ast_new_operation(SfcSyntax *syntax, const SfcToken *token, SfcOperator op, const SfcAst *a,
                              const SfcAst *b)
{
    SfcAst *ast = sfc_ast_new(syntax, b ? SFC_AST_BINARY : SFC_AST_UNARY, token);
    ast->op = op;
    ast->b = b;
    sfc_ast_extend(syntax, ast, a);
    if (b)
        stand_on(syntax, ast, b);
    return ast;
}
