/* Each of our parsers as a function of arbitrary bytes, for libFuzzer and for the replay of what it found.
 * A target aborts if a promise is broken: a refusal has a message, and what is written reads back. */
#pragma once

#include <glib.h>

typedef struct {
    const char *name; /* also that of its folders in seeds/ and cases/ */
    void (*run)(GBytes *input);
} SfcFuzzTarget;

/* Ends with a NULL name. */
extern const SfcFuzzTarget sfc_fuzz_targets[];

void sfc_fuzz_document(GBytes *input);
void sfc_fuzz_code(GBytes *input);
void sfc_fuzz_properties(GBytes *input);
void sfc_fuzz_csv(GBytes *input);
void sfc_fuzz_archive(GBytes *input);
void sfc_fuzz_manifest(GBytes *input);
