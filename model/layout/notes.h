/* The notes that show a POU's properties on its charts, and where they go. */
#pragma once

#include "model/layout/geometry.h"
#include "model/project/project.h"
#include "model/syntax/sentence.h"

#define SFC_NOTE_HEAD 24.0
#define SFC_NOTE_PADDING 8.0

typedef struct {
    guint uid;  /* of the sentence */
    guint step; /* uid of the step that it is pinned to, or 0 */
    SfcSentenceKind kind;
    char *name;
    char *words;     /* what it claims, wrapped */
    char *text;      /* the whole sentence */
    gboolean placed; /* by the user */
    SfcRect box;
} SfcNote;

/* The notes (SfcNote) that belong on `body`, sized: those pinned to its steps, and on the POU's first chart
 * all that are pinned to no step of any chart. */
GPtrArray *sfc_notes_list(const SfcPou *pou, const SfcBody *body);

/* Puts those that the user has not placed clear of `body`, which is laid out, and of each other. */
void sfc_notes_place(GPtrArray *notes, const SfcBody *body);
