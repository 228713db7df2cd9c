/* Deleting from a diagram. */
#pragma once

#include "model/edit/session.h"

/* Deletes elements, action uses, links and sentences (`uids`, guint) from the graph `body`, in one undo step.
 *
 * With `heal`, a step or transition takes a neighbour or its whole branch with it and the gap closes; jumps
 * and the initial token pass to the step that takes its place. Where no well-formed chart would be left, the
 * edit is refused. Without `heal`, only what is named goes, and the ends stay open. */
gboolean sfc_edit_delete(SfcSession *session, guint body, const GArray *uids, gboolean heal, GError **error);

/* What healing did to the rest of a chart: which step became initial, and where jumps now go. NULL if
 * neither. */
char *sfc_describe_healing(const SfcBody *before, const SfcBody *after);
