/* What the editor remembers from one start to the next. */
#pragma once

#include <gio/gio.h>

#define SFC_APPLICATION_ID "org.sfcert.Editor"

/* Binds a property to one of the user's settings, if their schema can be found. */
void sfc_remember(const char *key, gpointer object, const char *property);
