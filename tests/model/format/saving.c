/* Whatever befalls a save, the old files stay whole, nothing is left beside them, and the next save works. */
#include "model/format/source/file.h"
#include "tests/support/documents.h"
#include "tests/support/folder.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <sched.h>
#include <sys/mount.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#define PROGRAM "PROGRAM a INITIAL_STEP S: END_STEP END_PROGRAM"

enum { NOBODY = 65534, ROOM = 1 << 16, SKIPPED = 77 };

static void assert_holds(const char *path, const char *expected)
{
    g_autofree char *text = sfc_test_dup_contents(path);
    g_assert_cmpstr(text, ==, expected);
}

static guint count_files(void)
{
    g_autoptr(GDir) files = g_dir_open(".", 0, NULL);
    guint count = 0;
    while (g_dir_read_name(files))
        count++;
    return count;
}

static void write_old_files(void)
{
    sfc_test_write("a.xml", "old document");
    sfc_test_write("a.st", "old text");
    sfc_test_write("a.props", "old properties");
}

static void assert_old_files(void)
{
    assert_holds("a.xml", "old document");
    assert_holds("a.st", "old text");
    assert_holds("a.props", "old properties");
    g_assert_cmpuint(count_files(), ==, 3);
}

/* As text, the program fits in ROOM and its properties do not. `culprit` is NULL if the save must work. */
static void save(const char *path, const char *culprit, int cause)
{
    g_autoptr(SfcProject) project = sfc_test_read(PROGRAM);
    g_autofree char *sentence = g_strdup_printf("Invariant long : %*s.", 2 * ROOM, "True");
    sfc_pou_add_sentence(sfc_project_main_pou(project), sentence);
    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    g_assert_cmpint(
        sfc_project_save(project, path, sfc_format_for_new_file(path), SFC_PROFILE_IEC, diagnostics), ==,
        culprit == NULL);
    g_autofree char *messages = sfc_diagnostics_to_string(diagnostics);
    g_autofree char *expected =
        culprit ? g_strdup_printf("%s: error: cannot write the file: %s\n", culprit, g_strerror(cause))
                : g_strdup("");
    g_assert_cmpstr(messages, ==, expected);
}

/* Gives the status of a child process that runs `body`. */
static int run_in_child(void (*body)(void))
{
    pid_t child = fork();
    if (child == 0) {
        body();
        _exit(0);
    }
    int status;
    g_assert_cmpint(waitpid(child, &status, 0), ==, child);
    return status;
}

static void expect_of_child(void (*body)(void), const char *why_skipped)
{
    int status = run_in_child(body);
    if (WIFEXITED(status) && WEXITSTATUS(status) == SKIPPED)
        g_test_skip(why_skipped);
    else
        g_assert_cmpint(status, ==, 0);
}

static void die(int number)
{
    raise(SIGKILL);
}

/* The limit on file size picks the moment: the program is written, and half of the properties. */
static void save_until_killed(void)
{
    signal(SIGXFSZ, die);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){ROOM, ROOM});
    save("a.st", NULL, 0);
}

static void test_kill(void)
{
    int unnamed = g_open(".", O_TMPFILE | O_WRONLY, 0600);
    if (unnamed < 0) {
        g_test_skip("this file system has no files without a name");
        return;
    }
    close(unnamed);
    write_old_files();
    int status = run_in_child(save_until_killed);
    g_assert_true(WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL);
    assert_old_files();
    save("a.st", NULL, 0);
}

static void save_beyond_quota(void)
{
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){ROOM, ROOM});
    save("a.xml", "a.xml", EFBIG);
    save("a.st", "a.props", EFBIG);
}

static void test_failed_write(void)
{
    write_old_files();
    g_assert_cmpint(run_in_child(save_beyond_quota), ==, 0);
    save("missing/a.xml", "missing/a.xml", ENOENT);
    assert_old_files();
}

static void test_too_large(void)
{
    write_old_files();
    g_autoptr(SfcProject) project = sfc_test_read(PROGRAM);
    g_autofree char *name = g_strnfill(SFC_MAX_FILE_SIZE / strlen("&quot;"), '"');
    sfc_set_string(&project->name, name);
    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    g_assert_false(
        sfc_project_save(project, "a.xml", sfc_format_for_new_file("a.xml"), SFC_PROFILE_IEC, diagnostics));
    g_assert_cmpuint(diagnostics->errors, ==, 1);
    assert_old_files();
}

