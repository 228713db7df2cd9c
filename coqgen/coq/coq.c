#include "coqgen/coq/coq.h"

#include "coqgen/coq/library.h"
#include "coqgen/process/sandbox.h"
#include "model/base/phrase.h"

#include <glib/gstdio.h>

enum { LONGEST_MESSAGE = 400 };

G_DEFINE_QUARK(sfc_coq_error_quark, sfc_coq_error)

SfcCoq *sfc_coq_new(GError **error)
{
    g_autoptr(SfcCoq) coq = g_new0(SfcCoq, 1);
    coq->coqc = sfc_child_find("coqc", "SFCERT_COQC", "coq", error);
    coq->library = coq->coqc ? sfc_library_find(error) : NULL;
    coq->scratch = coq->library ? sfc_scratch_new(error) : NULL;
    return coq->scratch ? g_steal_pointer(&coq) : NULL;
}

void sfc_coq_free(SfcCoq *coq)
{
    g_clear_pointer(&coq->scratch, sfc_scratch_free);
    g_clear_pointer(&coq->library_scratch, sfc_scratch_free);
    g_free(coq->library);
    g_free(coq->coqc);
    g_free(coq);
}

char *sfc_coq_quote_output(const char *output)
{
    g_autoptr(GRegex) spaces = g_regex_new("\\s+", 0, 0, NULL);
    g_autofree char *start = g_utf8_substring(output, 0, MIN(g_utf8_strlen(output, -1), LONGEST_MESSAGE));
    return g_regex_replace_literal(spaces, g_strstrip(start), -1, 0, " ", 0, NULL);
}

static void explain_lack_of_room(GError **error)
{
    sfc_set_phrase_error(error, SFC_CHILD_ERROR, SFC_CHILD_ERROR_DIED,
                         N_("there is no room in the temporary folder, %s"), g_get_tmp_dir());
}

static void explain_failure(const char *name, const char *output, GError **error)
{
    g_autofree char *quote = sfc_coq_quote_output(output);
    if (g_regex_match_simple("[Oo]ut of memory|Stack overflow", output, 0, 0))
        sfc_set_phrase_error(error, SFC_CHILD_ERROR, SFC_CHILD_ERROR_DIED, N_("Coq ran out of memory on %s"),
                             name);
    else if (strstr(quote, "No space left on device") || strstr(quote, "quota exceeded"))
        explain_lack_of_room(error);
    else if (g_regex_match_simple("bad (version|magic) number|Compiled library Sfcert\\.|when parsing "
                                  "\\.vo|Try to rebuild it|compiled with OCaml",
                                  quote, 0, 0))
        sfc_set_phrase_error(error, SFC_COQ_ERROR, SFC_COQ_ERROR_UNFIT_LIBRARY,
                             N_("Coq cannot load sfcert's library: %s"), quote);
    else
        sfc_set_phrase_error(error, SFC_COQ_ERROR, SFC_COQ_ERROR_REJECTED, N_("Coq did not accept %s: %s"),
                             name, quote);
}

/* GLib 2.74 does not truncate a file that it writes in place. */
static gboolean write_anew(const char *path, const char *text, GError **error)
{
    g_unlink(path);
    g_autoptr(GError) cause = NULL;
    if (g_file_set_contents_full(path, text, -1, G_FILE_SET_CONTENTS_NONE, 0600, &cause))
        return TRUE;
    if (g_error_matches(cause, G_FILE_ERROR, G_FILE_ERROR_NOSPC))
        explain_lack_of_room(error);
    else
        g_propagate_error(error, g_steal_pointer(&cause));
    return FALSE;
}

/* What Coq writes for the file at `path`, made empty so that the sandbox can open just these. */
static GStrv prepare_outputs(const char *path, GError **error)
{
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *name = g_path_get_basename(path);
    g_auto(GStrv) outputs = g_new0(char *, 5);
    outputs[0] = g_strconcat(path, "o", NULL);
    outputs[1] = g_strconcat(path, "os", NULL);
    outputs[2] = g_strconcat(path, "ok", NULL);
    outputs[3] = g_strdup_printf("%s/.%.*s.aux", folder, (int)(strlen(name) - strlen(".v")), name);
    for (GStrv output = outputs; *output != NULL; output++)
        if (!write_anew(*output, "", error))
            return NULL;
    return g_steal_pointer(&outputs);
}

static gboolean run_confined(const SfcCoq *coq, const char *path, const char *const *argv,
                             const SfcChildOptions *options, int *status, char **output, GError **error)
{
    g_auto(GStrv) outputs = prepare_outputs(path, error);
    SfcSandbox sandbox = {(const char *[]){coq->library, coq->scratch->path, NULL},
                          (const char *const *)outputs};
    return outputs != NULL && sfc_sandbox_run(&sandbox, argv, options, status, output, error);
}

