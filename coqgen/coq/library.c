#include "coqgen/coq/library.h"

#include "coqgen/coq/coq.h"
#include "model/base/each.h"
#include "model/base/folders.h"
#include "model/base/phrase.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <stdint.h>
#include <sys/file.h>

/* Holds the number of files that are compiled. */
#define PROGRESS_NAME "compiled"

enum { LOCK_POLL_MS = 100, NAME_DIGITS = 24 };

static void (*announce_rebuild)(const char *message);

static void coq_file_free(gpointer data)
{
    SfcCoqFile *file = data;
    g_free(file->name);
    g_free(file->text);
    g_free(file);
}

GPtrArray *sfc_coq_files_new(void)
{
    return g_ptr_array_new_with_free_func(coq_file_free);
}

void sfc_coq_files_add(GPtrArray *files, char *name, char *text)
{
    SfcCoqFile *file = g_new(SfcCoqFile, 1);
    *file = (SfcCoqFile){name, text};
    g_ptr_array_add(files, file);
}

char *sfc_library_find(GError **error)
{
    const char *chosen = g_getenv("SFCERT_COQ_LIBRARY");
    g_autofree char *folder = chosen && *chosen ? g_canonicalize_filename(chosen, NULL)
                                                : sfc_folder_dup_path(SFC_FOLDER_COQ_LIBRARY);
    g_autofree char *checker = g_build_filename(folder, "Checker", "ReplayProof.vo", NULL);
    if (g_file_test(checker, G_FILE_TEST_IS_REGULAR))
        return g_steal_pointer(&folder);
    sfc_set_phrase_error(error, SFC_COQ_ERROR, SFC_COQ_ERROR_NO_LIBRARY,
                         N_("sfcert's compiled Coq library is not in %s"), folder);
    return NULL;
}

static char *read_file(const char *folder, const char *name, GError **error)
{
    g_autofree char *path = g_build_filename(folder, name, NULL);
    char *text = NULL;
    return g_file_get_contents(path, &text, NULL, error) ? text : NULL;
}

static gboolean write_file(const char *folder, const char *name, const char *text, GError **error)
{
    g_autofree char *path = g_build_filename(folder, name, NULL), *parent = g_path_get_dirname(path);
    g_mkdir_with_parents(parent, 0700);
    return g_file_set_contents_full(path, text, -1, G_FILE_SET_CONTENTS_CONSISTENT, 0600, error);
}

GPtrArray *sfc_library_read(GError **error)
{
    g_autofree char *library = sfc_library_find(error);
    g_autofree char *order = library ? read_file(library, "order", error) : NULL;
    if (order == NULL)
        return NULL;
    g_auto(GStrv) names = g_strsplit(g_strstrip(order), " ", -1);
    g_autoptr(GPtrArray) files = sfc_coq_files_new();
    for (char **name = names; *name != NULL; name++) {
        char *text = read_file(library, *name, error);
        if (text == NULL)
            return NULL;
        sfc_coq_files_add(files, g_strdup(*name), text);
    }
    return g_steal_pointer(&files);
}

/* Each with its final zero, so that no two lists of texts give the same bytes. */
gboolean sfc_library_digest(GChecksum *checksum, GError **error)
{
    g_autoptr(GPtrArray) files = sfc_library_read(error);
    if (files == NULL)
        return FALSE;
    SFC_EACH (const SfcCoqFile, file, files)
        g_checksum_update(checksum, (const guchar *)file->text, (gssize)strlen(file->text) + 1);
    return TRUE;
}

static guint count_compiled(const char *folder)
{
    g_autofree char *progress = read_file(folder, PROGRESS_NAME, NULL);
    return progress ? g_ascii_strtoull(progress, NULL, 10) : 0;
}

