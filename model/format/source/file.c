#include "model/format/source/file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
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
