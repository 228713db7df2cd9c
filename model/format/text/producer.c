/* Tells the tool that a text is from, by our own first line or by the names and the spelling of Beremiz's
 * generator. */
#include "model/format/text/text.h"

gboolean sfc_text_find_stated_producer(const SfcTokens *tokens, SfcProducer *producer)
{
    const SfcToken *first = tokens->comments->len > 0 ? &g_array_index(tokens->comments, SfcToken, 0) : NULL;
    if (!first || first->at.offset > sfc_tokens_get(tokens, 0)->at.offset)
        return FALSE;
    for (SfcProducer stated = 0; sfc_producer_names[stated]; stated++) {
        g_autofree char *comment = g_strdup_printf(SFC_PRODUCER_COMMENT, sfc_producer_names[stated]);
        if (sfc_same_name(first->text, comment)) {
            *producer = stated;
            return TRUE;
        }
    }
    return FALSE;
}

static gboolean has_generated_names(const SfcPou *pou)
{
    SFC_EACH (const SfcDeclaration, variable, pou->variables)
        if (g_str_has_prefix(variable->name, "_TMP_") &&
            g_regex_match_simple("\\d_\\w+$", variable->name, 0, 0))
            return TRUE;
    return sfc_routines_find(pou->actions, "COMPUTE_FUNCTION_BLOCKS") != NULL;
}

static gboolean has_default_names(const SfcInstance *instance)
{
    return (g_str_equal(instance->name, "instance0") && g_str_equal(instance->task, "task0")) ||
           (g_str_equal(instance->configuration, "Config0") && g_str_equal(instance->resource, "Res0"));
}

/* Whatever their names, it writes "TASK fast(INTERVAL := T#5ms,PRIORITY := 0);" with just these blanks. */
static gboolean has_generated_task(const SfcTokens *tokens)
{
    for (guint i = 1; i < tokens->items->len; i++) {
        const SfcToken *comma = sfc_tokens_get(tokens, i - 1), *word = sfc_tokens_get(tokens, i);
        if (g_str_equal(word->text, "PRIORITY") && sfc_token_is(comma, ",") &&
            word->at.offset == comma->at.offset + 1 &&
            sfc_tokens_get(tokens, i + 1)->at.offset == word->at.offset + strlen("PRIORITY "))
            return TRUE;
    }
    return FALSE;
}

SfcProducer sfc_text_guess_producer(const SfcProject *project, const SfcTokens *tokens)
{
    gboolean is_generated = project->tasks->len > 0 && has_generated_task(tokens);
    SFC_EACH (const SfcPou, pou, project->pous)
        is_generated |= has_generated_names(pou);
    SFC_EACH (const SfcInstance, instance, project->instances)
        is_generated |= has_default_names(instance);
    return is_generated ? SFC_PRODUCER_BEREMIZ : SFC_PRODUCER_OTHER;
}
