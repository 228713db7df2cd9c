/* Saving a project. */
#pragma once

#include "model/project/project.h"

/* Writes in the format of `path`, atomically. `profile` matters only to text. */
gboolean sfc_project_save(const SfcProject *project, const char *path, SfcProfile profile,
                          SfcDiagnostics *diagnostics);
