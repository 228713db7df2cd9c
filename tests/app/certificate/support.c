#include "tests/app/certificate/support.h"

#include "coqgen/pack/zip.h"
#include "coqgen/process/sandbox.h"
#include "coqgen/process/scratch.h"
#include "coqgen/validate/inspection.h"
#include "coqgen/validate/verification.h"
#include "tests/support/folder.h"

#include <glib/gstdio.h>
#include <sys/wait.h>

static void copy_here(const char *name)
{
    g_autofree char *path = g_test_build_filename(G_TEST_DIST, "tests", "app", "certificate", name, NULL);
    g_autofree char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    sfc_test_write(name, text);
}

int certificate_run_tests(void)
{
    g_autoptr(SfcScratch) folder = sfc_scratch_new(NULL);
    g_assert_cmpint(g_chdir(folder->path), ==, 0);
    g_unsetenv("SOURCE_DATE_EPOCH");
    g_setenv("LC_ALL", "C.UTF-8", TRUE);
    copy_here("valve.st");
    copy_here("valve.props");
    return g_test_run();
}

char *certificate_run(int status, const char *const *argv)
{
    g_auto(GStrv) command = g_strdupv((char **)argv);
    if (g_str_equal(command[0], "sfcert")) {
        g_free(command[0]);
        command[0] = g_test_build_filename(G_TEST_BUILT, "app", "sfcert", NULL);
    }
    g_autoptr(GError) error = NULL;
    g_autofree char *out = NULL, *messages = NULL;
    int outcome = 0;
    g_spawn_sync(NULL, command, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, &out, &messages, &outcome, &error);
    g_assert_no_error(error);
    char *output = g_strconcat(out, messages, NULL);
    int actual = WIFEXITED(outcome) ? WEXITSTATUS(outcome) : -1;
    if (actual != status)
        g_error("%s %s ended with status %d, not %d: %s", argv[0], argv[1], actual, status, output);
    return output;
}

void certificate_expect(char *output, const char *part)
{
    if (strstr(output, part) == NULL)
        g_error("expected \"%s\" in: %s", part, output);
    g_free(output);
}

void certificate_expect_all(char *output, const char *const *parts)
{
    for (; *parts != NULL; parts++)
        certificate_expect(g_strdup(output), *parts);
    g_free(output);
}

char *certificate_read_report(const GPtrArray *entries, const char *last_page)
{
    GBytes *pdf = sfc_entries_get(entries, SFC_REPORT_PATH);
    g_assert_true(
        g_file_set_contents("report.pdf", g_bytes_get_data(pdf, NULL), (gssize)g_bytes_get_size(pdf), NULL));
    g_autofree char *text = RUN(0, "pdftotext", "-raw", "-l", last_page, "report.pdf", "-");
    return sfc_printable(text);
}

GPtrArray *certificate_open(const char *path)
{
    g_autoptr(GError) error = NULL;
    GPtrArray *entries = sfc_unzip(path, &error);
    g_assert_no_error(error);
    return entries;
}

GPtrArray *certificate_of_valve(gboolean confidential)
{
    const char *path = confidential ? "confidential.zip" : "plain.zip";
    if (!g_file_test(path, G_FILE_TEST_EXISTS))
        g_free(RUN(1, "sfcert", "check", "valve.st", "-o", path, confidential ? "--confidential" : NULL));
    return certificate_open(path);
}

const char *certificate_find(const GPtrArray *entries, const char *prefix, const char *text)
{
    SFC_EACH (const SfcEntry, entry, entries) {
        g_autofree char *contents = sfc_entry_dup_text(entry);
        if (g_str_has_prefix(entry->path, prefix) && contents != NULL && strstr(contents, text) != NULL)
            return entry->path;
    }
    g_error("no file under %s holds \"%s\"", prefix, text);
}

static void set_text(GPtrArray *entries, const char *path, const char *text)
{
    SFC_EACH (SfcEntry, entry, entries)
        if (g_str_equal(entry->path, path)) {
            g_bytes_unref(entry->bytes);
            entry->bytes = g_bytes_new(text, strlen(text));
            return;
        }
    sfc_entries_add_text(entries, "", path, text);
}

void certificate_put(GPtrArray *entries, const char *path, const char *text)
{
    set_text(entries, path, text);
    if (g_str_equal(path, SFC_MANIFEST_PATH))
        return;
    g_autofree char *old = sfc_entries_dup_text(entries, SFC_MANIFEST_PATH),
                    *digest = sfc_digest(sfc_entries_get(entries, path));
    g_autoptr(JsonNode) manifest = json_from_string(old, NULL);
    json_object_set_string_member(sfc_member_object(json_node_get_object(manifest), "sha256"), path, digest);
    g_autofree char *sealed = json_to_string(manifest, TRUE);
    set_text(entries, SFC_MANIFEST_PATH, sealed);
}

void certificate_replace(GPtrArray *entries, const char *path, const char *from, const char *to)
{
    g_autoptr(GString) text = g_string_new(NULL);
    g_autofree char *old = sfc_entries_dup_text(entries, path);
    if (g_string_replace(g_string_assign(text, old), from, to, 0) == 0)
        g_error("%s does not hold \"%s\"", path, from);
    certificate_put(entries, path, text->str);
}

void certificate_save(const GPtrArray *entries, const char *path)
{
    g_autoptr(GBytes) zip = sfc_entries_zip(entries, NULL);
    g_assert_true(
        g_file_set_contents(path, g_bytes_get_data(zip, NULL), (gssize)g_bytes_get_size(zip), NULL));
}

void certificate_expect_refusal(const GPtrArray *entries, const char *cause)
{
    certificate_save(entries, "altered.zip");
    certificate_expect(RUN(1, "sfcert", "verify", "altered.zip"), cause);
}

gboolean certificate_needs_sandbox(void)
{
    g_autoptr(GError) error = NULL;
    if (!sfc_sandbox_is_available(&error))
        g_test_skip(error->message);
    return error != NULL;
}
