/* How a search starts, shares its time and ends. */
#include "coqgen/search/abc/aiger.h"
#include "model/base/each.h"
#include "model/table/csv.h"
#include "tests/coqgen/search/parity.h"

typedef struct {
    GCancellable *cancellable;
    guint decided, concluded;
} Watch;

static void count_decided(const SfcProperty *property, const SfcRun *run, gpointer data)
{
    ((Watch *)data)->decided++;
}

static void stop_at_checkpoint(const SfcSearchResult *findings, gpointer data)
{
    Watch *watch = data;
    watch->concluded = 0;
    SFC_EACH (const SfcFinding, finding, findings->findings)
        watch->concluded += finding->run != NULL || finding->invariant != NULL;
    if (watch->concluded == 3)
        g_cancellable_cancel(watch->cancellable);
}

static void test_hard_one_starves_none(void)
{
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    Watch watch = {cancellable};
    g_autoptr(GError) error = NULL;
    SfcSearchOptions options = {0, cancellable, count_decided, &watch, .checkpoint = stop_at_checkpoint};
    g_assert_null(search(HOPELESS NEEDS_ABC EASY, options, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_assert_cmpuint(watch.decided, ==, 3);
}

static gpointer describe_search(gpointer unused)
{
    g_autoptr(SfcSearchResult) findings = search(
        EASY "Invariant few : laps <> 9. Unreachable late : total = 500 /\\ r.", (SfcSearchOptions){0}, NULL);
    GString *text = g_string_new(NULL);
    SFC_EACH (const SfcFinding, finding, findings->findings) {
        g_autofree char *table = finding->run ? sfc_run_to_csv(finding->run) : NULL;
        g_string_append(text, table ? table : "");
        for (guint i = 0; finding->invariant != NULL && i < finding->invariant->facts->len; i++)
            g_string_append_printf(text, "%u ", g_array_index(finding->invariant->facts, SfcFact, i).holds);
    }
    return g_string_free(text, FALSE);
}

static void test_same_every_time(void)
{
    GThread *other = g_thread_new("other", describe_search, NULL);
    g_autofree char *ours = describe_search(NULL);
    g_autofree char *theirs = g_thread_join(other);
    g_assert_cmpstr(ours, !=, "");
    g_assert_cmpstr(ours, ==, theirs);
}

/* Written out, the loop would take some thousand million gates. */
static void test_oversized(void)
{
    g_autoptr(SfcProgram) program =
        sfc_test_compile("PROGRAM main VAR_INPUT n : LINT; END_VAR VAR x : LINT := 3; i, y : INT; END_VAR "
                         "INITIAL_STEP Run: Work(N); END_STEP ACTION Work: y := 1; "
                         "FOR i := 1 TO 4000 DO x := x * x / n * x / n; END_FOR; END_ACTION END_PROGRAM",
                         "Invariant huge : x <> 7. Invariant small : y = 1. Reachable vast : x = 9. "
                         "Unreachable tiny : y = 1.");
    g_autoptr(SfcSearchResult) findings = sfc_search_audited(program, SFC_TEST_PATIENCE);
    SfcFinding **found = (SfcFinding **)findings->findings->pdata;
    g_assert_nonnull(strstr(found[0]->reason, "too many logic gates"));
    g_assert_cmpstr(found[2]->reason, ==, found[0]->reason);
    g_assert_true(found[1]->invariant != NULL && found[3]->run != NULL);

    g_autoptr(GError) error = NULL;
    g_assert_null(sfc_aiger_export(program, &error));
    g_assert_cmpstr(error->message, ==, found[0]->reason);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/search/hard-one-starves-none", test_hard_one_starves_none);
    g_test_add_func("/search/same-every-time", test_same_every_time);
    g_test_add_func("/search/oversized", test_oversized);
    return g_test_run();
}