static gboolean tell_kernel(const char *path, const char *text)
{
    int descriptor = g_open(path, O_WRONLY, 0);
    return write(descriptor, text, strlen(text)) > 0 && close(descriptor) == 0;
}

/* The disk is one that only this process sees. */
static void save_on_small_disk(void)
{
    g_autofree char *here = g_get_current_dir(), *size = g_strdup_printf("size=%d", ROOM);
    g_autofree char *user = g_strdup_printf("0 %d 1", getuid()), *group = g_strdup_printf("0 %d 1", getgid());
    if (unshare(CLONE_NEWUSER | CLONE_NEWNS) != 0 || !tell_kernel("/proc/self/setgroups", "deny") ||
        !tell_kernel("/proc/self/uid_map", user) || !tell_kernel("/proc/self/gid_map", group) ||
        mount("none", here, "tmpfs", 0, size) != 0 || g_chdir(here) != 0)
        _exit(SKIPPED);
    write_old_files();
    save("a.xml", "a.xml", ENOSPC);
    save("a.st", "a.props", ENOSPC);
    save("new.xml", "new.xml", ENOSPC);
    assert_old_files();
    g_assert_cmpint(mount("none", here, "tmpfs", MS_REMOUNT, "size=4m"), ==, 0);
    save("a.st", NULL, 0);
}

static void test_full_disk(void)
{
    expect_of_child(save_on_small_disk, "this process may not mount a disk of its own");
}

/* Root may write anywhere. */
static void save_without_permission(void)
{
    if (getuid() == 0 && (chown(".", NOBODY, NOBODY) != 0 || setgid(NOBODY) != 0 || setuid(NOBODY) != 0))
        _exit(SKIPPED);
    write_old_files();
    g_chmod(".", 0555);
    save("a.xml", "a.xml", EACCES);
    save("new.st", "new.st", EACCES);
    g_chmod(".", 0755);
    g_chmod("a.props", 0444);
    save("a.st", "a.props", EACCES);
    assert_old_files();
    g_chmod("a.props", 0644);
    save("a.st", NULL, 0);
    g_chmod("a.props", 0444);
    save("a.st", NULL, 0); /* the properties have not changed */
}

static void test_read_only(void)
{
    expect_of_child(save_without_permission, "there is no other user than root");
}

static void test_links_and_permissions(void)
{
    sfc_test_write("Förder band.xml", "old");
    g_assert_cmpint(g_chmod("Förder band.xml", 0640), ==, 0);
    uid_t owner = chown("Förder band.xml", NOBODY, NOBODY) == 0 ? NOBODY : getuid();
    g_assert_cmpint(g_mkdir("links", 0777) | symlink("../Förder band.xml", "links/old.xml") |
                        symlink("../new.xml", "links/new.xml") | symlink("loop.xml", "links/loop.xml"),
                    ==, 0);
    save("links/old.xml", NULL, 0);
    save("links/new.xml", NULL, 0);
    save("links/loop.xml", "links/loop.xml", ELOOP);

    g_autofree char *saved = sfc_test_dup_contents("new.xml");
    assert_holds("Förder band.xml", saved);
    GStatBuf status;
    g_assert_cmpint(g_stat("Förder band.xml", &status), ==, 0);
    g_assert_cmpuint(status.st_mode & 0777, ==, 0640);
    g_assert_cmpuint(status.st_uid, ==, owner);
    g_assert_true(g_file_test("links/old.xml", G_FILE_TEST_IS_SYMLINK));
    g_assert_true(g_file_test("links/new.xml", G_FILE_TEST_IS_SYMLINK));
    g_assert_cmpuint(count_files(), ==, 3);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    sfc_test_add_in_folder("/saving/kill", test_kill);
    sfc_test_add_in_folder("/saving/failed-write", test_failed_write);
    sfc_test_add_in_folder("/saving/too-large", test_too_large);
    sfc_test_add_in_folder("/saving/full-disk", test_full_disk);
    sfc_test_add_in_folder("/saving/read-only", test_read_only);
    sfc_test_add_in_folder("/saving/links-and-permissions", test_links_and_permissions);
    return g_test_run();
}
