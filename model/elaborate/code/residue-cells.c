/* Where residues are kept. Most times never have one, so a pass learns which variables need the cells. */
#include "model/elaborate/code/residue.h"
#include "model/profile/profile.h"

#define FINE_COMPARISON "<fine comparison>"
#define NANOSECONDS "nanoseconds"
#define UNCARRIED "uncarried"
#define TOO_LONG "too long"

static const char *fact_about(SfcElab *e, const char *part, const char *path)
{
    return sfc_format(e, "<%s> %s", part, path);
}

/* NULL if nothing has been stored in it, and it is not `needed` now. */
static SfcVar *find_cell(SfcElab *e, gconstpointer owner, const char *path, const char *part, gboolean needed,
                         SfcLocation at)
{
    const char *fact = fact_about(e, part, path);
    if (needed)
        sfc_learn(e, fact);
    if (!sfc_has_learned(e, fact))
        return NULL;
    const char *key = sfc_format(e, "<%s> %p", part, owner);
    SfcVar *cell = g_hash_table_lookup(e->memos, key);
    if (!cell) {
        cell = sfc_hidden(e, part, g_str_equal(part, NANOSECONDS) ? SFC_INT : SFC_BOOL, at);
        g_hash_table_insert(e->memos, (gpointer)key, cell);
    }
    return cell;
}

static gboolean can_have_residue(const SfcElab *e, const SfcNode *node)
{
    return node->cell && sfc_keeps_residue(e, (SfcValue){node->shape});
}

static SfcVar *cell_of(SfcElab *e, const SfcNode *node, const char *part, gboolean needed)
{
    SfcVar *cell = find_cell(e, node, node->path, part, needed, node->at);
    if (cell && g_hash_table_contains(e->transients, node->cell))
        g_hash_table_add(e->transients, cell);
    return cell;
}

static SfcVar *cell_of_step(SfcElab *e, const SfcStep *step, gboolean needed)
{
    return find_cell(e, step, step->elapsed->name, UNCARRIED, needed, step->entity.at);
}

static const SfcExpr *is_not_zero(SfcElab *e, const SfcExpr *a)
{
    return sfc_binary(e, SFC_OP_NE, a, sfc_const(e, 0));
}

static const SfcExpr *has_fraction(SfcElab *e, const SfcExpr *ms)
{
    return is_not_zero(e, sfc_binary(e, SFC_OP_REM, ms, sfc_const(e, SFC_MS_IN_SECOND)));
}

const SfcExpr *sfc_uncarried(SfcElab *e, SfcResidue residue)
{
    if (!residue.step)
        return residue.uncarried;
    return sfc_and(e, sfc_read(e, cell_of_step(e, residue.step, TRUE)),
                   is_not_zero(e, sfc_read(e, residue.step->elapsed)));
}

/* A step's time reaches whole seconds uncarried unless each scan has added whole seconds. */
void sfc_age_residues(SfcElab *e, const SfcChart *chart)
{
    for (guint i = 0; e->runtime->time_keeps_fractions && i < chart->steps->len; i++) {
        const SfcStep *step = chart->steps->pdata[i];
        const SfcVar *cell = cell_of_step(e, step, FALSE);
        guint mark = sfc_mark(e);
        if (cell)
            sfc_emit_assign(e, cell,
                            sfc_or(e, sfc_uncarried(e, (SfcResidue){.step = step}),
                                   has_fraction(e, sfc_profile_time_passed(e->program, chart))));
        sfc_guard(e, mark, sfc_read(e, step->flag));
    }
}

void sfc_note_fine_comparison(SfcElab *e)
{
    sfc_learn(e, FINE_COMPARISON);
}

const SfcExpr *sfc_unknown_for_scan(SfcElab *e, SfcType type, const char *what, SfcLocation at)
{
    SfcChartState *reusing = g_steal_pointer(&e->reusing);
    const char *where = g_steal_pointer(&e->scope.where);
    const SfcExpr *unknown = sfc_unknown(e, type, what, at);
    e->reusing = reusing;
    e->scope.where = where;
    return unknown;
}

static SfcResidue unknown_residue(SfcElab *e, SfcLocation at)
{
    if (!sfc_has_learned(e, FINE_COMPARISON))
        return (SfcResidue){0};
    return (SfcResidue){sfc_unknown(e, SFC_INT, P_("a time finer than a millisecond"), at)};
}

/* A table of inputs gives exact times, but other code may pass on a literal. */
static gboolean inputs_may_be_short(const SfcElab *e)
{
    return !e->options.for_simulation && sfc_has_learned(e, FINE_COMPARISON);
}

SfcResidue sfc_node_residue(SfcElab *e, SfcNode *node)
{
    if (!can_have_residue(e, node))
        return (SfcResidue){0};
    if (node->traits.abstracted)
        return unknown_residue(e, node->at);
    if (node->traits.constant)
        return node->initial_residue;

    node->residue_is_read = TRUE;
    const SfcVar *nanoseconds = cell_of(e, node, NANOSECONDS, FALSE),
                 *uncarried = cell_of(e, node, UNCARRIED, FALSE);
    SfcResidue residue = {nanoseconds ? sfc_read(e, nanoseconds) : NULL,
                          uncarried ? sfc_read(e, uncarried) : NULL};
    if (nanoseconds && !sfc_has_learned(e, fact_about(e, TOO_LONG, node->path)))
        residue.nanoseconds = sfc_binary(e, SFC_OP_MIN, residue.nanoseconds, sfc_const(e, 0));
    return residue;
}

