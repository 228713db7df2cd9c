/* What a chart's graph means: its steps, and its transitions with their sources and targets, found by
 * following links through branches, jumps, connectors and macro steps. A net borrows from the body, so an
 * edit ends it. */
#pragma once

#include "model/project/project.h"

typedef struct {
    const SfcElement *element;
    GPtrArray *actions;         /* SfcActionUse, of all its action blocks */
    GPtrArray *entries, *exits; /* SfcNetTransition */
} SfcNetStep;

typedef struct {
    const SfcElement *element;
    const SfcBody *body;          /* holds the element and its wired condition: the chart or a macro step's */
    GPtrArray *sources, *targets; /* SfcNetStep; empty only if that was reported */

    /* SfcNetStep: the last of each simultaneous branch above it that ends in a jump, as CODESYS allows. Its
     * manual does not say whether the transition then waits for those steps, goes without them, or is dead.
     */
    GPtrArray *unjoined;
} SfcNetTransition;

/* An action body that the chart runs. Exactly one of `named` and `inlined` is set. */
typedef struct {
    const SfcRoutine *named;
    const SfcActionUse *inlined;
    const SfcNetStep *step; /* for `inlined` */
} SfcNetAction;

/* An element that stands for a step or a transition, or that belongs to a step. */
typedef struct {
    const SfcElement *element;
    gpointer part;      /* SfcNetStep or SfcNetTransition */
    GPtrArray *entries; /* SfcNetTransition: those that enter the step through this element */
} SfcNetMention;

typedef struct {
    const SfcBody *body;
    GPtrArray *steps; /* SfcNetStep, in file order until arranged */
    GPtrArray
        *transitions; /* SfcNetTransition, likewise; arranging leaves out those that are linked to nothing */
    GPtrArray *actions;  /* SfcNetAction; empty until arranged */
    GPtrArray *mentions; /* SfcNetMention, in file order */
    GPtrArray *strays;   /* SfcNetTransition that were left out */
    GHashTable *by_uid, *by_name;
} SfcNet;

/* Never fails: it reports each fault of structure once to `diagnostics`, which may be NULL. */
SfcNet *sfc_net_new(const SfcBody *chart, SfcDiagnostics *diagnostics);
void sfc_net_free(SfcNet *net);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcNet, sfc_net_free)

/* NULL if there is none. */
SfcNetStep *sfc_net_find_step(const SfcNet *net, const char *name);
SfcNetStep *sfc_net_step_of(const SfcNet *net, guint uid);
SfcNetTransition *sfc_net_transition_of(const SfcNet *net, guint uid);

/* Whether it follows no step and leads to none, and has no wires whose blocks might run. */
gboolean sfc_net_transition_is_stray(const SfcNetTransition *transition);

/* The transition's own name, or else "Fill -> Drain, Mix". */
char *sfc_net_transition_describe(const SfcNetTransition *transition);

/* Puts steps (and so associations), transitions and actions in the order that they have in textual SFC of
 * the same behaviour under `order`. This is the one place that knows those orders; priorities are left to
 * the profile. `actions` gets the inline bodies and the POU's actions that an action block names. Beremiz
 * leaves out a step that no initial step leads to: it comes last, and loses its actions. */
void sfc_net_arrange(SfcNet *net, const SfcPou *pou, SfcChartOrder order);

/* The transitions (borrowed) in the order in which Beremiz meets them while it collects the chart, which is
 * the order in which it calls the blocks that are wired to them. */
GPtrArray *sfc_net_list_as_collected(const SfcNet *net);

/* Whether Beremiz, given this textual chart as XML, would write it with the same order and qualifiers. */
gboolean sfc_chart_survives_beremiz(const SfcPou *pou, const SfcBody *chart);
