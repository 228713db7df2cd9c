/* Projects from strings and from the tests' own files, and short descriptions of them to compare. */
#pragma once

#include "model/format/load.h"
#include "model/project/net.h"
#include "model/write/plcopen/project.h"
#include "model/write/save.h"
#include "model/write/text/project.h"

/* Either format; it must load. */
SfcProject *sfc_test_read(const char *text);

/* The contents of a file, by its path from the top of the source tree. */
char *sfc_test_dup_source(const char *path);

/* `text` with its only `from` replaced. */
char *sfc_test_replace(const char *text, const char *from, const char *to);

/* Takes `bytes`. */
char *sfc_test_bytes_to_string(GBytes *bytes);

/* "line:column: message", one to a line: the faults of reading, or else those of each chart's structure. */
char *sfc_test_list_faults(const SfcProject *project);

/* "A B | A -> B; B -> A | Fill": the steps, transitions and named actions of the main chart, as arranged. */
char *sfc_test_describe_chart(const SfcProject *project, SfcProfile profile);

/* Skips the test, and gives NULL, where the public files and the schema are not at hand. */
char *sfc_test_find_shared(const char *path);

#define SFC_TEST_DIALECTS "tests/model/dialects"

/* The paths of the programs in a folder: one of the source tree, or one of public files as above. */
GPtrArray *sfc_test_list_programs(const char *folder);

void sfc_test_assert_valid(const char *xml, const char *schema_path);
