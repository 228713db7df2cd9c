/* The files that were last opened or saved, kept in the desktop's own list. */
#pragma once

#include <glib.h>

void sfc_recent_add(const char *path, const char *media_type);

/* The paths of the last few that still exist, newest first. */
GStrv sfc_recent_list(void);

/* The folder of a file, for display: "~/plant". */
char *sfc_describe_folder(const char *path);
