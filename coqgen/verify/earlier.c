/* The proofs of an earlier release fit its checker, which need not be ours. */
#include "coqgen/verify/inspection.h"
#include "model/base/language.h"

gboolean sfc_prove_again(SfcInspection *inspection, GError **error)
{
    double left = (double)(inspection->deadline - g_get_monotonic_time()) / G_TIME_SPAN_SECOND;
    SfcCheckOptions options = {.timeout = MAX(left, G_MINDOUBLE),
                               .cancellable = inspection->options->cancellable};
    g_autoptr(SfcReport) report = sfc_check(inspection->subject->program, &options, error);
    if (report == NULL)
        return FALSE;
    const SfcResult *open = NULL;
    SFC_EACH (const SfcResult, claim, inspection->claimed->results) {
        const SfcResult *result = report->results->pdata[claim_index];
        if (claim->certified && result->certified && result->verdict != claim->verdict)
            return sfc_invalid(error, _("the manifest claims that %s is %s, but it is %s"),
                               claim->property->name, sfc_verdict_name(claim->verdict),
                               sfc_verdict_name(result->verdict));
        open = claim->certified && !result->certified ? result : open;
    }
    if (open != NULL) {
        g_set_error(error, SFC_VERIFY_ERROR, SFC_VERIFY_ERROR_UNDECIDED,
                    _("%s could not be decided again: %s"), open->property->name,
                    sfc_translate(open->reason));
        return FALSE;
    }
    sfc_add_remark(
        inspection->outcome->checked,
        _("This sfcert proved each theorem above again from the source, and Coq accepts those proofs."));
    sfc_add_remark(inspection->outcome->unchecked,
                   _("The archive's own proofs and Summary.v, which were not run."));
    return TRUE;
}

static gboolean compile_library_file(const SfcInspection *inspection, const SfcCoq *coq, const SfcEntry *file,
                                     GError **error)
{
    g_autofree char *path = g_build_filename(coq->library, file->path + strlen(SFC_LIBRARY_FOLDER), NULL);
    g_autofree char *folder = g_path_get_dirname(path), *output = NULL;
    gsize size;
    const char *text = g_bytes_get_data(file->bytes, &size);
    const char *argv[] = {coq->coqc, "-q", "-noglob", "-w", "-all", "-Q", coq->library, "Sfcert", path, NULL};
    int status;
    g_mkdir_with_parents(folder, 0700);
    if (!g_file_set_contents_full(path, text, (gssize)size, G_FILE_SET_CONTENTS_NONE, 0600, error) ||
        !sfc_child_run(
            argv, &(SfcChildOptions){coq->library, inspection->deadline, inspection->options->cancellable},
            &status, &output, error))
        return FALSE;
    if (status != 0)
        g_set_error(error, SFC_VERIFY_ERROR, SFC_VERIFY_ERROR_UNUSABLE,
                    _("this version of Coq does not compile %s; use the version that the manifest names"),
                    file->path);
    return status == 0;
}

/* Its digest has shown the library to be our own text. */
SfcScratch *sfc_use_earlier_library(const SfcInspection *inspection, SfcCoq *coq, GError **error)
{
    g_autoptr(SfcScratch) scratch = sfc_scratch_new(error);
    if (scratch == NULL)
        return NULL;
    g_free(coq->library);
    coq->library = g_strdup(scratch->path);
    SFC_EACH (const SfcEntry, file, inspection->library)
        if (!compile_library_file(inspection, coq, file, error))
            return NULL;
    return g_steal_pointer(&scratch);
}
