/* Free edits, which put things where the user says and leave the rest where it is. Each is one undo step. */
#pragma once

#include "model/edit/session.h"

/* A new step, transition, jump or comment, with the middle of its top edge at `at`. Returns its uid. */
guint sfc_edit_place(SfcSession *session, guint body, SfcElementKind kind, SfcPoint at, GError **error);

/* Moves elements and notes (`uids`, guint). Action blocks and notes go along with their steps. */
gboolean sfc_edit_move(SfcSession *session, guint body, const GArray *uids, SfcPoint by, GError **error);

/* Lays the body out from scratch, notes included. */
gboolean sfc_edit_tidy(SfcSession *session, guint body, GError **error);

/* One end of a link: an element, and which of its outputs or inputs. In the flow, the pin is 0. */
typedef struct {
    guint element, pin;
} SfcLinkEnd;

/* Links two elements. Branch lines are put in as needed, and so is a transition between two steps. */
gboolean sfc_edit_connect(SfcSession *session, SfcLinkEnd source, SfcLinkEnd target, GError **error);

/* Replaces a link by a new one. */
gboolean sfc_edit_reconnect(SfcSession *session, guint link, SfcLinkEnd source, SfcLinkEnd target,
                            GError **error);
