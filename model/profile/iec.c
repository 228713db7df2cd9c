/* The iec profile; mirrors Spec/Iec.v. */
#include "model/profile/profile.h"
#include "model/profile/shorthand.h"

gboolean sfc_iec_outranks(const SfcTransition *a, const SfcTransition *b)
{
    return a->has_priority && (!b->has_priority || a->priority < b->priority);
}

const SfcVar *sfc_iec_claimed(SfcProgram *program, const SfcStep *step)
{
    return sfc_program_part(program, &step->entity, 2, SFC_BOOL, "Iec.claimed", "claimed");
}

const SfcStmt *sfc_iec_decide(SfcProgram *program, const SfcTransition *t)
{
    const SfcExpr *too_late = ANY(SfcStep, x, t->sources, READ(sfc_iec_claimed(program, x)));
    return SEQUENCE(ASSIGN(t->fired, AND(READ(t->enabled), NOT(too_late))),
                    WHEN(READ(t->fired), EACH(SfcStep, x, t->sources, SET(sfc_iec_claimed(program, x), 1))));
}

const SfcVar *sfc_iec_has_run(SfcProgram *program, const SfcChart *chart)
{
    return sfc_program_part(program, &chart->entity, 1, SFC_BOOL, "Iec.has_run", "has_run");
}

static const SfcStmt *evolve(SfcProgram *program, const SfcChart *chart)
{
    const SfcVar *has_run = sfc_iec_has_run(program, chart);
    const SfcStmt *tests = EACH(SfcTransition, t, chart->transitions, sfc_profile_test(program, t));
    const GPtrArray *ordered = sfc_profile_in_order(program, sfc_iec_outranks, chart);
    return SEQUENCE(IF(READ(has_run), SEQUENCE(sfc_profile_age_steps(program, chart), tests),
                       EACH(SfcTransition, t, chart->transitions, SET(t->enabled, 0))),
                    SET(has_run, 1), EACH(SfcStep, x, chart->steps, SET(sfc_iec_claimed(program, x), 0)),
                    EACH(SfcTransition, t, ordered, sfc_iec_decide(program, t)),
                    sfc_profile_move_tokens(program, chart));
}

/* One input of an action's control block. */
typedef struct {
    const SfcChart *chart;
    const SfcAction *action;
    SfcQualifier qualifier;
    const GPtrArray *uses;
} Input;

typedef enum { WAS_ON, STORED, SINCE_RISE, DELAY, CELLS_PER_QUALIFIER } ControlCell;

static const SfcVar *control_cell(SfcProgram *program, const Input *input, ControlCell which)
{
    static const char *const names[] = {"was_on", "stored", "since_rise", "delay"};
    g_autofree char *suffix = g_strconcat(sfc_qualifier_name(input->qualifier), "_", names[which], NULL);
    return sfc_program_part(program, &input->action->entity, CELLS_PER_QUALIFIER * input->qualifier + which,
                            which >= SINCE_RISE ? SFC_CLOCK : SFC_BOOL, NULL, suffix);
}
#define CELL(which) control_cell(program, input, which)

static const SfcVar *overridden(SfcProgram *program, const SfcAction *action)
{
    return sfc_program_part(program, &action->entity, 1, SFC_BOOL, "Iec.overridden", "overridden");
}

static const SfcExpr *is_on(SfcProgram *program, const GPtrArray *uses)
{
    return ANY(SfcAssociation, u, uses, READ(u->step->flag));
}

static const SfcStmt *turn_on(SfcProgram *program, const Input *input, const SfcExpr *condition)
{
    return ASSIGN(input->action->on, OR(READ(input->action->on), condition));
}

static const SfcStmt *keep(SfcProgram *program, const Input *input, const SfcExpr *condition)
{
    return ASSIGN(CELL(STORED),
                  AND(OR(READ(CELL(STORED)), condition), NOT(READ(overridden(program, input->action)))));
}

static const SfcStmt *measure(SfcProgram *program, const Input *input, const SfcExpr *signal)
{
    const SfcExpr *passed = sfc_profile_time_passed(program, input->chart);
    const SfcVar *since_rise = CELL(SINCE_RISE), *was_on = CELL(WAS_ON);
    return SEQUENCE(
        IF(AND(signal, READ(was_on)), sfc_profile_advance(program, since_rise, passed), SET(since_rise, 0)),
        ASSIGN(was_on, signal));
}

