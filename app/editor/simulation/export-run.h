/* A run as a file, written in the background. */
#pragma once

#include "model/run/run.h"

#include <gtk/gtk.h>

/* VCD if `path` ends so, else CSV. It reports in the window of `widget`. */
void sfc_export_run(GtkWidget *widget, const SfcRun *run, const char *path);
