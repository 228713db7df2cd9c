#include "model/format/file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static SfcLocation whole_file(const char *path)
{
    return (SfcLocation){.file = g_intern_string(path)};
}

/* 0, or the error's number. Pipes have no size, so this reads until the end. */
static int read_all(int descriptor, GByteArray *contents)
{
    guint8 buffer[1 << 16];
    while (contents->len <= SFC_MAX_FILE_SIZE) {
        gssize count = read(descriptor, buffer, sizeof buffer);
        if (count > 0)
            g_byte_array_append(contents, buffer, count);
        else if (count == 0 || errno != EINTR)
            return count == 0 ? 0 : errno;
    }
    return EFBIG;
}

GBytes *sfc_file_read(const char *path, SfcDiagnostics *diagnostics)
{
    g_autoptr(GByteArray) contents = g_byte_array_new();
    int descriptor = g_open(path, O_RDONLY | O_CLOEXEC, 0);
    int failure = descriptor < 0 ? errno : read_all(descriptor, contents);
    if (descriptor >= 0)
        close(descriptor);
    if (failure == EFBIG)
        sfc_error(diagnostics, whole_file(path), _("the file is larger than the limit of %d MiB"),
                  SFC_MAX_FILE_SIZE >> 20);
    else if (failure)
        sfc_error(diagnostics, whole_file(path), _("cannot read the file: %s"), g_strerror(failure));
    return failure ? NULL : g_byte_array_free_to_bytes(g_steal_pointer(&contents));
}

char *sfc_file_read_text(const char *path, SfcDiagnostics *diagnostics)
{
    g_autoptr(GBytes) bytes = sfc_file_read(path, diagnostics);
    return bytes ? sfc_decode_text(bytes, path, diagnostics) : NULL;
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

static int write_in_place(const char *path, GBytes *bytes)
{
    int descriptor = g_open(path, O_WRONLY | O_CLOEXEC, 0);
    if (descriptor < 0)
        return errno;
    int failure = write_all(descriptor, bytes);
    return close(descriptor) != 0 && !failure ? errno : failure;
}

static int fill(int descriptor, GBytes *bytes, const GStatBuf *old)
{
    int failure = write_all(descriptor, bytes);
    if (old)
        fchmod(descriptor, old->st_mode & 0777); /* some file systems have no permissions */
    if (!failure && fsync(descriptor) != 0 && errno != EINVAL)
        failure = errno;
    return failure;
}

/* Writes a file that has no name until it is complete, so that a kill leaves nothing behind. */
static gboolean write_unnamed(const char *folder, const char *name, GBytes *bytes, const GStatBuf *old)
{
    int descriptor = g_open(folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
    if (descriptor < 0)
        return FALSE;
    g_autofree char *self = g_strdup_printf("/proc/self/fd/%d", descriptor);
    gboolean done =
        fill(descriptor, bytes, old) == 0 && linkat(AT_FDCWD, self, AT_FDCWD, name, AT_SYMLINK_FOLLOW) == 0;
    close(descriptor);
    return done;
}

static int write_named(const char *name, GBytes *bytes, const GStatBuf *old)
{
    int descriptor = g_open(name, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, 0666);
    if (descriptor < 0)
        return errno;
    int failure = fill(descriptor, bytes, old);
    return close(descriptor) != 0 && !failure ? errno : failure;
}

static int replace(const char *path, GBytes *bytes, const GStatBuf *old)
{
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *temporary =
        g_strdup_printf("%s/.sfcert-%08x%08x", folder, g_random_int(), g_random_int());
    int failure = write_unnamed(folder, temporary, bytes, old) ? 0 : write_named(temporary, bytes, old);
    if (!failure && g_rename(temporary, path) != 0)
        failure = errno;
    if (failure)
        g_unlink(temporary);
    return failure;
}

gboolean sfc_file_write(const char *path, GBytes *bytes, SfcDiagnostics *diagnostics)
{
    GStatBuf old;
    int failure;
    if (g_stat(path, &old) != 0) {
        failure = replace(path, bytes, NULL);
    } else if (!S_ISREG(old.st_mode)) {
        failure = write_in_place(path, bytes);
    } else {
        g_autofree char *target = realpath(path, NULL);
        failure = !target || g_access(target, W_OK) != 0 ? errno : replace(target, bytes, &old);
    }
    if (failure)
        sfc_error(diagnostics, whole_file(path), _("cannot write the file: %s"), g_strerror(failure));
    return !failure;
}
