#include "coqgen/lemmas/lemmas.h"

#include "coqgen/check/assumptions.h"
#include "coqgen/check/sandbox.h"
#include "coqgen/lemmas/attempt.h"
#include "coqgen/lemmas/complaint.h"
#include "coqgen/lemmas/facts.h"
#include "coqgen/lemmas/vet.h"
#include "coqgen/represent/handwritten.h"
#include "model/base/each.h"
#include "model/base/language.h"
#include "model/syntax/lexer.h"

typedef struct {
    SfcReport *report;
    const SfcCoq *coq;
    SfcCoqNames *names;
    gint64 deadline;
    const SfcCheckOptions *options;
    SfcCoqConfinement confinement;
    char *refusal;     /* why no text of the user's may run; or NULL */
    SfcResult *common; /* holds the fault in the files that all proofs need, if there is one */
} Desk;

static void fail(SfcResult *result, const char *reason)
{
    if (result->reason == NULL)
        result->reason = g_strdup(reason);
}

/* What Coq printed. NULL, with the reason in `result`, if it did not run to its end. */
static char *run(const Desk *desk, const char *module, const char *text, gboolean *accepted,
                 SfcResult *result)
{
    g_autofree char *name = g_strconcat(module, ".v", NULL);
    g_autoptr(GError) error = NULL;
    *accepted = FALSE;
    char *output = sfc_coq_run(desk->coq, name, text, desk->confinement, desk->deadline,
                               desk->options->cancellable, accepted, &error);
    if (output == NULL)
        fail(result, error->message);
    return output;
}

/* NULL if Coq accepts the file, or if it did not run; `result` has a reason unless it accepts. */
static SfcComplaint *compile(const Desk *desk, const char *module, const char *text, SfcResult *result)
{
    gboolean accepted;
    g_autofree char *output = run(desk, module, text, &accepted, result);
    if (output == NULL || accepted)
        return NULL;
    SfcComplaint *complaint = sfc_complaint_new(output, text);
    fail(result, complaint->message);
    result->goals = sfc_dup_shown_goals(output);
    return complaint;
}

static void keep_file(const Desk *desk, const char *module, const char *text)
{
    sfc_coq_files_add(desk->report->files, g_strconcat(module, ".v", NULL), g_strdup(text));
}

/* The place of a complaint about `written`, which is at `at` and begins at byte `start` of the file. */
static SfcLocation place_of(const SfcComplaint *complaint, gsize start, const char *written, SfcLocation at)
{
    gsize length = strlen(written);
    if (complaint->offset < start || complaint->offset >= start + length)
        return at;
    gsize offset = complaint->offset - start;
    SfcLocation place = sfc_location_within(at, written, offset);
    place.length = MIN(complaint->length, length - offset);
    return place;
}

static void compile_definitions(Desk *desk)
{
    const SfcProgram *program = desk->report->program;
    g_autoptr(GArray) starts = g_array_new(FALSE, FALSE, sizeof(gsize));
    g_autofree char *text = sfc_represent_definitions(program, starts);
    desk->common->reason = sfc_vet_definitions(program, &desk->common->fault_at);
    if (desk->common->reason == NULL && desk->refusal != NULL) {
        fail(desk->common, desk->refusal);
        desk->common->needs_consent = TRUE;
    }
    if (desk->common->reason != NULL)
        return;
    g_autoptr(SfcComplaint) complaint = compile(desk, SFC_DEFINITIONS_MODULE, text, desk->common);
    SFC_EACH (const SfcDefinition, definition, program->definitions) {
        gsize start = g_array_index(starts, gsize, definition_index);
        if (complaint != NULL && complaint->offset >= start)
            desk->common->fault_at = place_of(complaint, start, definition->text, definition->at);
    }
    if (complaint != NULL) {
        g_free(desk->common->reason);
        desk->common->reason = sfc_phrase(N_("Coq does not accept a definition: %s"), complaint->message);
    }
    if (desk->common->reason == NULL)
        keep_file(desk, SFC_DEFINITIONS_MODULE, text);
}

static void compile_facts(const Desk *desk)
{
    g_autofree char *text = sfc_facts_write(desk->report->program, desk->names);
    g_autoptr(SfcComplaint) complaint = compile(desk, SFC_FACTS_MODULE, text, desk->common);
    if (desk->common->reason == NULL)
        keep_file(desk, SFC_FACTS_MODULE, text);
}

