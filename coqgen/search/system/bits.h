/* Bit vectors as arrays of 64-bit words: states, inputs, and sets of small numbers. */
#pragma once

#include <glib.h>

typedef guint64 SfcBits;

static inline guint sfc_bits_words(guint count)
{
    return count / 64 + 1;
}

static inline SfcBits *sfc_bits_new(guint count)
{
    return g_new0(SfcBits, sfc_bits_words(count));
}

static inline SfcBits *sfc_bits_copy(const SfcBits *bits, guint count)
{
    return g_memdup2(bits, sfc_bits_words(count) * sizeof(SfcBits));
}

/* How many are set. */
static inline guint sfc_bits_count(const SfcBits *bits, guint count)
{
    guint set = 0;
    for (guint i = 0; i < sfc_bits_words(count); i++)
        set += __builtin_popcountll(bits[i]);
    return set;
}

static inline gboolean sfc_bits_get(const SfcBits *bits, guint at)
{
    return (bits[at / 64] >> (at % 64) & 1) != 0;
}

static inline void sfc_bits_flip(SfcBits *bits, guint at)
{
    bits[at / 64] ^= (SfcBits)1 << (at % 64);
}

static inline void sfc_bits_put(SfcBits *bits, guint at, gboolean value)
{
    if (sfc_bits_get(bits, at) != (value != 0))
        sfc_bits_flip(bits, at);
}

/* The word whose lowest `count` bits are set. */
static inline SfcBits sfc_bits_low(guint count)
{
    return count >= 64 ? ~(SfcBits)0 : ((SfcBits)1 << count) - 1;
}

/* The word that has `value` in every bit. */
static inline SfcBits sfc_bits_spread(gboolean value)
{
    return value ? ~(SfcBits)0 : 0;
}

/* At most 64 bits, as a number. */
static inline guint64 sfc_bits_read(const SfcBits *bits, guint first, guint width)
{
    guint shift = first % 64;
    guint64 value = bits[first / 64] >> shift;
    if (shift != 0 && shift + width > 64)
        value |= bits[first / 64 + 1] << (64 - shift);
    return value & sfc_bits_low(width);
}

static inline void sfc_bits_write(SfcBits *bits, guint first, guint width, guint64 value)
{
    guint shift = first % 64;
    guint64 change = (sfc_bits_read(bits, first, width) ^ value) & sfc_bits_low(width);
    bits[first / 64] ^= change << shift;
    if (shift != 0 && shift + width > 64)
        bits[first / 64 + 1] ^= change >> (64 - shift);
}

/* Clears the lowest set bit of a word that is not 0, and gives its position. */
static inline guint sfc_bits_pop(SfcBits *word)
{
    guint at = __builtin_ctzll(*word);
    *word &= *word - 1;
    return at;
}

/* The finaliser of SplitMix64: a hash of one word and, applied to a counter, a source of random words. */
static inline guint64 sfc_bits_mix(guint64 word)
{
    word = (word ^ word >> 30) * 0xbf58476d1ce4e5b9;
    word = (word ^ word >> 27) * 0x94d049bb133111eb;
    return word ^ word >> 31;
}

static inline guint64 sfc_bits_random(guint64 *seed)
{
    return sfc_bits_mix(*seed += 0x9e3779b97f4a7c15);
}
