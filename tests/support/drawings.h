/* Charts in a short notation, and what must hold of any drawing of them. */
#pragma once

#include "model/edit/session.h"
#include "tests/support/documents.h"

/* Textual SFC from "A a B; B b C,D; C,D c A": transitions as sources, guard and targets. The first step is
 * initial, and each guard is declared as an input. */
char *sfc_test_dup_chart_text(const char *transitions);
SfcSession *sfc_test_open_chart(const char *transitions);

/* The same notation for any steps and transitions at all, in `count` transitions. */
char *sfc_test_dup_random_chart(GRand *random, guint count);

/* Of the main POU. */
SfcPou *sfc_test_pou(SfcSession *session);
SfcBody *sfc_test_body(SfcSession *session);

/* The first step with this name or transition with this guard; with ">" in front, the first jump to it. */
SfcElement *sfc_test_element(SfcSession *session, const char *name);
guint sfc_test_uid(SfcSession *session, const char *name);

/* The same (guint) for names with spaces between them. */
GArray *sfc_test_uids(SfcSession *session, const char *names);

/* What a chart does, whatever its file order and drawing: "A* a>B b>C,D; B c>A", each step by name with its
 * exits in the order of the iec profile. */
char *sfc_test_dup_flow(const SfcPou *pou, const SfcBody *body);
void sfc_test_assert_flow(SfcSession *session, const char *expected);

/* Wires are orthogonal and reach their ends. */
void sfc_test_assert_wired(const SfcBody *body);

/* The same, and no two elements or their words overlap. Returns how many wires cross an element. */
guint sfc_test_assert_clear(const SfcBody *body);
