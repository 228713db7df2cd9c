/* Targets for what `verify` reads before it runs Coq. */
#include "coqgen/validate/inspection.h"
#include "tests/fuzz/targets.h"

#include <sys/mman.h>
#include <unistd.h>

static void inspect_manifest(GPtrArray *entries)
{
    g_autoptr(SfcVerification) outcome = sfc_verification_new();
    g_autoptr(GPtrArray) theorems = sfc_theorems_new();
    SfcInspection inspection = {.outcome = outcome, .entries = entries, .theorems = theorems};
    g_autoptr(GError) error = NULL;
    gboolean valid = sfc_inspect_manifest(&inspection, &error);
    g_assert_cmpint(valid, ==, error == NULL);
    g_clear_pointer(&inspection.manifest, json_object_unref);
}

void sfc_fuzz_archive(GBytes *input)
{
    gsize size;
    const char *data = g_bytes_get_data(input, &size);
    int descriptor = memfd_create("archive", 0);
    g_assert_cmpint(write(descriptor, data, size), ==, size);
    g_autofree char *path = g_strdup_printf("/proc/self/fd/%d", descriptor);
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) entries = sfc_unzip(path, &error);
    close(descriptor);
    g_assert_cmpint(entries != NULL, ==, error == NULL);
    if (!entries)
        return;
    SFC_EACH (const SfcEntry, entry, entries)
        g_assert_true(!g_path_is_absolute(entry->path) && !g_str_has_prefix(entry->path, "../") &&
                      !strstr(entry->path, "/../"));
    inspect_manifest(entries);
}

/* A zip file's checksums would keep mutations from the manifest. */
void sfc_fuzz_manifest(GBytes *input)
{
    g_autoptr(GPtrArray) entries = sfc_entries_new();
    sfc_entries_add(entries, "", SFC_MANIFEST_PATH, input);
    inspect_manifest(entries);
}
