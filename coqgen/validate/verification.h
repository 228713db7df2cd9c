/* What was established about a valid archive. Every string is safe to show on a terminal. */
#pragma once

#include "coqgen/certify/result.h"

typedef struct {
    char *name;
    SfcVerdict verdict;
    char *sentence;      /* from the source; "" if there is none */
    char *statement;     /* in Coq: the theorem, or for an unknown verdict the open claim */
    GPtrArray *warnings; /* char */
    GPtrArray *provided; /* char */
    char *worst_case;    /* of a proved Response; else NULL */
} SfcVerified;

typedef struct {
    char *path; /* in the archive */
    char *sha256;
} SfcSourceSum;

typedef struct {
    char *pou;
    SfcProfile profile;
    gboolean confidential;
    guint warnings;        /* of vacuity, among the setting and the properties */
    GPtrArray *sources;    /* SfcSourceSum */
    GPtrArray *setting;    /* char: the scan times, inputs, assumptions and abstractions of all theorems */
    GPtrArray *properties; /* SfcVerified */
    GPtrArray *checked;    /* char: what was done, a sentence each */
    GPtrArray *unchecked;  /* char: what was not */
} SfcVerification;

SfcVerification *sfc_verification_new(void);
void sfc_verification_free(SfcVerification *verification);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcVerification, sfc_verification_free)

void sfc_verification_add_source(SfcVerification *verification, const char *path, GBytes *bytes);
SfcVerified *sfc_verification_add_property(SfcVerification *verification, const char *name,
                                           SfcVerdict verdict, const char *sentence, const char *statement);
void sfc_add_remark(GPtrArray *remarks, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* On one line, with nothing that could steer a terminal or reorder the text. */
char *sfc_printable(const char *text);

/* Whether it is proved, but with a proviso or a warning. */
gboolean sfc_verified_is_qualified(const SfcVerified *verified);
guint sfc_verification_count_qualified(const SfcVerification *verification);

guint sfc_verification_count(const SfcVerification *verification, SfcVerdict verdict);
