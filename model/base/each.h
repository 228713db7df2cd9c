/* Iteration over a GPtrArray: SFC_EACH (SfcStep, step, chart->steps) { ... }.
 * Elements must not be NULL. `break` and `continue` work as usual; step_index is the position. */
#pragma once

#include <glib.h>

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments name a type and a variable
#define SFC_EACH(Type, item, array) \
    for (guint item##_index = 0, item##_once = 1; item##_once; item##_once = 0) \
        for (Type * item; item##_index < (array)->len && (item = g_ptr_array_index(array, item##_index)); \
             item##_index++)
// NOLINTEND(bugprone-macro-parentheses)
