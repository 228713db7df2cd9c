/* A weighted sum of fields, whose range is worth guessing: a counter, or the gap between two timers. */
#pragma once

#include "coqgen/search/facts/lemma.h"

SfcInt sfc_term_value(const SfcSystem *system, const SfcTerm *term, const SfcBits *state);

/* The greatest value that the types allow `sign` times the term. */
SfcInt sfc_term_ceiling(const SfcSystem *system, const SfcTerm *term, int sign);

/* A term with step times means something only while those steps are active. */
gboolean sfc_term_is_running(const SfcSystem *system, const SfcTerm *term, const SfcBits *state);

/* That the term, while it is running, is `op` (=, <= or >=) to `bound`. The caller frees the text. */
SfcClaim sfc_term_claim(const SfcSystem *system, const SfcTerm *term, SfcBinaryOp op, SfcInt bound);

/* "level", "active Fill" or "elapsed Fill". The field must be named. */
void sfc_field_append_name(GString *text, const SfcBitField *field);

static inline const SfcWord *sfc_field_word(const SfcBitField *field, gboolean after)
{
    return after ? field->reg->after : field->reg->before;
}
