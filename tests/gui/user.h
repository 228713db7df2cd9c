/* A user at the display: real pointer and key events, sent by xdotool, and what can be seen in the windows.
 * Each action returns once the editor has handled it and drawn the result. */
#pragma once

#include <gtk/gtk.h>

/* Runs the editor until the condition holds. The limit is only there to end a test that has failed:
 * SFC_TEST_PATIENCE, in seconds, shortens it. */
#define WAIT_UNTIL(condition) \
    for (gint64 since = g_get_monotonic_time(); !(condition);) \
    user_be_patient(since, G_STRLOC ": " #condition)
void user_be_patient(gint64 since, const char *awaited);

/* Runs a program to its end, and returns its output. It must succeed. */
char *user_run(const char *folder, const char *const *argv);

/* Lets the editor handle all events and draw. */
void user_settle(void);

/* Into the topmost window. `keys` is as for xdotool: "ctrl+s", or several with spaces between. */
void user_press(const char *keys);
void user_type(const char *text);
void user_enter(const char *text); /* and then Return */

/* Moves the pointer there; `then` is more for xdotool to do, such as "mousedown 1", or "". */
void user_point_at(GtkWidget *widget, double x, double y, const char *then);

void user_click_at(GtkWidget *widget, double x, double y, guint clicks);
void user_click_widget(GtkWidget *widget);

void user_resize(GtkWidget *window, int width, int height);

/* Waits for something on screen with exactly this label or accessible name, and clicks it. */
void user_click(const char *text);

/* The same without waiting or clicking; NULL if there is none. */
GtkWidget *user_find(const char *text);

/* Whether any label or text view on screen contains this. */
gboolean user_sees(const char *text);

/* Answers the file chooser that is opening; the second with what it proposes. */
void user_choose_file(const char *path);
void user_accept_file(void);

/* The first widget of this type on screen, or NULL. */
gpointer user_find_type(GType type);
