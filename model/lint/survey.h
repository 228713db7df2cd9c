/* Who writes each variable and calls each block of a program: what the lint rules go by. */
#pragma once

#include "model/base/each.h"
#include "model/core/block.h"
#include "model/core/chart.h"
#include "model/project/project.h"

/* Code that a chart runs: an action, or one of a CODESYS step's own. */
typedef struct {
    const SfcStep *only_step; /* it runs only while this step, which can be left, is active; or NULL */
    gboolean has_final_scan;
} SfcActionCode;

typedef struct {
    const SfcActionCode
        *site; /* the one place that does it; NULL if there are several, or it is outside charts */
    guint count;
    gboolean may_be_true, may_be_false; /* of the values written */
    gboolean is_cleared;                /* one of them is FALSE itself */
    gboolean by_code, by_action;
} SfcUsage;

typedef struct {
    const SfcPou *pou;
    const SfcProgram *program;
    SfcDiagnostics *diagnostics;
    GHashTable *usages;       /* SfcVar or SfcBlock -> SfcUsage */
    GHashTable *associations; /* SfcAction -> its SfcAssociations */
    GHashTable *exits;        /* SfcStep -> its SfcTransitions */
    GHashTable *uids;         /* of the POU's objects */
    GPtrArray *sites;
} SfcSurvey;

SfcSurvey *sfc_survey_new(const SfcPou *pou, const SfcProgram *program, SfcDiagnostics *diagnostics);
void sfc_survey_free(SfcSurvey *survey);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcSurvey, sfc_survey_free)

/* Whether the place is in the POU itself. Others are linted in their own turn. */
gboolean sfc_survey_owns(const SfcSurvey *survey, SfcLocation at);

/* Of a variable or block; all zero if nothing writes or calls it. */
SfcUsage sfc_survey_usage(const SfcSurvey *survey, gconstpointer target);

/* The first association of the action whose qualifier is in the mask, where bit q stands for qualifier q. */
const SfcAssociation *sfc_survey_find(const SfcSurvey *survey, const SfcAction *action, guint qualifiers);
#define SFC_ONLY(qualifier) (1U << SFC_QUALIFIER_##qualifier)

void sfc_lint_traps(const SfcSurvey *survey);
void sfc_lint_differences(const SfcSurvey *survey);
