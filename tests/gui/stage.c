#include "tests/gui/stage.h"

#include "app/editor/shell/application.h"
#include "tests/gui/user.h"

#include <glib/gstdio.h>
#include <linux/capability.h>
#include <sys/prctl.h>
#include <sys/syscall.h>

typedef struct {
    void (*test)(void);
    void (*corpus_test)(const char *path);
    char *corpus_file;
} Play;

char *stage_path(const char *name)
{
    return g_build_filename(g_getenv("SFC_TEST_FOLDER"), name, NULL);
}

char *stage_write(const char *name, const char *text)
{
    char *path = stage_path(name);
    g_assert_true(g_file_set_contents(path, text, -1, NULL));
    return path;
}

void stage_replace_program(const char *name, const char *script)
{
    g_autofree char *relative = g_build_filename("bin", name, NULL), *path = stage_path(relative);
    g_unlink(path);
    if (script)
        g_assert_true(g_file_set_contents_full(path, script, -1, G_FILE_SET_CONTENTS_NONE, 0700, NULL));
}

gboolean stage_holds(const char *name, const char *text)
{
    g_autofree char *path = stage_path(name), *contents = NULL;
    return g_file_get_contents(path, &contents, NULL, NULL) && strstr(contents, text);
}

gboolean stage_draft_holds(const char *text)
{
    g_autofree char *top = stage_path("state/sfcert/drafts");
    g_autoptr(GDir) dir = g_dir_open(top, 0, NULL);
    const char *name = dir ? g_dir_read_name(dir) : NULL;
    g_autofree char *draft = name ? g_strdup_printf("state/sfcert/drafts/%s/project.xml", name) : NULL;
    return draft && stage_holds(draft, text);
}

guint stage_count_abandoned_drafts(void)
{
    g_autoptr(GPtrArray) drafts = sfc_drafts_claim();
    return drafts->len;
}

void stage_hang_program(const char *name)
{
    g_autofree char *script =
        g_strdup_printf("#!/bin/sh\necho $$ > \"$SFC_TEST_FOLDER/%s.pid\"\nexec sleep 1000\n", name);
    stage_replace_program(name, script);
}

int stage_await_hanging(const char *name)
{
    g_autofree char *note = g_strconcat(name, ".pid", NULL), *path = stage_path(note), *text = NULL;
    WAIT_UNTIL(stage_holds(note, "\n"));
    while (!g_file_get_contents(path, &text, NULL, NULL) || !*text) /* another is writing it */
        g_clear_pointer(&text, g_free);
    return (int)strtol(text, NULL, 10);
}

/* Root may write anywhere, and then no folder would be read-only. Threads that start later inherit this. */
static void obey_permissions(void)
{
    struct __user_cap_header_struct header = {_LINUX_CAPABILITY_VERSION_3};
    struct __user_cap_data_struct sets[_LINUX_CAPABILITY_U32S_3] = {0};
    g_assert_no_errno(syscall(SYS_capget, &header, sets));
    sets[0].effective &= ~CAP_TO_MASK(CAP_DAC_OVERRIDE);
    g_assert_no_errno(syscall(SYS_capset, &header, sets));
}

static void die_with_parent(gpointer unused)
{
    prctl(PR_SET_PDEATHSIG, SIGTERM);
}

static GSubprocess *start_display(void)
{
    g_autoptr(GSubprocessLauncher) launcher =
        g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_SILENCE);
    g_autoptr(GError) error = NULL;
    g_subprocess_launcher_set_child_setup(launcher, die_with_parent, NULL, NULL);
    /* Without -r, a key that a busy machine releases late would repeat. */
    GSubprocess *server =
        g_subprocess_launcher_spawn(launcher, &error, "Xvfb", "-displayfd", "1", "-screen", "0",
                                    "1400x1000x24", "-nolisten", "tcp", "-noreset", "-r", NULL);
    g_assert_no_error(error);
    g_autoptr(GDataInputStream) output = g_data_input_stream_new(g_subprocess_get_stdout_pipe(server));
    g_autofree char *number = g_data_input_stream_read_line(output, NULL, NULL, NULL);
    g_assert_nonnull(number);
    g_autofree char *display = g_strconcat(":", number, NULL);
    g_setenv("DISPLAY", display, TRUE);
    return server;
}

