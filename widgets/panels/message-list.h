/* A list of short texts, each of which leads somewhere: errors and warnings, or the explanation of a run.
 * Property "placeholder": shown while it is empty. Signal "chosen" (guint target, guint offset). */
#pragma once

#include <gtk/gtk.h>

#define SFC_TYPE_MESSAGE_LIST (sfc_message_list_get_type())
G_DECLARE_FINAL_TYPE(SfcMessageList, sfc_message_list, SFC, MESSAGE_LIST, GtkBox)

typedef struct {
    const char *icon, *style; /* an icon's name and its CSS class; both may be NULL */
    const char *heading;      /* above the text; may be NULL */
    const char *text;
    const char *place; /* dimmed, at the side; may be NULL */
    guint target, offset;
    const char *tag; /* a word before the text, which is then a line of code; may be NULL, or empty */
} SfcMessage;

void sfc_message_list_clear(SfcMessageList *self);

/* Messages past this many are only counted. */
enum { SFC_MESSAGES_SHOWN = 200 };
void sfc_message_list_add(SfcMessageList *self, SfcMessage message);

/* Highlights, and scrolls to, the last message whose target is at most `target`. */
void sfc_message_list_follow(SfcMessageList *self, guint target);

/* "And 7 more", to end any list that is cut short. */
char *sfc_describe_rest(guint count);
