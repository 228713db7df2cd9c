/* Text measured in character cells, so that layout needs no fonts and is the same on every machine.
 * The painter sets code in a fixed-pitch font of this size. */
#pragma once

#include <glib.h>

#define SFC_CELL_WIDTH 7.25
#define SFC_LINE_HEIGHT 15.0

/* Valid UTF-8 in which nothing unseen can hide or reorder code: such characters are dropped or replaced, and
 * a comment in a script that runs from right to left does not carry its surroundings along. */
char *sfc_words_make_plain(const char *text);

/* Makes the text plain, drops blank lines and common indentation, and breaks lines longer than `columns`, at
 * spaces if it can. The rest of a // comment starts with // again. What does not fit in `lines` lines is
 * replaced by an ellipsis. */
char *sfc_words_wrap(const char *text, guint columns, guint lines);

/* Of the longest line, and of all lines; even "" has one. */
double sfc_words_width(const char *text);
double sfc_words_height(const char *text);
