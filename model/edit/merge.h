/* The part of pasting that is about names: what `clip`, a POU of `source`, declares or states joins the
 * site's POU without either changing its meaning. Both work inside a transaction. */
#pragma once

#include "model/edit/splice.h"

/* Renames within `source` what would be mistaken for something else, and declares what is missing. */
void sfc_merge_names(const SfcSite *site, SfcProject *source, SfcPou *clip);

/* Adds all but settings such as Semantics, under free names, and appends their uids (guint) to `added`. */
void sfc_merge_sentences(const SfcSite *site, const SfcPou *clip, GArray *added);
