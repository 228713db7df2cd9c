/* Each file of the certificate follows from the source, or is a generated proof in the fixed form. */
#include "coqgen/certify/theorems.h"
#include "coqgen/lemmas/attempt.h"
#include "coqgen/lemmas/facts.h"
#include "coqgen/represent/handwritten.h"
#include "coqgen/validate/inspection.h"

#include <glib/gi18n.h>

/* SfcEntry: the files that a source gives, by whose words they hold. */
typedef struct {
    GPtrArray *ours, *senders;
} Expected;

/* Takes `text`, which may be NULL. */
static void add(GPtrArray *files, const char *module, char *text)
{
    g_autofree char *name = g_strconcat(module, ".v", NULL);
    if (text != NULL)
        sfc_entries_add_text(files, SFC_CERTIFICATE_FOLDER, name, text);
    g_free(text);
}

static void adopt(SfcReport *report, const SfcResult *claim, guint index)
{
    sfc_result_free(report->results->pdata[index]);
    report->results->pdata[index] = sfc_result_copy(claim);
}

/* A proof by hand is offered the automatic results, and those by hand above it. */
static void add_hand_proofs(const Expected *expected, const SfcReport *claimed, const SfcCoqNames *names)
{
    g_autoptr(SfcReport) so_far = sfc_report_new(claimed->program);
    SFC_EACH (const SfcResult, claim, claimed->results)
        if (!claim->property->by_hand)
            adopt(so_far, claim, claim_index);
    SFC_EACH (const SfcResult, claim, claimed->results) {
        const SfcProperty *property = claim->property;
        if (!property->by_hand || !claim->certified)
            continue;
        g_autoptr(SfcAttempt) attempt = sfc_attempt_new(so_far, names, claim_index);
        add(sfc_is_own_tactic(property) ? expected->ours : expected->senders, attempt->module,
            g_strdup(attempt->text->str));
        g_autofree char *module = sfc_statement_module(claimed->program, property);
        if (property->kind == SFC_PROPERTY_LEMMA)
            add(expected->senders, module, sfc_represent_lemma(claimed->program, names, property));
        adopt(so_far, claim, claim_index);
    }
}

static gboolean check_against_source(const SfcInspection *inspection, gboolean *has_foreign_text,
                                     GError **error)
{
    SfcProgram *program = inspection->subject->program;
    g_autoptr(SfcCoqNames) names = sfc_coq_names_new(program);
    g_autoptr(GPtrArray) ours = sfc_archive_statements(program), senders = sfc_entries_new();
    add(ours, SFC_FACTS_MODULE, sfc_facts_write(program, names));
    add(senders, SFC_DEFINITIONS_MODULE, sfc_represent_definitions(program, NULL));
    add_hand_proofs(&(Expected){ours, senders}, inspection->claimed, names);

    SFC_EACH (const SfcEntry, file, inspection->certificate) {
        GBytes *foreign = sfc_entries_get(senders, file->path);
        GBytes *expected = foreign ? foreign : sfc_entries_get(ours, file->path);
        g_autofree char *text = sfc_entry_dup_text(file);
        *has_foreign_text |= foreign != NULL;
        if (expected != NULL ? !sfc_expect_entry(inspection->certificate, &(SfcEntry){file->path, expected},
                                                 _("what the source gives"), error)
                             : !inspection->services->check_form(program, file->path, text, error) ||
                                   !sfc_vet_script(file->path, text, error))
            return FALSE;
    }
    return TRUE;
}

gboolean sfc_check_forms(const SfcInspection *inspection, gboolean *has_foreign_text, GError **error)
{
    SFC_EACH (const SfcEntry, file, inspection->certificate) {
        g_autofree char *text = sfc_entry_dup_text(file);
        if (text == NULL)
            return sfc_invalid(error, _("%s is not text"), file->path);
    }
    *has_foreign_text = inspection->subject == NULL;
    return inspection->subject == NULL || check_against_source(inspection, has_foreign_text, error);
}
