/* Finds the uses of one named thing in a piece of code, by its tokens, so that the code need not parse. */
#pragma once

#include "model/names/names.h"

typedef enum { SFC_DIALECT_ST, SFC_DIALECT_IL, SFC_DIALECT_COQ, SFC_DIALECT_SENTENCE } SfcDialect;

typedef struct {
    SfcNamespace scope;
    SfcDialect dialect;
    SfcNameKind want;        /* for a name that stands alone */
    const SfcObject *callee; /* whose members "(name := ...)" sets, as in an initial value; may be NULL */
} SfcContext;

typedef struct {
    guint offset;       /* in bytes */
    gboolean qualified; /* a member or formal parameter, which no other declaration can hide */
} SfcUse;

/* Where (SfcUse) `name` stands for `target` in `text`. */
GArray *sfc_uses_find(SfcContext context, const char *text, const SfcObject *target, const char *name);
