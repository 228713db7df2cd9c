/* The trusted path into Coq: a program as Chart.v, and its properties as Properties.v. */
#pragma once

#include "model/core/program.h"

char *sfc_represent_chart(const SfcProgram *program);
char *sfc_represent_properties(const SfcProgram *program);

/* The definitions in those two files that come from the project object `uid`; empty if there are none. */
char *sfc_represent_element(const SfcProgram *program, guint uid);

/* All of Chart.v, cut up: a GString for each uid that has definitions, and the rest under 0. */
GHashTable *sfc_represent_chart_by_element(const SfcProgram *program);

/* The proposition that runs exist, by absolute names. Under a profile with moves the start-up state is always
 * reachable, so there it says that the outside can make a first move. */
char *sfc_represent_runs_exist(SfcProfile profile);

/* Where a program with assumptions has its proof of that. */
#define SFC_FIRST_SCAN_MODULE "FirstScan"
#define SFC_RUNS_EXIST "runs_exist"
