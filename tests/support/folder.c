#include "tests/support/folder.h"

#include <ftw.h>
#include <glib/gstdio.h>

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place)
{
    return g_remove(path);
}

static void run_in_folder(gconstpointer test)
{
    g_autofree char *before = g_get_current_dir(), *folder = g_dir_make_tmp(NULL, NULL);
    g_assert_cmpint(g_chdir(folder), ==, 0);
    ((GTestFunc)test)();
    g_assert_cmpint(g_chdir(before), ==, 0);
    g_assert_cmpint(nftw(folder, remove_entry, 8, FTW_DEPTH | FTW_PHYS), ==, 0);
}

void sfc_test_add_in_folder(const char *name, GTestFunc test)
{
    g_test_add_data_func(name, test, run_in_folder);
}

void sfc_test_write(const char *path, const char *text)
{
    g_unlink(path); /* some versions of GLib would leave the end of a longer file */
    g_assert_true(g_file_set_contents_full(path, text, -1, G_FILE_SET_CONTENTS_NONE, 0666, NULL));
}

char *sfc_test_dup_contents(const char *path)
{
    char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    return text;
}
