#include "model/format/file.h"
#include "tests/support/documents.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>
#include <unistd.h>

static void assert_decodes(const char *data, gsize size, const char *expected, const char *message)
{
    g_autoptr(GBytes) bytes = g_bytes_new(data, size);
    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    g_autofree char *text = sfc_decode_text(bytes, "file", diagnostics);
    g_autofree char *messages = sfc_diagnostics_to_string(diagnostics);
    g_assert_cmpstr(text, ==, expected);
    g_assert_nonnull(strstr(messages, message));
}
#define ASSERT_DECODES(literal, expected, message) \
    assert_decodes(literal, sizeof(literal) - 1, expected, message)

static void test_encodings(void)
{
    static const char *const encodings[] = {"UTF-8", "UTF-16LE", "UTF-16BE", "CP1252"};
    static const char *const texts[] = {"(* Größe € *)\r\nx\ry\nz", "\uFEFF(* Größe € *)\r\nx\ry\nz"};
    for (guint i = 0; i < 2 * G_N_ELEMENTS(encodings) - 1; i++) {
        gsize size;
        g_autofree char *data = g_convert(texts[i % 2], -1, encodings[i / 2], "UTF-8", NULL, &size, NULL);
        assert_decodes(data, size, "(* Größe € *)\nx\ny\nz", "");
    }
    ASSERT_DECODES("", "", "");
    ASSERT_DECODES("x\x1A", "x", "");
    ASSERT_DECODES("<?xml encoding='windows-1251'?>\xE6", "<?xml encoding='windows-1251'?>ж", "");
    ASSERT_DECODES("\xEF\xBB\xBFGr\xF6\xDF", NULL, "marked as UTF-8");
    ASSERT_DECODES("\xFF\xFEx\0y", NULL, "marked as UTF-16LE");
    ASSERT_DECODES("PK\3\4\0\0\0\0 archive", NULL, "not a text file");
}

static gboolean write_text(const char *path, const char *text)
{
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    gboolean done = sfc_file_write(path, bytes, diagnostics);
    g_assert_cmpuint(diagnostics->errors, ==, !done);
    return done;
}

static void assert_holds(const char *path, const char *expected)
{
    g_autofree char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    g_assert_cmpstr(text, ==, expected);
}

static char *folder;

static char *dup_path(const char *name)
{
    return g_build_filename(folder, name, NULL);
}

static guint count_files(void)
{
    g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);
    guint count = 0;
    while (g_dir_read_name(files))
        count++;
    return count;
}

static void test_saving_keeps_links_and_permissions(void)
{
    g_autofree char *path = dup_path("Förder band.xml"), *link = dup_path("link.xml");
    g_assert_true(write_text(path, "old"));
    g_assert_cmpint(g_chmod(path, 0640), ==, 0);
    g_assert_cmpint(symlink(path, link), ==, 0);
    g_assert_true(write_text(link, "new"));
    assert_holds(path, "new");
    GStatBuf status;
    g_assert_cmpint(g_stat(path, &status), ==, 0);
    g_assert_cmpuint(status.st_mode & 0777, ==, 0640);
    g_assert_true(g_file_test(link, G_FILE_TEST_IS_SYMLINK));
    g_assert_cmpuint(count_files(), ==, 2);
}

/* A limit on file size stands in for a full disk. */
static void test_failed_saving_loses_nothing(void)
{
    g_autofree char *path = dup_path("chart.xml"), *nowhere = dup_path("missing/chart.xml");
    g_assert_true(write_text(path, "old"));
    struct rlimit usual, tight;
    getrlimit(RLIMIT_FSIZE, &usual);
    tight = (struct rlimit){4, usual.rlim_max};
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &tight);
    gboolean done = write_text(path, "much longer than before");
    setrlimit(RLIMIT_FSIZE, &usual);
    g_assert_false(done);
    g_assert_false(write_text(nowhere, "new"));
    assert_holds(path, "old");
    g_assert_cmpuint(count_files(), ==, 1);
}

static void test_unreadable_files(void)
{
    g_autofree char *missing = dup_path("missing.st"), *huge = dup_path("huge.st");
    g_assert_true(write_text(huge, ""));
    g_assert_cmpint(truncate(huge, SFC_MAX_FILE_SIZE + 1), ==, 0);
    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    g_assert_null(sfc_project_load(missing, diagnostics));
    g_assert_null(sfc_project_load(folder, diagnostics));
    g_assert_null(sfc_project_load(huge, diagnostics));
    g_assert_cmpuint(diagnostics->errors, ==, 3);
    g_assert_nonnull(strstr(((SfcDiagnostic *)diagnostics->items->pdata[2])->message, "64 MiB"));
}

static void assert_sentences(const char *path, const char *name, const char *expected)
{
    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    SfcPou *pou;
    g_autoptr(SfcProject) project = sfc_project_load_pou(path, name, NULL, &pou, diagnostics);
    g_autofree char *sentences = sfc_pou_write_sentences(pou);
    g_assert_cmpstr(sentences, ==, expected);
}

static void test_properties_beside_text(void)
{
    g_autofree char *path = dup_path("two.st"), *beside = dup_path("two.props");
    write_text(
        path,
        "PROGRAM a INITIAL_STEP S: END_STEP END_PROGRAM PROGRAM b INITIAL_STEP S: END_STEP END_PROGRAM");
    write_text(beside, "Invariant any : True.\n");
    assert_sentences(path, "B", "Invariant any : True.\n");

    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    SfcPou *pou;
    g_assert_null(sfc_project_load_pou(path, NULL, NULL, &pou, diagnostics));
    g_assert_nonnull(strstr(((SfcDiagnostic *)diagnostics->items->pdata[0])->message, "--pou: a, b"));

    g_autoptr(SfcProject) project = sfc_project_load(path, diagnostics);
    sfc_pou_add_sentence(sfc_project_find_pou(project, "b"), "Reachable own : active S.");
    sfc_pou_state_profile(sfc_project_find_pou(project, "b"), SFC_PROFILE_OPENPLC);
    g_assert_true(sfc_project_save(project, path, SFC_PROFILE_IEC, diagnostics));
    assert_sentences(path, "a", "Invariant any : True.\n");
    assert_sentences(path, "b", "Semantics openplc.\nReachable own : active S.\n");
}

static void run_in_folder(gconstpointer test)
{
    folder = g_dir_make_tmp(NULL, NULL);
    ((GTestFunc)test)();
    g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);
    for (const char *name; (name = g_dir_read_name(files));) {
        g_autofree char *path = dup_path(name);
        g_unlink(path);
    }
    g_rmdir(folder);
    g_free(folder);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/file/encodings", test_encodings);
    g_test_add_data_func("/file/saving-keeps-links-and-permissions", test_saving_keeps_links_and_permissions,
                         run_in_folder);
    g_test_add_data_func("/file/failed-saving-loses-nothing", test_failed_saving_loses_nothing,
                         run_in_folder);
    g_test_add_data_func("/file/unreadable-files", test_unreadable_files, run_in_folder);
    g_test_add_data_func("/file/properties-beside-text", test_properties_beside_text, run_in_folder);
    return g_test_run();
}
