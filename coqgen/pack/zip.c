#include "coqgen/pack/zip.h"

#include "model/base/each.h"

#include <archive.h>
#include <archive_entry.h>
#include <glib/gi18n.h>

static gboolean fits(const GPtrArray *entries, GError **error)
{
    guint64 size = 0;
    SFC_EACH (const SfcEntry, entry, entries)
        size += g_bytes_get_size(entry->bytes);
    if (size <= (guint64)SFC_ARCHIVE_MOST_MIB << 20 && entries->len <= SFC_ARCHIVE_MOST_FILES)
        return TRUE;
    g_set_error(error, G_IO_ERROR, G_IO_ERROR_NO_SPACE,
                _("an archive holds at most %d MiB in %d files; certify fewer properties at a time"),
                SFC_ARCHIVE_MOST_MIB, SFC_ARCHIVE_MOST_FILES);
    return FALSE;
}

static la_ssize_t append_output(struct archive *zip, void *output, const void *bytes, size_t count)
{
    g_byte_array_append(output, bytes, count);
    return (la_ssize_t)count;
}

static gboolean write_entry(struct archive *zip, const SfcEntry *entry)
{
    gsize size;
    gconstpointer bytes = g_bytes_get_data(entry->bytes, &size);
    struct archive_entry *header = archive_entry_new();
    archive_entry_set_pathname(header, entry->path);
    archive_entry_set_mode(header, AE_IFREG | 0644);
    archive_entry_set_size(header, (la_int64_t)size);
    gboolean written = archive_write_header(zip, header) >= ARCHIVE_WARN &&
                       archive_write_data(zip, bytes, size) == (la_ssize_t)size;
    archive_entry_free(header);
    return written;
}

GBytes *sfc_entries_zip(const GPtrArray *entries, GError **error)
{
    if (!fits(entries, error))
        return NULL;
    g_autoptr(GByteArray) output = g_byte_array_new();
    struct archive *zip = archive_write_new();
    archive_write_set_format_zip(zip);
    archive_write_set_bytes_in_last_block(zip, 1);
    gboolean written = archive_write_open(zip, output, NULL, append_output, NULL) == ARCHIVE_OK;
    SFC_EACH (const SfcEntry, entry, entries)
        written = written && write_entry(zip, entry);
    written = written && archive_write_close(zip) == ARCHIVE_OK;
    if (!written)
        g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_FAILED, archive_error_string(zip));
    archive_write_free(zip);
    return written ? g_byte_array_free_to_bytes(g_steal_pointer(&output)) : NULL;
}
