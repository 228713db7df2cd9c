/* A place in a project that a search has found, described for a list. */
#pragma once

#include "model/project/project.h"

/* In the order in which they are listed. */
typedef enum {
    SFC_OCCURRENCE_WRITE,
    SFC_OCCURRENCE_PASS, /* as an in-out parameter, or by its address: it may be written */
    SFC_OCCURRENCE_CALL,
    SFC_OCCURRENCE_JUMP,
    SFC_OCCURRENCE_READ,
    SFC_OCCURRENCE_PROPERTY,
    SFC_OCCURRENCE_DECLARATION,
    SFC_OCCURRENCE_TEXT,
} SfcOccurrenceKind;

typedef struct {
    SfcOccurrenceKind kind;
    guint uid;
    guint offset, length; /* within the text */
    char *line;           /* of the text, around it */
    char *place;          /* "Crane.Turn, step Left" */
} SfcOccurrence;

/* Collects occurrences during one walk of a project. */
typedef struct {
    GPtrArray *items;   /* SfcOccurrence */
    GHashTable *owners; /* SfcObject -> its owner */
} SfcOccurrences;

SfcOccurrences sfc_occurrences_begin(const SfcProject *project);
void sfc_occurrences_add(SfcOccurrences *list, SfcOccurrenceKind kind, const SfcObject *object,
                         const char *text, guint offset, guint length);

/* The items, by their kinds. */
GPtrArray *sfc_occurrences_end(SfcOccurrences *list);
