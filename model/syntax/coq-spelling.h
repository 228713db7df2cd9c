/* Guards and actions typed in Coq syntax. They mean what their ST form means, so that is all that is checked.
 */
#pragma once

#include <glib.h>

/* The ST form of a guard such as `x < 10 /\ ~ stop`, or of an action such as `x := x + 1; b := negb b`.
 * NULL if the text is ST as it stands, or is not Coq syntax either. */
char *sfc_coq_guard_to_st(const char *text);
char *sfc_coq_action_to_st(const char *text);
