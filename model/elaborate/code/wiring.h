/* What network.c, which follows wires, shares with block.c, which calls blocks, and diagram.c, which runs a
 * whole body. */
#pragma once

#include "model/elaborate/code/network.h"

struct SfcNetwork {
    SfcElab *e;
    const SfcBody *body;
    gboolean delayed;
    GHashTable *elements; /* by uid */
    GHashTable *readers;  /* uid -> how many links start there */
    GHashTable *done;     /* the elements that have been called or assigned, or are about to be */
    GHashTable *calls;    /* block -> SfcBlockCall */
    GHashTable *flows;    /* element -> what it passes on; see network.c */
    GHashTable *edges;    /* element or pin -> the SfcNode that detects its edge */
    GHashTable *open;     /* the elements being read, to catch a cycle */
    GHashTable *visited;  /* in the pull in hand */
    gconstpointer root;   /* the pin or sink in hand */
    GPtrArray *finished;  /* SfcTurn: the blocks and sinks that have run */
    guint in_series;      /* how many contacts the element being read is joined to */
};

typedef struct {
    const SfcElement *element;
    guint end; /* the mark after its code */
} SfcTurn;

typedef struct {
    const SfcPlace *instance; /* NULL for a function */
    SfcValue result;
    GPtrArray *outputs; /* SfcArgument */
} SfcBlockCall;

/* NULL, with an error, if the link leads nowhere. */
const SfcElement *sfc_network_source(SfcNetwork *network, const SfcLink *link);

SfcModifiers sfc_sink_modifiers(const SfcElement *sink);

/* A block with a place in the order of execution does not pull in others that have their own turn. */
void sfc_network_pull_input(SfcNetwork *network, const SfcElement *block, const SfcPin *pin);

/* block.c */
void sfc_network_call(SfcNetwork *network, const SfcElement *block);
SfcValue sfc_network_output(SfcNetwork *network, const SfcElement *block, const SfcPin *output);

/* The ENO of a block whose EN is wired, on which the assignment of another output depends; or NULL. */
const SfcExpr *sfc_network_enabled(SfcNetwork *network, const SfcElement *block, const char *output);

/* diagram-text.c: refuses a variable or contact whose text Beremiz would join wrongly to its rung. */
void sfc_demand_brackets(SfcNetwork *network, const SfcElement *element);

/* diagram-order.c */
void sfc_run_turns_in_either_order(SfcNetwork *network, const GPtrArray *turns);

/* diagram.c. Elements of a lower rank come first; one beyond G_MAXUINT has no execution order. */
guint64 sfc_network_rank(const SfcNetwork *network, const SfcElement *element);
void sfc_run_turns(SfcNetwork *network, const GPtrArray *turns);
void sfc_network_finish(SfcNetwork *network, const SfcElement *element);
void sfc_network_assign(SfcNetwork *network, const SfcElement *sink);
void sfc_network_store(SfcElab *e, const SfcText *variable, SfcStorage storage, SfcValue value);
