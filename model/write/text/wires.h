/* One diagram on its way to ST. Pulling a pin writes the calls above it, each once; reading it then gives its
 * expression. The types of results are not known here, so a function is written where it is read, and is
 * refused if something that it reads has been assigned since its turn. */
#pragma once

#include "model/project/project.h"

typedef struct {
    const SfcProject *project;
    SfcPou *pou;
    SfcDiagnostics *diagnostics;
    GString *code;
    GHashTable *results; /* each block that has had its turn -> a function's expression, or "" */
    GHashTable *stale;   /* functions whose expression no longer gives their result */
} SfcListing;

typedef struct {
    SfcListing *listing;
    const SfcBody *body;
    GHashTable *index;
    gboolean delayed;   /* calls go into an action, and conditions read what they gave in the scan before */
    gboolean in_guard;  /* what is being read is such a condition */
    GHashTable *edges;  /* "owner root" -> the name of its detector */
    gconstpointer root; /* the pin in hand: Beremiz detects an edge anew for each */
    guint depth, work;
} SfcWires;

SfcWires *sfc_wires_new(SfcListing *listing, const SfcBody *body, gboolean delayed);
void sfc_wires_free(SfcWires *wires);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcWires, sfc_wires_free)

void sfc_wires_pull(SfcWires *wires, const SfcPin *pin, SfcModifiers modifiers);
char *sfc_wires_read(SfcWires *wires, const SfcPin *pin, SfcModifiers modifiers);
void sfc_wires_call(SfcWires *wires, const SfcElement *block);

/* Notes that the code has just assigned to this variable or instance; NULL stands for any. */
void sfc_listing_note_write(SfcListing *listing, const char *target);
void sfc_listing_refuse(SfcListing *listing, SfcLocation at, const char *what);

/* `stem`, with a number if the POU already uses that name. */
char *sfc_listing_dup_new_name(const SfcListing *listing, const char *stem);
