/* Other people's charts, where they are at hand, against runs and verdicts established without sfcert. */
#include "tests/support/documents.h"

#include <gio/gio.h>

typedef struct {
    const char *suite, *only, *option;
} Suite;

static const Suite suites[] = {
    {"traces", "^real-"},
    {"opens", ""},
    {"verdicts", "^real_", "--search-only"},
    {"verdicts", "^real_counter"},
};

static void test_suite(gconstpointer data)
{
    const Suite *suite = data;
    g_autofree char *script = sfc_test_find_shared("accept.py");
    if (script == NULL)
        return;
    g_autoptr(GSubprocess) child =
        g_subprocess_new(G_SUBPROCESS_FLAGS_STDOUT_PIPE, NULL, "python3", "-B", script,
                         g_test_get_filename(G_TEST_BUILT, "app", "sfcert", NULL), suite->suite, "--only",
                         suite->only, suite->option, NULL);
    g_autofree char *output = NULL;
    g_assert_true(g_subprocess_communicate_utf8(child, NULL, NULL, &output, NULL, NULL));
    if (!g_subprocess_get_successful(child))
        g_error("%s", output);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (guint i = 0; i < G_N_ELEMENTS(suites); i++) {
        g_autofree char *name = g_strconcat("/recorded/", suites[i].suite, suites[i].option, NULL);
        g_test_add_data_func(name, &suites[i], test_suite);
    }
    return g_test_run();
}
