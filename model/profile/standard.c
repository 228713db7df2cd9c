/* The standard function blocks; mirrors Blocks/Standard.v. */
#include "model/profile/profile.h"
#include "model/profile/shorthand.h"

#define PIN(name) sfc_block_find_pin(block, #name)->var
#define GET(name) READ(PIN(name))

#define INNER(slot, type, name) sfc_program_part(program, &block->entity, slot, type, "Standard." name, name)
#define PREVIOUS INNER(17, SFC_BOOL, "previous")
#define PREVIOUS_DOWN INNER(18, SFC_BOOL, "previous_down")
#define TIMING sfc_block_timing(program, block)
#define AGE INNER(20, SFC_CLOCK, "age")

#define OTHER_READING READ(sfc_block_other_reading(program, block))

#define RISES(name, seen) AND(GET(name), NOT(READ(seen)))

const SfcStmt *sfc_profile_tick_timer(SfcProgram *program, const SfcBlock *block)
{
    const SfcExpr *timing = READ(TIMING);
    return WHEN(timing, sfc_profile_advance(program, AGE, READ(program->dt)));
}

static const SfcStmt *start_timing(SfcProgram *program, const SfcBlock *block)
{
    const SfcExpr *runs = program->runtime->zero_preset_is_open
                              ? OR(OP(GT, GET(PT), NUMBER(0)), NOT(OTHER_READING))
                              : NUMBER(1);
    return SEQUENCE(ASSIGN(TIMING, runs), SET(AGE, 0));
}

static const SfcStmt *go_on_timing(SfcProgram *program, const SfcBlock *block)
{
    return IF(OP(GE, READ(AGE), GET(PT)), SEQUENCE(SET(TIMING, 0), ASSIGN(PIN(ET), GET(PT))),
              ASSIGN(PIN(ET), READ(AGE)));
}

static const SfcStmt *time_while(SfcProgram *program, const SfcBlock *block, const SfcExpr *signal,
                                 const SfcExpr *began)
{
    return IF(signal,
              IF(began, start_timing(program, block), WHEN(READ(TIMING), go_on_timing(program, block))),
              SEQUENCE(SET(TIMING, 0), SET(PIN(ET), 0)));
}

static const SfcExpr *has_room(SfcProgram *program, const SfcBlock *block)
{
    const SfcExpr *below_highest = OP(LT, GET(CV), NUMBER(sfc_type_max(block->number_type)));
    const SfcExpr *below_preset = OP(LT, GET(CV), GET(PV));
    if (program->runtime->counter_limit == SFC_COUNTS_TO_EITHER)
        return AND(below_highest, OR(below_preset, NOT(OTHER_READING)));
    return program->runtime->counter_limit == SFC_COUNTS_TO_PRESET ? below_preset : below_highest;
}

static const SfcStmt *count_up(SfcProgram *program, const SfcBlock *block, const SfcExpr *edge)
{
    return WHEN(AND(edge, has_room(program, block)), ASSIGN(PIN(CV), OP(ADD, GET(CV), NUMBER(1))));
}

static const SfcStmt *count_down(SfcProgram *program, const SfcBlock *block, const SfcExpr *edge)
{
    SfcInt bottom =
        program->runtime->counter_limit == SFC_COUNTS_TO_PRESET ? 0 : sfc_type_min(block->number_type);
    return WHEN(AND(edge, OP(GT, GET(CV), NUMBER(bottom))), ASSIGN(PIN(CV), OP(SUB, GET(CV), NUMBER(1))));
}

static const SfcStmt *call_pulse_timer(SfcProgram *program, const SfcBlock *block)
{
    return SEQUENCE(IF(READ(TIMING), go_on_timing(program, block),
                       WHEN(RISES(IN, PREVIOUS), start_timing(program, block))),
                    WHEN(AND(NOT(READ(TIMING)), NOT(GET(IN))), SET(PIN(ET), 0)), ASSIGN(PIN(Q), READ(TIMING)),
                    ASSIGN(PREVIOUS, GET(IN)));
}

static const SfcStmt *call_up_down_counter(SfcProgram *program, const SfcBlock *block)
{
    const SfcExpr *up = RISES(CU, PREVIOUS), *down = RISES(CD, PREVIOUS_DOWN);
    const SfcStmt *count = SEQUENCE(count_up(program, block, AND(up, NOT(down))),
                                    count_down(program, block, AND(down, NOT(up))));
    return SEQUENCE(IF(GET(R), SET(PIN(CV), 0), IF(GET(LD), ASSIGN(PIN(CV), GET(PV)), count)),
                    ASSIGN(PIN(QU), OP(GE, GET(CV), GET(PV))), ASSIGN(PIN(QD), OP(LE, GET(CV), NUMBER(0))),
                    ASSIGN(PREVIOUS, GET(CU)), ASSIGN(PREVIOUS_DOWN, GET(CD)));
}

const SfcStmt *sfc_profile_call(SfcProgram *program, const SfcBlock *block)
{
    switch (block->kind) {
    case SFC_BLOCK_R_TRIG:
        return SEQUENCE(ASSIGN(PIN(Q), RISES(CLK, PREVIOUS)), ASSIGN(PREVIOUS, GET(CLK)));
    case SFC_BLOCK_F_TRIG:
        if (!program->runtime->f_trig_fires_at_start)
            return SEQUENCE(ASSIGN(PIN(Q), AND(NOT(GET(CLK)), READ(PREVIOUS))), ASSIGN(PREVIOUS, GET(CLK)));
        return SEQUENCE(ASSIGN(PIN(Q), AND(NOT(GET(CLK)), NOT(READ(PREVIOUS)))),
                        ASSIGN(PREVIOUS, NOT(GET(CLK))));
    case SFC_BLOCK_SR:
        return ASSIGN(PIN(Q1), OR(GET(S1), AND(NOT(GET(R)), GET(Q1))));
    case SFC_BLOCK_RS:
        return ASSIGN(PIN(Q1), AND(NOT(GET(R1)), OR(GET(S), GET(Q1))));
    case SFC_BLOCK_TON:
        return SEQUENCE(time_while(program, block, GET(IN), NOT(READ(PREVIOUS))),
                        ASSIGN(PIN(Q), AND(GET(IN), NOT(READ(TIMING)))), ASSIGN(PREVIOUS, GET(IN)));
    case SFC_BLOCK_TOF:
        return SEQUENCE(time_while(program, block, NOT(GET(IN)), READ(PREVIOUS)),
                        ASSIGN(PIN(Q), OR(GET(IN), READ(TIMING))), ASSIGN(PREVIOUS, GET(IN)));
    case SFC_BLOCK_TP:
        return call_pulse_timer(program, block);
    case SFC_BLOCK_CTU:
        return SEQUENCE(IF(GET(R), SET(PIN(CV), 0), count_up(program, block, RISES(CU, PREVIOUS))),
                        ASSIGN(PIN(Q), OP(GE, GET(CV), GET(PV))), ASSIGN(PREVIOUS, GET(CU)));
    case SFC_BLOCK_CTD:
        return SEQUENCE(
            IF(GET(LD), ASSIGN(PIN(CV), GET(PV)), count_down(program, block, RISES(CD, PREVIOUS_DOWN))),
            ASSIGN(PIN(Q), OP(LE, GET(CV), NUMBER(0))), ASSIGN(PREVIOUS_DOWN, GET(CD)));
    case SFC_BLOCK_CTUD:
        return call_up_down_counter(program, block);
    default:
        g_assert_not_reached();
    }
}
