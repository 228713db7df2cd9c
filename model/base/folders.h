/* Both programs run from the build folder as well as installed. */
#pragma once

#include <glib.h>

/* `relative` within the build folder that this program runs from; NULL for an installed program. */
char *sfc_path_in_build(const char *relative);
