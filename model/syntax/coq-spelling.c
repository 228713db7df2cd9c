#include "model/syntax/coq-spelling.h"

#include "model/syntax/cursor.h"

#define MAX_LENGTH (1 << 20)

enum { LEVEL_ANY = 0, LEVEL_ATOM = 10 };

/* A name that `fun` binds: to an argument, or if there is none to the memory. */
typedef struct Binding Binding;
struct Binding {
    const char *name;
    const SfcAst *argument;
    const Binding *outer;
};

typedef struct {
    GString *out;
    gboolean failed;
    gboolean only_coq; /* ST would parse the text too, but would not mean this by it */
    guint steps;
} Writer;

static void write_term(Writer *w, const SfcAst *ast, guint level, const Binding *names);

static const Binding *find_binding(const Binding *names, const SfcAst *ast)
{
    while (names && (ast->kind != SFC_AST_NAME || strcmp(names->name, ast->text) != 0))
        names = names->outer;
    return names;
}

static gboolean is_memory(const Binding *names, const SfcAst *ast)
{
    const Binding *binding = find_binding(names, ast);
    return binding && !binding->argument;
}

/* "negb" or "Z.min"; "" for anything else. */
static char *dup_function_name(const SfcAst *ast)
{
    if (ast->kind == SFC_AST_MEMBER && ast->a->kind == SFC_AST_NAME)
        return g_strconcat(ast->a->text, ".", ast->text, NULL);
    return g_strdup(ast->kind == SFC_AST_NAME ? ast->text : "");
}

static gboolean is_elapsed(const SfcAst *ast)
{
    return ast->kind == SFC_AST_CALL && ast->a->kind == SFC_AST_NAME && strcmp(ast->a->text, "elapsed") == 0;
}

static void write_operand(Writer *w, const SfcAst *ast, gboolean is_time, guint level, const Binding *names)
{
    if (ast->kind == SFC_AST_INTEGER && is_time) {
        g_string_append(w->out, "T#");
        sfc_int_append(w->out, ast->value);
        g_string_append(w->out, "ms");
    } else {
        write_term(w, ast, level, names);
    }
}

static void write_operation(Writer *w, SfcOperator op, const SfcAst *a, const SfcAst *b, guint level,
                            const Binding *names)
{
    gboolean implies = op == SFC_OPERATOR_IMPLIES;
    op = implies ? SFC_OPERATOR_OR : op == SFC_OPERATOR_IFF ? SFC_OPERATOR_EQ : op;
    guint own = sfc_operator_level(op);
    gboolean compares = sfc_operator_compares(op);
    guint tighter = compares ? sfc_operator_level(SFC_OPERATOR_ADD) : own + 1;

    /* Compilers differ on whether XOR binds tighter than OR. */
    if (op == SFC_OPERATOR_OR)
        tighter = sfc_operator_level(SFC_OPERATOR_AND);
    g_string_append(w->out, own < level ? "(" : "");
    if (!b || implies) {
        g_string_append(w->out, op == SFC_OPERATOR_NEGATE ? "-" : "NOT ");
        write_term(w, a, LEVEL_ATOM, names);
    } else {
        write_operand(w, a, compares && is_elapsed(b), compares ? tighter : own, names);
    }
    if (b) {
        g_string_append_printf(w->out, " %s ", sfc_operator_name(op));
        write_operand(w, b, compares && is_elapsed(a), tighter, names);
    }
    g_string_append(w->out, own < level ? ")" : "");
}

static void write_list(Writer *w, const char *open, const GPtrArray *items, const char *close,
                       const Binding *names)
{
    g_string_append(w->out, open);
    SFC_EACH (const SfcAst, item, items) {
        g_string_append(w->out, item_index > 0 ? ", " : "");
        write_term(w, item, LEVEL_ANY, names);
    }
    g_string_append(w->out, close);
}

/* The CertPLC report calls the variable x VAR_x. */
static void write_variable(Writer *w, const SfcAst *ast)
{
    if (ast->kind == SFC_AST_NAME && g_str_has_prefix(ast->text, "VAR_"))
        g_string_append(w->out, ast->text + strlen("VAR_"));
    else
        write_term(w, ast, LEVEL_ATOM, NULL);
}

