/* The CertPLC report's moves as one scan each; mirrors Link/Machine.v. */
#include "model/profile/moves.h"
#include "model/profile/profile.h"
#include "model/profile/shorthand.h"

#include <glib/gi18n.h>

enum {
    TAKEN_AT_STARTUP = 1,
    TAKEN_BY_OUTSIDE = 2, /* the chart's moves follow */
    MOST_MOVES = 10000,   /* `select` nests this deep */
};

const SfcMove *sfc_moves_get_taken(const SfcMoves *moves, SfcInt taken)
{
    static const SfcMove startup = {SFC_MOVE_STARTUP}, outside = {SFC_MOVE_OUTSIDE};
    if (taken > TAKEN_BY_OUTSIDE)
        return moves->menu->pdata[taken - TAKEN_BY_OUTSIDE - 1];
    return taken == TAKEN_BY_OUTSIDE ? &outside : &startup;
}

gboolean sfc_is_move_choice(const SfcProgram *program, const SfcVar *var)
{
    return program->moves != NULL && var == program->moves->choice;
}

const SfcFormula *sfc_assumption_as_stated(const SfcProgram *program, const SfcProperty *assumption)
{
    return program->moves != NULL ? assumption->formula->b : assumption->formula;
}

static GPtrArray *actions_of(SfcProgram *program, const SfcChart *c, GPtrArray *steps)
{
    g_autoptr(GHashTable) used = g_hash_table_new(NULL, NULL);
    SFC_EACH (const SfcAssociation, use, c->associations)
        if (g_ptr_array_find(steps, use->step, NULL))
            g_hash_table_add(used, (gpointer)use->action);
    GPtrArray *actions = sfc_program_array(program);
    SFC_EACH (SfcAction, a, c->actions)
        if (g_hash_table_contains(used, a))
            g_ptr_array_add(actions, a);
    return actions;
}

static GPtrArray *exits(SfcProgram *program, const SfcChart *c, const SfcStep *x)
{
    GPtrArray *found = sfc_program_array(program);
    SFC_EACH (SfcTransition, t, c->transitions)
        if (g_ptr_array_find(t->sources, x, NULL))
            g_ptr_array_add(found, t);
    return found;
}

static const SfcExpr *possible(SfcProgram *program, const SfcChart *c, const SfcMove *move)
{
    if (move->kind == SFC_MOVE_EXECUTE)
        return READ(move->action->on);
    if (move->kind == SFC_MOVE_REACTIVATE) {
        const GPtrArray *ways_out = exits(program, c, move->step);
        return AND(READ(move->step->flag), ALL(SfcTransition, t, ways_out, NOT(t->guard)));
    }
    const SfcTransition *t = move->transition;
    const GPtrArray *awaited = actions_of(program, c, t->sources);
    return AND(AND(ALL(SfcStep, x, t->sources, READ(x->flag)), OP(NE, t->guard, NUMBER(0))),
               ALL(SfcAction, a, awaited, NOT(READ(a->on))));
}

static void add_move(SfcProgram *program, const SfcChart *c, GPtrArray *menu, SfcMove move)
{
    SfcMove *copy = sfc_program_alloc(program, sizeof *copy);
    *copy = move;
    copy->possible = possible(program, c, copy);
    g_ptr_array_add(menu, copy);
}

static SfcMoves *list_moves(SfcProgram *program, const SfcChart *c)
{
    SfcVar *choice = sfc_program_part(program, &c->entity, 2, SFC_UINT, NULL, "move");
    choice->is_input = TRUE;
    SfcMoves *moves = sfc_program_alloc(program, sizeof *moves);
    *moves = (SfcMoves){sfc_program_array(program), choice,
                        sfc_program_part(program, &c->entity, 3, SFC_UINT, NULL, "taken")};
    const GPtrArray *ranked = sfc_profile_in_order(program, sfc_iec_outranks, c);
    SFC_EACH (const SfcAction, a, c->actions)
        add_move(program, c, moves->menu, (SfcMove){SFC_MOVE_EXECUTE, .action = a});
    SFC_EACH (const SfcTransition, t, ranked)
        add_move(program, c, moves->menu, (SfcMove){SFC_MOVE_FIRE, .transition = t});
    SFC_EACH (const SfcStep, x, c->steps)
        add_move(program, c, moves->menu, (SfcMove){SFC_MOVE_REACTIVATE, .step = x});
    return moves;
}

