/* What a name means where it stands, found without elaborating, so that it works in a faulty project. */
#pragma once

#include "model/project/project.h"

typedef struct {
    const SfcProject *project;
    const SfcPou *pou;    /* may be NULL */
    const SfcBody *chart; /* whose steps are looked at first; may be NULL */
} SfcNamespace;

/* What to look for first, where a file gives one name to several things. */
typedef enum { SFC_NAME_ANY, SFC_NAME_STEP, SFC_NAME_ACTION, SFC_NAME_TRANSITION, SFC_NAME_TYPE } SfcNameKind;

/* A declaration, step, routine, POU, data type or list of globals; or NULL. An external stands for its
 * global. */
const SfcObject *sfc_names_resolve(SfcNamespace scope, const char *name, SfcNameKind want);

/* What `owner`.`name` is; or NULL. */
const SfcObject *sfc_names_member(SfcNamespace scope, const SfcObject *owner, const char *name,
                                  SfcNameKind want);

/* The global that an external declaration stands for; any other object is itself. */
const SfcObject *sfc_names_canonical(const SfcProject *project, const SfcObject *object);

/* `wanted`, or if that means something in `pou` (which may be NULL), the same with the next free number. */
char *sfc_names_dup_free(const SfcProject *project, const SfcPou *pou, const char *wanted);

/* The same against a set of names; the result is added to it. */
const char *sfc_names_claim(GHashTable *taken, const char *wanted);

/* Every name that means something in `pou`, as a set that owns them. */
GHashTable *sfc_names_list(const SfcProject *project, const SfcPou *pou);