static void show_goals(const Desk *desk, const SfcAttempt *attempt, SfcResult *result)
{
    g_autofree char *text = sfc_attempt_show_goals(attempt, result->fault_at.offset - attempt->at.offset);
    gboolean accepted;
    g_autofree char *output = text ? run(desk, "Goals", text, &accepted, result) : NULL;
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

static void try_proof(const Desk *desk, const SfcAttempt *attempt, SfcResult *result)
{
    g_autoptr(SfcComplaint) complaint = compile(desk, attempt->module, attempt->text->str, result);
    if (complaint != NULL)
        result->fault_at = place_of(complaint, attempt->start, attempt->written, attempt->at);
    if (result->property->tactic == NULL) {
        if (complaint != NULL || (result->reason == NULL && is_admitted(attempt, result)))
            show_goals(desk, attempt, result);
    } else if (result->goals != NULL) {
        g_free(result->reason);
        result->reason =
            sfc_phrase(N_("the tactic leaves goals open: the property is false, or not inductive, "
                          "or needs another tactic"));
    }
}

static void audit(const Desk *desk, const SfcAttempt *attempt, SfcResult *result)
{
    g_autofree char *text = sfc_attempt_audit(attempt, desk->report->program, desk->names, result->property);
    gboolean accepted;
    g_autofree char *output = run(desk, "Audit", text, &accepted, result);
    g_autofree char *assumed = accepted ? sfc_coq_dup_assumption(output) : NULL;
    g_autoptr(SfcComplaint) complaint = output != NULL && !accepted ? sfc_complaint_new(output, text) : NULL;
    if (complaint != NULL)
        result->reason =
            sfc_phrase(N_("Coq does not accept it as a proof of what its first sentence states: %s"),
                       complaint->message);
    else if (assumed != NULL)
        result->reason = sfc_phrase(
            N_("the proof rests on an axiom, an admitted lemma or a check that was turned off: %s"), assumed);
    if (result->reason != NULL)
        result->fault_at = attempt->at;
}

static void prove(const Desk *desk, guint index)
{
    const SfcProgram *program = desk->report->program;
    SfcResult *result = desk->report->results->pdata[index];
    const SfcProperty *property = result->property;
    g_autoptr(SfcAttempt) attempt = sfc_attempt_new(desk->report, desk->names, index);
    g_autofree char *module = sfc_statement_module(program, property);
    g_autofree char *statement =
        property->kind == SFC_PROPERTY_LEMMA ? sfc_represent_lemma(program, desk->names, property) : NULL;

    try_proof(desk, attempt, result);
    g_autoptr(SfcComplaint) complaint =
        result->reason == NULL && statement ? compile(desk, module, statement, result) : NULL;
    if (result->reason == NULL)
        audit(desk, attempt, result);
    if (result->reason != NULL)
        return;
    if (statement != NULL)
        keep_file(desk, module, statement);
    keep_file(desk, attempt->module, attempt->text->str);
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

static void choose_confinement(Desk *desk)
{
    g_autoptr(GError) lack = NULL;
    if (!has_coq_text(desk->report->program))
        return;
    if (sfc_sandbox_is_available(&lack))
        desk->confinement = SFC_COQ_CONFINED;
    else if (!desk->options->trusts_coq_text)
        desk->refusal = sfc_phrase(N_("Coq text can write files, so it runs only confined or with your "
                                      "consent (--trust-coq-text), and %s"),
                                   lack->message);
}

static void settle(const Desk *desk, guint index)
{
    SfcResult *result = desk->report->results->pdata[index];
    if (desk->common->reason != NULL) {
        fail(result, desk->common->reason);
        result->fault_at = desk->common->fault_at;
        result->needs_consent = desk->common->needs_consent;
        return;
    }
    result->reason = sfc_vet_proof(result->property, &result->fault_at);
    if (result->reason == NULL)
        result->reason = sfc_vet_statement(result->property, &result->fault_at);
    if (result->reason != NULL)
        return;
    result->needs_consent = desk->refusal != NULL && !sfc_is_own_tactic(result->property);
    if (result->needs_consent)
        fail(result, desk->refusal);
    else
        prove(desk, index);
}

void sfc_prove_by_hand(SfcReport *report, const SfcCoq *coq, gint64 deadline, const SfcCheckOptions *options)
{
    const SfcProgram *program = report->program;
    gboolean has_proofs = FALSE;
    SFC_EACH (const SfcProperty, property, program->properties)
        has_proofs |= property->by_hand;
    if (!has_proofs && program->moves == NULL)
        return;

    g_autoptr(SfcCoqNames) names = sfc_coq_names_new(program);
    g_autoptr(SfcResult) common = sfc_result_new(NULL);
    Desk desk = {report, coq, names, deadline, options, SFC_COQ_UNCONFINED, NULL, common};
    compile_facts(&desk);
    choose_confinement(&desk);
    if (has_proofs && common->reason == NULL && program->definitions->len > 0)
        compile_definitions(&desk);
    SFC_EACH (const SfcResult, result, report->results) {
        if (!result->property->by_hand || g_cancellable_is_cancelled(options->cancellable))
            continue;
        settle(&desk, result_index);
        if (options->progress != NULL && !g_cancellable_is_cancelled(options->cancellable))
            options->progress(result, options->data);
    }
    g_free(desk.refusal);
}
