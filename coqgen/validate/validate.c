#include "coqgen/validate/inspection.h"
#include "model/base/phrase.h"

#define LONGEST_SECONDS (365.0 * 24 * 3600)

G_DEFINE_QUARK(sfc_verify_error_quark, sfc_verify_error)

gboolean sfc_invalid(GError **error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_propagate_error(error,
                      g_error_new_valist(SFC_VERIFY_ERROR, SFC_VERIFY_ERROR_INVALID, format, arguments));
    va_end(arguments);
    return FALSE;
}

static void inspection_clear(SfcInspection *inspection)
{
    g_clear_pointer(&inspection->outcome, sfc_verification_free);
    g_clear_pointer(&inspection->entries, g_ptr_array_unref);
    g_clear_pointer(&inspection->manifest, json_object_unref);
    g_ptr_array_unref(inspection->theorems);
    g_ptr_array_unref(inspection->library);
    g_ptr_array_unref(inspection->certificate);
    g_clear_pointer(&inspection->claimed, sfc_report_free);
    g_clear_pointer(&inspection->against, sfc_program_unref);
    g_clear_pointer(&inspection->subject, sfc_subject_free);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SfcInspection, inspection_clear)

static gboolean inspect(SfcInspection *inspection, const char *path, GError **error)
{
    inspection->entries = sfc_unzip(path, error);
    if (inspection->entries == NULL || !sfc_inspect_manifest(inspection, error) ||
        !sfc_inspect_contents(inspection, error))
        return FALSE;
    gboolean has_source = !inspection->outcome->confidential;
    if (has_source ? !sfc_inspect_source(inspection, error) : !sfc_inspect_sourceless(inspection, error))
        return FALSE;
    if (inspection->options->against != NULL && !sfc_inspect_against(inspection, error))
        return FALSE;
    if (inspection->is_earlier && has_source)
        return sfc_prove_again(inspection, error);
    return sfc_inspect_proofs(inspection, error) && (!has_source || sfc_inspect_runs(inspection, error));
}

/* Causes quote the archive, so they are made safe to print. */
static void pass_on(const GError *cause, GError **error)
{
    g_autofree char *message = sfc_printable(sfc_translate(cause->message));
    if (g_error_matches(cause, SFC_COQ_ERROR, SFC_COQ_ERROR_REJECTED))
        g_set_error_literal(error, SFC_VERIFY_ERROR, SFC_VERIFY_ERROR_INVALID, message);
    else if (cause->domain == SFC_CHILD_ERROR && cause->code != SFC_CHILD_ERROR_MISSING)
        g_set_error_literal(error, SFC_VERIFY_ERROR, SFC_VERIFY_ERROR_UNDECIDED, message);
    else
        g_set_error_literal(error, cause->domain, cause->code, message);
}

SfcVerification *sfc_validate(const char *path, const SfcVerifyOptions *options,
                              const SfcVerifyServices *services, GError **error)
{
    g_auto(SfcInspection) inspection = {
        .options = options,
        .services = services,
        .limit = {g_get_monotonic_time() +
                      (gint64)(MIN(options->timeout, LONGEST_SECONDS) * G_TIME_SPAN_SECOND),
                  options->cancellable},
        .outcome = sfc_verification_new(),
        .theorems = sfc_theorems_new(),
        .library = sfc_entries_new(),
        .certificate = sfc_entries_new(),
    };
    g_autoptr(GError) cause = NULL;
    if (inspect(&inspection, path, &cause)) {
        sfc_inspect_provisos(&inspection);
        return g_steal_pointer(&inspection.outcome);
    }
    pass_on(cause, error);
    return NULL;
}
