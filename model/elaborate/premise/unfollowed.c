/* Code of the project that the POU runs, but that is not written out: behind a pointer, a reference or an
 * interface, or in an instance that an index chooses. Only its text can tell whether it is harmless. */
#include "model/elaborate/code/hazard.h"
#include "model/elaborate/premise/premises.h"

static const SfcPremiseKind harmless = {
    "harmless", N_("the code that this call runs has no zero divisor, stray write or endless loop"),
    N_("It is not followed from here, and any of these may stop the controller. Check that block by itself, "
       "or call a named instance.")};

static gboolean is_hazardous(const SfcSurvey *survey, const SfcPou *block)
{
    GHashTable *reached = sfc_survey_run_by(survey, block);
    SFC_EACH (const SfcPou, pou, survey->e->project->pous) {
        if (g_hash_table_contains(reached, pou) && g_hash_table_contains(survey->hazardous, pou))
            return TRUE;
    }
    return FALSE;
}

void sfc_note_unfollowed_premises(const SfcSurvey *survey)
{
    SfcElab *e = survey->e;
    if (e->unfollowed_calls->len == 0)
        return;
    GHashTable *hazardous = sfc_table(e);
    SFC_EACH (const SfcPou, pou, e->project->pous) {
        if (pou->kind != SFC_POU_FUNCTION && is_hazardous(survey, pou)) {
            g_hash_table_add(hazardous, (gpointer)pou);
            if (pou->kind == SFC_POU_FUNCTION_BLOCK && pou != survey->checked)
                g_hash_table_add(hazardous, NULL);
        }
    }
    const char *where = e->scope.where;
    SFC_EACH (const SfcUnfollowedCall, call, e->unfollowed_calls) {
        e->scope.where = call->where;
        if (g_hash_table_contains(hazardous, call->block))
            sfc_premise_unseen(e, &harmless, call->at);
    }
    e->scope.where = where;
}
