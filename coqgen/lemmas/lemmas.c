#include "coqgen/lemmas/lemmas.h"

#include "coqgen/coq/assumptions.h"
#include "coqgen/coq/message.h"
#include "coqgen/lemmas/attempt.h"
#include "coqgen/lemmas/facts.h"
#include "coqgen/lemmas/vet.h"
#include "coqgen/process/sandbox.h"
#include "coqgen/represent/handwritten.h"
#include "model/base/each.h"
#include "model/base/phrase.h"
#include "model/syntax/lexer.h"

typedef struct {
    SfcReport *report;
    const SfcCoq *coq;
    SfcCoqNames *names;
    const SfcHandOptions *options;
    SfcCoqConfinement confinement;
    char *refusal;     /* why no text of the user's may run; or NULL */
    SfcResult *common; /* holds the fault in the files that all proofs need, if there is one */
} Session;

static void fail(SfcResult *result, const char *reason)
{
    if (result->reason == NULL)
        result->reason = g_strdup(reason);
}

/* What Coq printed. NULL, with the reason in `result`, if it did not run to its end. */
static char *run(const Session *session, const char *module, const char *text, gboolean *accepted,
                 SfcResult *result)
{
    g_autofree char *name = g_strconcat(module, ".v", NULL);
    g_autoptr(GError) error = NULL;
    *accepted = FALSE;
    char *output = sfc_coq_run(session->coq, name, text, session->confinement, session->options->deadline,
                               session->options->cancellable, accepted, &error);
    if (output == NULL)
        fail(result, error->message);
    return output;
}

/* NULL if Coq accepts the file, or if it did not run; `result` has a reason unless it accepts. */
static SfcCoqMessage *compile(const Session *session, const char *module, const char *text, SfcResult *result)
{
    gboolean accepted;
    g_autofree char *output = run(session, module, text, &accepted, result);
    if (output == NULL || accepted)
        return NULL;
    SfcCoqMessage *rejection = sfc_coq_message_new(output, text);
    fail(result, rejection->text);
    result->goals = sfc_dup_shown_goals(output);
    return rejection;
}

static void keep_file(const Session *session, const char *module, const char *text)
{
    sfc_coq_files_add(session->report->files, g_strconcat(module, ".v", NULL), g_strdup(text));
}

/* The place of a rejection about `written`, which is at `at` and begins at byte `start` of the file. */
static SfcLocation place_of(const SfcCoqMessage *rejection, gsize start, const char *written, SfcLocation at)
{
    gsize length = strlen(written);
    if (rejection->offset < start || rejection->offset >= start + length)
        return at;
    gsize offset = rejection->offset - start;
    SfcLocation place = sfc_location_within(at, written, offset);
    place.length = MIN(rejection->length, length - offset);
    return place;
}

static void compile_definitions(Session *session)
{
    const SfcProgram *program = session->report->program;
    g_autoptr(GArray) starts = g_array_new(FALSE, FALSE, sizeof(gsize));
    g_autofree char *text = sfc_represent_definitions(program, starts);
    session->common->reason = sfc_vet_definitions(program, &session->common->fault_at);
    if (session->common->reason == NULL && session->refusal != NULL) {
        fail(session->common, session->refusal);
        session->common->needs_consent = TRUE;
    }
    if (session->common->reason != NULL)
        return;
    g_autoptr(SfcCoqMessage) rejection = compile(session, SFC_DEFINITIONS_MODULE, text, session->common);
    SFC_EACH (const SfcDefinition, definition, program->definitions) {
        gsize start = g_array_index(starts, gsize, definition_index);
        if (rejection != NULL && rejection->offset >= start)
            session->common->fault_at = place_of(rejection, start, definition->text, definition->at);
    }
    if (rejection != NULL) {
        g_free(session->common->reason);
        session->common->reason = sfc_phrase(N_("Coq does not accept a definition: %s"), rejection->text);
    }
    if (session->common->reason == NULL)
        keep_file(session, SFC_DEFINITIONS_MODULE, text);
}

static void compile_facts(const Session *session)
{
    g_autofree char *text = sfc_facts_write(session->report->program, session->names);
    g_autoptr(SfcCoqMessage) rejection = compile(session, SFC_FACTS_MODULE, text, session->common);
    if (session->common->reason == NULL)
        keep_file(session, SFC_FACTS_MODULE, text);
}

static void show_goals(const Session *session, const SfcAttempt *attempt, SfcResult *result)
{
    g_autofree char *text = sfc_attempt_show_goals(attempt, result->fault_at.offset - attempt->at.offset);
    gboolean accepted;
    g_autofree char *output = text ? run(session, "Goals", text, &accepted, result) : NULL;
    if (output != NULL) {
        g_free(result->goals);
        result->goals = sfc_dup_shown_goals(output);
    }
}

/* A proof that ends in `Admitted` is being written, so the goals there are what its author wants to see. */
static gboolean is_admitted(const SfcAttempt *attempt, SfcResult *result)
{
    if (!g_str_has_suffix(attempt->written, "Admitted."))
        return FALSE;
    result->fault_at =
        sfc_location_within(attempt->at, attempt->written, strlen(attempt->written) - strlen("Admitted."));
    result->fault_at.length = strlen("Admitted");
    g_autofree char *reason = sfc_phrase(N_("the proof ends in Admitted"));
    fail(result, reason);
    return TRUE;
}

