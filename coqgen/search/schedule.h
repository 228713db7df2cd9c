/* The order in which the engines are tried, and for how long. */
#pragma once

#include "coqgen/search/state.h"

/* Goes on until every goal is decided or the limit is reached. FALSE when ABC is needed and missing. */
gboolean sfc_schedule_run(SfcSearch *search, GError **error);
