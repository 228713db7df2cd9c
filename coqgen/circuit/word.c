#include "coqgen/circuit/word.h"

enum { CELLS_PER_CHUNK = 4096, CELLS_PER_NODE = 2, SHIFT_COUNT_BITS = 6 };

struct SfcWords {
    SfcAig *aig;
    GPtrArray *chunks;
    SfcWord *spare;
    guint spare_count;
    gsize budget;
};

typedef SfcLit (*BitOp)(SfcAig *aig, SfcLit a, SfcLit b);

SfcWords *sfc_words_new(SfcAig *aig)
{
    SfcWords *words = g_new0(SfcWords, 1);
    words->aig = aig;
    words->budget = G_MAXSIZE;
    words->chunks = g_ptr_array_new_with_free_func(g_free);
    return words;
}

void sfc_words_free(SfcWords *words)
{
    g_ptr_array_unref(words->chunks);
    g_free(words);
}

void sfc_words_set_budget(SfcWords *words, gsize budget)
{
    words->budget = budget;
}

gboolean sfc_words_are_spent(const SfcWords *words)
{
    return words->aig->count + (gsize)words->chunks->len * CELLS_PER_CHUNK / CELLS_PER_NODE > words->budget;
}

static SfcWord *new_cell(SfcWords *words)
{
    if (words->spare_count == 0) {
        words->spare = g_new(SfcWord, CELLS_PER_CHUNK);
        words->spare_count = CELLS_PER_CHUNK;
        g_ptr_array_add(words->chunks, words->spare);
    }
    return &words->spare[--words->spare_count];
}

/* A sign is its own rest, so words can be walked past their end. */
static const SfcWord *sign(SfcWords *words, SfcLit lit)
{
    SfcWord *word = new_cell(words);
    *word = (SfcWord){lit, 0, word};
    return word;
}

static const SfcWord *push(SfcWords *words, SfcLit lit, const SfcWord *rest)
{
    if (rest->length == 0 && rest->bit == lit)
        return rest;
    SfcWord *word = new_cell(words);
    *word = (SfcWord){lit, rest->length + 1, rest};
    return word;
}

SfcLit sfc_word_bit(const SfcWord *word, guint position)
{
    for (; position > 0 && word->length > 0; position--)
        word = word->rest;
    return word->bit;
}

static SfcLit sign_of(const SfcWord *word)
{
    return sfc_word_bit(word, word->length);
}

const SfcWord *sfc_word_const(SfcWords *words, SfcInt value)
{
    if (value == 0 || value == -1)
        return sign(words, value & 1);
    return push(words, value & 1, sfc_word_const(words, value >> 1));
}

const SfcWord *sfc_word_of_lit(SfcWords *words, SfcLit lit)
{
    return push(words, lit, sign(words, SFC_FALSE));
}

const SfcWord *sfc_word_of_bits(SfcWords *words, const SfcLit *bits, guint width, gboolean is_signed)
{
    const SfcWord *word = sign(words, is_signed ? bits[width - 1] : SFC_FALSE);
    while (width > 0)
        word = push(words, bits[--width], word);
    return word;
}

static const SfcWord *cut(SfcWords *words, guint length, gboolean is_signed, const SfcWord *a)
{
    if (length == 0)
        return sign(words, is_signed ? a->bit : SFC_FALSE);
    return push(words, a->bit, cut(words, length - 1, is_signed, a->rest));
}

const SfcWord *sfc_word_wrap(SfcWords *words, guint width, gboolean is_signed, const SfcWord *a)
{
    guint length = is_signed ? width - 1 : width;
    if (a->length <= length && (is_signed || sign_of(a) == SFC_FALSE))
        return a;
    return cut(words, length, is_signed, a);
}

static gboolean both_ended(const SfcWord *a, const SfcWord *b)
{
    return a->length == 0 && b->length == 0;
}

static const SfcWord *bitwise(SfcWords *words, BitOp op, const SfcWord *a, const SfcWord *b)
{
    SfcLit lit = op(words->aig, a->bit, b->bit);
    return both_ended(a, b) ? sign(words, lit) : push(words, lit, bitwise(words, op, a->rest, b->rest));
}

