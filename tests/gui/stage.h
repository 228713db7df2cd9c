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

/* With NULL for `path`, the welcome page. */
SfcWindow *stage_open(const char *path, const char *pou);

/* Closes every window without asking, and waits for the editor's children and temporary files to go. */
void stage_expect_nothing_left(void);

/* Whether this process has any child, running or not yet reaped. */
gboolean stage_has_children(void);

/* Makes `name`, for the programs that the editor starts, a shell script; or for NULL the real one again. */
void stage_replace_program(const char *name, const char *script);
