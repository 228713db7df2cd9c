#include "model/syntax/ast.h"
#include "model/syntax/coq-spelling.h"
#include "model/syntax/sentence.h"

static char *describe_tokens(const char *text)
{
    static const char letters[] = "$wpirtdsaogbc!";
    g_autoptr(SfcTokens) tokens = sfc_lex(text, (SfcLocation){0});
    GString *description = g_string_new(NULL);
    for (guint i = 0; i + 1 < tokens->items->len; i++)
        g_string_append_printf(description, "%s%c:%s", i > 0 ? " " : "",
                               letters[sfc_tokens_get(tokens, i)->kind], sfc_tokens_get(tokens, i)->text);
    return g_string_free(description, FALSE);
}

static void test_tokens(void)
{
    static const char *const cases[][2] = {
        {"1..5 1.5e-3 16#Ff", "i:1 o:.. i:5 r:1.5e-3 i:16#Ff"},
        {"INT#-5 T#1m30S-x TOD#12:00:01.5", "p:INT o:- i:5 t:T#1m30S o:- w:x d:TOD#12:00:01.5"},
        {"'it$'s (*' %IX0.1 %Q*", "s:'it$'s (*' a:%IX0.1 a:%Q*"},
        {"a (* b (* c *) d *) e // f\ng /* h */ {attribute 'hide'} {IF j}", "w:a w:e w:g g:{IF j}"},
        {"{attribute 'OPC.UA.DA' := '{1}'} {end_region} {attribute 'noinit'} {flag noinit} {attribute}",
         "b:{attribute 'noinit'} g:{flag noinit} g:{attribute}"},
        {"a (* b (* c *) d", "w:a w:d"},
        {"Füllen x:=y=>z", "w:Füllen w:x o::= w:y o:=> w:z"},
        {"2#12 10s T#1s2h 18446744073709551616 ? (* open",
         "!:2#12 !:10s !:T#1s2h !:18446744073709551616 !:? !:(* open"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *description = describe_tokens(cases[i][0]);
        g_assert_cmpstr(description, ==, cases[i][1]);
    }
}

static void test_locations(void)
{
    g_autoptr(SfcTokens) tokens = sfc_lex("a\n(* é *) bc", (SfcLocation){.line = 7, .column = 20, .uid = 3});
    SfcLocation at = sfc_tokens_get(tokens, 1)->at;
    g_assert_true(at.line == 8 && at.column == 9 && at.uid == 3 && at.offset == 11 && at.length == 2);
}

static void test_limits(void)
{
    static const char *const pieces[] = {"(", "NOT ", "1+", "a[", "f(", "INT#"};
    for (guint i = 0; i < G_N_ELEMENTS(pieces); i++) {
        g_autoptr(GString) text = g_string_new(NULL);
        for (guint count = 0; count < 50000; count++)
            g_string_append(text, pieces[i]);
        g_autoptr(SfcSyntax) syntax = sfc_parse(SFC_GRAMMAR_EXPRESSION, text->str, (SfcLocation){0});
        g_assert_nonnull(strstr(syntax->error, "more than"));
    }
}

static void test_sentences(void)
{
    const char *text = "(* why *)\nInvariant a at Sub.Fill : t.Q. (* so *)\nCycle 1 .. 2. Lemma l : P. "
                       "Proof. auto. Qed.\nReachable b : x";
    g_autoptr(GArray) pieces = sfc_sentences_split(text, (SfcLocation){.line = 1, .column = 1});
    g_autoptr(GString) all = g_string_new(NULL);
    for (guint i = 0; i < pieces->len; i++) {
        SfcLocation at = g_array_index(pieces, SfcLocation, i);
        g_autofree char *piece = g_strndup(text + at.offset, at.length);
        g_autoptr(SfcSentenceHead) head = sfc_sentence_head_new(piece);
        g_string_append_printf(all, "%u:%u %s|%s|%s|%s\n", at.line, at.length,
                               sfc_sentence_keyword(head->kind), head->name, head->step, head->body);
    }
    g_assert_cmpstr(all->str, ==,
                    "1:49 Invariant|a|Sub.Fill|t.Q\n3:13 Cycle|||1 .. 2\n3:30 Lemma|l||P. Proof. auto. "
                    "Qed\n4:15 Reachable|b||x\n");
}

static void test_coq_guards(void)
{
    static const char *const cases[][2] = {
        {"x < 10 /\\ ~ stop", "x < 10 AND NOT stop"},
        {"(x <? 10) && negb stop", "x < 10 AND NOT stop"},
        {"x <int16 10", "x < 10"},
        {"fun f => ((fun (x : int16) => x >=int16 10) (f VAR_x))", "x >= 10"},
        {"~ x = 1 /\\ (a \\/ b)", "NOT (x = 1) AND (a OR b)"},
        {"a /\\ b -> x - (y - 1) > 2 <-> c", "NOT (a AND b) OR (x - (y - 1) > 2) = c"},
        {"0 <= x < 9", "0 <= x AND x < 9"},
        {"negb (a)", "NOT a"},
        {"active Fill /\\ elapsed Fill >= 500", "Fill.X AND Fill.T >= T#500ms"},
        {"x < 10 AND NOT stop", NULL},
        {"x mod 2 = 0", NULL},
        {"a < b = c", NULL},
        {"x < 10 /\\", NULL},
        {"old x /\\ y", NULL},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *st = sfc_coq_guard_to_st(cases[i][0]);
        g_assert_cmpstr(st, ==, cases[i][1]);
    }
}

static void test_coq_actions(void)
{
    static const char *const cases[][2] = {
        {"x := x + 1; b := negb b", "x := x + 1;\nb := NOT b;"},
        {"x <- if x <? 9 then Z.max x 0 else 0", "x := SEL(x < 9, 0, MAX(x, 0));"},
        {"if a /\\ b then (x := 1; t[2] := 2) else skip",
         "IF a AND b THEN\n  x := 1;\n  t[2] := 2;\nEND_IF;"},
        {"fun m => update m VAR_x (m VAR_x + 1)", "x := x + 1;"},
        {"x := x + 1;", NULL},
        {"IF a THEN x := 1", NULL},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *st = sfc_coq_action_to_st(cases[i][0]);
        g_assert_cmpstr(st, ==, cases[i][1]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/syntax/tokens", test_tokens);
    g_test_add_func("/syntax/locations", test_locations);
    g_test_add_func("/syntax/limits", test_limits);
    g_test_add_func("/syntax/sentences", test_sentences);
    g_test_add_func("/syntax/coq-guards", test_coq_guards);
    g_test_add_func("/syntax/coq-actions", test_coq_actions);
    return g_test_run();
}
