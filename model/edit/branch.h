/* Structured edits of choices and simultaneous branches. Arguments and results are as in sequence.h. */
#pragma once

#include "model/edit/session.h"

/* A new rightmost branch beside the run between two elements, which may be the same: a transition that is an
 * alternative to it, or a step that is simultaneous with it. */
guint sfc_edit_insert_alternative(SfcSession *session, guint first_uid, guint last_uid, GError **error);
guint sfc_edit_insert_simultaneous(SfcSession *session, guint first_uid, guint last_uid, GError **error);

/* Swaps the branch that holds `at` with its neighbour to the left (-1) or right (1), and lays the chart out.
 */
gboolean sfc_edit_shift_branch(SfcSession *session, guint at, int direction, GError **error);
