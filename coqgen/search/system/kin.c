#include "coqgen/search/system/kin.h"

#include "model/base/each.h"
#include "model/core/property.h"

#define NOBODY G_MAXUINT

/* A cell, or one use of a constant or of dt, in a union-find forest. The cells come first, by index. */
typedef struct {
    guint parent;
    gboolean is_dt, has_value, is_stride;
    SfcInt value;
    SfcFamily *family; /* at a root */
} Member;

struct SfcKin {
    GArray *members;
    GHashTable *visited; /* expression or statement -> member */
    GPtrArray *families;
};

GArray *sfc_ints_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(SfcInt));
}

void sfc_ints_add(GArray *ints, SfcInt value)
{
    g_array_append_val(ints, value);
}

static int compare_ints(gconstpointer a, gconstpointer b)
{
    SfcInt x = *(const SfcInt *)a, y = *(const SfcInt *)b;
    return (x > y) - (x < y);
}

void sfc_ints_settle(GArray *ints)
{
    g_array_sort(ints, compare_ints);
    SfcInt *values = (SfcInt *)ints->data;
    guint kept = 0;
    for (guint i = 0; i < ints->len; i++)
        if (kept == 0 || values[i] != values[kept - 1])
            values[kept++] = values[i];
    g_array_set_size(ints, kept);
}

