#include "widgets/code/wording.h"
#include "model/edit/outline.h"

/* `expected` has a bar between sentences. */
static void expect(const char *typed, const char *expected)
{
    g_autoptr(SfcSession) session = sfc_session_new(sfc_edit_new_project("test"));
    const SfcPou *pou = sfc_project_main_pou(sfc_session_get_project(session));
    sfc_edit_add_sentence(session, pou->base.uid, "Invariant Property : True.");
    sfc_finish_sentence(session, sfc_edit_add_sentence(session, pou->base.uid, typed));
    g_autoptr(GString) all = g_string_new(NULL);
    for (guint i = 1; i < pou->sentences->len; i++)
        g_string_append_printf(all, "%s%s", i > 1 ? "|" : "",
                               ((SfcSentence *)pou->sentences->pdata[i])->text.text);
    g_assert_cmpstr(all->str, ==, expected);
}

static void test_finish(void)
{
    expect("  ", "");
    expect("Invariant a : x < 3", "Invariant a : x < 3.");
    expect("Reachable a : t1.Q (* später *)", "Reachable a : t1.Q. (* später *)");
    expect("x < 3", "Invariant property_2 : x < 3.");
    expect("Input a.  Internal b", "Input a.|Internal b.");
    expect("Invarant a : x", "Invarant a : x.");
    expect("(* only a remark *)", "(* only a remark *)");
    expect("Lemma a : True. Proof. exact I. Qed.", "Lemma a : True. Proof. exact I. Qed.");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/wording/finish", test_finish);
    return g_test_run();
}
