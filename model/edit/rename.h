/* Renaming that follows every use of a name, in code, diagrams, jumps and properties, and no other name. */
#pragma once

#include "model/edit/session.h"

/* The name of a variable, POU, action, named transition or element; NULL if the object has none. */
const char *sfc_object_name(const SfcObject *object);

/* One undo step. Refuses what is not an identifier, and a name that would clash with another or hide it. */
gboolean sfc_edit_rename(SfcSession *session, guint uid, const char *name, GError **error);

/* The same without a session, and without asking whether the name is an identifier. */
gboolean sfc_project_rename(SfcProject *project, const SfcObject *object, const char *name, GError **error);
