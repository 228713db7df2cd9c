#include "coqgen/process/scratch.h"

#include "model/base/phrase.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <gio/gio.h>
#include <glib/gstdio.h>
#include <stdio.h>
#include <sys/file.h>

#define PREFIX "sfcert-scratch-"
#define TEMPLATE PREFIX "XXXXXX"

enum { OPEN_FOLDERS = 16, FOLDER_FLAGS = O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC };

static int remove_entry(const char *path, const struct stat *info, int kind, struct FTW *position)
{
    remove(path);
    return 0;
}

static void remove_folder(const char *path)
{
    nftw(path, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS | FTW_MOUNT);
}

static void remove_if_abandoned(const char *path)
{
    int fd = g_open(path, FOLDER_FLAGS, 0);
    if (fd < 0)
        return;
    struct stat info;
    if (fstat(fd, &info) == 0 && info.st_uid == geteuid() && flock(fd, LOCK_EX | LOCK_NB) == 0)
        remove_folder(path);
    close(fd);
}

static gpointer sweep(gpointer parent)
{
    g_autoptr(GDir) folder = g_dir_open(parent, 0, NULL);
    for (const char *name; folder != NULL && (name = g_dir_read_name(folder)) != NULL;)
        if (g_str_has_prefix(name, PREFIX) && strlen(name) == strlen(TEMPLATE)) {
            g_autofree char *path = g_build_filename(parent, name, NULL);
            remove_if_abandoned(path);
        }
    return NULL;
}

SfcScratch *sfc_scratch_new(GError **error)
{
    static GOnce swept = G_ONCE_INIT;
    g_autofree char *parent = g_canonicalize_filename(g_get_tmp_dir(), NULL);
    g_once(&swept, sweep, parent);
    for (;;) {
        g_autofree char *path = g_build_filename(parent, TEMPLATE, NULL);
        if (g_mkdtemp_full(path, 0700) == NULL) {
            int number = errno;
            sfc_set_phrase_error(error, G_IO_ERROR, g_io_error_from_errno(number),
                                 N_("cannot make a temporary folder in %s: %s"), parent,
                                 sfc_errno_phrase(number));
            return NULL;
        }
        /* Until it is locked, another process may sweep it away. */
        int lock = g_open(path, FOLDER_FLAGS, 0);
        while (flock(lock, LOCK_EX) != 0 && errno == EINTR)
            continue;
        if (g_file_test(path, G_FILE_TEST_IS_DIR))
            return g_memdup2(&(SfcScratch){g_steal_pointer(&path), lock}, sizeof(SfcScratch));
        close(lock);
    }
}

void sfc_scratch_free(SfcScratch *scratch)
{
    remove_folder(scratch->path);
    close(scratch->lock);
    g_free(scratch->path);
    g_free(scratch);
}
