/* Drawing in FBD and ladder. Each edit is one undo step. It acts at `anchor`, an element, or for a body in a
 * new network below the others, and returns the uid of the first new element that has yet to get its
 * variable. */
#pragma once

#include "model/edit/session.h"

typedef enum {
    SFC_NETWORK_NEW,      /* a rung with a contact and a coil, or an input linked to an output */
    SFC_NETWORK_CONTACT,  /* in series: after the anchor, or before it if that is a coil */
    SFC_NETWORK_PARALLEL, /* a contact beside the anchor */
    SFC_NETWORK_OUTPUT,   /* a coil or an output variable that the anchor feeds, or beside it if it is one */
} SfcNetworkPart;

guint sfc_edit_insert_in_network(SfcSession *session, guint anchor, SfcNetworkPart part, GError **error);

/* A standard block or function, or a POU, in series like a contact. Declares the instance that it needs. */
guint sfc_edit_insert_block(SfcSession *session, guint anchor, const char *type, GError **error);

void sfc_edit_set_modifiers(SfcSession *session, guint uid, SfcModifiers modifiers);

typedef enum {
    SFC_GROUP_LOGIC,
    SFC_GROUP_COMPARISON,
    SFC_GROUP_ARITHMETIC,
    SFC_GROUP_STATEFUL
} SfcBlockGroup;

typedef struct {
    SfcBlockGroup group;
    const char *name;
    const char *inputs, *outputs; /* separated by spaces */
} SfcPaletteBlock;

/* Ends with a NULL name. */
extern const SfcPaletteBlock sfc_palette_blocks[];
