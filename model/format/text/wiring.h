/* Turns the FROM and TO lists of textual transitions into the links, branch lines and jumps of a drawing. */
#pragma once

#include "model/project/body.h"

typedef struct {
    SfcElement *transition;
    GPtrArray *sources, *targets; /* SfcToken: names of steps */
} SfcTextTransition;

SfcTextTransition *sfc_text_transition_new(SfcElement *transition);
void sfc_text_transition_free(gpointer transition);

/* `body` holds the steps and `transitions` (SfcTextTransition). A name that no step has becomes a jump or a
 * continuation, so that the fault is drawn, saved and reported where it is. */
void sfc_wire_chart(SfcBody *body, const GPtrArray *transitions);
