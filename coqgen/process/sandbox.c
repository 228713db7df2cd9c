#include "coqgen/process/sandbox.h"

#include "model/base/phrase.h"

enum { PROBE_SECONDS = 20, LARGEST_FILE_MIB = 2048 };

/* What programs need in order to start, and Coq in order to find its plug-ins. */
static const char *const system_paths[] = {"/usr/lib",         "/usr/lib64",          "/lib", "/lib64",
                                           "/etc/ld.so.cache", "/etc/ocamlfind.conf", NULL};

static void add_mounts(GStrvBuilder *command, const char *option, const char *const *paths)
{
    for (; paths != NULL && *paths != NULL; paths++)
        g_strv_builder_add_many(command, option, *paths, *paths, NULL);
}

static GStrv build_command(const char *bwrap, const SfcSandbox *sandbox, const char *const *argv,
                           const char *directory)
{
    /* A program under a prefix of its own, such as opam's, has its libraries there. */
    g_autofree char *bin = g_path_get_dirname(argv[0]);
    g_autofree char *own_libraries = g_canonicalize_filename("../lib", bin);

    g_autoptr(GStrvBuilder) command = g_strv_builder_new();
    g_strv_builder_add_many(command, bwrap, "--unshare-all", "--die-with-parent", "--new-session",
                            "--cap-drop", "ALL", "--clearenv", "--setenv", "HOME", "/", "--setenv", "PATH",
                            bin, NULL);
    add_mounts(command, "--ro-bind-try", system_paths);
    add_mounts(command, "--ro-bind-try", (const char *[]){own_libraries, NULL});
    add_mounts(command, "--ro-bind", (const char *[]){argv[0], NULL});
    add_mounts(command, "--ro-bind", sandbox->readable);
    add_mounts(command, "--bind", sandbox->writable);
    g_strv_builder_add_many(command, "--remount-ro", "/", "--chdir", directory ? directory : "/", "--", NULL);
    g_strv_builder_addv(command, (const char **)argv);
    return g_strv_builder_end(command);
}

gboolean sfc_sandbox_run(const SfcSandbox *sandbox, const char *const *argv, const SfcChildOptions *options,
                         int *status, char **output, GError **error)
{
    g_autofree char *bwrap = sfc_child_find("bwrap", "SFCERT_BWRAP", "bubblewrap", error);
    if (bwrap == NULL)
        return FALSE;
    g_auto(GStrv) command = build_command(bwrap, sandbox, argv, options->directory);
    g_autofree char *name = g_path_get_basename(argv[0]);
    SfcChildOptions limited = *options;
    limited.name = name;
    limited.largest_file = (guint64)LARGEST_FILE_MIB << 20;
    return sfc_child_run((const char *const *)command, &limited, status, output, error);
}

gboolean sfc_sandbox_is_available(GError **error)
{
    g_autofree char *bwrap = sfc_child_find("bwrap", "SFCERT_BWRAP", "bubblewrap", error);
    if (bwrap == NULL)
        return FALSE;
    SfcChildOptions options = {.deadline = g_get_monotonic_time() + PROBE_SECONDS * G_TIME_SPAN_SECOND};
    g_autofree char *output = NULL;
    int status;
    if (!sfc_sandbox_run(&(SfcSandbox){0}, (const char *[]){bwrap, "--version", NULL}, &options, &status,
                         &output, error))
        return FALSE;
    if (status != 0)
        sfc_set_phrase_error(error, SFC_CHILD_ERROR, SFC_CHILD_ERROR_MISSING,
                             N_("bubblewrap does not work here: %s"), g_strstrip(output));
    return status == 0;
}
