/* Where a verdict of the search becomes certified. A proof script is not believed: it may hold only
 * definitions and proofs, and in the same run Coq holds each theorem against the statement in Properties.v.
 */
#pragma once

#include "coqgen/certify/result.h"
#include "coqgen/coq/coq.h"
#include "coqgen/process/limit.h"

/* Compiles the program's Chart.v and Properties.v and, if it has assumptions, the script `first_scan`, which
 * must prove that runs exist. Adds them to `files` (SfcCoqFile) if Coq accepts them all. No other thread may
 * use `coq` meanwhile. */
gboolean sfc_compile_statements(SfcCoq *coq, const SfcProgram *program, const char *first_scan,
                                const SfcLimit *limit, GPtrArray *files, GError **error);

/* Refuses a script that could assume something, turn off a check of Coq's, or change how the text after it is
 * read. */
gboolean sfc_vet_script(const char *name, const char *script, GError **error);

/* Certifies all of `results` (SfcResult), or none. `script` must have a theorem for each one's verdict, and
 * becomes `module`, such as "Runs2". The statements must be compiled. Several threads may call this at once.
 */
gboolean sfc_certify(const SfcCoq *coq, const SfcProgram *program, const char *module, const char *script,
                     const GPtrArray *results, const SfcLimit *limit, GError **error);
