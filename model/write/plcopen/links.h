/* The localIds of a graph that is being written, and the pins and links that refer to them. */
#pragma once

#include "model/write/plcopen/patch.h"

typedef struct {
    gboolean codesys;
    GHashTable *old_nodes; /* localId -> SfcXml, as the body was read */
    GHashTable *ids;       /* uid -> localId */
    GHashTable *taken;     /* localIds */
    guint64 last_id;
} SfcGraphWriter;

/* Each element keeps the localId that it was read with, if no other has it. */
SfcGraphWriter sfc_graph_writer_begin(const SfcBody *body, gboolean codesys);
void sfc_graph_writer_clear(SfcGraphWriter *writer);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SfcGraphWriter, sfc_graph_writer_clear)

/* `wanted` if it is not "" and still free, otherwise a new localId. */
const char *sfc_graph_writer_take_id(SfcGraphWriter *writer, const char *wanted);

void sfc_write_modifiers(SfcXml *node, const char *suffix, SfcModifiers modifiers);

/* Fills in a <connectionPointIn> or other such point. */
void sfc_write_point(SfcGraphWriter *writer, SfcXml *point, const SfcPin *pin);

/* All the pins of an element, but for that of a wired condition. */
void sfc_write_pins(SfcGraphWriter *writer, SfcXml *node, const SfcElement *element);