static void isolate(const char *folder)
{
    static const char *const folders[][2] = {{"HOME", "home"},
                                             {"XDG_CONFIG_HOME", "config"},
                                             {"XDG_DATA_HOME", "data"},
                                             {"XDG_STATE_HOME", "state"},
                                             {"XDG_CACHE_HOME", "cache"},
                                             {"XDG_RUNTIME_DIR", "run"},
                                             {"TMPDIR", "tmp"},
                                             {"SFC_TEST_PROGRAMS", "bin"}};
    static const char *const settings[][2] = {{"DBUS_SESSION_BUS_ADDRESS", "disabled:"},
                                              {"DBUS_SYSTEM_BUS_ADDRESS", "disabled:"},
                                              {"GSETTINGS_BACKEND", "memory"},
                                              {"GIO_USE_VFS", "local"},
                                              {"GIO_USE_VOLUME_MONITOR", "unix"},
                                              {"GDK_BACKEND", "x11"},
                                              {"GDK_DEBUG", "gl-disable"},
                                              {"GSK_RENDERER", "cairo"},
                                              {"GTK_A11Y", "test"},
                                              {"GTK_IM_MODULE", "simple"},
                                              {"ADW_DISABLE_PORTAL", "1"},
                                              {"LC_ALL", "C.UTF-8"},
                                              {"LANGUAGE", "C"}};
    g_setenv("SFC_TEST_FOLDER", folder, TRUE);

    /* GTK never frees what a display holds, so under the sanitizers all is checked but leaks. */
    g_setenv("ASAN_OPTIONS", "exitcode=99:detect_leaks=0", TRUE);
    for (guint i = 0; i < G_N_ELEMENTS(folders); i++) {
        g_autofree char *path = stage_path(folders[i][1]);
        g_assert_cmpint(g_mkdir(path, 0700), ==, 0);
        g_setenv(folders[i][0], path, TRUE);
    }
    for (guint i = 0; i < G_N_ELEMENTS(settings); i++)
        g_setenv(settings[i][0], settings[i][1], TRUE);
}

static void close_all(void)
{
    for (GList *windows;
         (windows = gtk_application_get_windows(GTK_APPLICATION(g_application_get_default())));)
        gtk_window_destroy(windows->data);
}

static void perform(const Play *play)
{
    g_autofree char *path = g_strconcat(g_getenv("SFC_TEST_PROGRAMS"), ":", g_getenv("PATH"), NULL);
    g_setenv("PATH", path, TRUE);
    die_with_parent(NULL);
    obey_permissions();
    g_log_set_always_fatal(G_LOG_LEVEL_CRITICAL); /* GTK warns of harmless things on a bare display */
    g_autoptr(SfcApplication) application = sfc_application_new();
    g_assert_true(g_application_register(G_APPLICATION(application), NULL, NULL));
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, "gtk-cursor-blink", FALSE,
                 "gtk-print-backends", "file", NULL);
    if (play->test)
        play->test();
    else
        play->corpus_test(play->corpus_file);
    close_all();
    stage_expect_no_work();
}

static void run_play(gconstpointer data)
{
    const Play *play = data;
    if (g_test_subprocess()) {
        perform(play);
        return;
    }
    if (play->corpus_file && !g_file_test(play->corpus_file, G_FILE_TEST_EXISTS)) {
        g_test_skip("the shared corpus is not here");
        return;
    }
    g_autofree char *folder = g_dir_make_tmp("sfcert gui é-XXXXXX", NULL);
    isolate(folder);
    g_autoptr(GSubprocess) server = start_display();
    g_test_trap_subprocess(NULL, 0, G_TEST_SUBPROCESS_INHERIT_STDERR);
    g_subprocess_send_signal(server, SIGTERM);
    g_subprocess_wait(server, NULL, NULL);
    g_assert_true(g_spawn_sync(NULL, (char *[]){"rm", "-rf", folder, NULL}, NULL, G_SPAWN_SEARCH_PATH, NULL,
                               NULL, NULL, NULL, NULL, NULL));
    if (!g_test_trap_has_passed())
        g_test_fail();
}

static void play_free(gpointer data)
{
    g_autofree Play *play = data;
    g_free(play->corpus_file);
}

void stage_add_test(const char *name, void (*test)(void))
{
    g_test_add_data_func_full(name, g_memdup2(&(Play){test}, sizeof(Play)), run_play, play_free);
}

void stage_add_corpus_test(const char *name, const char *file, void (*test)(const char *path))
{
    Play play = {NULL, test, g_test_build_filename(G_TEST_DIST, "..", "shared", "corpus", file, NULL)};
    g_test_add_data_func_full(name, g_memdup2(&play, sizeof play), run_play, play_free);
}

SfcWindow *stage_open(const char *path, const char *pou)
{
    SfcWindow *window = sfc_window_new(GTK_APPLICATION(g_application_get_default()));
    if (path) {
        sfc_window_open(window, path, pou);
        WAIT_UNTIL(sfc_window_get_workspace(window));
    }
    return window;
}

guint stage_count_windows(void)
{
    return g_list_length(gtk_application_get_windows(GTK_APPLICATION(g_application_get_default())));
}

gboolean stage_has_children(void)
{
    g_autoptr(GDir) processes = g_dir_open("/proc", 0, NULL);
    for (const char *name; (name = g_dir_read_name(processes));) {
        g_autofree char *path = g_build_filename("/proc", name, "stat", NULL), *status = NULL;
        /* "pid (command) state parent ..." */
        if (g_ascii_isdigit(*name) && g_file_get_contents(path, &status, NULL, NULL) &&
            strrchr(status, ')') && strtol(strrchr(status, ')') + 4, NULL, 10) == getpid())
            return TRUE;
    }
    return FALSE;
}

static gboolean is_empty(const char *folder)
{
    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
    return !g_dir_read_name(dir);
}

void stage_expect_no_work(void)
{
    WAIT_UNTIL(!stage_has_children() && is_empty(g_getenv("TMPDIR")));
}
