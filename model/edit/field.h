/* The pieces of text that a user edits, each named by an object's uid and a field. */
#pragma once

#include "model/edit/session.h"

typedef enum {
    SFC_FIELD_NONE,
    SFC_FIELD_NAME,      /* of a step, variable, POU, routine, connector...: setting it renames every use */
    SFC_FIELD_TARGET,    /* of a jump: a step's name */
    SFC_FIELD_CONDITION, /* of a transition: ST, Coq syntax, or the name of one of the POU's transitions */
    SFC_FIELD_PRIORITY,  /* of a transition: a number, or "" */
    SFC_FIELD_QUALIFIER, /* of an action use: "N", or with its duration, "D T#2s" */
    SFC_FIELD_ACTION,    /* of an action use: a name, or else inline code in ST or Coq syntax */
    SFC_FIELD_ENTRY_ACTION,
    SFC_FIELD_ACTIVE_ACTION,
    SFC_FIELD_EXIT_ACTION,
    SFC_FIELD_EXPRESSION, /* of a variable box, contact or coil */
    SFC_FIELD_COMMENT,    /* of a comment, variable or POU */
    SFC_FIELD_SENTENCE,   /* the whole text of a sentence */
    SFC_FIELD_CODE,       /* of a body in ST or IL; successive changes make one undo step */
    SFC_FIELD_TYPE,       /* of a variable, like the next two */
    SFC_FIELD_INITIAL,
    SFC_FIELD_ADDRESS,
} SfcEditField;

/* As the user typed it, so in Coq syntax if it was. NULL if the object is gone or has no such field. */
char *sfc_field_dup(SfcSession *session, guint uid, SfcEditField field);
char *sfc_object_dup_field(SfcObject *object, SfcEditField field);

/* Code is taken as it is, valid or not. Only a bad or taken name, qualifier or priority is refused. */
gboolean sfc_field_set(SfcSession *session, guint uid, SfcEditField field, const char *text, GError **error);
