/* Runs each GUI test in a process of its own, on a display of its own, in folders of its own. */
#pragma once

#include "app/editor/shell/window.h"

/* The test starts with the editor running in its process, so that it can look inside, but with no window. */
void stage_add_test(const char *name, void (*test)(void));

/* The same for a test that reads a file of the shared corpus, and is skipped without it. */
void stage_add_corpus_test(const char *name, const char *file, void (*test)(const char *path));

/* In the test's own folder. */
char *stage_path(const char *name);
char *stage_write(const char *name, const char *text);

/* Whether there is such a file, with this in it; and the same for the draft. */
gboolean stage_holds(const char *name, const char *text);
gboolean stage_draft_holds(const char *text);
guint stage_count_abandoned_drafts(void);

/* With NULL for `path`, the welcome page. */
SfcWindow *stage_open(const char *path, const char *pou);

guint stage_count_windows(void);

/* Waits for the editor's children and temporary files to go. Each test ends with this, once its windows are
 * closed. */
void stage_expect_no_work(void);

/* Whether this process has any child, running or not yet reaped. */
gboolean stage_has_children(void);

/* Makes `name`, for the programs that the editor starts, a shell script; or for NULL the real one again. */
void stage_replace_program(const char *name, const char *script);

/* Makes `name` a program that never ends. The second waits until one has started, and returns its pid. */
void stage_hang_program(const char *name);
int stage_await_hanging(const char *name);
