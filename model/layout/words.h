/* Text measured in character cells, so that layout needs no fonts and is the same on every machine.
 * The painter sets code in a fixed-pitch font of this size. */
#pragma once

#include <glib.h>

#define SFC_CELL_WIDTH 7.25
#define SFC_LINE_HEIGHT 15.0

/* Drops blank lines and common indentation, and breaks lines longer than `columns`, at spaces if it can.
 * What does not fit in `lines` lines is replaced by an ellipsis. */
char *sfc_words_wrap(const char *text, guint columns, guint lines);

/* Of the longest line, and of all lines; even "" has one. */
double sfc_words_width(const char *text);
double sfc_words_height(const char *text);
