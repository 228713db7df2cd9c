/* The writer of PLCopen XML. */
#pragma once

#include "model/project/project.h"

/* Any project can be written as XML. The same project always gives the same bytes. */
GBytes *sfc_project_write_xml(const SfcProject *project);
