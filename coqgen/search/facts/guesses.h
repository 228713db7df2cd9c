/* The strongest facts, of some fixed shapes, that hold in all the states shown so far. */
#pragma once

#include "coqgen/search/facts/lemma.h"
#include "coqgen/search/runs/explorer.h"

/* Each takes in those before it, and costs more. */
typedef enum {
    SFC_SHAPES_NONE,
    SFC_SHAPES_STEP_FLAGS,  /* what the flags are in each step */
    SFC_SHAPES_STEP_RANGES, /* the range of each number in each step */
    SFC_SHAPES_ANY_GUARD,   /* both, under any flag that is on or off */
    SFC_SHAPES_RELATIONS,   /* the ranges of sums and differences */
    SFC_SHAPES_TIMING,      /* numbers that move in strides, and the exact gaps between timers */
} SfcShapes;

typedef struct SfcGuesses SfcGuesses;

/* Guesses about the set of fields `scope`, from the explorer's states. Those of `given` (SfcLemma) that hold
 * in the states are guessed too. */
SfcGuesses *sfc_guesses_new(const SfcExplorer *explorer, const SfcBits *scope, SfcShapes shapes,
                            const GPtrArray *given);
void sfc_guesses_free(SfcGuesses *guesses);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcGuesses, sfc_guesses_free)

/* Weakens the guesses, other than the given ones, until they hold in the state. TRUE if it had to. */
gboolean sfc_guesses_cover(SfcGuesses *guesses, const SfcBits *state);

/* One of the states that made the guesses weaker, or NULL. Others near it are likely to do so too. */
const SfcBits *sfc_guesses_draw_edge(const SfcGuesses *guesses, guint64 *seed);

void sfc_guesses_drop(SfcGuesses *guesses, const SfcLemma *lemma);

/* SfcLemma. They all hold at start-up. */
GPtrArray *sfc_guesses_list(SfcGuesses *guesses);
