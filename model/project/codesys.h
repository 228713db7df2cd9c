/* What only the CODESYS family adds to a chart and to a step. It hangs on their `vendor` fields. */
#pragma once

#include "model/project/project.h"

/* Read only. */
typedef struct {
    SfcObject base;
    GPtrArray *used_flags;      /* char: "SFCInit" */
    GPtrArray *declared_flags;  /* those of them that CODESYS declares by itself */
    gboolean has_flag_settings; /* those lists are complete */
    gboolean tests_every_guard; /* also those of transitions whose steps are not active */
} SfcCodesysChart;

/* The texts are located in the step itself. */
typedef struct {
    SfcObject base;
    SfcText entry_action, active_action, exit_action; /* names, perhaps dotted paths */
    SfcText min_time, max_time;                       /* ST */
} SfcCodesysStep;

/* Never NULL: all is empty where there is none. */
const SfcCodesysChart *sfc_codesys_chart(const SfcBody *body);
const SfcCodesysStep *sfc_codesys_step(const SfcElement *element);

/* To change it; it is made if need be. */
SfcCodesysChart *sfc_codesys_chart_ensure(SfcBody *body);
SfcCodesysStep *sfc_codesys_step_ensure(SfcElement *step);

/* The names of the SFC flags that steer a chart under the codesys profile. Where the file has no settings, as
 * text has none, declaring a flag puts it to use. */
GPtrArray *sfc_chart_list_flags(const SfcPou *pou, const SfcBody *chart);

/* Whether it is one of the SFC flags, such as SFCReset. */
gboolean sfc_is_flag_name(const char *name);

/* Whether a function of this name may be an implicit check, as CheckBounds is. */
gboolean sfc_is_implicit_check_name(const char *name);
