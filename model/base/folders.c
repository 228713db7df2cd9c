#include "model/base/folders.h"

enum { FOLDERS_UP = 5 };

/* Only a folder that Meson has set up counts, so that nothing beside an installed program is picked up. */
char *sfc_path_in_build(const char *relative)
{
    g_autofree char *folder = g_file_read_link("/proc/self/exe", NULL);
    for (guint up = 0; folder != NULL && up < FOLDERS_UP; up++) {
        g_autofree char *child = folder;
        folder = g_path_get_dirname(child);
        g_autofree char *marker = g_build_filename(folder, "meson-private", NULL);
        if (g_file_test(marker, G_FILE_TEST_IS_DIR))
            return g_build_filename(folder, relative, NULL);
    }
    return NULL;
}