SfcResidue sfc_load_residue(SfcElab *e, const SfcPlace *place)
{
    SfcResidue residue = {0};
    if (!sfc_keeps_residue(e, (SfcValue){place->shape}))
        return residue;
    if (place->missing)
        residue = unknown_residue(e, place->at);
    SFC_EACH (const SfcOption, option, place->options) {
        SfcResidue own = sfc_node_residue(e, option->node);
        residue = option->when ? sfc_choose_residue(e, option->when, own, residue) : own;
        residue.nanoseconds = sfc_share_if_large(e, residue.nanoseconds, place->at);
        residue.uncarried = sfc_share_if_large(e, residue.uncarried, place->at);
    }
    return residue;
}

SfcResidue sfc_hold_residue(SfcElab *e, SfcValue value)
{
    if (sfc_shape_is_foreign(value.shape))
        return unknown_residue(e, value.at);
    const SfcExpr *nanoseconds = value.residue.nanoseconds, *uncarried = sfc_uncarried(e, value.residue);
    SfcResidue held = {nanoseconds ? sfc_freeze(e, nanoseconds, value.at) : NULL,
                       uncarried ? sfc_freeze(e, uncarried, value.at) : NULL};
    if (nanoseconds && sfc_range_of(nanoseconds).high <= 0)
        held.nanoseconds = sfc_binary(e, SFC_OP_MIN, held.nanoseconds, sfc_const(e, 0));
    return held;
}

static void make_room(SfcElab *e, const SfcNode *node, SfcResidue residue, SfcVar *cells[2])
{
    if (residue.nanoseconds && sfc_range_of(residue.nanoseconds).high > 0)
        sfc_learn(e, fact_about(e, TOO_LONG, node->path));
    cells[0] = cell_of(e, node, NANOSECONDS, residue.nanoseconds != NULL);
    cells[1] = cell_of(e, node, UNCARRIED, residue.uncarried != NULL);
}

void sfc_store_residue(SfcElab *e, SfcNode *node, SfcResidue held)
{
    if (!can_have_residue(e, node) || node->traits.abstracted)
        return;
    SfcVar *cells[2];
    const SfcExpr *parts[] = {held.nanoseconds, held.uncarried};
    make_room(e, node, held, cells);
    for (guint i = 0; i < G_N_ELEMENTS(cells); i++) {
        if (cells[i])
            sfc_emit_assign(e, cells[i], parts[i] ? parts[i] : sfc_const(e, 0));
    }
}

void sfc_initialize_residue(SfcElab *e, SfcNode *node, SfcResidue residue)
{
    SfcVar *cells[2];
    node->initial_residue = residue;
    if (can_have_residue(e, node) && !node->traits.constant)
        make_room(e, node, residue, cells);
}

static SfcResidue residue_of_input(SfcElab *e, const SfcNode *input)
{
    const SfcExpr *ms = sfc_read(e, input->cell), *nanoseconds = NULL;
    if (inputs_may_be_short(e))
        nanoseconds = sfc_unary(e, SFC_OP_NEGATE, has_fraction(e, ms));
    if (input->initial_residue.nanoseconds)
        nanoseconds =
            sfc_choose(e, sfc_binary(e, SFC_OP_EQ, ms, sfc_const(e, input->cell->initial)),
                       input->initial_residue.nanoseconds, nanoseconds ? nanoseconds : sfc_const(e, 0));
    if (!nanoseconds)
        return (SfcResidue){0};
    const SfcExpr *from_literal = sfc_unknown_for_scan(
        e, SFC_BOOL, P_("whether an input time comes from a literal that is 1 ns short"), input->at);
    return (SfcResidue){sfc_binary(e, SFC_OP_MUL, nanoseconds, from_literal)};
}

void sfc_start_residues(SfcElab *e)
{
    guint mark = sfc_mark(e);
    SFC_EACH (SfcNode, leaf, e->leaves) {
        if (!leaf->cell->is_input && !leaf->traits.constant && !leaf->traits.transient &&
            sfc_has_residue(leaf->initial_residue))
            sfc_store_residue(e, leaf, leaf->initial_residue);
    }
    if (sfc_mark(e) > mark) {
        const SfcVar *started = sfc_hidden(e, "started", SFC_BOOL, e->top->at);
        sfc_emit_assign(e, started, sfc_const(e, 1));
        sfc_guard(e, mark, sfc_unary(e, SFC_OP_NOT, sfc_read(e, started)));
    }
    SFC_EACH (SfcNode, leaf, e->leaves) {
        if (leaf->cell->is_input && leaf->residue_is_read)
            sfc_store_residue(e, leaf, residue_of_input(e, leaf));
    }
}