static const SfcExpr *compare(SfcProgram *program, const Input *input, SfcBinaryOp op)
{
    return ANY(SfcAssociation, u, input->uses,
               AND(READ(u->step->flag), sfc_expr_binary(program, op, READ(CELL(SINCE_RISE)), u->duration)));
}

/* SD and SL */
static const SfcStmt *obey_stored_timer(SfcProgram *program, const Input *input, SfcBinaryOp op)
{
    const SfcExpr *stored = READ(CELL(STORED)), *since_rise = READ(CELL(SINCE_RISE));
    const SfcStmt *note_delay =
        EACH(SfcAssociation, u, input->uses,
             WHEN(READ(u->step->flag), ASSIGN(CELL(DELAY), sfc_profile_as_clock(program, u->duration))));
    return SEQUENCE(
        WHEN(NOT(stored), note_delay), keep(program, input, is_on(program, input->uses)),
        measure(program, input, stored),
        turn_on(program, input, AND(stored, sfc_expr_binary(program, op, since_rise, READ(CELL(DELAY))))));
}

static const SfcStmt *obey(SfcProgram *program, const Input *input)
{
    const SfcExpr *on = is_on(program, input->uses);
    switch (input->qualifier) {
    case SFC_QUALIFIER_NONE:
    case SFC_QUALIFIER_N:
        return turn_on(program, input, on);
    case SFC_QUALIFIER_S:
        return SEQUENCE(keep(program, input, on), turn_on(program, input, READ(CELL(STORED))));
    case SFC_QUALIFIER_P:
    case SFC_QUALIFIER_P1:
        return SEQUENCE(turn_on(program, input, AND(on, NOT(READ(CELL(WAS_ON))))), ASSIGN(CELL(WAS_ON), on));
    case SFC_QUALIFIER_P0:
        return SEQUENCE(turn_on(program, input, AND(NOT(on), READ(CELL(WAS_ON)))), ASSIGN(CELL(WAS_ON), on));
    case SFC_QUALIFIER_L:
        return SEQUENCE(measure(program, input, on),
                        turn_on(program, input, compare(program, input, SFC_OP_LT)));
    case SFC_QUALIFIER_D:
        return SEQUENCE(measure(program, input, on),
                        turn_on(program, input, compare(program, input, SFC_OP_GE)));
    case SFC_QUALIFIER_DS:
        return SEQUENCE(measure(program, input, on), keep(program, input, compare(program, input, SFC_OP_GE)),
                        turn_on(program, input, READ(CELL(STORED))));
    case SFC_QUALIFIER_SD:
        return obey_stored_timer(program, input, SFC_OP_GE);
    case SFC_QUALIFIER_SL:
        return obey_stored_timer(program, input, SFC_OP_LT);
    default:
        return SKIP;
    }
}

const SfcStmt *sfc_iec_control(SfcProgram *program, const SfcChart *chart, const SfcAction *action)
{
    const GPtrArray *uses = sfc_profile_uses_of(program, chart, action);
    const SfcExpr *reset = is_on(program, sfc_profile_qualified(program, 1U << SFC_QUALIFIER_R, uses));
    SfcStmt *inputs = SKIP;
    for (SfcQualifier q = 0; q <= SFC_QUALIFIER_SL; q++) {
        Input input = {chart, action, q, sfc_profile_qualified(program, 1U << q, uses)};
        if (input.uses->len > 0)
            sfc_stmt_append(inputs, obey(program, &input));
    }
    return SEQUENCE(ASSIGN(overridden(program, action), reset), SET(action->on, 0), inputs,
                    ASSIGN(action->on, AND(READ(action->on), NOT(READ(overridden(program, action))))));
}

const SfcVar *sfc_iec_stored(SfcProgram *program, const SfcAction *action, SfcQualifier qualifier)
{
    return control_cell(program, &(Input){.action = action, .qualifier = qualifier}, STORED);
}

const SfcVar *sfc_iec_was_on(SfcProgram *program, const SfcAction *action, SfcQualifier qualifier)
{
    return control_cell(program, &(Input){.action = action, .qualifier = qualifier}, WAS_ON);
}

const SfcStmt *sfc_iec_run(SfcProgram *program, const SfcChart *chart)
{
    return SEQUENCE(evolve(program, chart),
                    EACH(SfcAction, a, chart->actions, sfc_iec_control(program, chart, a)),
                    sfc_profile_restart_clock(program, chart),
                    EACH(SfcAction, a, chart->actions, a->variable ? ASSIGN(a->variable, READ(a->on)) : SKIP),
                    sfc_profile_run_bodies(program, chart));
}
