#include "coqgen/archive/zip.h"

#include "model/base/each.h"

#include <archive.h>
#include <archive_entry.h>

static void entry_free(gpointer data)
{
    SfcEntry *entry = data;
    g_free(entry->path);
    g_bytes_unref(entry->bytes);
    g_free(entry);
}

GPtrArray *sfc_entries_new(void)
{
    return g_ptr_array_new_with_free_func(entry_free);
}

void sfc_entries_add(GPtrArray *entries, const char *folder, const char *name, GBytes *bytes)
{
    SfcEntry *entry = g_new(SfcEntry, 1);
    *entry = (SfcEntry){g_build_path("/", folder, name, NULL), g_bytes_ref(bytes)};
    g_ptr_array_add(entries, entry);
}

void sfc_entries_add_text(GPtrArray *entries, const char *folder, const char *name, const char *text)
{
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    sfc_entries_add(entries, folder, name, bytes);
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
    gboolean written = archive_write_header(zip, header) >= ARCHIVE_WARN && archive_write_data(zip, bytes, size) == (la_ssize_t)size;
    archive_entry_free(header);
    return written;
}

GBytes *sfc_zip_pack(const GPtrArray *entries, GError **error)
{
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
