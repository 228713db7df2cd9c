/* Holds work that cannot be interrupted, such as laying out a report, to a deadline. */
#pragma once

#include "app/cli/cli.h"

typedef struct SfcWatchdog SfcWatchdog;

/* Unless it is freed within `seconds`, the program ends as unusable, with the diagnostics so far and an error
 * that `path` was not written. So write no file meanwhile. */
SfcWatchdog *sfc_watchdog_new(double seconds, const char *path, const SfcDiagnostics *diagnostics);
void sfc_watchdog_free(SfcWatchdog *watchdog);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcWatchdog, sfc_watchdog_free)
