/* Function block diagrams and ladders as the ST that does what Beremiz makes of them, for textual files. */
#pragma once

#include "model/project/project.h"

/* Replaces every drawn body and condition by ST, and declares what that needs. What has no such form gets a
 * located error. Behaviour stays the same under the openplc profile alone. */
void sfc_project_write_out_diagrams(SfcProject *project, SfcDiagnostics *diagnostics);
