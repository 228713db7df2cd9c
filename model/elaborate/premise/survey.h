/* What the rest of the project does to the POU under check, and to the globals. It goes by names alone, since
 * that code is not elaborated, and need not be valid. */
#pragma once

#include "model/elaborate/code/code.h"
#include "model/elaborate/context/premise.h"

/* One place where some code writes a variable or calls something. */
typedef struct {
    const SfcPou *author; /* whose code it is; for a method, the POU that has it */
    SfcLocation at;
    const SfcPou *getter; /* the property in whose Get it stands, or NULL */
    gboolean is_call;
    gboolean is_plain;       /* it runs exactly once each time the author's body does */
    const SfcAst *arguments; /* of a call in text: their list is its `items`; else NULL */

    /* What the path leads to. */
    const char *name;           /* its last name */
    const char *address;        /* if it starts at one, or at a variable that has one; else NULL */
    const SfcDeclaration *root; /* the variable that it starts at, or NULL */
    const SfcPou *pou;          /* the POU that it is, or is an instance of; or NULL */
    const char *member;         /* if it goes through the POU under check: the name that follows */
    gboolean is_global;         /* `root` is */
    const char *field;          /* the name that follows `member`, or else `root`; or NULL */
} SfcTouch;

typedef struct {
    SfcElab *e;
    const SfcPou *checked;
    GPtrArray *touches;    /* SfcTouch, of all POUs */
    GHashTable *uses;      /* SfcPou -> GPtrArray of the POUs that it declares, extends or calls */
    GHashTable *others;    /* the POUs that run apart from the one under check */
    GHashTable *hazardous; /* the POUs whose own code may divide by zero, write astray or loop for ever */
} SfcSurvey;

/* It lives as long as the pass. */
SfcSurvey *sfc_survey(SfcElab *e);

/* Whether running `from` may run `pou`, other than by way of the POU under check. */
gboolean sfc_survey_leads_to(const SfcSurvey *survey, const SfcPou *from, const SfcPou *pou);

/* The POUs that running `pou` may run, itself among them. The set lives as long as the pass. */
GHashTable *sfc_survey_run_by(const SfcSurvey *survey, const SfcPou *pou);

/* SfcTask: those that lead to `pou` in that way. */
GPtrArray *sfc_survey_tasks(const SfcSurvey *survey, const SfcPou *pou);

/* The POU that a variable is an instance of, or holds or points at instances of; or NULL. */
const SfcPou *sfc_declared_pou(SfcElab *e, const SfcDeclaration *declaration);

/* What a path in the code of `author` leads to. */
SfcTouch sfc_survey_follow(const SfcSurvey *survey, const SfcPou *author, const SfcAst *path);
