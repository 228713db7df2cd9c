#include "model/edit/undeclared.h"

#include "model/edit/network.h"
#include "model/edit/passages.h"
#include "model/project/codesys.h"
#include "model/syntax/ast.h"

typedef struct {
    const SfcPou *pou;
    SfcNamespace scope;
    const SfcObject *object, *owner; /* whose texts are being read */
    GHashTable *values;              /* the words in enumerations */
    GPtrArray *found;                /* with a blank type while nothing suggests one */
} Guesser;

/* The standard block that has this pin, and the pin's type. Q alone is most often a timer's. */
static const char *const *find_pin(const char *name)
{
    static const char *const pins[][3] = {
        {"Q", "TON", "BOOL"},      {"IN", "TON", "BOOL"}, {"PT", "TON", "TIME"},  {"ET", "TON", "TIME"},
        {"CLK", "R_TRIG", "BOOL"}, {"CU", "CTU", "BOOL"}, {"PV", "CTU", "INT"},   {"CV", "CTU", "INT"},
        {"CD", "CTD", "BOOL"},     {"LD", "CTD", "BOOL"}, {"QU", "CTUD", "BOOL"}, {"QD", "CTUD", "BOOL"},
        {"S1", "SR", "BOOL"},      {"Q1", "SR", "BOOL"},  {"R1", "RS", "BOOL"},   {"R", NULL, "BOOL"},
        {"S", NULL, "BOOL"},       {"X", NULL, "BOOL"},   {"T", NULL, "TIME"}};
    static const char *const none[3];
    for (guint i = 0; name && i < G_N_ELEMENTS(pins); i++)
        if (sfc_same_name(pins[i][0], name))
            return pins[i];
    return none;
}

/* A guess gives way to one that says more. */
static int weight_of(const char *type)
{
    static const char *const vague[] = {"", "INT", "TON", "CTU", "SR", "CTD"};
    int weight = 0;
    while (weight < (int)G_N_ELEMENTS(vague) && !g_str_equal(vague[weight], type))
        weight++;
    return weight;
}

static void suggest(Guesser *guesser, const char *name, const char *type)
{
    if (sfc_names_resolve(guesser->scope, name, SFC_NAME_ANY) ||
        g_hash_table_contains(guesser->values, name) || sfc_is_flag_name(name) || sfc_is_keyword(name) ||
        sfc_same_name(name, "THIS") || sfc_same_name(name, "SUPER") || sfc_same_name(name, "EN") ||
        sfc_same_name(name, "ENO"))
        return;
    SfcDeclaration *variable = sfc_declarations_find(guesser->found, name);
    if (!variable)
        variable = sfc_declarations_add(guesser->found, name, SFC_SECTION_LOCAL, "");
    if (type && weight_of(type) > weight_of(variable->type.text))
        sfc_text_set(&variable->type, type);
}

static gboolean is_logical(SfcOperator op)
{
    return op <= SFC_OPERATOR_AND_THEN || op == SFC_OPERATOR_NOT;
}

/* Interned; NULL if nothing tells. */
static const char *type_of(const Guesser *guesser, const SfcAst *ast)
{
    switch (ast->kind) {
    case SFC_AST_BOOLEAN:
    case SFC_AST_BIT:
        return "BOOL";
    case SFC_AST_INTEGER:
        return "INT";
    case SFC_AST_REAL:
        return "REAL";
    case SFC_AST_TIME:
        return "TIME";
    case SFC_AST_STRING:
        return "STRING";
    case SFC_AST_TYPED:
        return g_intern_string(ast->text);
    case SFC_AST_MEMBER:
        return find_pin(ast->text)[2];
    case SFC_AST_NAME: {
        const SfcObject *known = sfc_names_resolve(guesser->scope, ast->text, SFC_NAME_ANY);
        const SfcDeclaration *variable = known && known->type == SFC_OBJECT_DECLARATION
                                             ? (const SfcDeclaration *)known
                                             : sfc_declarations_find(guesser->found, ast->text);
        return variable && sfc_is_word(variable->type.text) ? g_intern_string(variable->type.text) : NULL;
    }
    case SFC_AST_UNARY:
    case SFC_AST_BINARY: {
        if (ast->kind == SFC_AST_BINARY && sfc_operator_compares(ast->op))
            return "BOOL";
        const char *a = type_of(guesser, ast->a), *b = ast->b ? type_of(guesser, ast->b) : NULL;
        const char *type = !a || (b && weight_of(b) > weight_of(a)) ? b : a;
        return type ? type : is_logical(ast->op) ? "BOOL" : "INT";
    }
    default:
        return NULL;
    }
}

