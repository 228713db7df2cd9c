#include "widgets/timeline/values.h"

#include "model/base/each.h"

#include <glib/gi18n.h>

enum { GUARD_VALUES = 4 };

char *sfc_describe_duration(SfcInt milliseconds)
{
    if (milliseconds > -1000 && milliseconds < 1000)
        return g_strdup_printf(_("%d ms"), (int)milliseconds);
    return g_strdup_printf(_("%.15g s"), (double)milliseconds / 1000);
}

char *sfc_describe_value(const SfcState *state, const SfcVar *cell)
{
    SfcInt value = sfc_state_value(state, cell);
    if (!sfc_state_is_known(state, cell))
        return g_strdup("?");
    if (cell->type == SFC_BOOL)
        return g_strdup(value ? "TRUE" : "FALSE");
    if (cell->type == SFC_TIME || cell->type == SFC_CLOCK)
        return sfc_describe_duration(value);
    return sfc_int_to_string(value);
}

char *sfc_describe_move(const SfcMove *move)
{
    switch (move->kind) {
    case SFC_MOVE_STARTUP:
        return g_strdup(_("Start-up"));
    case SFC_MOVE_OUTSIDE:
        return g_strdup(_("Inputs and time"));
    case SFC_MOVE_EXECUTE:
        /* Translators: a move of the CertPLC semantics, in which this action is executed. */
        return g_strdup_printf(_("Run %s"), move->action->entity.name);
    case SFC_MOVE_FIRE:
        /* Translators: a move in which this transition fires. */
        return g_strdup_printf(_("Fire %s"), move->transition->entity.name);
    default:
        return g_strdup_printf(_("Re-activate %s"), move->step->entity.name);
    }
}

typedef struct {
    GPtrArray *cells;
    GHashTable *seen; /* cells, and nodes, which may be shared many times over */
} Collector;

static void collect_cell(Collector *collector, const SfcVar *cell)
{
    if ((cell->role == SFC_ROLE_DECLARED || cell->role == SFC_ROLE_PART) &&
        g_hash_table_add(collector->seen, (gpointer)cell))
        g_ptr_array_add(collector->cells, (gpointer)cell);
}

static void collect_expr(Collector *collector, const SfcExpr *expr)
{
    if (!expr || !g_hash_table_add(collector->seen, (gpointer)expr))
        return;
    if (expr->kind == SFC_EXPR_READ || expr->kind == SFC_EXPR_OLD)
        collect_cell(collector, expr->var);
    collect_expr(collector, expr->a);
    collect_expr(collector, expr->b);
    collect_expr(collector, expr->c);
}

char *sfc_describe_guard(const SfcState *state, const SfcExpr *guard)
{
    g_autoptr(GPtrArray) cells = g_ptr_array_new();
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    collect_expr(&(Collector){cells, seen}, guard);
    if (cells->len == 0)
        return NULL;
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < MIN(cells->len, GUARD_VALUES); i++) {
        const SfcVar *cell = cells->pdata[i];
        g_autofree char *value = sfc_describe_value(state, cell);
        g_string_append_printf(text, "%s%s = %s", i ? ", " : "", cell->name, value);
    }
    if (cells->len > GUARD_VALUES)
        g_string_append(text, ", …");
    return g_string_free(text, FALSE);
}

GPtrArray *sfc_list_notable_cells(const SfcRecording *recording, const GPtrArray *first, guint limit)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    Collector collector = {g_ptr_array_new(), seen};
    const SfcMoves *moves = recording->run->program->moves;
    if (moves) {
        g_hash_table_add(seen, (gpointer)moves->choice);
        g_hash_table_add(seen, (gpointer)moves->taken);
        g_ptr_array_add(collector.cells, (gpointer)moves->taken);
    }
    for (guint i = 0; first && i < first->len; i++)
        collect_cell(&collector, first->pdata[i]);
    guint declared = 0;
    SFC_EACH (SfcVar, variable, recording->run->program->variables)
        declared += variable->role == SFC_ROLE_DECLARED;
    gboolean take_all = !first && declared <= limit;
    for (int inputs = TRUE; inputs >= FALSE; inputs--)
        SFC_EACH (SfcVar, variable, recording->run->program->variables)
            if (!variable->is_input == !inputs && (take_all || recording->changed[variable->index]))
                collect_cell(&collector, variable);
    g_ptr_array_set_size(collector.cells, MIN(collector.cells->len, limit));
    return collector.cells;
}
