#include "model/lint/survey.h"

static SfcUsage *note_use(SfcSurvey *survey, gconstpointer target, const SfcActionCode *site)
{
    SfcUsage *usage = g_hash_table_lookup(survey->usages, target);
    if (!usage) {
        usage = g_new0(SfcUsage, 1);
        g_hash_table_insert(survey->usages, (gpointer)target, usage);
    }
    usage->site = usage->count++ == 0 || usage->site == site ? site : NULL;
    return usage;
}

static void survey_code(SfcSurvey *survey, const SfcStmt *stmt, const SfcActionCode *site)
{
    if (!stmt)
        return;
    if (stmt->kind == SFC_STMT_SEQUENCE) {
        SFC_EACH (const SfcStmt, item, stmt->items)
            survey_code(survey, item, site);
    } else if (stmt->kind == SFC_STMT_ASSIGN) {
        SfcUsage *usage = note_use(survey, stmt->target, site);
        gboolean constant = stmt->expr->kind == SFC_EXPR_CONST;
        usage->by_code |= stmt->expr->kind != SFC_EXPR_UNKNOWN;
        usage->may_be_true |= !constant || stmt->expr->value != 0;
        usage->may_be_false |= !constant || stmt->expr->value == 0;
        usage->is_cleared |= constant && stmt->expr->value == 0;
    } else if (stmt->kind == SFC_STMT_CALL_BLOCK) {
        note_use(survey, stmt->block, site);
    } else {
        survey_code(survey, stmt->then, site);
        survey_code(survey, stmt->otherwise, site);
    }
}

static const SfcActionCode *add_site(SfcSurvey *survey, const SfcStep *step, gboolean has_final_scan)
{
    const GPtrArray *exits = g_hash_table_lookup(survey->exits, step);
    SfcActionCode site = {exits && exits->len > 0 ? step : NULL, has_final_scan};
    g_ptr_array_add(survey->sites, g_memdup2(&site, sizeof site));
    return survey->sites->pdata[survey->sites->len - 1];
}

static void survey_action(SfcSurvey *survey, const SfcAction *action)
{
    const GPtrArray *uses = g_hash_table_lookup(survey->associations, action);
    const SfcAssociation *only =
        sfc_survey_find(survey, action, SFC_ONLY(NONE) | SFC_ONLY(N) | SFC_ONLY(L) | SFC_ONLY(D));
    const SfcActionCode *site = add_site(survey, only && uses->len == 1 ? only->step : NULL,
                                         survey->program->runtime->has_final_scan);

    survey_code(survey, action->body, site);
    if (action->variable) {
        SfcUsage *usage = note_use(survey, action->variable, NULL);
        usage->by_action = usage->may_be_true = usage->may_be_false = TRUE;
    }
}

static void survey_chart(SfcSurvey *survey, const SfcChart *chart)
{
    SFC_EACH (SfcStep, step, chart->steps)
        g_hash_table_insert(survey->exits, step, g_ptr_array_new());
    SFC_EACH (SfcTransition, transition, chart->transitions) {
        SFC_EACH (const SfcStep, step, transition->sources)
            g_ptr_array_add(g_hash_table_lookup(survey->exits, step), transition);
        survey_code(survey, transition->prepare, NULL);
    }
    SFC_EACH (SfcAction, action, chart->actions)
        g_hash_table_insert(survey->associations, action, g_ptr_array_new());
    SFC_EACH (SfcAssociation, association, chart->associations)
        g_ptr_array_add(g_hash_table_lookup(survey->associations, association->action), association);
    SFC_EACH (const SfcAction, action, chart->actions)
        survey_action(survey, action);

    for (guint i = 0; chart->extension && i < chart->extension->acting_steps->len; i++) {
        const SfcStepActions *actions = chart->extension->acting_steps->pdata[i];
        survey_code(survey, actions->on_entry, NULL);
        survey_code(survey, actions->while_active, add_site(survey, actions->step, FALSE));
        survey_code(survey, actions->on_exit, NULL);
    }
}

static void note_uid(SfcObject *object, SfcObject *owner, gpointer uids)
{
    g_hash_table_add(uids, GUINT_TO_POINTER(object->uid));
}

SfcSurvey *sfc_survey_new(const SfcPou *pou, const SfcProgram *program, SfcDiagnostics *diagnostics)
{
    SfcSurvey *survey = g_new(SfcSurvey, 1);
    *survey = (SfcSurvey){pou,
                          program,
                          diagnostics,
                          g_hash_table_new_full(NULL, NULL, NULL, g_free),
                          g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_ptr_array_unref),
                          g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_ptr_array_unref),
                          g_hash_table_new(NULL, NULL),
                          g_ptr_array_new_with_free_func(g_free)};
    sfc_object_walk(pou, note_uid, survey->uids);
    survey_code(survey, program->body, NULL);
    SFC_EACH (const SfcChart, chart, program->charts)
        survey_chart(survey, chart);
    return survey;
}

void sfc_survey_free(SfcSurvey *survey)
{
    g_hash_table_unref(survey->usages);
    g_hash_table_unref(survey->associations);
    g_hash_table_unref(survey->exits);
    g_hash_table_unref(survey->uids);
    g_ptr_array_unref(survey->sites);
    g_free(survey);
}

SfcUsage sfc_survey_usage(const SfcSurvey *survey, gconstpointer target)
{
    const SfcUsage *usage = g_hash_table_lookup(survey->usages, target);
    return usage ? *usage : (SfcUsage){0};
}

const SfcAssociation *sfc_survey_find(const SfcSurvey *survey, const SfcAction *action, guint qualifiers)
{
    const GPtrArray *uses = g_hash_table_lookup(survey->associations, action);
    SFC_EACH (const SfcAssociation, use, uses) {
        if (qualifiers & (1U << use->qualifier))
            return use;
    }
    return NULL;
}

gboolean sfc_survey_owns(const SfcSurvey *survey, SfcLocation at)
{
    return g_hash_table_contains(survey->uids, GUINT_TO_POINTER(at.uid));
}
