/* The words that an element shows and the room that they take, shared by layout and the painter. */
#pragma once

#include "model/layout/geometry.h"
#include "model/layout/words.h"

#define SFC_TEXT_PADDING 6.0

/* Text that stands outside its element's box. */
typedef struct {
    char *text; /* wrapped; NULL if there is none */
    SfcRect box;
} SfcCaption;

void sfc_caption_clear(SfcCaption *caption);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SfcCaption, sfc_caption_clear)

/* A transition's guard, a jump's target, a block's instance, or the variable of a contact or coil. */
SfcCaption sfc_caption_of(const SfcElement *element);

/* A transition's name and priority. */
SfcCaption sfc_caption_aside(const SfcElement *element);

/* The value or variable that a block has at a pin in place of a wire. */
SfcCaption sfc_caption_at_pin(const SfcElement *block, guint pin, gboolean output);

/* The text inside the box of a step, variable, connector, label, comment or the like. */
char *sfc_element_dup_words(const SfcElement *element);

/* The guard as it was typed, in ST or Coq syntax. */
const char *sfc_element_guard(const SfcElement *transition);

/* "N", or "D T#2s" */
char *sfc_action_use_dup_qualifier(const SfcActionUse *use);

/* The name, or the inline code as it was typed; NULL for inline code that is a graph. */
const char *sfc_action_use_words(const SfcActionUse *use);

typedef enum { SFC_ROW_USE, SFC_ROW_ENTRY, SFC_ROW_ACTIVE, SFC_ROW_EXIT, SFC_ROW_TIME } SfcRowKind;

typedef struct {
    SfcRowKind kind;
    const SfcActionUse *use; /* for SFC_ROW_USE */
    char *cells[3];          /* qualifier, action, indicator */
    double height;
} SfcRow;

/* The table of an action block, or of a step's own actions and time limits, which adjoins the step. */
typedef struct {
    GArray *rows; /* SfcRow; NULL if there are none */
    double widths[3];
    SfcRect box; /* at its natural size */
} SfcActionTable;

SfcActionTable sfc_action_table_of(const SfcElement *element);
void sfc_action_table_clear(SfcActionTable *table);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SfcActionTable, sfc_action_table_clear)

/* The size that suits the element's words, as x and y. */
SfcPoint sfc_element_natural_size(const SfcElement *element);

/* Gives it that size, or `width` if that is more, and the usual pins. */
void sfc_element_fit(SfcElement *element, double width);

/* Its box, with all that is written around it. */
SfcRect sfc_element_extent(const SfcElement *element);
