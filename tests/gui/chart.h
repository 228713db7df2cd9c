/* A chart for the GUI tests, and ways to point at what is drawn. */
#pragma once

#include "tests/gui/stage.h"
#include "tests/gui/user.h"

/* Saves a tank that fills to 3 and drains, with these properties, and returns the path of the XML file. */
char *chart_write_tank(const char *properties);
SfcWindow *chart_open_tank(const char *properties);

SfcSession *chart_session(SfcWindow *window);
const SfcPou *chart_pou(SfcWindow *window);

/* The uid of a step by its name, of a transition by its guard, of an inline action by its code, or of a
 * sentence by its name. */
guint chart_find(SfcWindow *window, const char *text);

void chart_click(SfcWindow *window, const char *text, SfcEditField field, guint clicks);

typedef enum { CHART_GREEN, CHART_AMBER, CHART_RED } ChartHue;

/* Whether the canvas paints this object with some of that hue. */
gboolean chart_shows(SfcWindow *window, const char *text, ChartHue hue);

/* Waits for the property's row to read "Proved", say. */
void chart_await(const char *property, const char *word);

/* Takes up the editor's offer to declare this name, as a BOOL. */
void chart_declare(const char *name);

/* Exports the certificate to proof.zip, without waiting for it. */
void chart_export(void);
