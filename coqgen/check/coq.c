#include "coqgen/check/coq.h"

#include "coqgen/check/check.h"
#include "coqgen/check/sandbox.h"
#include "model/base/language.h"

#include <glib/gstdio.h>

enum { LONGEST_MESSAGE = 400, FOLDERS_UP = 5 };

G_DEFINE_QUARK(sfc_coq_error_quark, sfc_coq_error)

static gboolean holds_library(const char *folder)
{
    g_autofree char *last = g_build_filename(folder, "Checker", "ReplayProof.vo", NULL);
    return g_file_test(last, G_FILE_TEST_IS_REGULAR);
}

/* Only a folder that Meson has set up counts, so that nothing beside an installed program is picked up. */
static char *find_in_build(void)
{
    g_autofree char *folder = g_file_read_link("/proc/self/exe", NULL);
    for (guint up = 0; folder != NULL && up < FOLDERS_UP; up++) {
        g_autofree char *child = folder;
        folder = g_path_get_dirname(child);
        g_autofree char *marker = g_build_filename(folder, "meson-private", NULL);
        if (g_file_test(marker, G_FILE_TEST_IS_DIR))
            return g_build_filename(folder, "coq", NULL);
    }
    return NULL;
}

char *sfc_coq_find_library(GError **error)
{
    const char *chosen = g_getenv("SFCERT_COQ_LIBRARY");
    g_autofree char *folder = chosen ? g_canonicalize_filename(chosen, NULL) : find_in_build();
    if (folder == NULL)
        folder = g_strdup(SFC_COQ_LIBRARY);
    if (holds_library(folder))
        return g_steal_pointer(&folder);
    sfc_set_phrase_error(error, SFC_COQ_ERROR, SFC_COQ_ERROR_NO_LIBRARY,
                         N_("sfcert's compiled Coq library is not in %s"), folder);
    return NULL;
}

static char *read_library_file(const char *library, const char *name, GError **error)
{
    g_autofree char *path = g_build_filename(library, name, NULL);
    char *text = NULL;
    return g_file_get_contents(path, &text, NULL, error) ? text : NULL;
}

GPtrArray *sfc_coq_read_library(GError **error)
{
    g_autofree char *library = sfc_coq_find_library(error);
    g_autofree char *order = library ? read_library_file(library, "order", error) : NULL;
    if (order == NULL)
        return NULL;
    g_auto(GStrv) names = g_strsplit(g_strstrip(order), " ", -1);
    g_autoptr(GPtrArray) files = g_ptr_array_new_with_free_func((GDestroyNotify)sfc_coq_file_free);
    for (char **name = names; *name != NULL; name++) {
        char *text = read_library_file(library, *name, error);
        if (text == NULL)
            return NULL;
        SfcCoqFile *file = g_new(SfcCoqFile, 1);
        *file = (SfcCoqFile){g_strdup(*name), text};
        g_ptr_array_add(files, file);
    }
    return g_steal_pointer(&files);
}

SfcCoq *sfc_coq_new(GError **error)
{
    g_autoptr(SfcCoq) coq = g_new0(SfcCoq, 1);
    coq->coqc = sfc_child_find("coqc", "SFCERT_COQC", "coq", error);
    coq->library = coq->coqc ? sfc_coq_find_library(error) : NULL;
    coq->scratch = coq->library ? sfc_scratch_new(error) : NULL;
    return coq->scratch ? g_steal_pointer(&coq) : NULL;
}

void sfc_coq_free(SfcCoq *coq)
{
    g_clear_pointer(&coq->scratch, sfc_scratch_free);
    g_free(coq->library);
    g_free(coq->coqc);
    g_free(coq);
}

static void explain_failure(const char *name, const char *output, GError **error)
{
    if (strstr(output, "Out of memory") || strstr(output, "out of memory") ||
        strstr(output, "Stack overflow")) {
        sfc_set_phrase_error(error, SFC_CHILD_ERROR, SFC_CHILD_ERROR_DIED, N_("Coq ran out of memory on %s"),
                             name);
        return;
    }
    if (g_regex_match_simple("bad\\s+(version|magic)\\s+number|Compiled\\s+library\\s+Sfcert\\.", output, 0,
                             0)) {
        sfc_set_phrase_error(error, SFC_COQ_ERROR, SFC_COQ_ERROR_NO_LIBRARY,
                             N_("sfcert's Coq library is out of date, or was compiled by another version of "
                                "Coq; build sfcert again"));
        return;
    }
    g_autoptr(GRegex) spaces = g_regex_new("\\s+", 0, 0, NULL);
    g_autofree char *start = g_utf8_substring(output, 0, MIN(g_utf8_strlen(output, -1), LONGEST_MESSAGE));
    g_autofree char *line = g_regex_replace_literal(spaces, g_strstrip(start), -1, 0, " ", 0, NULL);
    sfc_set_phrase_error(error, SFC_COQ_ERROR, SFC_COQ_ERROR_REJECTED, N_("Coq did not accept %s: %s"), name,
                         line);
}

/* GLib 2.74 does not truncate a file that it writes in place. */
static gboolean write_anew(const char *path, const char *text, GError **error)
{
    g_unlink(path);
    return g_file_set_contents_full(path, text, -1, G_FILE_SET_CONTENTS_NONE, 0600, error);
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
