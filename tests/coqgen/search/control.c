/* How a search starts, shares its time and ends; and its dealings with ABC. */
#include "coqgen/check/child.h"
#include "coqgen/search/abc/aiger.h"
#include "model/base/each.h"
#include "model/run/csv.h"
#include "tests/coqgen/search/audit.h"

#include <glib/gstdio.h>

/* The parity of p, q, r and s is beyond any guess, and `total` overflows only after 2^31 scans. */
static const char chart[] =
    "PROGRAM main VAR_INPUT a, b, c : BOOL; END_VAR VAR p, q, r, s, alarm : BOOL; total, laps : DINT; "
    "END_VAR "
    "INITIAL_STEP Run: Work(N); END_STEP ACTION Work: total := total + 1; "
    "IF laps < 7 THEN laps := laps + 1; END_IF; "
    "alarm := p AND NOT (q OR r OR s); "
    "IF a THEN p := NOT p; q := NOT q; END_IF; IF b THEN q := NOT q; r := NOT r; END_IF; "
    "IF c THEN r := NOT r; s := NOT s; END_IF; END_ACTION END_PROGRAM";

#define NEEDS_ABC "Invariant quiet : ~ alarm. "
#define HOPELESS "Invariant positive : total >= 0. "
#define EASY "Invariant runs : active Run. Unreachable mixed : p /\\ s /\\ total > 9. "

static SfcFindings *search(const char *sentences, SfcSearchOptions options, GError **error)
{
    g_autoptr(SfcProgram) program = sfc_test_compile(chart, sentences);
    if (options.deadline == 0)
        options.deadline = g_get_monotonic_time() + SFC_TEST_PATIENCE * G_TIME_SPAN_SECOND;
    return sfc_search(program, program->properties, &options, error);
}

static void test_abc_proves(void)
{
    g_autoptr(SfcProgram) program = sfc_test_compile(chart, NEEDS_ABC);
    g_autoptr(SfcFindings) findings = sfc_search_audited(program, SFC_TEST_PATIENCE);
    g_assert_nonnull(((SfcFinding *)findings->findings->pdata[0])->invariant);
}

static void test_abc_missing(void)
{
    g_setenv("SFCERT_ABC", "/nonexistent/abc", TRUE);
    g_autoptr(GError) error = NULL;
    g_autoptr(SfcFindings) easy = search(EASY, (SfcSearchOptions){0}, &error);
    g_assert_no_error(error);
    g_assert_null(search(NEEDS_ABC, (SfcSearchOptions){0}, &error));
    g_assert_error(error, SFC_CHILD_ERROR, SFC_CHILD_ERROR_MISSING);
    g_unsetenv("SFCERT_ABC");
}

/* Searches with a shell script in place of ABC. */
static SfcFindings *search_with_script(const char *script, const char *sentences, SfcSearchOptions options)
{
    g_autoptr(SfcScratch) scratch = sfc_scratch_new(NULL);
    g_autofree char *path = g_build_filename(scratch->path, "abc", NULL);
    g_autofree char *text = g_strconcat("#!/bin/sh\n", script, "\n", NULL);
    g_assert_true(g_file_set_contents(path, text, -1, NULL) && g_chmod(path, 0700) == 0);
    g_setenv("SFCERT_ABC", path, TRUE);
    SfcFindings *findings = search(sentences, options, NULL);
    g_unsetenv("SFCERT_ABC");
    return findings;
}

static void test_abc_dies(void)
{
    const char *const scripts[] = {"kill -KILL $$", "exit 1"};
    for (guint i = 0; i < G_N_ELEMENTS(scripts); i++) {
        g_autoptr(SfcFindings) findings =
            search_with_script(scripts[i], NEEDS_ABC EASY, (SfcSearchOptions){0});
        SfcFinding **found = (SfcFinding **)findings->findings->pdata;
        g_autofree char *reason = g_ascii_strdown(found[0]->reason, -1);
        g_assert_nonnull(strstr(reason, "abc"));
        g_assert_true(found[0]->invariant == NULL && found[1]->invariant != NULL && found[2]->run != NULL);
    }
}

static void test_abc_is_not_believed(void)
{
    const char *const scripts[] = {"echo Property proved; : > clauses.pla",
                                   "echo was asserted in frame 1; printf '0\\n\\n\\n' > trace.txt"};
    for (guint i = 0; i < G_N_ELEMENTS(scripts); i++) {
        g_autoptr(SfcFindings) findings =
            search_with_script(scripts[i], HOPELESS, (SfcSearchOptions){.hasty = TRUE});
        const SfcFinding *finding = findings->findings->pdata[0];
        g_assert_true(finding->invariant == NULL && finding->run == NULL && finding->reason != NULL);
    }
}

typedef struct {
    GCancellable *cancellable;
    guint decided, concluded;
} Watch;

static void count_decided(const SfcProperty *property, const SfcRun *run, gpointer data)
{
    ((Watch *)data)->decided++;
}

static void stop_at_checkpoint(const SfcFindings *findings, gpointer data)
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

static void test_deadline(void)
{
    SfcSearchOptions options = {.deadline = g_get_monotonic_time() + G_TIME_SPAN_SECOND / 2};
    g_autoptr(SfcFindings) findings = search_with_script("exec sleep 1000", HOPELESS, options);
    g_assert_nonnull(strstr(((SfcFinding *)findings->findings->pdata[0])->reason, "time ran out"));
}

static gpointer describe_search(gpointer unused)
{
    g_autoptr(SfcFindings) findings = search(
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

static gboolean abc_proves_export(const char *sentences)
{
    g_autoptr(SfcProgram) program = sfc_test_compile(chart, sentences);
    g_autoptr(GBytes) bytes = sfc_aiger_export(program);
    g_autoptr(SfcScratch) scratch = sfc_scratch_new(NULL);
    g_autofree char *path = g_build_filename(scratch->path, "plain.aig", NULL);
    g_assert_true(g_file_set_contents(path, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), NULL));

    g_autofree char *abc = sfc_child_find("berkeley-abc", "SFCERT_ABC", "berkeley-abc", NULL);
    g_autofree char *output = NULL;
    int status;
    SfcChildOptions options = {.directory = scratch->path, .deadline = G_MAXINT64};
    g_assert_true(sfc_child_run((const char *[]){abc, "-s", "-q", "read_aiger plain.aig; pdr", NULL},
                                &options, &status, &output, NULL));
    gboolean is_proved = strstr(output, "Property proved") != NULL;
    g_assert_true(is_proved || strstr(output, "was asserted") != NULL);
    return is_proved;
}

/* A scan that breaks an assumption must not count, nor any after it. */
static void test_export(void)
{
    g_assert_true(abc_proves_export(NEEDS_ABC "Invariant runs : active Run."));
    g_assert_false(abc_proves_export(NEEDS_ABC "Invariant off : ~ p."));
    g_assert_true(abc_proves_export("Assume calm : ~ a. Invariant off : ~ p."));
    g_assert_false(abc_proves_export("Assume calm : ~ b. Invariant off : ~ p."));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/search/abc/proves", test_abc_proves);
    g_test_add_func("/search/abc/missing", test_abc_missing);
    g_test_add_func("/search/abc/dies", test_abc_dies);
    g_test_add_func("/search/abc/is-not-believed", test_abc_is_not_believed);
    g_test_add_func("/search/abc/export", test_export);
    g_test_add_func("/search/hard-one-starves-none", test_hard_one_starves_none);
    g_test_add_func("/search/deadline", test_deadline);
    g_test_add_func("/search/same-every-time", test_same_every_time);
    return g_test_run();
}
