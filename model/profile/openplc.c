/* The openplc profile; mirrors Spec/OpenPlc.v. */
#include "model/profile/profile.h"
#include "model/profile/shorthand.h"

static gboolean outranks(const SfcTransition *a, const SfcTransition *b)
{
    return a->has_priority && a->priority < (b->has_priority ? b->priority : 0);
}

static const SfcStmt *decide(SfcProgram *program, const SfcTransition *t)
{
    return SEQUENCE(sfc_profile_test(program, t), ASSIGN(t->fired, READ(t->enabled)),
                    t->has_priority ? sfc_profile_leave_sources(program, t) : SKIP);
}

static const SfcVar *was_active(SfcProgram *program, const SfcStep *step)
{
    return sfc_program_part(program, &step->entity, 2, SFC_BOOL, "OpenPlc.was_active", "was_active");
}

typedef struct {
    const SfcVar *is_set, *is_reset, *stored, *until_set, *until_reset;
} ActionCells;

static ActionCells cells_of(SfcProgram *program, const SfcAction *action)
{
    const SfcEntity *owner = &action->entity;
    ActionCells cells;
    cells.is_set = sfc_program_part(program, owner, 1, SFC_BOOL, "OpenPlc.is_set", "is_set");
    cells.is_reset = sfc_program_part(program, owner, 2, SFC_BOOL, "OpenPlc.is_reset", "is_reset");
    cells.stored = sfc_program_part(program, owner, 3, SFC_BOOL, "OpenPlc.stored", "stored");
    cells.until_set = sfc_program_part(program, owner, 4, SFC_CLOCK, "OpenPlc.until_set", "until_set");
    cells.until_reset = sfc_program_part(program, owner, 5, SFC_CLOCK, "OpenPlc.until_reset", "until_reset");
    return cells;
}

static const SfcStmt *count_down(SfcProgram *program, const SfcChart *chart, const SfcVar *remaining,
                                 const SfcVar *signal)
{
    const SfcExpr *passed = sfc_profile_time_passed(program, chart);
    return IF(OP(GT, READ(remaining), passed), ASSIGN(remaining, OP(SUB, READ(remaining), passed)),
              SEQUENCE(ASSIGN(signal, OP(NE, READ(remaining), NUMBER(0))), SET(remaining, 0)));
}

static const SfcStmt *begin_action(SfcProgram *program, const SfcChart *chart, const SfcAction *action)
{
    ActionCells a = cells_of(program, action);
    const GPtrArray *uses = sfc_profile_uses_of(program, chart, action);
    gboolean delayed =
        sfc_profile_qualified(program, 1U << SFC_QUALIFIER_SD | 1U << SFC_QUALIFIER_DS, uses)->len > 0;
    gboolean limited = sfc_profile_qualified(program, 1U << SFC_QUALIFIER_SL, uses)->len > 0;
    return SEQUENCE(SET(action->on, 0), SET(a.is_set, 0), SET(a.is_reset, 0),
                    delayed ? count_down(program, chart, a.until_set, a.is_set) : SKIP,
                    limited ? count_down(program, chart, a.until_reset, a.is_reset) : SKIP);
}

static const SfcStmt *switch_output(SfcProgram *program, const SfcVar *output, const SfcExpr *on,
                                    const SfcExpr *off)
{
    return IF(on, SET(output, 1), WHEN(off, SET(output, 0)));
}

static const SfcStmt *obey(SfcProgram *program, const SfcAssociation *use)
{
    ActionCells a = cells_of(program, use->action);
    const SfcVar *output = use->action->variable ? use->action->variable : use->action->on;
    const SfcExpr *active = READ(use->step->flag), *was = READ(was_active(program, use->step));
    const SfcExpr *entered = AND(active, NOT(was)), *exited = AND(NOT(active), was);
    const SfcExpr *time = READ(use->step->elapsed);
    const SfcExpr *duration = use->duration ? sfc_profile_as_clock(program, use->duration) : NULL;
    switch (use->qualifier) {
    case SFC_QUALIFIER_NONE:
        return use->action->variable ? SKIP : WHEN(active, SET(output, 1));
    case SFC_QUALIFIER_N:
        return switch_output(program, output, active, exited);
    case SFC_QUALIFIER_P:
    case SFC_QUALIFIER_P1:
        return ASSIGN(output, entered);
    case SFC_QUALIFIER_P0:
        return ASSIGN(output, exited);
    case SFC_QUALIFIER_L:
        return switch_output(program, output, AND(active, OP(LT, time, use->duration)), OR(active, exited));
    case SFC_QUALIFIER_D:
        return switch_output(program, output, AND(active, OP(GE, time, use->duration)), exited);
    case SFC_QUALIFIER_S:
        return WHEN(active, SET(a.is_set, 1));
    case SFC_QUALIFIER_R:
        return WHEN(active, SET(a.is_reset, 1));
    case SFC_QUALIFIER_SD:
        return WHEN(entered, ASSIGN(a.until_set, duration));
    case SFC_QUALIFIER_DS:
        return SEQUENCE(WHEN(entered, ASSIGN(a.until_set, duration)), WHEN(exited, SET(a.until_set, 0)));
    case SFC_QUALIFIER_SL:
        return WHEN(entered, SEQUENCE(SET(a.is_set, 1), ASSIGN(a.until_reset, duration)));
    default:
        g_assert_not_reached();
    }
}

static const SfcStmt *finish_action(SfcProgram *program, const SfcAction *action)
{
    ActionCells a = cells_of(program, action);
    const SfcVar *v = action->variable;
    return SEQUENCE(WHEN(READ(a.is_set), SEQUENCE(SET(a.stored, 1), SET(a.until_set, 0))),
                    WHEN(READ(a.is_reset), SEQUENCE(SET(a.stored, 0), SET(a.until_reset, 0))),
                    ASSIGN(action->on, OR(READ(action->on), READ(a.stored))),
                    v ? IF(READ(a.is_reset), SET(v, 0), WHEN(READ(a.is_set), SET(v, 1))) : SKIP);
}

const SfcStmt *sfc_openplc_run(SfcProgram *program, const SfcChart *chart)
{
    const GPtrArray *ordered = sfc_profile_in_order(program, outranks, chart);
    return SEQUENCE(EACH(SfcStep, x, chart->steps, ASSIGN(was_active(program, x), READ(x->flag))),
                    sfc_profile_age_steps(program, chart),
                    EACH(SfcAction, a, chart->actions, begin_action(program, chart, a)),
                    sfc_profile_restart_clock(program, chart),
                    EACH(SfcTransition, t, ordered, decide(program, t)),
                    sfc_profile_move_tokens(program, chart),
                    EACH(SfcAssociation, u, chart->associations, obey(program, u)),
                    EACH(SfcAction, a, chart->actions, finish_action(program, a)),
                    sfc_profile_run_bodies(program, chart));
}
