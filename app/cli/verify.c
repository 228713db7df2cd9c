#include "coqgen/verify/verify.h"

#include "app/cli/cli.h"
#include "app/cli/print.h"
#include "model/language/language.h"

enum { DEFAULT_TIMEOUT_SECONDS = 1800 };

typedef struct {
    char *against, *pou, *props;
    double timeout;
    gboolean json;
} Request;

static void request_clear(Request *request)
{
    g_free(request->against);
    g_free(request->pou);
    g_free(request->props);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Request, request_clear)

static gboolean parse(int argc, char **argv, Request *request, SfcDiagnostics *diagnostics)
{
    const GOptionEntry entries[] = {
        {"against", 0, 0, G_OPTION_ARG_FILENAME, &request->against,
         N_("Also check that this project file holds the archive's program"), N_("FILE")},
        {"pou", 0, 0, G_OPTION_ARG_FILENAME, &request->pou, N_("The POU of that file"), N_("NAME")},
        {"props", 0, 0, G_OPTION_ARG_FILENAME, &request->props, N_("The properties of that file"),
         N_("FILE")},
        {"timeout", 0, 0, G_OPTION_ARG_DOUBLE, &request->timeout,
         N_("Bound the whole call; the default is 1800"), N_("SECONDS")},
        {"json", 0, 0, G_OPTION_ARG_NONE, &request->json, N_("Print the outcome as JSON"), NULL},
        G_OPTION_ENTRY_NULL,
    };
    if (!sfc_cli_parse(argc, argv, "ARCHIVE.zip", entries, NULL, diagnostics))
        return FALSE;
    if (request->json)
        sfc_language_force_english();
    if (!(request->timeout > 0))
        sfc_cli_fail(diagnostics, _("--timeout must be more than 0 seconds"));
    if (request->against == NULL && (request->pou != NULL || request->props != NULL))
        sfc_cli_fail(diagnostics, _("--pou and --props go with --against"));
    return diagnostics->errors == 0;
}

static SfcExit report_failure(const char *path, const GError *error, gboolean json,
                              SfcDiagnostics *diagnostics)
{
    gboolean is_invalid = g_error_matches(error, SFC_VERIFY_ERROR, SFC_VERIFY_ERROR_INVALID);
    sfc_error(diagnostics, (SfcLocation){g_intern_string(path)},
              is_invalid ? _("the archive is not valid: %s") : _("cannot verify the archive: %s"),
              error->message);
    if (json) {
        g_autoptr(JsonObject) object = json_object_new();
        json_object_set_boolean_member(object, "valid", FALSE);
        json_object_set_string_member(object, "cause", error->message);
        sfc_cli_print_json(object);
    }
    if (is_invalid)
        return SFC_EXIT_REFUTED;
    return g_error_matches(error, SFC_VERIFY_ERROR, SFC_VERIFY_ERROR_UNDECIDED) ? SFC_EXIT_UNKNOWN
                                                                                : SFC_EXIT_UNUSABLE;
}

SfcExit sfc_cli_verify(int argc, char **argv, SfcDiagnostics *diagnostics)
{
    GCancellable *interrupted = sfc_cli_watch_interrupts();
    g_auto(Request) request = {.timeout = DEFAULT_TIMEOUT_SECONDS};
    if (!parse(argc, argv, &request, diagnostics))
        return SFC_EXIT_UNUSABLE;
    g_autoptr(GError) error = NULL;
    g_autoptr(SfcVerification) verification = sfc_verify(
        argv[1],
        &(SfcVerifyOptions){request.timeout, interrupted, request.against, request.pou, request.props},
        &error);
    if (verification == NULL)
        return report_failure(argv[1], error, request.json, diagnostics);
    if (request.json) {
        g_autoptr(JsonObject) object = sfc_verification_to_json(verification);
        sfc_cli_print_json(object);
    } else {
        g_autofree char *text = sfc_verification_to_text(verification);
        sfc_cli_print(stdout, text);
    }
    return SFC_EXIT_DONE;
}
