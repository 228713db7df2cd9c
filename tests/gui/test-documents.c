/* No way out of a document loses the user's work. */
#include "tests/gui/chart.h"

#include "app/editor/document/draft.h"
#include "model/format/document.h"

#include <glib/gstdio.h>

static gboolean file_holds(const char *path, const char *text)
{
    g_autofree char *contents = NULL;
    return g_file_get_contents(path, &contents, NULL, NULL) && strstr(contents, text);
}

static gboolean has_window(void)
{
    return gtk_application_get_windows(GTK_APPLICATION(g_application_get_default())) != NULL;
}

static void test_half_typed_text_is_saved(void)
{
    g_autofree char *path = chart_write_tank("(* Füllstand 水位 *) Invariant kept : True.");
    SfcWindow *window = stage_open(path, NULL);
    g_assert_cmpstr(gtk_window_get_title(GTK_WINDOW(window)), ==, "tank.xml – sfcert");
    user_press("ctrl+l");
    user_type("Invariant half : level <");
    chart_click(window, "start", SFC_FIELD_CONDITION, 2);
    user_type("start AND (");
    user_press("ctrl+w");
    user_click("Cancel");
    g_assert_cmpstr(gtk_window_get_title(GTK_WINDOW(window)), ==, "• tank.xml – sfcert");
    user_press("ctrl+w");
    user_click("Save");
    WAIT_UNTIL(!has_window());

    window = stage_open(NULL, NULL);
    user_click("tank.xml");
    WAIT_UNTIL(sfc_window_get_workspace(window));
    g_assert_cmpuint(chart_find(window, "start AND ("), !=, 0);
    g_autofree char *sentences = sfc_pou_write_sentences(chart_pou(window));
    g_assert_nonnull(strstr(sentences, "Invariant half : level <"));
    g_assert_nonnull(strstr(sentences, "Füllstand 水位"));
}

static void test_failed_save_keeps_the_window(void)
{
    g_autofree char *path = chart_write_tank(""), *folder = stage_path("gone");
    g_autofree char *moved = stage_path("gone/tank.xml"), *other = stage_path("other.xml");
    g_assert_cmpint(g_mkdir(folder, 0700) | g_rename(path, moved), ==, 0);
    stage_open(moved, NULL);
    g_assert_cmpint(g_unlink(moved) | g_rmdir(folder), ==, 0);
    g_free(stage_write("gone", "a file is in the way"));

    user_press("ctrl+w");
    user_click("Save");
    WAIT_UNTIL(user_sees("Cannot Save the File"));
    user_click("Save As…");
    user_choose_file(other);
    WAIT_UNTIL(!has_window());
    g_assert_true(file_holds(other, "Drain"));
}

static void test_change_on_disk(void)
{
    g_autofree char *path = chart_write_tank("");
    SfcWindow *window = stage_open(path, NULL);
    g_free(chart_write_tank("Input level."));
    user_click("Reload");
    WAIT_UNTIL(chart_pou(window)->sentences->len == 1);

    user_press("ctrl+l");
    user_enter("Cycle 5 .. 7.");
    g_free(chart_write_tank("Internal inlet."));
    user_press("ctrl+s");
    WAIT_UNTIL(user_sees("Overwrite the Other Changes?"));
    g_assert_true(file_holds(path, "Internal inlet."));
    user_click("Overwrite");
    WAIT_UNTIL(file_holds(path, "Cycle 5 .. 7."));
    WAIT_UNTIL(!user_find("Reload"));
}

static gboolean draft_holds(const char *text)
{
    g_autofree char *top = stage_path("state/sfcert/drafts");
    g_autoptr(GDir) dir = g_dir_open(top, 0, NULL);
    const char *name = dir ? g_dir_read_name(dir) : NULL;
    g_autofree char *path = name ? g_build_filename(top, name, "project.xml", NULL) : NULL;
    return path && file_holds(path, text);
}

static guint count_abandoned_drafts(void)
{
    g_autoptr(GPtrArray) drafts = sfc_drafts_claim();
    return drafts->len;
}

/* The one that is killed is the real program, and the one that recovers is this process. */
static void test_crash_recovery(void)
{
    g_autofree char *path = chart_write_tank("");
    g_autofree char *program = g_test_build_filename(G_TEST_BUILT, "app", "sfcert-editor", NULL);
    g_autoptr(GSubprocess) editor =
        g_subprocess_new(G_SUBPROCESS_FLAGS_STDERR_SILENCE, NULL, program, path, NULL);
    g_free(user_run(NULL, (const char *[]){"xdotool", "search", "--sync", "--onlyvisible", "--name",
                                           "tank.xml", "windowfocus", "--sync", "key", "--window", "0",
                                           "ctrl+l", "type", "--window", "0", "Cycle 5 .. 7", NULL}));
    WAIT_UNTIL(draft_holds("Cycle 5 .. 7"));
    g_assert_cmpuint(count_abandoned_drafts(), ==, 0);
    g_subprocess_force_exit(editor);
    g_subprocess_wait(editor, NULL, NULL);
    g_assert_false(file_holds(path, "Cycle"));

    SfcWindow *window = stage_open(NULL, NULL);
    sfc_window_offer_recovery(window);
    user_click("Recover");
    WAIT_UNTIL(sfc_window_get_workspace(window));
    g_assert_cmpstr(gtk_window_get_title(GTK_WINDOW(window)), ==, "• tank.xml – sfcert");
    user_press("ctrl+s");
    WAIT_UNTIL(file_holds(path, "Cycle 5 .. 7") && !draft_holds(""));
}

static void test_termination_keeps_a_draft(void)
{
    chart_open_tank("");
    user_press("ctrl+l");
    user_type("Cycle 1 .. 2");
    raise(SIGTERM);
    WAIT_UNTIL(!has_window() && draft_holds("Cycle 1 .. 2"));
}

static void test_unreadable_file(void)
{
    g_autofree char *path = stage_write("broken.xml", "<project");
    SfcWindow *window = stage_open(NULL, NULL);
    user_click("Open…");
    user_choose_file(path);
    WAIT_UNTIL(user_sees("Cannot Open the File"));
    user_click("Close");
    g_assert_null(sfc_window_get_workspace(window));

    user_click(sfc_examples[0].title);
    g_assert_true(sfc_pou_has_chart(chart_pou(window)));
}

static void test_print(void)
{
    g_autofree char *home = stage_path("home"), *output = stage_path("home/output.pdf");
    g_assert_cmpint(g_chdir(home), ==, 0);
    chart_open_tank("");
    user_press("ctrl+p");
    user_click("Print to File");
    WAIT_UNTIL(user_find("Print"));
    user_press("alt+p");
    WAIT_UNTIL(file_holds(output, "%PDF"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    stage_add_test("/gui/documents/half-typed-text-is-saved", test_half_typed_text_is_saved);
    stage_add_test("/gui/documents/failed-save-keeps-the-window", test_failed_save_keeps_the_window);
    stage_add_test("/gui/documents/change-on-disk", test_change_on_disk);
    stage_add_test("/gui/documents/crash-recovery", test_crash_recovery);
    stage_add_test("/gui/documents/termination-keeps-a-draft", test_termination_keeps_a_draft);
    stage_add_test("/gui/documents/unreadable-file", test_unreadable_file);
    stage_add_test("/gui/documents/print", test_print);
    return g_test_run();
}