char *sfc_coq_run(const SfcCoq *coq, const char *name, const char *text, SfcCoqConfinement confinement,
                  gint64 deadline, GCancellable *cancellable, gboolean *accepted, GError **error)
{
    g_autofree char *path = g_build_filename(coq->scratch->path, name, NULL);
    if (!write_anew(path, text, error))
        return NULL;

    const char *argv[] = {coq->coqc, "-q", "-noglob", "-w",          "-all", "-Q", coq->library,
                          "Sfcert",  "-Q", ".",       "Certificate", name,   NULL};
    SfcChildOptions options = {coq->scratch->path, deadline, cancellable};
    char *output = NULL;
    int status;
    if (confinement == SFC_COQ_CONFINED ? !run_confined(coq, path, argv, &options, &status, &output, error)
                                        : !sfc_child_run(argv, &options, &status, &output, error))
        return NULL;

    /* The exit status alone could come from a program that is not Coq. */
    g_autofree char *compiled = g_strconcat(path, "o", NULL);
    GStatBuf info;
    *accepted = status == 0 && g_stat(compiled, &info) == 0 && info.st_size > 0;
    return output;
}

static char *compile(const SfcCoq *coq, const char *name, const char *text, SfcCoqConfinement confinement,
                     gint64 deadline, GCancellable *cancellable, GError **error)
{
    gboolean accepted = FALSE;
    g_autofree char *output =
        sfc_coq_run(coq, name, text, confinement, deadline, cancellable, &accepted, error);
    if (output != NULL && !accepted)
        explain_failure(name, output, error);
    return accepted ? g_steal_pointer(&output) : NULL;
}

char *sfc_coq_compile(const SfcCoq *coq, const char *name, const char *text, gint64 deadline,
                      GCancellable *cancellable, GError **error)
{
    return compile(coq, name, text, SFC_COQ_UNCONFINED, deadline, cancellable, error);
}

char *sfc_coq_compile_confined(const SfcCoq *coq, const char *name, const char *text, gint64 deadline,
                               GCancellable *cancellable, GError **error)
{
    return compile(coq, name, text, SFC_COQ_CONFINED, deadline, cancellable, error);
}

static gboolean try_library(const SfcCoq *coq, gint64 deadline, GCancellable *cancellable, GError **error)
{
    g_autofree char *output =
        sfc_coq_compile(coq, "trial.v", "From Sfcert Require Spec.Sfc.\n", deadline, cancellable, error);
    g_autofree char *compiled = g_build_filename(coq->scratch->path, "trial.vo", NULL);
    g_unlink(compiled);
    return output != NULL;
}

static gboolean change_library(SfcCoq *coq, gboolean anew, gint64 deadline, GCancellable *cancellable,
                               GError **error)
{
    char *folder =
        sfc_library_rebuild(coq->coqc, coq->library_scratch->path, anew, deadline, cancellable, error);
    if (folder == NULL)
        return FALSE;
    g_free(coq->library);
    coq->library = folder;
    return try_library(coq, deadline, cancellable, error);
}

/* A copy from an earlier check no longer fits once Coq's standard library has changed. */
gboolean sfc_coq_rebuild_library(SfcCoq *coq, gint64 deadline, GCancellable *cancellable, GError **error)
{
    coq->library_scratch = sfc_scratch_new(error);
    if (coq->library_scratch == NULL)
        return FALSE;
    g_autoptr(GError) cause = NULL;
    if (change_library(coq, FALSE, deadline, cancellable, &cause))
        return TRUE;
    if (g_error_matches(cause, SFC_COQ_ERROR, SFC_COQ_ERROR_UNFIT_LIBRARY))
        return change_library(coq, TRUE, deadline, cancellable, error);
    g_propagate_error(error, g_steal_pointer(&cause));
    return FALSE;
}

/* Any other fault will show again, and be told better, with the first real file. */
gboolean sfc_coq_ensure_library(SfcCoq *coq, gint64 deadline, GCancellable *cancellable, GError **error)
{
    g_autoptr(GError) cause = NULL;
    try_library(coq, deadline, cancellable, &cause);
    return !g_error_matches(cause, SFC_COQ_ERROR, SFC_COQ_ERROR_UNFIT_LIBRARY) ||
           sfc_coq_rebuild_library(coq, deadline, cancellable, error);
}

gboolean sfc_coq_use_library(SfcCoq *coq, const GPtrArray *files, gint64 deadline, GCancellable *cancellable,
                             GError **error)
{
    coq->library_scratch = sfc_scratch_new(error);
    if (coq->library_scratch == NULL)
        return FALSE;
    g_free(coq->library);
    coq->library = g_strdup(coq->library_scratch->path);
    return sfc_library_compile(coq->coqc, files, coq->library, deadline, cancellable, error);
}