const SfcWord *sfc_word_mux(SfcWords *words, SfcLit test, const SfcWord *then, const SfcWord *otherwise)
{
    if (then == otherwise || sfc_words_are_spent(words))
        return then;
    SfcLit lit = sfc_aig_mux(words->aig, test, then->bit, otherwise->bit);
    if (both_ended(then, otherwise))
        return sign(words, lit);
    return push(words, lit, sfc_word_mux(words, test, then->rest, otherwise->rest));
}

static const SfcWord *complement(SfcWords *words, const SfcWord *a)
{
    if (a->length == 0)
        return sign(words, SFC_NOT(a->bit));
    return push(words, SFC_NOT(a->bit), complement(words, a->rest));
}

static const SfcWord *add(SfcWords *words, const SfcWord *a, const SfcWord *b, SfcLit carry)
{
    SfcAig *aig = words->aig;
    SfcLit half = sfc_aig_xor(aig, a->bit, b->bit);
    SfcLit sum = sfc_aig_xor(aig, half, carry);
    SfcLit both = sfc_aig_and(aig, a->bit, b->bit);
    carry = sfc_aig_or(aig, both, sfc_aig_and(aig, half, carry));
    if (both_ended(a, b))
        return push(words, sum, sign(words, sfc_aig_xor(aig, half, carry)));
    return push(words, sum, add(words, a->rest, b->rest, carry));
}

static const SfcWord *subtract(SfcWords *words, const SfcWord *a, const SfcWord *b)
{
    return add(words, a, complement(words, b), SFC_TRUE);
}

static const SfcWord *negate(SfcWords *words, const SfcWord *a)
{
    return subtract(words, sign(words, SFC_FALSE), a);
}

static const SfcWord *negate_if(SfcWords *words, SfcLit test, const SfcWord *a)
{
    return test == SFC_FALSE ? a : sfc_word_mux(words, test, negate(words, a), a);
}

static const SfcWord *magnitude(SfcWords *words, const SfcWord *a)
{
    return cut(words, a->length + 1, FALSE, negate_if(words, sign_of(a), a));
}

static SfcLit majority(SfcAig *aig, SfcLit a, SfcLit b, SfcLit c)
{
    if (a == SFC_TRUE || b == SFC_TRUE)
        return sfc_aig_or(aig, a == SFC_TRUE ? b : a, c);
    SfcLit both = sfc_aig_and(aig, a, b);
    return sfc_aig_or(aig, both, sfc_aig_and(aig, sfc_aig_or(aig, a, b), c));
}

static SfcLit less(SfcWords *words, const SfcWord *a, const SfcWord *b)
{
    SfcLit so_far = SFC_FALSE;
    for (; !both_ended(a, b); a = a->rest, b = b->rest)
        so_far = majority(words->aig, SFC_NOT(a->bit), b->bit, so_far);
    return majority(words->aig, a->bit, SFC_NOT(b->bit), so_far);
}

SfcLit sfc_word_nonzero(SfcWords *words, const SfcWord *a)
{
    return a->length == 0 ? a->bit : sfc_aig_or(words->aig, a->bit, sfc_word_nonzero(words, a->rest));
}

SfcLit sfc_word_compare(SfcWords *words, SfcBinaryOp op, const SfcWord *a, const SfcWord *b)
{
    switch (op) {
    case SFC_OP_EQ:
        return SFC_NOT(sfc_word_compare(words, SFC_OP_NE, a, b));
    case SFC_OP_NE:
        return sfc_word_nonzero(words, bitwise(words, sfc_aig_xor, a, b));
    case SFC_OP_LT:
        return less(words, a, b);
    case SFC_OP_LE:
        return SFC_NOT(less(words, b, a));
    case SFC_OP_GT:
        return less(words, b, a);
    case SFC_OP_GE:
        return SFC_NOT(less(words, a, b));
    default:
        g_assert_not_reached();
    }
}

static const SfcWord *only_if(SfcWords *words, SfcLit test, const SfcWord *a)
{
    return sfc_word_mux(words, test, a, sign(words, SFC_FALSE));
}

static const SfcWord *multiply(SfcWords *words, const SfcWord *a, const SfcWord *b)
{
    if (b->length == 0)
        return negate(words, only_if(words, b->bit, a));
    const SfcWord *upper = push(words, SFC_FALSE, multiply(words, a, b->rest));
    return sfc_words_are_spent(words) ? a : add(words, only_if(words, b->bit, a), upper, SFC_FALSE);
}