static void read_ast(Guesser *guesser, const SfcAst *ast, const char *expected);

static void read_operation(Guesser *guesser, const SfcAst *ast, const char *expected)
{
    const char *left = type_of(guesser, ast->a), *right = ast->b ? type_of(guesser, ast->b) : NULL;
    if (ast->kind == SFC_AST_ASSIGN) {
        gboolean latches = g_str_equal(ast->text, "S") || g_str_equal(ast->text, "R");
        read_ast(guesser, ast->a, latches ? "BOOL" : right);
        read_ast(guesser, ast->b, latches ? "BOOL" : left);
    } else if (ast->b && sfc_operator_compares(ast->op)) {
        const char *usual = ast->op == SFC_OPERATOR_EQ || ast->op == SFC_OPERATOR_NE ? NULL : "INT";
        read_ast(guesser, ast->a, right ? right : usual);
        read_ast(guesser, ast->b, left ? left : usual);
    } else {
        const char *type =
            expected && weight_of(expected) > weight_of("INT") ? expected : type_of(guesser, ast);
        gboolean scales_time =
            (ast->op == SFC_OPERATOR_MUL || ast->op == SFC_OPERATOR_DIV) && g_str_equal(type, "TIME");
        read_ast(guesser, ast->a, type);
        read_ast(guesser, ast->b, scales_time ? "INT" : type);
    }
}

/* A call that stands for a value is of a function, which no variable can be. */
static void read_call(Guesser *guesser, const SfcAst *call, gboolean is_statement)
{
    SFC_EACH (SfcAst, argument, call->items) {
        const char *const *pin = find_pin(is_statement ? argument->text : NULL);
        if (pin[1] && call->a->kind == SFC_AST_NAME)
            suggest(guesser, call->a->text, pin[1]);
        read_ast(guesser, argument->a, pin[2]);
    }
}

static void read_ast(Guesser *guesser, const SfcAst *ast, const char *expected)
{
    if (!ast)
        return;
    switch (ast->kind) {
    case SFC_AST_NAME:
        suggest(guesser, ast->text, expected);
        return;
    case SFC_AST_MEMBER:
        if (find_pin(ast->text)[1])
            read_ast(guesser, ast->a, find_pin(ast->text)[1]);
        return;
    case SFC_AST_BIT:
        read_ast(guesser, ast->a, ast->value < 16 ? "WORD" : "DWORD");
        return;
    case SFC_AST_UNARY:
    case SFC_AST_BINARY:
    case SFC_AST_ASSIGN:
        read_operation(guesser, ast, expected);
        return;
    case SFC_AST_CALL:
        read_call(guesser, ast, FALSE);
        return;
    case SFC_AST_ARM:
    case SFC_AST_WHILE:
    case SFC_AST_REPEAT:
        read_ast(guesser, ast->a, "BOOL");
        read_ast(guesser, ast->b, NULL);
        return;
    case SFC_AST_FOR:
    case SFC_AST_CASE:
    case SFC_AST_IF:
        read_ast(guesser, ast->a, "INT");
        read_ast(guesser, ast->b, NULL);
        read_ast(guesser, ast->c, NULL);
        break;
    case SFC_AST_INDEX: /* an array's bounds cannot be guessed */
    case SFC_AST_LIST:
        break;
    default:
        return;
    }
    SFC_EACH (SfcAst, item, ast->items) {
        if (ast->kind == SFC_AST_LIST && item->kind == SFC_AST_CALL)
            read_call(guesser, item, TRUE);
        else if (ast->kind != SFC_AST_LIST || item->kind != SFC_AST_NAME)
            read_ast(guesser, item, ast->kind == SFC_AST_LIST ? NULL : "INT");
    }
}

