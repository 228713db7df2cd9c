/* Runs each target on its seeds, and on the inputs with which fuzzing once broke it. */
#include "tests/fuzz/targets.h"

static guint replay_folder(const SfcFuzzTarget *target, const char *kind)
{
    g_autofree char *folder = g_test_build_filename(G_TEST_DIST, "tests", "fuzz", kind, target->name, NULL);
    g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);
    guint count = 0;
    for (const char *name; files && (name = g_dir_read_name(files)); count++) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        g_test_message("%s", path);
        char *data;
        gsize size;
        g_assert_true(g_file_get_contents(path, &data, &size, NULL));
        g_autoptr(GBytes) input = g_bytes_new_take(data, size);
        target->run(input);
    }
    return count;
}

static void test_target(gconstpointer target)
{
    g_assert_cmpuint(replay_folder(target, "seeds"), >, 0);
    replay_folder(target, "cases");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (const SfcFuzzTarget *target = sfc_fuzz_targets; target->name; target++) {
        g_autofree char *path = g_strconcat("/fuzz/", target->name, NULL);
        g_test_add_data_func(path, target, test_target);
    }
    return g_test_run();
}
