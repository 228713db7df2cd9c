/* Writes new files beside the old ones, and renames them only when all of them are complete. */
#include "model/write/replace.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <sys/xattr.h>
#include <unistd.h>

enum { MOST_LINKS = 40 };

/* Here, functions give 0 or the number of an error. */
typedef struct {
    char *target;    /* the path, with symbolic links followed; NULL for a device or a pipe */
    char *folder;    /* of the target */
    char *temporary; /* NULL while the new file has no name */
    int descriptor;
} Draft;

static void draft_clear(gpointer data)
{
    Draft *draft = data;
    if (draft->descriptor >= 0)
        close(draft->descriptor);
    if (draft->temporary)
        g_unlink(draft->temporary);
    g_free(draft->target);
    g_free(draft->folder);
    g_free(draft->temporary);
}

/* Unlike realpath(), this also follows a link to a file that is not there yet. */
static char *dup_target(const char *path)
{
    char *target = g_strdup(path);
    for (guint i = 0; i < MOST_LINKS; i++) {
        g_autofree char *link = g_file_read_link(target, NULL), *folder = g_path_get_dirname(target);
        if (!link)
            break;
        g_free(target);
        target = g_path_is_absolute(link) ? g_strdup(link) : g_build_filename(folder, link, NULL);
    }
    return target;
}

static int write_all(int descriptor, GBytes *bytes)
{
    gsize left;
    const char *data = g_bytes_get_data(bytes, &left);
    while (left > 0) {
        gssize count = write(descriptor, data, left);
        if (count < 0 && errno != EINTR)
            return errno;
        data += MAX(count, 0);
        left -= MAX(count, 0);
    }
    return 0;
}

/* As far as the user and the file system allow. */
static void copy_permissions(const Draft *draft, const GStatBuf *old)
{
    static const char list[] = "system.posix_acl_access";
    char entries[4096];
    G_GNUC_UNUSED gboolean kept = fchown(draft->descriptor, old->st_uid, old->st_gid) == 0 ||
                                  fchown(draft->descriptor, -1, old->st_gid) == 0;
    fchmod(draft->descriptor, old->st_mode & 0777);
    gssize size = getxattr(draft->target, list, entries, sizeof entries);
    if (size > 0)
        fsetxattr(draft->descriptor, list, entries, size, 0);
}

static char *dup_temporary_name(const Draft *draft)
{
    return g_strdup_printf("%s/.sfcert-%08x%08x", draft->folder, g_random_int(), g_random_int());
}

/* A file without a name leaves nothing behind when we are killed. Not every file system has such files, and
 * naming one takes /proc. */
static int open_new_file(Draft *draft)
{
    if (g_access("/proc/self/fd", F_OK) == 0)
        draft->descriptor = g_open(draft->folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
    if (draft->descriptor >= 0)
        return 0;
    g_autofree char *name = dup_temporary_name(draft);
    draft->descriptor = g_open(name, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, 0666);
    if (draft->descriptor < 0)
        return errno;
    draft->temporary = g_steal_pointer(&name);
    return 0;
}

static int write_draft(Draft *draft, const SfcFileContents *file)
{
    GStatBuf old;
    gboolean exists = g_stat(file->path, &old) == 0;
    if (exists ? g_access(file->path, W_OK) != 0 : errno != ENOENT)
        return errno;
    if (exists && !S_ISREG(old.st_mode)) {
        draft->descriptor = g_open(file->path, O_WRONLY | O_CLOEXEC, 0);
        return draft->descriptor < 0 ? errno : write_all(draft->descriptor, file->bytes);
    }
    draft->target = dup_target(file->path);
    draft->folder = g_path_get_dirname(draft->target);
    int failure = open_new_file(draft);
    if (failure)
        return failure;
    if (exists)
        copy_permissions(draft, &old);
    failure = write_all(draft->descriptor, file->bytes);
    return !failure && fsync(draft->descriptor) != 0 && errno != EINVAL ? errno : failure;
}

static int name_draft(Draft *draft, const SfcFileContents *file)
{
    if (!draft->target || draft->temporary)
        return 0;
    g_autofree char *self = g_strdup_printf("/proc/self/fd/%d", draft->descriptor),
                    *name = dup_temporary_name(draft);
    if (linkat(AT_FDCWD, self, AT_FDCWD, name, AT_SYMLINK_FOLLOW) != 0)
        return errno;
    draft->temporary = g_steal_pointer(&name);
    return 0;
}

static int rename_draft(Draft *draft, const SfcFileContents *file)
{
    if (draft->target && g_rename(draft->temporary, draft->target) != 0)
        return errno;
    g_clear_pointer(&draft->temporary, g_free);
    return 0;
}

/* So that the new name outlasts a power cut. The file is saved either way. */
static int flush_folder(Draft *draft, const SfcFileContents *file)
{
    int folder = draft->target ? g_open(draft->folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC, 0) : -1;
    if (folder >= 0) {
        fsync(folder);
        close(folder);
    }
    return 0;
}

gboolean sfc_files_write(const SfcFileContents *files, guint count, SfcDiagnostics *diagnostics)
{
    static int (*const stages[])(Draft *, const SfcFileContents *) = {write_draft, name_draft, rename_draft,
                                                                      flush_folder};
    g_autoptr(GArray) drafts = g_array_new(FALSE, FALSE, sizeof(Draft));
    g_array_set_clear_func(drafts, draft_clear);
    while (drafts->len < count)
        g_array_append_vals(drafts, &(Draft){.descriptor = -1}, 1);
    for (guint stage = 0; stage < G_N_ELEMENTS(stages); stage++) {
        for (guint i = 0; i < count; i++) {
            int failure = stages[stage](&g_array_index(drafts, Draft, i), &files[i]);
            if (failure) {
                sfc_error(diagnostics, (SfcLocation){.file = g_intern_string(files[i].path)},
                          _("cannot write the file: %s"), g_strerror(failure));
                return FALSE;
            }
        }
    }
    return TRUE;
}

gboolean sfc_file_write(const char *path, GBytes *bytes, SfcDiagnostics *diagnostics)
{
    return sfc_files_write(&(SfcFileContents){path, bytes}, 1, diagnostics);
}