gboolean sfc_library_compile(const char *coqc, const GPtrArray *files, const char *folder, gint64 deadline,
                             GCancellable *cancellable, GError **error)
{
    for (guint i = count_compiled(folder); i < files->len; i++) {
        const SfcCoqFile *file = files->pdata[i];
        const char *argv[] = {coqc, "-q", "-noglob", "-w", "-all", "-Q", ".", "Sfcert", file->name, NULL};
        g_autofree char *output = NULL, *progress = g_strdup_printf("%u\n", i + 1);
        int status;
        if (!write_file(folder, file->name, file->text, error) ||
            !sfc_child_run(argv, &(SfcChildOptions){folder, deadline, cancellable}, &status, &output, error))
            return FALSE;
        if (status != 0) {
            g_autofree char *rejection = sfc_coq_quote_output(output);
            sfc_set_phrase_error(error, SFC_COQ_ERROR, SFC_COQ_ERROR_NO_LIBRARY,
                                 N_("this version of Coq does not compile %s of sfcert's library: %s"),
                                 file->name, rejection);
            return FALSE;
        }
        if (!write_file(folder, PROGRESS_NAME, progress, error))
            return FALSE;
    }
    return TRUE;
}

/* One for each library and each build of Coq. */
static char *name_cache_folder(const char *coqc, GError **error)
{
    GStatBuf info = {0};
    g_stat(coqc, &info);
    g_autofree char *program =
        g_strdup_printf("%s %jd %jd", coqc, (intmax_t)info.st_size, (intmax_t)info.st_mtime);
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
    g_checksum_update(checksum, (const guchar *)program, -1);
    if (!sfc_library_digest(checksum, error))
        return NULL;
    g_autofree char *name = g_strndup(g_checksum_get_string(checksum), NAME_DIGITS);
    return g_build_filename(g_get_user_cache_dir(), "sfcert", "coq", name, NULL);
}

static int open_for_writing(const char *folder)
{
    return g_mkdir_with_parents(folder, 0700) == 0 && g_access(folder, W_OK) == 0
               ? g_open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC, 0)
               : -1;
}

/* Another check may be at the same work. */
static gboolean await_lock(int fd, gint64 deadline, GCancellable *cancellable, GError **error)
{
    while (flock(fd, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        if (g_cancellable_set_error_if_cancelled(cancellable, error))
            return FALSE;
        if (g_get_monotonic_time() >= deadline) {
            sfc_set_phrase_error(error, SFC_CHILD_ERROR, SFC_CHILD_ERROR_TIMED_OUT, N_("%s ran out of time"),
                                 "coqc");
            return FALSE;
        }
        g_usleep(LOCK_POLL_MS * G_TIME_SPAN_MILLISECOND);
    }
    return TRUE;
}

static gboolean complete(const char *coqc, const char *folder, gboolean anew, gint64 deadline,
                         GCancellable *cancellable, GError **error)
{
    g_autoptr(GPtrArray) files = sfc_library_read(error);
    if (files == NULL || (anew && !write_file(folder, PROGRESS_NAME, "0\n", error)))
        return FALSE;
    if (count_compiled(folder) < files->len && announce_rebuild != NULL) {
        g_autofree char *message =
            sfc_phrase(N_("sfcert's Coq library is being compiled for your version of Coq, "
                          "which takes a minute or two the first time"));
        announce_rebuild(sfc_translate(message));
    }
    return sfc_library_compile(coqc, files, folder, deadline, cancellable, error);
}

char *sfc_library_rebuild(const char *coqc, const char *fallback, gboolean anew, gint64 deadline,
                          GCancellable *cancellable, GError **error)
{
    g_autofree char *folder = name_cache_folder(coqc, error);
    if (folder == NULL)
        return NULL;
    int fd = open_for_writing(folder);
    if (fd < 0) {
        g_free(folder);
        folder = g_strdup(fallback);
    }
    g_autoptr(GError) cause = NULL;
    if (fd < 0 || await_lock(fd, deadline, cancellable, &cause))
        complete(coqc, folder, anew, deadline, cancellable, &cause);
    if (fd >= 0)
        close(fd);
    if (cause == NULL)
        return g_steal_pointer(&folder);
    if (g_error_matches(cause, SFC_CHILD_ERROR, SFC_CHILD_ERROR_TIMED_OUT))
        sfc_set_phrase_error(
            error, cause->domain, cause->code,
            N_("time ran out while sfcert's library was compiled for this version of Coq; check again"));
    else
        g_propagate_error(error, g_steal_pointer(&cause));
    return NULL;
}

void sfc_library_on_rebuild(void (*announce)(const char *message))
{
    announce_rebuild = announce;
}
