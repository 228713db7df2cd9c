/* A program with every name and sentence replaced, for an archive that must not give away the design. */
#pragma once

#include "coqgen/archive/subject.h"
#include "model/core/property.h"

#define SFC_ANONYMOUS_PREMISE "premise"
#define SFC_ANONYMOUS_PROPERTY "property"
#define SFC_ANONYMOUS_ASSUMPTION "assumption"

/* What every name in the Chart.v of such a program looks like, but for `chart` itself. */
#define SFC_ANONYMOUS_NAME "(set_)?(step|transition|action|sfc|block|var|assumption)[0-9]+(_extension)?"

/* English words to stand for a sentence, in comments and in the manifest. */
typedef char *(*SfcWordingFunc)(const SfcProgram *program, const SfcProperty *property);

/* The same subject always gives the same program. Unless `key` is NULL, a CSV table from the new names to
 * the old is appended to it. */
SfcProgram *sfc_anonymous_program_new(const SfcSubject *subject, SfcWordingFunc word, GString *key,
                                      GError **error);
