/* A run in words, for someone who wants to know how the machine got there. */
#pragma once

#include "model/core/property.h"
#include "model/run/run.h"

/* One scan in which something happens, or a stretch of scans folded into one entry. */
typedef struct {
    guint first, last; /* scans, from 0 */
    char *when;        /* "Scan 3, at 200 ms" or "Scans 4 to 44, for 4.1 s" */
    GPtrArray *events; /* char: "start goes on", "Idle → Fill", "level becomes 3" */
} SfcEpisode;

/* SfcEpisode, in order, covering every scan. The last one ends with what the run shows about `property`. */
GPtrArray *sfc_story_new(const SfcRun *run, const SfcProperty *property);

/* A line for each episode, each starting with `indent`. The middle of a very long story is left out. */
char *sfc_story_to_text(const GPtrArray *story, const char *indent);