typedef struct {
    const SfcWord *quotient, *remainder;
} Division;

/* Long division, rounding down, by a positive divisor. */
static Division divide(SfcWords *words, const SfcWord *a, const SfcWord *divisor)
{
    if (a->length == 0) {
        const SfcWord *one_less = add(words, divisor, sign(words, SFC_TRUE), SFC_FALSE);
        return (Division){a, only_if(words, a->bit, one_less)};
    }
    Division upper = divide(words, a->rest, divisor);
    if (sfc_words_are_spent(words))
        return upper;
    const SfcWord *partial = push(words, a->bit, upper.remainder);
    const SfcWord *reduced = subtract(words, partial, divisor);
    SfcLit too_small = sign_of(reduced);
    return (Division){push(words, SFC_NOT(too_small), upper.quotient),
                      cut(words, divisor->length, FALSE, sfc_word_mux(words, too_small, partial, reduced))};
}

static const SfcWord *division(SfcWords *words, SfcBinaryOp op, const SfcWord *a, const SfcWord *b)
{
    gboolean toward_zero = op == SFC_OP_QUOT || op == SFC_OP_REM;
    const SfcWord *dividend = toward_zero ? magnitude(words, a) : negate_if(words, sign_of(b), a);
    Division result = divide(words, dividend, magnitude(words, b));
    SfcLit defined = sfc_word_nonzero(words, b);
    switch (op) {
    case SFC_OP_QUOT:
        return only_if(words, defined,
                       negate_if(words, sfc_aig_xor(words->aig, sign_of(a), sign_of(b)), result.quotient));
    case SFC_OP_REM:
        return only_if(words, defined, negate_if(words, sign_of(a), result.remainder));
    case SFC_OP_DIV:
        return only_if(words, defined, result.quotient);
    default:
        return sfc_word_mux(words, defined, negate_if(words, sign_of(b), result.remainder), a);
    }
}

static const SfcWord *shift(SfcWords *words, gboolean left, const SfcWord *a, const SfcWord *count)
{
    for (guint i = 0; i < SHIFT_COUNT_BITS; i++, count = count->rest) {
        const SfcWord *moved = a;
        for (guint place = 0; place < 1U << i; place++)
            moved = left ? push(words, SFC_FALSE, moved) : moved->rest;
        a = sfc_word_mux(words, count->bit, moved, a);
    }
    return a;
}

const SfcWord *sfc_word_unary(SfcWords *words, SfcUnaryOp op, const SfcWord *a)
{
    switch (op) {
    case SFC_OP_NOT:
        return sfc_word_of_lit(words, SFC_NOT(sfc_word_nonzero(words, a)));
    case SFC_OP_NEGATE:
        return negate(words, a);
    case SFC_OP_COMPLEMENT:
        return complement(words, a);
    case SFC_OP_ABS:
        return magnitude(words, a);
    }
    g_assert_not_reached();
}

const SfcWord *sfc_word_binary(SfcWords *words, SfcBinaryOp op, const SfcWord *a, const SfcWord *b)
{
    if (sfc_words_are_spent(words))
        return a;
    switch (op) {
    case SFC_OP_ADD:
        return add(words, a, b, SFC_FALSE);
    case SFC_OP_SUB:
        return subtract(words, a, b);
    case SFC_OP_MUL:
        return a->length < b->length ? multiply(words, b, a) : multiply(words, a, b);
    case SFC_OP_QUOT:
    case SFC_OP_REM:
    case SFC_OP_DIV:
    case SFC_OP_MODULO:
        return division(words, op, a, b);
    case SFC_OP_MIN:
        return sfc_word_mux(words, less(words, b, a), b, a);
    case SFC_OP_MAX:
        return sfc_word_mux(words, less(words, a, b), b, a);
    case SFC_OP_AND:
        return bitwise(words, sfc_aig_and, a, b);
    case SFC_OP_OR:
        return bitwise(words, sfc_aig_or, a, b);
    case SFC_OP_XOR:
        return bitwise(words, sfc_aig_xor, a, b);
    case SFC_OP_SHL:
    case SFC_OP_SHR:
        return shift(words, op == SFC_OP_SHL, a, b);
    default:
        return sfc_word_of_lit(words, sfc_word_compare(words, op, a, b));
    }
}
