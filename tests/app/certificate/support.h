/* Runs the real `sfcert` in a folder of the test program's own, and alters the archives that it makes. */
#pragma once

#include "coqgen/archive/entries.h"

/* In place of g_test_run(). The folder is the current one meanwhile, and starts with valve.st and
 * valve.props. */
int certificate_run_tests(void);

/* Both streams of a program that must end with `status`. A first word "sfcert" is that of the build. */
char *certificate_run(int status, const char *const *argv);
#define RUN(status, ...) certificate_run(status, (const char *[]){__VA_ARGS__, NULL})

/* Takes `output`. */
void certificate_expect(char *output, const char *part);
void certificate_expect_all(char *output, const char *const *parts);
#define EXPECT_ALL(output, ...) certificate_expect_all(output, (const char *[]){__VA_ARGS__, NULL})

/* The words of an archive's report, on one line. It is left in report.pdf. */
char *certificate_read_report(const GPtrArray *entries, const char *last_page);

/* The files (SfcEntry) of an archive. */
GPtrArray *certificate_open(const char *path);

/* Those of the valve's archive, made on first use as plain.zip or confidential.zip. */
GPtrArray *certificate_of_valve(gboolean confidential);

/* The path of the first file that holds `text` and whose path starts with `prefix`. */
const char *certificate_find(const GPtrArray *entries, const char *prefix, const char *text);

/* These keep the manifest's sums right, as a careful forger would. Replacing changes every `from`. */
void certificate_put(GPtrArray *entries, const char *path, const char *text);
void certificate_replace(GPtrArray *entries, const char *path, const char *from, const char *to);

void certificate_save(const GPtrArray *entries, const char *path);

/* `sfcert verify` must end with status 1 and name the cause. */
void certificate_expect_refusal(const GPtrArray *entries, const char *cause);

/* Skips the test, and gives TRUE, where bubblewrap does not work. */
gboolean certificate_needs_sandbox(void);
