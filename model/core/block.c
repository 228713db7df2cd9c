#include "model/core/block.h"

#include "model/base/each.h"

/* In the order of their slots; see `Pin` in Blocks/Standard.v. */
typedef enum { CLK, IN, S, S1, R, R1, CU, CD, LD, PT, PV, Q, Q1, QU, QD, ET, CV, END } Pin;

static const char *const pin_names[END] = {"CLK", "IN", "S", "S1", "R",  "R1", "CU", "CD", "LD",
                                           "PT",  "PV", "Q", "Q1", "QU", "QD", "ET", "CV"};

static const struct {
    const char *name;
    Pin pins[9];
} kinds[SFC_N_BLOCK_KINDS] = {
    [SFC_BLOCK_R_TRIG] = {"R_TRIG", {CLK, Q, END}},
    [SFC_BLOCK_F_TRIG] = {"F_TRIG", {CLK, Q, END}},
    [SFC_BLOCK_SR] = {"SR", {S1, R, Q1, END}},
    [SFC_BLOCK_RS] = {"RS", {S, R1, Q1, END}},
    [SFC_BLOCK_TON] = {"TON", {IN, PT, Q, ET, END}},
    [SFC_BLOCK_TOF] = {"TOF", {IN, PT, Q, ET, END}},
    [SFC_BLOCK_TP] = {"TP", {IN, PT, Q, ET, END}},
    [SFC_BLOCK_CTU] = {"CTU", {CU, R, PV, Q, CV, END}},
    [SFC_BLOCK_CTD] = {"CTD", {CD, LD, PV, Q, CV, END}},
    [SFC_BLOCK_CTUD] = {"CTUD", {CU, CD, R, LD, PV, QU, QD, CV, END}},
};

const char *sfc_block_kind_name(SfcBlockKind kind)
{
    return kinds[kind].name;
}

gboolean sfc_block_kind_parse(const char *name, SfcBlockKind *kind)
{
    for (guint i = 0; i < SFC_N_BLOCK_KINDS; i++)
        if (g_ascii_strcasecmp(name, kinds[i].name) == 0) {
            *kind = i;
            return TRUE;
        }
    return FALSE;
}

gboolean sfc_block_is_timer(const SfcBlock *block)
{
    return block->kind == SFC_BLOCK_TON || block->kind == SFC_BLOCK_TOF || block->kind == SFC_BLOCK_TP;
}

static void add_pin(SfcProgram *program, SfcBlock *block, Pin which)
{
    gboolean is_number = which == PT || which == PV || which == ET || which == CV;
    g_autofree char *part = g_strconcat("Pin.", pin_names[which], NULL);
    SfcBlockPin *pin = sfc_program_alloc(program, sizeof *pin);
    pin->name = pin_names[which];
    pin->is_output = which >= Q;
    pin->var = sfc_program_part(program, &block->entity, which, is_number ? block->number_type : SFC_BOOL,
                                part, pin->name);
    g_ptr_array_add(block->pins, pin);
}

SfcBlock *sfc_block_new(SfcProgram *program, const char *name, SfcBlockKind kind, SfcType count_type,
                        SfcLocation at)
{
    SfcBlock *block = sfc_program_alloc(program, sizeof *block);
    block->entity = sfc_program_entity(program, name, at);
    block->kind = kind;
    block->number_type = count_type;
    if (sfc_block_is_timer(block))
        block->number_type = program->runtime->time_type;
    block->pins = sfc_program_array(program);
    for (const Pin *pin = kinds[kind].pins; *pin != END; pin++)
        add_pin(program, block, *pin);
    g_ptr_array_add(program->blocks, block);
    return block;
}

const SfcBlockPin *sfc_block_find_pin(const SfcBlock *block, const char *name)
{
    SFC_EACH (const SfcBlockPin, pin, block->pins)
        if (g_ascii_strcasecmp(pin->name, name) == 0)
            return pin;
    return NULL;
}

const SfcVar *sfc_block_other_reading(SfcProgram *program, const SfcBlock *block)
{
    return sfc_program_part(program, &block->entity, 21, SFC_BOOL, "Standard.other_reading", "other_reading");
}

const SfcVar *sfc_block_timing(SfcProgram *program, const SfcBlock *block)
{
    return sfc_program_part(program, &block->entity, 19, SFC_BOOL, "Standard.timing", "timing");
}
