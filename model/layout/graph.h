/* A body's links, looked up from either end. A graph borrows from the body: adding or removing an element or
 * a link ends it, but moving does not. */
#pragma once

#include "model/layout/geometry.h"

typedef struct SfcVertex SfcVertex;

typedef struct {
    SfcLink *link;
    SfcVertex *source, *target;
    guint pin;     /* which input of the target */
    gboolean flow; /* it carries the token */
} SfcWire;

struct SfcVertex {
    SfcElement *element;
    guint index;              /* in the body */
    GPtrArray *above, *below; /* SfcWire that carry the token in and out */
    GPtrArray *left, *right;  /* the other SfcWire, in and out */
};

typedef struct {
    SfcBody *body;
    GPtrArray *nodes; /* SfcVertex, in the body's order */
    GPtrArray *wires; /* SfcWire; links that come from nowhere have none */
    GHashTable *by_uid;
} SfcGraph;

/* Whether a link from `source` to that input of `target` would. */
gboolean sfc_link_carries_token(const SfcElement *source, const SfcElement *target, guint pin);

/* The uid of what an action block hangs on; 0 if that is nothing, and for any other element. */
guint sfc_element_holder(const SfcElement *element);

SfcGraph *sfc_graph_new(SfcBody *body);
void sfc_graph_free(SfcGraph *graph);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcGraph, sfc_graph_free)

/* NULL if there is none. The second takes linear time. */
SfcVertex *sfc_graph_node(const SfcGraph *graph, guint uid);
SfcWire *sfc_graph_wire(const SfcGraph *graph, guint uid);

/* The neighbour in the flow, if there is exactly one. */
SfcVertex *sfc_vertex_above(const SfcVertex *node);
SfcVertex *sfc_vertex_below(const SfcVertex *node);

/* The step of an action block; NULL for anything else. */
SfcVertex *sfc_vertex_owner(const SfcVertex *node);

/* Whether it is part of the flow: by its kind, or as a connector or continuation that carries the token. */
gboolean sfc_vertex_in_flow(const SfcVertex *node);

/* Where a wire should begin and end. */
SfcPoint sfc_wire_start(const SfcWire *wire);
SfcPoint sfc_wire_end(const SfcWire *wire);

/* Forgets the corners of all the node's wires, so that they are routed anew. */
void sfc_vertex_unroute(const SfcVertex *node);
