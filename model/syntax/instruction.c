/* Instruction List: one instruction to a line. */
#include "model/syntax/cursor.h"

#include <glib/gi18n.h>

static gboolean at_line_end(const SfcSyntax *syntax)
{
    const SfcToken *last = sfc_tokens_get(syntax->tokens, syntax->position - 1);
    guint from = last->at.offset + last->at.length;
    return sfc_at_end(syntax) || memchr(syntax->source + from, '\n', sfc_peek(syntax, 0)->at.offset - from);
}

/* Whether the bracket after an operator opens the named arguments of a function. */
static gboolean at_formal_call(const SfcSyntax *syntax)
{
    return sfc_token_is(sfc_peek(syntax, 1), "(") &&
           (sfc_token_is(sfc_peek(syntax, 3), ":=") || sfc_token_is(sfc_peek(syntax, 3), "=>"));
}

static const char *parse_operator(SfcSyntax *syntax)
{
    const SfcToken *token = sfc_peek(syntax, 0);
    if (sfc_accept(syntax, "&"))
        return sfc_peek(syntax, 0)->at.offset == token->at.offset + 1 && sfc_accept(syntax, "N") ? "ANDN"
                                                                                                 : "AND";
    if (token->kind != SFC_TOKEN_WORD && !sfc_at(syntax, ")"))
        sfc_syntax_expected(syntax, _("expected an instruction"));
    return sfc_next(syntax)->text;
}

static const SfcAst *parse_instruction(SfcSyntax *syntax)
{
    SfcAst *ast = sfc_ast_new_list(syntax, SFC_AST_INSTRUCTION, sfc_peek(syntax, 0));
    if (at_formal_call(syntax)) {
        ast->text = "LD";
    } else {
        ast->text = parse_operator(syntax);
        ast->value = !at_line_end(syntax) && sfc_accept(syntax, "(");
        if (at_line_end(syntax))
            return ast;
    }
    do
        sfc_ast_add(ast, sfc_parse_operand(syntax));
    while (sfc_accept(syntax, ","));
    if (!at_line_end(syntax))
        sfc_syntax_expected(syntax, _("expected the end of the line"));
    return ast;
}

const SfcAst *sfc_parse_instructions(SfcSyntax *syntax)
{
    SfcAst *list = sfc_ast_new_list(syntax, SFC_AST_LIST, sfc_peek(syntax, 0));
    while (!sfc_at_end(syntax)) {
        if (sfc_token_is(sfc_peek(syntax, 1), ":")) {
            sfc_ast_add(list, sfc_ast_new(syntax, SFC_AST_LABEL, sfc_expect_word(syntax)));
            sfc_next(syntax);
        } else {
            sfc_ast_add(list, parse_instruction(syntax));
        }
    }
    return list;
}
