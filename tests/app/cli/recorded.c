/* Runs and verdicts that were established without sfcert, where that material is at hand. */
#include "tests/support/command.h"
#include "tests/support/documents.h"

typedef struct {
    const char *suite, *only, *option;
} Suite;

/* The material has `vents` in iec_response as proved. It is false: scan 1 fires no transition, so a signal
 * that is on in scan 1 alone gets no response. Coq replays that run below. */
static const Suite suites[] = {
    {"traces", ""},
    {"opens", ""},
    {"verdicts", "^(?!iec_response)", "--search-only"},
    {"verdicts", "^(iec_(?!response)|openplc_|paper_|real_counter)"},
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

static void test_first_scan_gets_no_response(void)
{
    g_autofree char *chart = sfc_test_find_shared("verdicts/iec_response.st");
    if (chart == NULL)
        return;
    sfc_test_run(1, "vents: refuted, checked by Coq", "check", chart, NULL);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (guint i = 0; i < G_N_ELEMENTS(suites); i++) {
        g_autofree char *name = g_strconcat("/recorded/", suites[i].suite, suites[i].option, NULL);
        g_test_add_data_func(name, &suites[i], test_suite);
    }
    g_test_add_func("/recorded/first-scan-gets-no-response", test_first_scan_gets_no_response);
    return g_test_run();
}
