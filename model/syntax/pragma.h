/* Pragmas and attributes. One that is known to leave a run as it is counts as a comment. Any other attribute
 * is kept with what it stands before, as text such as "{attribute 'noinit'}", one to a line. */
#pragma once

#include <glib.h>

/* Not a vendor's: it is how text says what CODESYS keeps among an object's properties. */
#define SFC_EXCLUDED_ATTRIBUTE "excluded_from_build"

/* `pragma` begins with its brace. */
gboolean sfc_pragma_is_harmless(const char *pragma);
gboolean sfc_attribute_is_harmless(const char *name);

/* The name of the attribute, and if `value` is not NULL its value or ""; NULL if the pragma is no attribute.
 */
char *sfc_pragma_dup_attribute(const char *pragma, char **value);

/* Adds a line, unless the attribute is harmless. */
void sfc_attributes_append(GString *attributes, const char *name, const char *value);
void sfc_attributes_append_pragma(GString *attributes, const char *pragma);

gboolean sfc_attributes_have(const char *attributes, const char *name);
gboolean sfc_attributes_exclude(const char *attributes);

/* The name of the first attribute that is neither `understood`, which may be NULL, nor the one that excludes;
 * or NULL. */
char *sfc_attributes_dup_other(const char *attributes, const char *understood);
