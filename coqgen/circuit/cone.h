/* The cone of influence: the cells, and the choices of the outside, on which some cells depend. */
#pragma once

#include "model/core/property.h"

/* Both arrays go by cell index. */
typedef struct {
    const SfcProgram *program;
    guint8 *cells;
    guint8 *ports;
} SfcCone;

/* Of the properties (SfcProperty), the assumptions and `also` (SfcVar, or NULL). */
SfcCone *sfc_cone_new(const SfcProgram *program, const GPtrArray *properties, const GPtrArray *also);
void sfc_cone_free(SfcCone *cone);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcCone, sfc_cone_free)

/* What depends on what, for those who want many cones of one program. Not for two threads at once. */
typedef struct SfcDependencies SfcDependencies;

SfcDependencies *sfc_dependencies_new(const SfcProgram *program);
void sfc_dependencies_free(SfcDependencies *dependencies);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcDependencies, sfc_dependencies_free)

SfcCone *sfc_cone_of_property(SfcDependencies *dependencies, const SfcProperty *property);
SfcCone *sfc_cone_of_properties(SfcDependencies *dependencies, const GPtrArray *properties);

gboolean sfc_cone_has_abstraction(const SfcCone *cone, const SfcAbstraction *abstraction);