/* A variable box has the type of the pin that it feeds, or of what that pin's block computes with. */
static const char *expected_of_box(const SfcElement *box, const SfcBody *body)
{
    SFC_EACH (SfcElement, element, body->elements) {
        SFC_EACH (SfcPin, pin, element->inputs) {
            SFC_EACH (SfcLink, link, pin->links) {
                const SfcElement *block = element == box                  ? sfc_body_find(body, link->source)
                                          : link->source == box->base.uid ? element
                                                                          : NULL;
                for (const SfcPaletteBlock *known = sfc_palette_blocks; block && known->name; known++) {
                    if (!sfc_same_name(known->name, block->type_name))
                        continue;
                    if (known->group == SFC_GROUP_STATEFUL)
                        return find_pin(element == box ? link->source_pin : pin->name)[2];
                    return known->group == SFC_GROUP_LOGIC ||
                                   (known->group == SFC_GROUP_COMPARISON && element == box) ||
                                   g_str_equal(pin->name, "G")
                               ? "BOOL"
                               : "INT";
                }
            }
        }
    }
    return NULL;
}

static const char *expected_of(const Guesser *guesser, char *const *text)
{
    const SfcElement *element = (const SfcElement *)guesser->object;
    if (guesser->object->type == SFC_OBJECT_ACTION_USE)
        return text == &((SfcActionUse *)guesser->object)->duration.text ? "TIME" : "BOOL";
    if (guesser->object->type != SFC_OBJECT_ELEMENT)
        return guesser->object->type == SFC_OBJECT_BODY ? "BOOL" : NULL;
    if (element->kind == SFC_ELEMENT_BLOCK)
        return element->type_name;
    if (element->kind == SFC_ELEMENT_IN_VARIABLE || element->kind == SFC_ELEMENT_OUT_VARIABLE)
        return expected_of_box(element, (const SfcBody *)guesser->owner);
    return element->kind == SFC_ELEMENT_STEP ? "TIME" : "BOOL";
}

static void read_passage(SfcContext context, char **text, gpointer data)
{
    Guesser *guesser = data;
    gboolean is_code = context.want == SFC_NAME_ANY ||
                       (context.want == SFC_NAME_ACTION && guesser->object->type == SFC_OBJECT_ACTION_USE);
    if (!**text || context.dialect != SFC_DIALECT_ST || !is_code || context.callee)
        return;
    gboolean is_statements = guesser->object->type == SFC_OBJECT_BODY &&
                             !g_ptr_array_find(guesser->pou->transitions, guesser->owner, NULL);
    g_autoptr(SfcSyntax) syntax =
        sfc_parse(is_statements ? SFC_GRAMMAR_STATEMENTS : SFC_GRAMMAR_CONDITION, *text, (SfcLocation){0});
    read_ast(guesser, syntax->root, expected_of(guesser, text));
}

static void visit(SfcObject *object, SfcObject *owner, SfcNamespace scope, gpointer data)
{
    Guesser *guesser = data;
    if (scope.pou != guesser->pou)
        return;
    guesser->scope = scope;
    guesser->object = object;
    guesser->owner = owner;
    sfc_object_each_passage(object, scope, read_passage, guesser);
}

static void collect_values(SfcObject *object, SfcObject *owner, gpointer values)
{
    const char *type = object->type == SFC_OBJECT_DATA_TYPE     ? ((SfcDataType *)object)->type.text
                       : object->type == SFC_OBJECT_DECLARATION ? ((SfcDeclaration *)object)->type.text
                                                                : "";
    if (type[strspn(type, " \t\n")] != '(')
        return;
    g_autoptr(SfcTokens) tokens = sfc_lex(type, (SfcLocation){0});
    for (guint i = 0; i < tokens->items->len; i++)
        g_hash_table_add(values, g_strdup(sfc_tokens_get(tokens, i)->text));
}

GPtrArray *sfc_list_undeclared(const SfcProject *project, const SfcPou *pou)
{
    g_autoptr(GHashTable) values = g_hash_table_new_full(sfc_name_hash, sfc_name_equal, g_free, NULL);
    sfc_object_walk(project, collect_values, values);
    Guesser guesser = {pou, .values = values, .found = sfc_object_array_new()};
    /* The second round passes the guesses on, as from a to b in "b := a". */
    for (int round = 0; round < 2 && (round == 0 || guesser.found->len); round++)
        sfc_walk_in_scope(project, visit, &guesser);
    SFC_EACH (SfcDeclaration, variable, guesser.found)
        if (!*variable->type.text)
            sfc_text_set(&variable->type, "BOOL");
    return guesser.found;
}
