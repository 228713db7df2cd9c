/* Certified results, kept in a folder that the user names and trusts. A result is used again only for the
 * same Chart.v, the same statement, the same library and the same version of sfcert. Not for proofs by
 * hand, whose text is in none of those. */
#pragma once

#include "coqgen/certify/result.h"

typedef struct SfcCache SfcCache;

/* Makes the folder if need be. */
SfcCache *sfc_cache_open(const char *folder, SfcProgram *program, GError **error);
void sfc_cache_free(SfcCache *cache);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcCache, sfc_cache_free)

/* Fills in an unknown result, if the cache has it whole. */
gboolean sfc_cache_recall(const SfcCache *cache, SfcResult *result);

/* Keeps the result if Coq has just certified it. */
gboolean sfc_cache_keep(const SfcCache *cache, const SfcResult *result, GError **error);
