/* The entries of an archive as one file. */
#pragma once

#include "coqgen/archive/entries.h"

/* A zip file. The same entries always give the same bytes, so they carry no dates. */
GBytes *sfc_entries_zip(const GPtrArray *entries, GError **error);
