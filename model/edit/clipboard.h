/* Copy and paste as text, a small PLCopen project, so that it crosses windows and processes. */
#pragma once

#include "model/edit/session.h"

/* The elements, action uses and sentences `uids` (guint) of the graph `body`, with the steps' action blocks,
 * the transitions' wired conditions, and the variables, actions and named transitions that they use. NULL if
 * that is nothing. */
char *sfc_edit_copy(SfcSession *session, guint body, const GArray *uids);

/* Deletes them with healing, and returns the same for them and for the steps and transitions that went with
 * them. NULL with an error if that is refused. */
char *sfc_edit_cut(SfcSession *session, guint body, const GArray *uids, GError **error);

/* Pastes such text, or the first chart of any project or textual SFC, in one undo step.
 *
 * A run that fits after `anchor` (a uid, or 0) is put into the flow there, and loose actions go to its step.
 * Anything else is placed with its top left corner at `at`, or to the right where there is room.
 * Steps and properties whose names are taken are renamed, and so is whatever has the name of something else
 * there; what the POU does not yet declare is declared. Returns the new uids (guint), or NULL. */
GArray *sfc_edit_paste(SfcSession *session, guint body, const char *text, guint anchor, SfcPoint at,
                       GError **error);
