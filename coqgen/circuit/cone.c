#include "coqgen/circuit/cone.h"

#include "model/base/each.h"

/* An expression, with the tests that decide whether it is evaluated. */
typedef struct Cause Cause;
struct Cause {
    const SfcExpr *expr;
    Cause *test;
    Cause *next;       /* another assignment to the same cell */
    guint followed_in; /* the last walk that came here */
};

struct SfcDependencies {
    const SfcProgram *program;
    GPtrArray *causes;
    Cause **assignments; /* by cell index */
    guint walks;
};

typedef struct {
    SfcCone *cone;
    GPtrArray *pending; /* SfcVar in the cone, whose assignments are yet to be followed */
} Walk;

static Cause *new_cause(SfcDependencies *dependencies, Cause cause)
{
    Cause *copy = g_memdup2(&cause, sizeof cause);
    g_ptr_array_add(dependencies->causes, copy);
    return copy;
}

static void collect(SfcDependencies *dependencies, const SfcStmt *stmt, Cause *test)
{
    if (stmt->kind == SFC_STMT_ASSIGN) {
        Cause **first = &dependencies->assignments[stmt->target->index];
        *first = new_cause(dependencies, (Cause){stmt->expr, test, *first});
    } else if (stmt->kind == SFC_STMT_SEQUENCE) {
        SFC_EACH (const SfcStmt, item, stmt->items)
            collect(dependencies, item, test);
    } else if (stmt->kind == SFC_STMT_IF) {
        Cause *inner = new_cause(dependencies, (Cause){stmt->expr, test});
        collect(dependencies, stmt->then, inner);
        collect(dependencies, stmt->otherwise, inner);
    } else {
        collect(dependencies, stmt->then, test);
    }
}

static void add_cell(Walk *walk, const SfcVar *var)
{
    if (!walk->cone->cells[var->index])
        g_ptr_array_add(walk->pending, (gpointer)var);
    walk->cone->cells[var->index] = TRUE;
}

static void add_expr(Walk *walk, const SfcExpr *expr)
{
    if (expr == NULL)
        return;
    if (expr->kind == SFC_EXPR_READ || expr->kind == SFC_EXPR_OLD)
        add_cell(walk, expr->var);
    else if (expr->kind == SFC_EXPR_UNKNOWN)
        walk->cone->ports[expr->var->index] = TRUE;
    add_expr(walk, expr->a);
    add_expr(walk, expr->b);
    add_expr(walk, expr->c);
}

static void add_formula(Walk *walk, const SfcFormula *formula)
{
    if (formula == NULL)
        return;
    add_expr(walk, formula->left);
    add_expr(walk, formula->right);
    add_formula(walk, formula->a);
    add_formula(walk, formula->b);
}

static void add_properties(Walk *walk, const GPtrArray *properties)
{
    SFC_EACH (const SfcProperty, property, properties) {
        add_formula(walk, property->formula);
        if (property->kind == SFC_PROPERTY_RESPONSE) {
            add_formula(walk, property->response);
            add_cell(walk, walk->cone->program->dt);
        }
    }
}

SfcDependencies *sfc_dependencies_new(const SfcProgram *program)
{
    SfcDependencies *dependencies = g_new(SfcDependencies, 1);
    *dependencies = (SfcDependencies){program, g_ptr_array_new_with_free_func(g_free),
                                      g_new0(Cause *, program->cells->len)};
    collect(dependencies, program->scan, NULL);
    return dependencies;
}

void sfc_dependencies_free(SfcDependencies *dependencies)
{
    g_ptr_array_unref(dependencies->causes);
    g_free(dependencies->assignments);
    g_free(dependencies);
}

static SfcCone *find_cone(SfcDependencies *dependencies, const GPtrArray *properties, const GPtrArray *also)
{
    const SfcProgram *program = dependencies->program;
    guint count = program->cells->len, this_walk = ++dependencies->walks;
    SfcCone *cone = g_new(SfcCone, 1);
    *cone = (SfcCone){program, g_new0(guint8, count), g_new0(guint8, count)};
    g_autoptr(GPtrArray) pending = g_ptr_array_new();
    Walk walk = {cone, pending};

    add_properties(&walk, properties);
    add_properties(&walk, program->assumptions);
    if (also != NULL)
        SFC_EACH (const SfcVar, var, also)
            add_cell(&walk, var);
    SFC_EACH (const SfcVar, var, pending)
        for (Cause *assignment = dependencies->assignments[var->index]; assignment;
             assignment = assignment->next)
            for (Cause *cause = assignment; cause && cause->followed_in != this_walk; cause = cause->test) {
                cause->followed_in = this_walk;
                add_expr(&walk, cause->expr);
            }
    return cone;
}

SfcCone *sfc_cone_new(const SfcProgram *program, const GPtrArray *properties, const GPtrArray *also)
{
    g_autoptr(SfcDependencies) dependencies = sfc_dependencies_new(program);
    return find_cone(dependencies, properties, also);
}

SfcCone *sfc_cone_of_property(SfcDependencies *dependencies, const SfcProperty *property)
{
    g_autoptr(GPtrArray) alone = g_ptr_array_new();
    g_ptr_array_add(alone, (gpointer)property);
    return find_cone(dependencies, alone, NULL);
}

SfcCone *sfc_cone_of_properties(SfcDependencies *dependencies, const GPtrArray *properties)
{
    return find_cone(dependencies, properties, NULL);
}

void sfc_cone_free(SfcCone *cone)
{
    g_free(cone->cells);
    g_free(cone->ports);
    g_free(cone);
}

gboolean sfc_cone_has_abstraction(const SfcCone *cone, const SfcAbstraction *abstraction)
{
    SFC_EACH (const SfcVar, unknown, abstraction->unknowns)
        if (cone->ports[unknown->index])
            return TRUE;
    return FALSE;
}