guint sfc_ints_rank(const GArray *ints, SfcInt value)
{
    guint low = 0, high = ints->len;
    while (low < high) {
        guint middle = (low + high) / 2;
        if (g_array_index(ints, SfcInt, middle) < value)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static Member *member_at(const SfcKin *kin, guint index)
{
    return &g_array_index(kin->members, Member, index);
}

static guint add_member(SfcKin *kin, Member member)
{
    member.parent = kin->members->len;
    g_array_append_val(kin->members, member);
    return member.parent;
}

static guint find_root(const SfcKin *kin, guint index)
{
    for (Member *member; (member = member_at(kin, index))->parent != index;)
        index = member->parent = member_at(kin, member->parent)->parent;
    return index;
}

static guint unite(const SfcKin *kin, guint a, guint b)
{
    if (a == NOBODY || b == NOBODY)
        return MIN(a, b);
    a = find_root(kin, a);
    b = find_root(kin, b);
    return member_at(kin, MAX(a, b))->parent = MIN(a, b);
}

static guint visit_cell(SfcKin *kin, const SfcVar *var)
{
    if (var->role == SFC_ROLE_DT)
        return add_member(kin, (Member){.is_dt = TRUE});
    return var->type == SFC_BOOL ? NOBODY : var->index;
}

static guint visit_expr(SfcKin *kin, const SfcExpr *expr);

static guint visit_operand(SfcKin *kin, const SfcExpr *expr, SfcBinaryOp op)
{
    guint member = visit_expr(kin, expr);
    if (expr->kind == SFC_EXPR_CONST && (op == SFC_OP_ADD || op == SFC_OP_SUB))
        member_at(kin, member)->is_stride = TRUE;
    return member;
}

static guint visit_operation(SfcKin *kin, const SfcExpr *expr)
{
    if (expr->kind == SFC_EXPR_CHOOSE) {
        visit_expr(kin, expr->a);
        guint then = visit_expr(kin, expr->b);
        return unite(kin, then, visit_expr(kin, expr->c));
    }
    if (expr->kind != SFC_EXPR_BINARY) {
        guint operand = visit_expr(kin, expr->a);
        return expr->kind == SFC_EXPR_UNARY && expr->unary == SFC_OP_NOT ? NOBODY : operand;
    }
    guint left = visit_operand(kin, expr->a, expr->binary);
    guint both = unite(kin, left, visit_operand(kin, expr->b, expr->binary));
    return expr->binary >= SFC_OP_EQ ? NOBODY : both;
}

/* The member that stands for the value of `expr`; NOBODY for a truth value. */
static guint visit_expr(SfcKin *kin, const SfcExpr *expr)
{
    if (expr->kind == SFC_EXPR_CONST)
        return add_member(kin, (Member){.has_value = TRUE, .value = expr->value});
    if (expr->kind == SFC_EXPR_READ || expr->kind == SFC_EXPR_OLD || expr->kind == SFC_EXPR_UNKNOWN)
        return visit_cell(kin, expr->var);
    gpointer known;
    if (g_hash_table_lookup_extended(kin->visited, expr, NULL, &known))
        return GPOINTER_TO_UINT(known);
    guint member = visit_operation(kin, expr);
    g_hash_table_insert(kin->visited, (gpointer)expr, GUINT_TO_POINTER(member));
    return member;
}

static void visit_stmt(SfcKin *kin, const SfcStmt *stmt)
{
    if (stmt == NULL)
        return;
    if (stmt->kind == SFC_STMT_SEQUENCE) {
        if (!g_hash_table_add(kin->visited, (gpointer)stmt))
            return;
        SFC_EACH (const SfcStmt, item, stmt->items)
            visit_stmt(kin, item);
        return;
    }
    guint value = stmt->expr != NULL ? visit_expr(kin, stmt->expr) : NOBODY;
    if (stmt->kind == SFC_STMT_ASSIGN)
        unite(kin, value, visit_cell(kin, stmt->target));
    visit_stmt(kin, stmt->then);
    visit_stmt(kin, stmt->otherwise);
}

static void visit_formula(SfcKin *kin, const SfcFormula *formula)
{
    if (formula == NULL)
        return;
    if (formula->kind == SFC_FORMULA_COMPARE) {
        guint left = visit_expr(kin, formula->left);
        unite(kin, left, visit_expr(kin, formula->right));
    }
    visit_formula(kin, formula->a);
    visit_formula(kin, formula->b);
}

static void visit_properties(SfcKin *kin, const GPtrArray *properties)
{
    SFC_EACH (const SfcProperty, property, properties) {
        visit_formula(kin, property->formula);
        visit_formula(kin, property->response);
    }
}

static void free_family(gpointer data)
{
    SfcFamily *family = data;
    g_array_unref(family->constants);
    g_array_unref(family->strides);
    g_free(family);
}

static SfcFamily *add_family(SfcKin *kin)
{
    SfcFamily *family = g_new0(SfcFamily, 1);
    family->constants = sfc_ints_new();
    family->strides = sfc_ints_new();
    g_ptr_array_add(kin->families, family);
    return family;
}

static void gather_families(SfcKin *kin, guint cell_count)
{
    for (guint i = 0; i < kin->members->len; i++) {
        const Member *member = member_at(kin, i);
        Member *root = member_at(kin, find_root(kin, i));
        if (root->parent >= cell_count || !(member->has_value || member->is_dt))
            continue;
        if (root->family == NULL)
            root->family = add_family(kin);
        root->family->is_timed |= member->is_dt;
        /* Far larger values would overflow the sums that are made from these. */
        if (!member->has_value || ABS(member->value) > (SfcInt)G_MAXUINT64)
            continue;
        if (member->is_stride)
            sfc_ints_add(root->family->strides, ABS(member->value));
        sfc_ints_add(root->family->constants, member->value);
    }
    SFC_EACH (SfcFamily, family, kin->families) {
        sfc_ints_settle(family->constants);
        sfc_ints_settle(family->strides);
    }
}

SfcKin *sfc_kin_new(const SfcProgram *program, const GPtrArray *properties)
{
    SfcKin *kin = g_new0(SfcKin, 1);
    kin->members = g_array_new(FALSE, FALSE, sizeof(Member));
    kin->visited = g_hash_table_new(NULL, NULL);
    kin->families = g_ptr_array_new_with_free_func(free_family);
    SFC_EACH (const SfcVar, var, program->cells)
        add_member(kin, (Member){.has_value = var->type != SFC_BOOL, .value = var->initial});
    visit_stmt(kin, program->scan);
    visit_properties(kin, program->assumptions);
    visit_properties(kin, properties);
    gather_families(kin, program->cells->len);
    g_clear_pointer(&kin->visited, g_hash_table_unref);
    return kin;
}

void sfc_kin_free(SfcKin *kin)
{
    g_array_unref(kin->members);
    g_ptr_array_unref(kin->families);
    g_free(kin);
}

SfcFamily *sfc_kin_get_family(SfcKin *kin, const SfcVar *var)
{
    SfcFamily *family = var != NULL ? member_at(kin, find_root(kin, var->index))->family : NULL;
    return family != NULL ? family : add_family(kin);
}
