/* Keeps the order of transitions that compete for a step through a deletion that makes others compete. */
#pragma once

#include "model/project/body.h"

/* The exits of each step, in the order in which they win. */
typedef struct SfcRivals SfcRivals;

SfcRivals *sfc_rivals_new(SfcBody *body);
void sfc_rivals_free(SfcRivals *rivals);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcRivals, sfc_rivals_free)

/* Once the transition `gone` is deleted, puts the new exits of its steps in its place, in the file or on the
 * drawing, whichever decides. Transitions that competed before keep their order, so a join that has rivals of
 * its own gets that place only as far as they allow. */
void sfc_rivals_hand_down(const SfcRivals *rivals, SfcBody *body, guint gone);