static gboolean write_library_function(Writer *w, const SfcAst *call, guint level, const Binding *names)
{
    static const struct {
        const char *name;
        guint count;
        SfcOperator op;
        const char *function;
    } functions[] = {
        {"negb", 1, SFC_OPERATOR_NOT},      {"andb", 2, SFC_OPERATOR_AND},
        {"orb", 2, SFC_OPERATOR_OR},        {"xorb", 2, SFC_OPERATOR_XOR},
        {"implb", 2, SFC_OPERATOR_IMPLIES}, {"eqb", 2, SFC_OPERATOR_EQ},
        {"Z.quot", 2, SFC_OPERATOR_DIV},    {"Z.rem", 2, SFC_OPERATOR_MOD},
        {"Z.min", 2, .function = "MIN("},   {"Z.max", 2, .function = "MAX("},
        {"Z.abs", 1, .function = "ABS("},   {"Is_true", 1, .function = "("},
    };
    g_autofree char *name = dup_function_name(call->a);
    for (guint i = 0; i < G_N_ELEMENTS(functions); i++) {
        if (strcmp(name, functions[i].name) != 0 || call->items->len != functions[i].count)
            continue;
        if (functions[i].function)
            write_list(w, functions[i].function, call->items, ")", names);
        else
            write_operation(w, functions[i].op, sfc_ast_item(call, 0), sfc_ast_item(call, 1), level, names);
        return TRUE;
    }
    return FALSE;
}

static void write_application(Writer *w, const SfcAst *call, guint level, const Binding *names)
{
    const SfcAst *head = call->a, *only = call->items->len == 1 ? sfc_ast_item(call, 0) : NULL;
    w->only_coq = TRUE;
    if (only && head->kind == SFC_AST_LAMBDA) {
        write_term(w, head->a, level, &(Binding){head->text, only, names});
    } else if (only && is_memory(names, head)) {
        write_variable(w, only);
    } else if (only && head->kind == SFC_AST_NAME &&
               (is_elapsed(call) || strcmp(head->text, "active") == 0)) {
        write_term(w, only, LEVEL_ATOM, NULL);
        g_string_append(w->out, is_elapsed(call) ? ".T" : ".X");
    } else {
        w->failed |= !write_library_function(w, call, level, names);
    }
}

static void write_path(Writer *w, const SfcAst *ast, guint level, const Binding *names)
{
    const Binding *binding = find_binding(names, ast);
    if (binding && binding->argument) {
        write_term(w, binding->argument, level, binding->outer);
    } else if (ast->kind == SFC_AST_NAME) {
        w->failed |= binding != NULL;
        g_string_append(w->out, ast->text);
    } else {
        write_term(w, ast->a, LEVEL_ATOM, names);
        if (ast->kind == SFC_AST_INDEX)
            write_list(w, "[", ast->items, "]", names);
        else
            g_string_append_printf(w->out, ".%s", ast->text);
    }
}

static void write_choice(Writer *w, const SfcAst *ast, const Binding *names)
{
    g_autoptr(GPtrArray) arguments = g_ptr_array_new();
    g_ptr_array_add(arguments, (gpointer)ast->a);
    g_ptr_array_add(arguments, (gpointer)ast->c);
    g_ptr_array_add(arguments, (gpointer)ast->b);
    write_list(w, "SEL(", arguments, ")", names);
}

static void write_term(Writer *w, const SfcAst *ast, guint level, const Binding *names)
{
    w->failed |= ++w->steps > SFC_MAX_CHAIN * 4 || w->out->len > MAX_LENGTH;
    if (w->failed)
        return;
    switch (ast->kind) {
    case SFC_AST_BOOLEAN:
        g_string_append(w->out, ast->value != 0 ? "TRUE" : "FALSE");
        break;
    case SFC_AST_INTEGER:
    case SFC_AST_TIME:
        g_string_append(w->out, ast->text);
        break;
    case SFC_AST_TYPED:
        g_string_append_printf(w->out, "%s#", ast->text);
        write_term(w, ast->a, LEVEL_ANY, names);
        break;
    case SFC_AST_UNARY:
    case SFC_AST_BINARY:
        /* The AND of a chain such as `0 <= x < 9` bears the text of a comparison. */
        w->only_coq |= ast->op == SFC_OPERATOR_AND && strchr("<>", *ast->text) &&
                       strcmp(ast->text, "<>") != 0 && ast->a->op != SFC_OPERATOR_EQ &&
                       ast->a->op != SFC_OPERATOR_NE;
        write_operation(w, ast->op, ast->a, ast->b, level, names);
        break;
    case SFC_AST_CALL:
        write_application(w, ast, level, names);
        break;
    case SFC_AST_CHOICE:
        write_choice(w, ast, names);
        break;
    case SFC_AST_LAMBDA:
        write_term(w, ast->a, level, &(Binding){ast->text, NULL, names});
        break;
    default:
        write_path(w, ast, level, names);
        break;
    }
}

