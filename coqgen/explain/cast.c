#include "coqgen/explain/cast.h"

#include "coqgen/circuit/cone.h"
#include "coqgen/search/system/system.h"
#include "model/base/each.h"
#include "model/core/block.h"
#include "model/profile/moves.h"
#include "model/run/simulator.h"

static void add_term(GPtrArray *cast, const SfcExpr *term)
{
    if (term == NULL)
        return;
    if ((term->kind == SFC_EXPR_READ || term->kind == SFC_EXPR_OLD) && term->var->role != SFC_ROLE_HIDDEN &&
        !g_ptr_array_find(cast, term->var, NULL))
        g_ptr_array_add(cast, (gpointer)term->var);
    add_term(cast, term->a);
    add_term(cast, term->b);
}

static void add_formula(GPtrArray *cast, const SfcFormula *formula)
{
    if (formula == NULL)
        return;
    add_term(cast, formula->left);
    add_term(cast, formula->right);
    add_formula(cast, formula->a);
    add_formula(cast, formula->b);
}

GPtrArray *sfc_cast_of_property(const SfcProperty *property)
{
    GPtrArray *cast = g_ptr_array_new();
    add_formula(cast, property->formula);
    add_formula(cast, property->response);
    return cast;
}

GPtrArray *sfc_cast_of_cone(const SfcProgram *program, const SfcProperty *property)
{
    g_autoptr(GPtrArray) properties = g_ptr_array_new();
    g_ptr_array_add(properties, (gpointer)property);
    g_autoptr(SfcCone) cone = sfc_cone_new(program, properties, NULL);
    g_autofree guint8 *shown = sfc_program_mark_named(program);
    SFC_EACH (const SfcChart, chart, program->charts)
        SFC_EACH (const SfcStep, step, chart->steps)
            shown[step->flag->index] = shown[step->elapsed->index] = FALSE;
    SFC_EACH (const SfcBlock, block, program->blocks)
        SFC_EACH (const SfcBlockPin, pin, block->pins)
            shown[pin->var->index] =
                pin->is_output && (pin->var->type == SFC_BOOL || !sfc_block_is_timer(block));

    GPtrArray *cast = g_ptr_array_new();
    for (int inputs = TRUE; inputs >= FALSE; inputs--)
        SFC_EACH (SfcVar, var, program->cells)
            if (shown[var_index] && cone->cells[var_index] && var->is_input == inputs &&
                !sfc_is_move_choice(program, var))
                g_ptr_array_add(cast, var);
    return cast;
}

GPtrArray *sfc_cast_of_run(const SfcRun *run, const SfcProperty *property)
{
    g_autoptr(GPtrArray) candidates = sfc_cast_of_cone(run->program, property);
    g_autofree guint8 *changes = g_new0(guint8, candidates->len);
    g_autoptr(SfcState) state = sfc_state_new(run->program);
    for (guint scan = 0; scan < run->length; scan++) {
        sfc_state_scan(state, run, scan);
        SFC_EACH (const SfcVar, var, candidates)
            changes[var_index] |= sfc_state_value(state, var) != var->initial;
    }
    GPtrArray *cast = sfc_cast_of_property(property);
    SFC_EACH (SfcVar, var, candidates)
        if (changes[var_index] && !g_ptr_array_find(cast, var, NULL))
            g_ptr_array_add(cast, var);
    return cast;
}
