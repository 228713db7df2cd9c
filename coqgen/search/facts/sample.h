/* The state that the guesses are being made to cover, with the guards that hold in it.
 *
 * States come one after another and mostly differ little, so only what is fresh needs looking at. */
#pragma once

#include "coqgen/search/facts/lemma.h"

/* Guesses take no notice of flags beyond this many, since they cost memory for each pair. */
enum { SFC_MOST_GUARD_FLAGS = 4096 };

/* In a word of a set of guards, those that want their flag on. */
#define SFC_FLAGS_ON ((SfcBits)0x5555555555555555)

typedef struct {
    const SfcSystem *system;
    guint guard_count, guard_words;
    const SfcBits *state;
    SfcBits *guards;    /* that hold, of the flags in scope */
    SfcBits *fresh;     /* that did not hold in the state before */
    guint round;        /* counts the times that the guesses were listed */
    gboolean fits_gaps; /* the bounds on a gap between timers are moved exactly, the first few times */
    gboolean widens;    /* a bound that this state breaks is moved well out, to save rounds */
} SfcSample;