static const SfcExpr *select_move(SfcProgram *program, const SfcMoves *moves)
{
    const SfcExpr *choice = AND(READ(moves->choice), NUMBER((1 << g_bit_storage(moves->menu->len)) - 1));
    const SfcExpr *rest = NUMBER(TAKEN_BY_OUTSIDE);
    for (guint k = moves->menu->len; k > 0; k--) {
        const SfcMove *move = moves->menu->pdata[k - 1];
        gboolean is_ranked = program->runtime->moves_by_priority && move->kind != SFC_MOVE_REACTIVATE;
        const SfcExpr *wanted = is_ranked ? OP(NE, choice, NUMBER(0)) : OP(EQ, choice, NUMBER(k));
        rest = sfc_expr_choose(program, AND(wanted, move->possible), NUMBER(k + TAKEN_BY_OUTSIDE), rest);
    }
    return rest;
}

static const SfcStmt *raise_actions(SfcProgram *program, const SfcChart *c, GPtrArray *steps)
{
    const GPtrArray *actions = actions_of(program, c, steps);
    return EACH(SfcAction, a, actions, SET(a->on, 1));
}

static const SfcStmt *perform(SfcProgram *program, const SfcChart *c, const SfcMove *move)
{
    if (move->kind == SFC_MOVE_EXECUTE)
        return SEQUENCE(move->action->body ? move->action->body : SKIP, SET(move->action->on, 0));
    if (move->kind == SFC_MOVE_REACTIVATE) {
        g_autoptr(GPtrArray) alone = g_ptr_array_new();
        g_ptr_array_add(alone, (gpointer)move->step);
        return raise_actions(program, c, alone);
    }
    const SfcTransition *t = move->transition;
    return SEQUENCE(t->prepare ? t->prepare : SKIP, EACH(SfcStep, x, t->sources, SET(x->flag, 0)),
                    EACH(SfcStep, x, t->targets, SEQUENCE(SET(x->flag, 1), SET(x->elapsed, 0))),
                    raise_actions(program, c, t->targets));
}

static const SfcExpr *is_taken(SfcProgram *program, guint index)
{
    return OP(EQ, READ(program->moves->taken), NUMBER(index + 1 + TAKEN_BY_OUTSIDE));
}

/* `guarded` in Link/Transfer.v */
static void guard_assumptions(SfcProgram *program)
{
    const SfcFormula *outside_moves =
        sfc_formula_compare(program, SFC_OP_EQ, READ(program->moves->taken), NUMBER(TAKEN_BY_OUTSIDE));
    SFC_EACH (SfcProperty, assumption, program->assumptions)
        assumption->formula =
            sfc_formula_connect(program, SFC_FORMULA_IMPLIES, outside_moves, assumption->formula);
}

const SfcStmt *sfc_certplc_scan(SfcProgram *program, const SfcStmt *outside_move, SfcDiagnostics *diagnostics)
{
    g_assert(program->charts->len == 1);
    const SfcChart *c = program->charts->pdata[0];
    if (c->steps->len + c->transitions->len + c->actions->len > MOST_MOVES) {
        sfc_error(diagnostics, c->entity.at,
                  _("under %s a chart may have at most %d steps, transitions and actions in all"),
                  sfc_profile_name(program->profile), MOST_MOVES);
        return NULL;
    }
    const SfcMoves *moves = program->moves = list_moves(program, c);
    guard_assumptions(program);
    return SEQUENCE(
        SET(program->dt, 0), ASSIGN(moves->choice, sfc_expr_unknown(program, moves->choice)),
        ASSIGN(moves->taken, sfc_expr_choose(program, READ(moves->taken), select_move(program, moves),
                                             NUMBER(TAKEN_AT_STARTUP))),
        EACH(SfcMove, move, moves->menu,
             move->kind == SFC_MOVE_FIRE ? ASSIGN(move->transition->fired, is_taken(program, move_index))
                                         : SKIP),
        EACH(SfcMove, move, moves->menu, WHEN(is_taken(program, move_index), perform(program, c, move))),
        WHEN(OP(EQ, READ(moves->taken), NUMBER(TAKEN_BY_OUTSIDE)), outside_move));
}