static void write_parsed_term(Writer *w, SfcSyntax *syntax)
{
    const SfcAst *ast = sfc_parse_coq_term(syntax);
    w->failed |= syntax->error != NULL;
    write_term(w, ast, LEVEL_ANY, NULL);
}

/* fun m => update m x (m x + 1) */
static void write_update(Writer *w, SfcSyntax *syntax)
{
    const SfcAst *function = sfc_parse_coq_term(syntax), *call = function->a;
    const Binding memory = {function->text};
    if (syntax->error || function->kind != SFC_AST_LAMBDA || call->kind != SFC_AST_CALL ||
        call->items->len != 3 || strcmp(call->a->text, "update") != 0 ||
        !is_memory(&memory, sfc_ast_item(call, 0))) {
        w->failed = TRUE;
        return;
    }
    write_variable(w, sfc_ast_item(call, 1));
    g_string_append(w->out, " := ");
    write_term(w, sfc_ast_item(call, 2), LEVEL_ANY, &memory);
    g_string_append(w->out, ";\n");
}

static void write_assignment(Writer *w, SfcSyntax *syntax)
{
    const SfcAst *target = sfc_parse_coq_path(syntax);
    w->failed |= syntax->error != NULL;
    write_term(w, target, LEVEL_ANY, NULL);
    if (sfc_accept(syntax, "<")) {
        sfc_expect(syntax, "-");
    } else {
        sfc_accept(syntax, ":");
        sfc_expect(syntax, ":=");
    }
    g_string_append(w->out, " := ");
    write_parsed_term(w, syntax);
    g_string_append(w->out, ";\n");
}

static void write_statements(Writer *w, SfcSyntax *syntax, guint depth);

static void write_statement(Writer *w, SfcSyntax *syntax, guint depth)
{
    sfc_descend(syntax);
    if (sfc_accept(syntax, "(")) {
        write_statements(w, syntax, depth);
        sfc_expect(syntax, ")");
    } else if (sfc_accept(syntax, "if")) {
        g_string_append_printf(w->out, "%*sIF ", (int)depth * 2, "");
        write_parsed_term(w, syntax);
        sfc_expect(syntax, "then");
        g_string_append(w->out, " THEN\n");
        write_statement(w, syntax, depth + 1);
        sfc_expect(syntax, "else");
        if (!sfc_accept(syntax, "skip")) {
            g_string_append_printf(w->out, "%*sELSE\n", (int)depth * 2, "");
            write_statement(w, syntax, depth + 1);
        }
        g_string_append_printf(w->out, "%*sEND_IF;\n", (int)depth * 2, "");
    } else {
        g_string_append_printf(w->out, "%*s", (int)depth * 2, "");
        (sfc_at(syntax, "fun") ? write_update : write_assignment)(w, syntax);
    }
    sfc_ascend(syntax);
}

static void write_statements(Writer *w, SfcSyntax *syntax, guint depth)
{
    do
        write_statement(w, syntax, depth);
    while (sfc_accept(syntax, ";") && !sfc_at_end(syntax) && !sfc_at(syntax, ")"));
}

static gboolean is_valid(SfcGrammar grammar, const char *text)
{
    g_autoptr(SfcSyntax) syntax = sfc_parse(grammar, text, (SfcLocation){0});
    return syntax->root != NULL;
}

static char *translate(const char *text, SfcGrammar grammar)
{
    g_autoptr(SfcSyntax) syntax = sfc_syntax_new(text, sfc_lex_coq(text, (SfcLocation){0}));
    g_autoptr(GString) out = g_string_new(NULL);
    Writer writer = {out};

    if (grammar == SFC_GRAMMAR_STATEMENTS)
        write_statements(&writer, syntax, 0);
    else
        write_parsed_term(&writer, syntax);
    if (syntax->error || writer.failed || !sfc_at_end(syntax) || !is_valid(grammar, out->str))
        return NULL;
    return writer.only_coq || !is_valid(grammar, text) ? g_strchomp(g_strdup(out->str)) : NULL;
}

char *sfc_coq_guard_to_st(const char *text)
{
    return translate(text, SFC_GRAMMAR_CONDITION);
}

char *sfc_coq_action_to_st(const char *text)
{
    return translate(text, SFC_GRAMMAR_STATEMENTS);
}
