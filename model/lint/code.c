#include "model/lint/code.h"

#include "model/names/names.h"
#include "model/syntax/ast.h"

#include <glib/gi18n.h>

enum { MAX_CONSTANT_DEPTH = 8, MAX_LABELS = 1000 };

typedef struct {
    SfcNamespace names;
    const SfcPou *method; /* whose variables hide those of the POU; or NULL */
    SfcSeverity severity; /* of a syntax error in code that does not run, but for an action in ST */
    SfcDiagnostics *diagnostics;
} Linter;

/* A literal, or a constant that is declared with one. */
static gboolean find_value(const Linter *linter, const SfcAst *ast, guint depth, SfcInt *value)
{
    if (ast->kind == SFC_AST_INTEGER) {
        *value = ast->value;
        return TRUE;
    }
    if (ast->kind == SFC_AST_TYPED)
        return find_value(linter, ast->a, depth, value);
    if (ast->kind == SFC_AST_UNARY && ast->op == SFC_OPERATOR_NEGATE &&
        find_value(linter, ast->a, depth, value)) {
        *value = -*value;
        return TRUE;
    }
    if (ast->kind != SFC_AST_NAME || depth == MAX_CONSTANT_DEPTH)
        return FALSE;
    const SfcDeclaration *variable =
        linter->method ? sfc_declarations_find(linter->method->variables, ast->text) : NULL;
    const SfcObject *found =
        variable ? &variable->base : sfc_names_resolve(linter->names, ast->text, SFC_NAME_ANY);
    variable = found && found->type == SFC_OBJECT_DECLARATION ? (const SfcDeclaration *)found : NULL;
    if (!variable || !variable->constant || variable->section == SFC_SECTION_INPUT)
        return FALSE;
    g_autoptr(SfcSyntax) initial =
        sfc_parse(SFC_GRAMMAR_EXPRESSION, variable->initial.text, variable->initial.at);
    return initial->root && find_value(linter, initial->root, depth + 1, value);
}

typedef struct {
    gboolean has_values;
    SfcInt low, high;
    const char *name; /* otherwise that of a value of an enumeration; or NULL */
} Label;

static Label read_label(const Linter *linter, const SfcAst *range)
{
    Label label = {0};
    label.has_values = find_value(linter, range->a, 0, &label.low) &&
                       find_value(linter, range->b ? range->b : range->a, 0, &label.high);
    const SfcAst *name = range->a->kind == SFC_AST_TYPED ? range->a->a : range->a;
    if (!label.has_values && !range->b && (name->kind == SFC_AST_NAME || name->kind == SFC_AST_MEMBER))
        label.name = name->text;
    return label;
}

/* The value that both stand for, or NULL. */
static char *dup_overlap(Label a, Label b)
{
    if (a.has_values && b.has_values && MAX(a.low, b.low) <= MIN(a.high, b.high))
        return sfc_int_to_string(MAX(a.low, b.low));
    return a.name && b.name && sfc_same_name(a.name, b.name) ? g_strdup(a.name) : NULL;
}

static void lint_labels(const Linter *linter, const SfcAst *choice)
{
    g_autoptr(GArray) earlier = g_array_new(FALSE, FALSE, sizeof(Label));
    SFC_EACH (const SfcAst, arm, choice->items) {
        guint in_other_arms = MIN(earlier->len, MAX_LABELS);
        SFC_EACH (const SfcAst, range, arm->items) {
            Label label = read_label(linter, range);
            g_autofree char *overlap = NULL;
            for (guint i = 0; i < in_other_arms && !overlap; i++)
                overlap = dup_overlap(label, g_array_index(earlier, Label, i));
            if (overlap)
                sfc_warning(
                    linter->diagnostics, range->a->at,
                    _("an earlier branch of this CASE already takes %s, so this one never runs for it"),
                    overlap);
            g_array_append_val(earlier, label);
        }
    }
}

