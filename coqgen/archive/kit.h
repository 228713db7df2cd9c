/* The part of an archive that is the same for every program: README.txt, check.sh and the library. */
#pragma once

#include "coqgen/archive/entries.h"

/* This release's kit (SfcEntry), with the library in an order in which it compiles. */
GPtrArray *sfc_kit_new(GError **error);

gboolean sfc_kit_has_path(const char *path);

/* Names a kit: a digest of those of the entries that belong to one, whatever their order. */
char *sfc_kit_digest(const GPtrArray *entries);
