/* Confined Coq does a proof's work, and leaves no file but its own output. */
#include "coqgen/process/sandbox.h"
#include "coqgen/process/scratch.h"
#include "tests/support/coq.h"

static gint64 in_seconds(gint64 seconds)
{
    return g_get_monotonic_time() + seconds * G_TIME_SPAN_SECOND;
}

static gboolean skip_without_sandbox(void)
{
    g_autoptr(GError) error = NULL;
    if (!sfc_sandbox_is_available(&error))
        g_test_skip(error->message);
    return error != NULL;
}

static void test_proves(void)
{
    if (skip_without_sandbox())
        return;
    g_autoptr(SfcCoq) coq = sfc_test_coq_new(NULL);
    g_autoptr(GError) error = NULL;
    g_autofree char *first =
        sfc_coq_compile_confined(coq, "First.v",
                                 "From Coq Require Import ZArith Lia. From Sfcert Require Spec.Core.\n"
                                 "Lemma grows x : (x < x + 1)%Z. Proof. lia. Qed.",
                                 in_seconds(120), NULL, &error);
    g_assert_no_error(error);
    g_autofree char *second = sfc_coq_compile_confined(
        coq, "Second.v", "From Certificate Require First. Print Assumptions First.grows.", in_seconds(120),
        NULL, &error);
    g_assert_no_error(error);
    g_assert_nonnull(strstr(second, "Closed under the global context"));
}

static void check_cannot_write(const SfcCoq *coq, const char *folder)
{
    g_autofree char *text = g_strdup_printf("Redirect \"%s/note\" Print nat.", folder);
    g_autofree char *note = g_build_filename(folder, "note.out", NULL);
    g_autoptr(GError) error = NULL;
    g_assert_null(sfc_coq_compile_confined(coq, "Writes.v", text, in_seconds(120), NULL, &error));
    g_assert_error(error, SFC_COQ_ERROR, SFC_COQ_ERROR_REJECTED);
    g_assert_false(g_file_test(note, G_FILE_TEST_EXISTS));

    g_free(sfc_test_coq_accepts(coq, "Writes.v", text));
    g_assert_true(g_file_test(note, G_FILE_TEST_EXISTS));
}

static void test_writes_nothing(void)
{
    if (skip_without_sandbox())
        return;
    g_autoptr(SfcCoq) coq = sfc_test_coq_new(NULL);
    g_autoptr(SfcScratch) elsewhere = sfc_scratch_new(NULL);
    check_cannot_write(coq, elsewhere->path);
    check_cannot_write(coq, coq->scratch->path);
}

static void test_deadline(void)
{
    if (skip_without_sandbox())
        return;
    g_autoptr(SfcCoq) coq = sfc_test_coq_new(NULL);
    g_autoptr(GError) error = NULL;
    g_assert_null(sfc_coq_compile_confined(coq, "Slow.v", "Goal True. do 1000000 (do 1000000 idtac).",
                                           in_seconds(1), NULL, &error));
    g_assert_error(error, SFC_CHILD_ERROR, SFC_CHILD_ERROR_TIMED_OUT);
    g_assert_nonnull(strstr(error->message, "coqc"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/confinement/proves", test_proves);
    g_test_add_func("/confinement/writes-nothing", test_writes_nothing);
    g_test_add_func("/confinement/deadline", test_deadline);
    return g_test_run();
}
