#include "model/core/property.h"

static const SfcFormula *new_formula(SfcProgram *program, SfcFormula formula)
{
    SfcFormula *node = sfc_program_alloc(program, sizeof *node);
    *node = formula;
    return node;
}

const SfcFormula *sfc_formula_constant(SfcProgram *program, gboolean value)
{
    return new_formula(program, (SfcFormula){value ? SFC_FORMULA_TRUE : SFC_FORMULA_FALSE});
}

const SfcFormula *sfc_formula_holds(SfcProgram *program, const SfcExpr *cell)
{
    g_assert(cell->kind == SFC_EXPR_READ || cell->kind == SFC_EXPR_OLD);
    return new_formula(program, (SfcFormula){SFC_FORMULA_HOLDS, .left = cell});
}

const SfcFormula *sfc_formula_compare(SfcProgram *program, SfcBinaryOp comparison, const SfcExpr *left,
                                      const SfcExpr *right)
{
    g_assert(comparison >= SFC_OP_EQ);
    return new_formula(program, (SfcFormula){SFC_FORMULA_COMPARE, comparison, left, right});
}

const SfcFormula *sfc_formula_not(SfcProgram *program, const SfcFormula *a)
{
    return new_formula(program, (SfcFormula){SFC_FORMULA_NOT, .a = a});
}

const SfcFormula *sfc_formula_connect(SfcProgram *program, SfcFormulaKind kind, const SfcFormula *a,
                                      const SfcFormula *b)
{
    g_assert(kind >= SFC_FORMULA_AND);
    return new_formula(program, (SfcFormula){kind, .a = a, .b = b});
}

SfcProperty *sfc_program_add_property(SfcProgram *program, SfcProperty property)
{
    SfcProperty *copy = sfc_program_alloc(program, sizeof *copy);
    *copy = property;
    copy->name = sfc_program_printf(program, "%s", property.name);
    copy->text = sfc_program_printf(program, "%s", property.text ? property.text : "");
    g_ptr_array_add(property.kind == SFC_PROPERTY_ASSUME ? program->assumptions : program->properties, copy);
    return copy;
}

gboolean sfc_property_seeks_formula(const SfcProperty *property)
{
    return property->kind == SFC_PROPERTY_REACHABLE || property->kind == SFC_PROPERTY_UNREACHABLE;
}