static void try_proof(const Session *session, const SfcAttempt *attempt, SfcResult *result)
{
    g_autoptr(SfcCoqMessage) rejection = compile(session, attempt->module, attempt->text->str, result);
    if (rejection != NULL)
        result->fault_at = place_of(rejection, attempt->start, attempt->written, attempt->at);
    if (result->property->tactic == NULL) {
        if (rejection != NULL || (result->reason == NULL && is_admitted(attempt, result)))
            show_goals(session, attempt, result);
    } else if (result->goals != NULL) {
        g_free(result->reason);
        result->reason =
            sfc_phrase(N_("the tactic leaves goals open: the property is false, or not inductive, "
                          "or needs another tactic"));
    }
}

static void audit(const Session *session, const SfcAttempt *attempt, SfcResult *result)
{
    g_autofree char *text =
        sfc_attempt_audit(attempt, session->report->program, session->names, result->property);
    gboolean accepted;
    g_autofree char *output = run(session, "Audit", text, &accepted, result);
    g_autofree char *assumed = accepted ? sfc_coq_dup_assumption(output) : NULL;
    g_autoptr(SfcCoqMessage) rejection =
        output != NULL && !accepted ? sfc_coq_message_new(output, text) : NULL;
    if (rejection != NULL)
        result->reason = sfc_phrase(
            N_("Coq does not accept it as a proof of what its first sentence states: %s"), rejection->text);
    else if (assumed != NULL)
        result->reason = sfc_phrase(
            N_("the proof rests on an axiom, an admitted lemma or a check that was turned off: %s"), assumed);
    if (result->reason != NULL)
        result->fault_at = attempt->at;
}

static void prove(const Session *session, guint index)
{
    const SfcProgram *program = session->report->program;
    SfcResult *result = session->report->results->pdata[index];
    const SfcProperty *property = result->property;
    g_autoptr(SfcAttempt) attempt = sfc_attempt_new(session->report, session->names, index);
    g_autofree char *module = sfc_statement_module(program, property);
    g_autofree char *statement =
        property->kind == SFC_PROPERTY_LEMMA ? sfc_represent_lemma(program, session->names, property) : NULL;

    try_proof(session, attempt, result);
    g_autoptr(SfcCoqMessage) rejection =
        result->reason == NULL && statement ? compile(session, module, statement, result) : NULL;
    if (result->reason == NULL)
        audit(session, attempt, result);
    if (result->reason != NULL)
        return;
    if (statement != NULL)
        keep_file(session, module, statement);
    keep_file(session, attempt->module, attempt->text->str);
    result->verdict = SFC_VERDICT_PROVED;
    result->certified = TRUE;
    result->theorem = g_strdup(attempt->theorem);
}

gboolean sfc_rests_on_abstraction(const SfcProgram *program, const SfcProperty *property,
                                  const SfcAbstraction *abstraction, gboolean in_cone)
{
    SFC_EACH (const SfcDefinition, definition, program->definitions)
        SFC_EACH (const SfcGallinaCall, call, definition->calls)
            if (call->abstraction == abstraction && sfc_is_under_laws(program, property))
                return FALSE;
    return in_cone || property->kind == SFC_PROPERTY_LEMMA;
}

static gboolean has_coq_text(const SfcProgram *program)
{
    SFC_EACH (const SfcProperty, property, program->properties)
        if (property->by_hand && (!sfc_is_own_tactic(property) || program->definitions->len > 0))
            return TRUE;
    return FALSE;
}

static void choose_confinement(Session *session)
{
    g_autoptr(GError) lack = NULL;
    if (!has_coq_text(session->report->program))
        return;
    if (sfc_sandbox_is_available(&lack))
        session->confinement = SFC_COQ_CONFINED;
    else if (!session->options->trusts_coq_text)
        session->refusal = sfc_phrase(N_("Coq text can write files, so it runs only confined or with your "
                                         "consent (--trust-coq-text), and %s"),
                                      lack->message);
}

static void settle(const Session *session, guint index)
{
    SfcResult *result = session->report->results->pdata[index];
    if (session->common->reason != NULL) {
        fail(result, session->common->reason);
        result->fault_at = session->common->fault_at;
        result->needs_consent = session->common->needs_consent;
        return;
    }
    result->reason = sfc_vet_proof(result->property, &result->fault_at);
    if (result->reason == NULL)
        result->reason = sfc_vet_statement(result->property, &result->fault_at);
    if (result->reason != NULL)
        return;
    result->needs_consent = session->refusal != NULL && !sfc_is_own_tactic(result->property);
    if (result->needs_consent)
        fail(result, session->refusal);
    else
        prove(session, index);
}

void sfc_prove_by_hand(SfcReport *report, const SfcCoq *coq, const SfcHandOptions *options)
{
    const SfcProgram *program = report->program;
    gboolean has_proofs = FALSE;
    SFC_EACH (const SfcProperty, property, program->properties)
        has_proofs |= property->by_hand;
    if (!has_proofs && program->moves == NULL)
        return;

    g_autoptr(SfcCoqNames) names = sfc_coq_names_new(program);
    g_autoptr(SfcResult) common = sfc_result_new(NULL);
    Session session = {report, coq, names, options, SFC_COQ_UNCONFINED, NULL, common};
    compile_facts(&session);
    choose_confinement(&session);
    if (has_proofs && common->reason == NULL && program->definitions->len > 0)
        compile_definitions(&session);
    SFC_EACH (const SfcResult, result, report->results) {
        if (!result->property->by_hand || g_cancellable_is_cancelled(options->cancellable))
            continue;
        settle(&session, result_index);
        if (options->progress != NULL && !g_cancellable_is_cancelled(options->cancellable))
            options->progress(result, options->data);
    }
    g_free(session.refusal);
}