static void lint_tree(const Linter *linter, const SfcAst *ast)
{
    if (!ast)
        return;
    SfcInt divisor = 1;
    if (ast->kind == SFC_AST_BINARY && (ast->op == SFC_OPERATOR_DIV || ast->op == SFC_OPERATOR_MOD) &&
        find_value(linter, ast->b, 0, &divisor) && divisor == 0)
        sfc_warning(linter->diagnostics, ast->at, _("this divides by zero, which may stop the PLC"));
    if (ast->kind == SFC_AST_CASE)
        lint_labels(linter, ast);
    if ((ast->kind == SFC_AST_ARM || ast->kind == SFC_AST_WHILE || ast->kind == SFC_AST_REPEAT) && ast->a &&
        ast->a->kind == SFC_AST_ASSIGN && ast->a->b->kind != SFC_AST_CALL)
        sfc_warning(linter->diagnostics, ast->a->at,
                    _("this condition assigns with “:=”; to compare, write “=”"));
    lint_tree(linter, ast->a);
    lint_tree(linter, ast->b);
    for (guint i = 0; ast->items && i < ast->items->len; i++)
        lint_tree(linter, ast->items->pdata[i]);
    lint_tree(linter, ast->c);
}

static gboolean has_error_in(const SfcDiagnostics *diagnostics, SfcLocation at)
{
    SFC_EACH (const SfcDiagnostic, item, diagnostics->items)
        if (item->severity == SFC_SEVERITY_ERROR && item->at.uid == at.uid)
            return TRUE;
    return FALSE;
}

static void lint_text(const Linter *linter, const SfcText *code, SfcGrammar grammar, const SfcRoutine *action)
{
    if (sfc_text_is_blank(code))
        return;
    g_autoptr(SfcSyntax) syntax = sfc_parse(grammar, code->text, code->at);
    if (!syntax->error)
        lint_tree(linter, syntax->root);
    else if (has_error_in(linter->diagnostics, syntax->error_at))
        return;
    else if (action)
        sfc_diagnose(linter->diagnostics,
                     grammar == SFC_GRAMMAR_STATEMENTS ? SFC_SEVERITY_ERROR : linter->severity,
                     syntax->error_at, _("in action %s: %s"), action->name, syntax->error);
    else
        sfc_diagnose(linter->diagnostics, linter->severity, syntax->error_at, "%s", syntax->error);
}

static void lint_object(SfcObject *object, SfcObject *owner, gpointer data)
{
    Linter *linter = data;
    const SfcPou *pou = linter->names.pou;
    const SfcBody *body = (const SfcBody *)object;
    const SfcElement *element = (const SfcElement *)object;
    if (owner == &pou->base)
        linter->method = object->type == SFC_OBJECT_POU ? (const SfcPou *)object : NULL;
    if (object->type == SFC_OBJECT_ELEMENT && element->kind == SFC_ELEMENT_TRANSITION &&
        element->condition == SFC_CONDITION_INLINE && !element->body)
        lint_text(linter, &element->text, SFC_GRAMMAR_CONDITION, NULL);
    if (object->type != SFC_OBJECT_BODY)
        return;
    gboolean is_condition =
        owner->type == SFC_OBJECT_ELEMENT || g_ptr_array_find(pou->transitions, owner, NULL);
    const SfcRoutine *action =
        owner->type == SFC_OBJECT_ROUTINE && !is_condition ? (const SfcRoutine *)owner : NULL;
    if (body->language == SFC_LANGUAGE_ST)
        lint_text(linter, &body->code, is_condition ? SFC_GRAMMAR_CONDITION : SFC_GRAMMAR_STATEMENTS, action);
    else if (body->language == SFC_LANGUAGE_IL)
        lint_text(linter, &body->code, SFC_GRAMMAR_INSTRUCTIONS, action);
}

void sfc_lint_code(const SfcProject *project, const SfcPou *pou, SfcDiagnostics *diagnostics)
{
    sfc_object_walk(pou, lint_object,
                    &(Linter){{project, pou},
                              NULL,
                              sfc_pou_has_chart(pou) ? SFC_SEVERITY_WARNING : SFC_SEVERITY_ERROR,
                              diagnostics});
}
