#include "coqgen/archive/entries.h"

#include "model/base/each.h"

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
    *entry = (SfcEntry){g_strconcat(folder, name, NULL), g_bytes_ref(bytes)};
    g_ptr_array_add(entries, entry);
}

void sfc_entries_add_text(GPtrArray *entries, const char *folder, const char *name, const char *text)
{
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    sfc_entries_add(entries, folder, name, bytes);
}

GBytes *sfc_entries_get(const GPtrArray *entries, const char *path)
{
    SFC_EACH (const SfcEntry, entry, entries)
        if (g_str_equal(entry->path, path))
            return entry->bytes;
    return NULL;
}

char *sfc_entries_dup_text(const GPtrArray *entries, const char *path)
{
    GBytes *bytes = sfc_entries_get(entries, path);
    return bytes ? sfc_entry_dup_text(&(SfcEntry){.bytes = bytes}) : NULL;
}

char *sfc_entry_dup_text(const SfcEntry *entry)
{
    gsize size;
    const char *text = g_bytes_get_data(entry->bytes, &size);
    if (size == 0)
        return g_strdup("");
    return g_utf8_validate_len(text, size, NULL) ? g_strndup(text, size) : NULL;
}

char *sfc_digest(GBytes *bytes)
{
    return g_compute_checksum_for_bytes(G_CHECKSUM_SHA256, bytes);
}
