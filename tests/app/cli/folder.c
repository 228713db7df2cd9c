#include "tests/app/cli/folder.h"

#include "coqgen/process/scratch.h"
#include "tests/support/folder.h"

#include <glib/gstdio.h>

/* Its names are words that Coq or our library has a use for. */
const char cli_chart[] =
    "PROGRAM chart VAR_INPUT fun, s : BOOL; END_VAR VAR value : INT; END_VAR\n"
    "INITIAL_STEP Prop: END_STEP STEP reachable: flag(N); END_STEP STEP Other: END_STEP\n"
    "TRANSITION FROM Prop TO reachable := fun AND value < 3; END_TRANSITION\n"
    "TRANSITION FROM Prop TO Other := s; END_TRANSITION\n"
    "TRANSITION FROM reachable TO Prop := TRUE; END_TRANSITION\n"
    "ACTION flag: value := value + 1; END_ACTION END_PROGRAM\n";

void cli_fake_coq(const char *name, const char *commands)
{
    g_autofree char *script = g_strconcat("#!/bin/sh\n", commands, "\n", NULL);
    g_autofree char *path = g_canonicalize_filename(name, NULL);
    g_assert_true(g_file_set_contents_full(name, script, -1, G_FILE_SET_CONTENTS_NONE, 0700, NULL));
    g_setenv("SFCERT_COQC", path, TRUE);
}

void cli_assert_no_scratch_is_left(void)
{
    g_autoptr(GDir) folder = g_dir_open("tmp", 0, NULL);
    g_assert_cmpstr(g_dir_read_name(folder), ==, NULL);
}

int cli_run_tests(void)
{
    g_autoptr(SfcScratch) scratch = sfc_scratch_new(NULL);
    g_autofree char *tmp = g_build_filename(scratch->path, "tmp", NULL),
                    *cache = g_build_filename(scratch->path, "user cache", NULL);
    g_assert_cmpint(g_chdir(scratch->path) | g_mkdir(tmp, 0700), ==, 0);
    g_setenv("TMPDIR", tmp, TRUE);
    g_setenv("XDG_CACHE_HOME", cache, TRUE);
    sfc_test_write("a.st", cli_chart);
    return g_test_run();
}
