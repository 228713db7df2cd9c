#include "app/certificate/export.h"

#include "app/certificate/report.h"
#include "coqgen/archive/anonymous.h"
#include "coqgen/explain/words.h"
#include "model/format/format.h"
#include "model/language/language.h"
#include "model/write/replace.h"

static SfcCertificate *assemble(const SfcSubject *subject, gboolean confidential, const SfcReport *report,
                                GCancellable *cancellable, GError **error)
{
    g_autoptr(SfcProvenance) provenance = sfc_provenance_new(cancellable, error);
    g_autoptr(SfcEnglish) english = sfc_english_begin();
    g_autoptr(GBytes) pdf =
        provenance ? sfc_render_report(confidential ? NULL : subject, report, provenance, error) : NULL;
    g_clear_pointer(&english, sfc_english_end);
    GBytes *zip = pdf ? sfc_archive_pack(subject, confidential, report, provenance, pdf, error) : NULL;
    if (zip == NULL)
        return NULL;
    SfcCertificate *certificate = g_new(SfcCertificate, 1);
    *certificate = (SfcCertificate){zip,
                                    NULL,
                                    sfc_report_count(report, SFC_VERDICT_PROVED),
                                    sfc_report_count(report, SFC_VERDICT_REFUTED),
                                    sfc_report_count(report, SFC_VERDICT_UNKNOWN),
                                    sfc_report_count_qualified(report)};
    return certificate;
}

SfcCertificate *sfc_certificate_new(const SfcSubject *subject, const SfcReport *report,
                                    GCancellable *cancellable, GError **error)
{
    return assemble(subject, FALSE, report, cancellable, error);
}

SfcCertificate *sfc_certificate_new_confidential(const SfcSubject *subject, const SfcCheckOptions *options,
                                                 GError **error)
{
    g_autoptr(GString) key = g_string_new(NULL);
    g_autoptr(SfcProgram) program = sfc_anonymous_program_new(subject, sfc_property_in_english, key, error);
    g_autoptr(SfcReport) report = program ? sfc_check(program, options, error) : NULL;
    SfcCertificate *certificate =
        report ? assemble(subject, TRUE, report, options->cancellable, error) : NULL;
    if (certificate != NULL)
        certificate->key = g_string_free_to_bytes(g_steal_pointer(&key));
    return certificate;
}

void sfc_certificate_free(SfcCertificate *certificate)
{
    g_bytes_unref(certificate->zip);
    g_bytes_unref(certificate->key);
    g_free(certificate);
}

char *sfc_certificate_key_path(const char *path)
{
    return g_strdup_printf("%.*s-key.csv",
                           (int)(strlen(path) - (g_str_has_suffix(path, ".zip") ? strlen(".zip") : 0)), path);
}

/* One slip in a file name should not cost the user their program. */
static gboolean may_replace(const char *path, GError **error)
{
    g_autofree char *lower = g_ascii_strdown(path, -1);
    gboolean is_source = g_str_has_suffix(lower, ".props");
    for (const SfcFormat *const *format = sfc_formats; *format; format++)
        is_source |= sfc_format_has_suffix(*format, path);
    if (!is_source)
        return TRUE;
    g_set_error(error, G_IO_ERROR, G_IO_ERROR_INVALID_FILENAME,
                _("%s is the name of a source file; an archive's name should end in .zip"), path);
    return FALSE;
}

static gboolean save_key(GBytes *key, const char *archive, GError **error)
{
    g_autofree char *path = sfc_certificate_key_path(archive);
    gsize size;
    const char *text = g_bytes_get_data(key, &size);
    return g_file_set_contents_full(path, text, (gssize)size, G_FILE_SET_CONTENTS_CONSISTENT, 0600, error);
}

gboolean sfc_certificate_save(const SfcCertificate *certificate, const char *path, GError **error)
{
    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    if (!may_replace(path, error))
        return FALSE;
    if (!sfc_file_write(path, certificate->zip, diagnostics))
        return sfc_fail_with_diagnostics(error, G_IO_ERROR, G_IO_ERROR_FAILED, diagnostics);
    return certificate->key == NULL || save_key(certificate->key, path, error);
}
