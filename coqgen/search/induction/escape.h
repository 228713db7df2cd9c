/* A scan that leads out of the guesses, and what the guesses learn from it. */
#pragma once

#include "coqgen/search/facts/guesses.h"
#include "coqgen/search/induction/prover.h"

typedef struct {
    SfcBits *state, *inputs;
} SfcEscape;

void sfc_escape_clear(SfcEscape *escape);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SfcEscape, sfc_escape_clear)

/* Replaces it by the solver's last answer. */
void sfc_escape_read(SfcEscape *escape, const SfcProver *prover);

typedef struct {
    SfcStepper *stepper;
    SfcGuesses *guesses;
    SfcBits *goals; /* loses those that a walk hits */
    const SfcLimit *limit;
    guint patience;
} SfcWalker;

/* The guesses will have to cover where the scan leads, and so all that follows from there. Simulating that is
 * far cheaper than asking the solver again. Takes what it costs from `*effort`, and uses the escape up. */
void sfc_walker_walk(SfcWalker *walker, const SfcEscape *escape, gint64 *effort);
