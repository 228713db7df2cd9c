#include "model/base/folders.h"

#include "model/base/install-folders.h"

enum { FOLDERS_UP = 5 };

static const struct {
    const char *built, *installed;
} places[] = {
    [SFC_FOLDER_COQ_LIBRARY] = {"coq", SFC_LIBDIR "/sfcert/coq"},
    [SFC_FOLDER_TRANSLATIONS] = {"po", SFC_LOCALEDIR},
    [SFC_FOLDER_SCHEMAS] = {"data/desktop", SFC_DATADIR "/glib-2.0/schemas"},
    [SFC_FOLDER_MANUAL] = {"../docs", SFC_DATADIR "/doc/sfcert/docs"},
};

/* Only a folder that Meson has set up counts. */
static char *find_build(const char *program)
{
    g_autofree char *folder = g_strdup(program);
    for (guint up = 0; up < FOLDERS_UP; up++) {
        g_autofree char *child = folder;
        folder = g_path_get_dirname(child);
        g_autofree char *marker = g_build_filename(folder, "meson-private", NULL);
        if (g_file_test(marker, G_FILE_TEST_IS_DIR))
            return g_steal_pointer(&folder);
    }
    return NULL;
}

static char *find_in_own_prefix(const char *program, const char *installed)
{
    g_autofree char *bin = g_path_get_dirname(program);
    if (!g_str_has_suffix(bin, "/" SFC_BINDIR))
        return NULL;
    bin[strlen(bin) - strlen(SFC_BINDIR)] = '\0';
    g_autofree char *path = g_canonicalize_filename(installed, bin);
    return g_file_test(path, G_FILE_TEST_IS_DIR) ? g_steal_pointer(&path) : NULL;
}

char *sfc_folder_dup_path(SfcFolder folder)
{
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    char *path = program ? find_in_own_prefix(program, places[folder].installed) : NULL;
    g_autofree char *build = program && path == NULL ? find_build(program) : NULL;
    if (build != NULL)
        return g_build_filename(build, places[folder].built, NULL);
    return path ? path : g_canonicalize_filename(places[folder].installed, SFC_PREFIX);
}
