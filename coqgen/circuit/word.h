/* Exact integers as two's complement words of any length; mirrors Checker/Words.v gate for gate. */
#pragma once

#include "coqgen/circuit/aig.h"
#include "model/core/syntax.h"

/* The lowest bit first; the last cell is the sign, which repeats for ever. Words never change. */
typedef struct SfcWord SfcWord;
struct SfcWord {
    SfcLit bit;
    guint length; /* bits before the sign */
    const SfcWord *rest;
};

/* Owns the words made with it. */
typedef struct SfcWords SfcWords;
SfcWords *sfc_words_new(SfcAig *aig);
void sfc_words_free(SfcWords *words);

/* A loop of products can need more gates than there is memory. Once the nodes and words pass `budget`, which
 * counts as nodes do, operations return at once and their results mean nothing. At first there is none. */
void sfc_words_set_budget(SfcWords *words, gsize budget);
gboolean sfc_words_are_spent(const SfcWords *words);

SfcLit sfc_word_bit(const SfcWord *word, guint position);
const SfcWord *sfc_word_const(SfcWords *words, SfcInt value);
const SfcWord *sfc_word_of_lit(SfcWords *words, SfcLit lit);
const SfcWord *sfc_word_of_bits(SfcWords *words, const SfcLit *bits, guint width, gboolean is_signed);
const SfcWord *sfc_word_wrap(SfcWords *words, guint width, gboolean is_signed, const SfcWord *a);
const SfcWord *sfc_word_mux(SfcWords *words, SfcLit test, const SfcWord *then, const SfcWord *otherwise);
const SfcWord *sfc_word_unary(SfcWords *words, SfcUnaryOp op, const SfcWord *a);
const SfcWord *sfc_word_binary(SfcWords *words, SfcBinaryOp op, const SfcWord *a, const SfcWord *b);
SfcLit sfc_word_nonzero(SfcWords *words, const SfcWord *a);

/* `op` is one of SFC_OP_EQ to SFC_OP_GE. */
SfcLit sfc_word_compare(SfcWords *words, SfcBinaryOp op, const SfcWord *a, const SfcWord *b);
