/* The canvas's actions and their keys, as a table for menus, toolbars and the shortcuts window.
 * The canvas handles these keys itself while it has the focus: do not make them application accelerators. */
#pragma once

#include <glib.h>

typedef struct {
    const char *group;  /* untranslated, like `label`; commands of a group are adjacent */
    const char *action; /* detailed, without the prefix "canvas."; NULL for keys that are only listed */
    const char *label;
    const char *keys; /* accelerators, separated by spaces as in GtkShortcutsShortcut; may be "" */
} SfcCommand;

/* Ends with a NULL group. Among the actions:
 *   insert-step insert-alternative insert-simultaneous insert-jump insert-action insert-comment add-property
 *   edit open toggle-initial connect branch-left branch-right tidy delete cut copy paste select-all
 *   zoom-in zoom-out zoom-reset zoom-fit find
 *   tool, whose state is "select", or what the next click places: "step", "transition", "jump", "comment",
 *   "property" */
extern const SfcCommand sfc_canvas_commands[];
