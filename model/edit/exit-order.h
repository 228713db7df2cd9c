/* Keeps the order of transitions that compete for a step through a deletion that makes others compete. */
#pragma once

#include "model/project/body.h"

/* The exits of each step, in the order in which they win. */
typedef struct SfcExitOrder SfcExitOrder;

SfcExitOrder *sfc_exit_order_new(SfcBody *body);
void sfc_exit_order_free(SfcExitOrder *exit_order);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcExitOrder, sfc_exit_order_free)

/* Once the transition `gone` is deleted, puts the new exits of its steps in its place, in the file or on the
 * drawing, whichever decides. Transitions that competed before keep their order, so a join that has rivals of
 * its own gets that place only as far as they allow. */
void sfc_exit_order_hand_down(const SfcExitOrder *exit_order, SfcBody *body, guint gone);
