/* Instances of the standard function blocks, as in Blocks/Standard.v. */
#pragma once

#include "model/core/syntax.h"

typedef enum {
    SFC_BLOCK_R_TRIG,
    SFC_BLOCK_F_TRIG,
    SFC_BLOCK_SR,
    SFC_BLOCK_RS,
    SFC_BLOCK_TON,
    SFC_BLOCK_TOF,
    SFC_BLOCK_TP,
    SFC_BLOCK_CTU,
    SFC_BLOCK_CTD,
    SFC_BLOCK_CTUD,
    SFC_N_BLOCK_KINDS
} SfcBlockKind;

typedef struct {
    const char *name; /* the standard's: "IN", "PT", "Q" */
    gboolean is_output;
    SfcVar *var;
} SfcBlockPin;

struct SfcBlock {
    SfcEntity entity;
    SfcBlockKind kind;
    SfcType number_type; /* of a counter's PV and CV, or a timer's PT and ET */
    GPtrArray *pins;     /* SfcBlockPin: inputs, then outputs, in the standard's order */
};

const char *sfc_block_kind_name(SfcBlockKind kind);
gboolean sfc_block_kind_parse(const char *name, SfcBlockKind *kind);
gboolean sfc_block_is_timer(const SfcBlock *block);

/* `count_type` matters to counters alone: SFC_INT for CTU, SFC_DINT for CTU_DINT. */
SfcBlock *sfc_block_new(SfcProgram *program, const char *name, SfcBlockKind kind, SfcType count_type,
                        SfcLocation at);

/* In any letter case; NULL if there is none. */
const SfcBlockPin *sfc_block_find_pin(const SfcBlock *block, const char *name);

/* Of a timer: it has started, and has not yet expired. */
const SfcVar *sfc_block_timing(SfcProgram *program, const SfcBlock *block);

/* Under the codesys profile, the cell that picks one of two readings of the manuals for a call. */
const SfcVar *sfc_block_other_reading(SfcProgram *program, const SfcBlock *block);
