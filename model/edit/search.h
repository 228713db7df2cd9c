/* Finding and replacing text in all that a user can type: names, code, types, comments and properties. */
#pragma once

#include "model/edit/occurrence.h"
#include "model/edit/session.h"

typedef struct {
    const char *text; /* in any letter case; "" is found nowhere */
    gboolean whole_words;
} SfcTextQuery;

/* Of SfcOccurrence. */
GPtrArray *sfc_find_text(const SfcProject *project, SfcTextQuery query);

/* One undo step, which gives the number of places changed. If one is refused, as a name that is taken, none
 * changes. */
guint sfc_edit_replace_text(SfcSession *session, SfcTextQuery query, const char *replacement, GError **error);
