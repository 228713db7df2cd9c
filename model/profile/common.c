/* What the profiles share; mirrors Spec/Sfc.v. */
#include "model/profile/profile.h"
#include "model/profile/shorthand.h"

const SfcStmt *sfc_profile_sequence(SfcProgram *program, const SfcStmt *const *items)
{
    SfcStmt *sequence = SKIP;
    for (; *items != NULL; items++)
        sfc_stmt_append(sequence, *items);
    return sequence;
}

const SfcStmt *sfc_profile_advance(SfcProgram *program, const SfcVar *clock, const SfcExpr *time)
{
    return ASSIGN(clock, OP(MIN, OP(ADD, READ(clock), time), NUMBER(sfc_type_max(SFC_CLOCK))));
}

static const SfcVar *time_away(SfcProgram *program, const SfcChart *chart)
{
    return sfc_program_part(program, &chart->entity, 0, SFC_CLOCK, "time_away", "time_away");
}

const SfcExpr *sfc_profile_time_passed(SfcProgram *program, const SfcChart *chart)
{
    return READ(chart->nested ? time_away(program, chart) : program->dt);
}

const SfcStmt *sfc_profile_tick_chart(SfcProgram *program, const SfcChart *chart)
{
    return SEQUENCE(
        sfc_profile_advance(program, time_away(program, chart), READ(program->dt)),
        EACH(SfcTransition, t, chart->transitions, SEQUENCE(SET(t->enabled, 0), SET(t->fired, 0))));
}

const SfcStmt *sfc_profile_restart_clock(SfcProgram *program, const SfcChart *chart)
{
    return chart->nested ? SET(time_away(program, chart), 0) : SKIP;
}

const SfcStmt *sfc_profile_age_steps(SfcProgram *program, const SfcChart *chart)
{
    const SfcExpr *passed = sfc_profile_time_passed(program, chart);
    return EACH(SfcStep, x, chart->steps,
                WHEN(READ(x->flag), sfc_profile_advance(program, x->elapsed, passed)));
}

GPtrArray *sfc_profile_in_order(SfcProgram *program, SfcOutranks outranks, const SfcChart *chart)
{
    GPtrArray *sorted = sfc_program_array(program);
    SFC_EACH (SfcTransition, transition, chart->transitions) {
        guint place = 0;
        while (place < sorted->len && !outranks(transition, sorted->pdata[place]))
            place++;
        g_ptr_array_insert(sorted, (int)place, transition);
    }
    return sorted;
}

const SfcStmt *sfc_profile_test(SfcProgram *program, const SfcTransition *transition)
{
    return IF(ALL(SfcStep, x, transition->sources, READ(x->flag)),
              SEQUENCE(transition->prepare ? transition->prepare : SKIP,
                       ASSIGN(transition->enabled, transition->guard)),
              SET(transition->enabled, 0));
}

const SfcStmt *sfc_profile_leave_sources(SfcProgram *program, const SfcTransition *transition)
{
    return WHEN(READ(transition->fired), EACH(SfcStep, x, transition->sources, SET(x->flag, 0)));
}

static const SfcStmt *enter_targets(SfcProgram *program, const SfcTransition *transition)
{
    return WHEN(READ(transition->fired),
                EACH(SfcStep, x, transition->targets, SEQUENCE(SET(x->flag, 1), SET(x->elapsed, 0))));
}

const SfcStmt *sfc_profile_move_tokens(SfcProgram *program, const SfcChart *chart)
{
    return SEQUENCE(EACH(SfcTransition, t, chart->transitions, sfc_profile_leave_sources(program, t)),
                    EACH(SfcTransition, t, chart->transitions, enter_targets(program, t)));
}

const SfcStmt *sfc_profile_run_bodies(SfcProgram *program, const SfcChart *chart)
{
    return EACH(SfcAction, a, chart->actions, a->body ? WHEN(READ(a->on), a->body) : SKIP);
}

GPtrArray *sfc_profile_uses_of(SfcProgram *program, const SfcChart *chart, const SfcAction *action)
{
    GPtrArray *uses = sfc_program_array(program);
    SFC_EACH (SfcAssociation, use, chart->associations)
        if (use->action == action)
            g_ptr_array_add(uses, use);
    return uses;
}

GPtrArray *sfc_profile_qualified(SfcProgram *program, guint qualifiers, const GPtrArray *uses)
{
    GPtrArray *chosen = sfc_program_array(program);
    SFC_EACH (SfcAssociation, use, uses)
        if (qualifiers & (1U << use->qualifier))
            g_ptr_array_add(chosen, use);
    return chosen;
}

const SfcExpr *sfc_profile_as_clock(SfcProgram *program, const SfcExpr *duration)
{
    return OP(MAX, OP(MIN, duration, NUMBER(sfc_type_max(SFC_CLOCK))), NUMBER(0));
}
