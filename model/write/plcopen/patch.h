/* Changes to XML that touch only what differs. The writer starts from the nodes that were read, so whatever
 * the model has no field for, and every spelling that still means the same, survives saving. */
#pragma once

#include "model/format/plcopen/vocabulary.h"

/* A fork of `origin` if that is a <tag>, otherwise a new one. */
SfcXml *sfc_patch_begin(const SfcXml *origin, const char *tag);

/* The child with this tag, ready to be changed. A missing one is put where the schema wants it. */
SfcXml *sfc_patch_child(SfcXml *node, const char *tag);
SfcXml *sfc_patch_insert(SfcXml *node, SfcXml *child);

/* Puts `nodes`, which it takes, in the places of the children that have one of `tags`; NULL for any element.
 */
void sfc_patch_replace(SfcXml *node, const char *const *tags, GPtrArray *nodes);

/* The same for one tag and at most one child. */
void sfc_patch_put(SfcXml *node, const char *tag, SfcXml *child);

/* Optional attributes, left out for "", FALSE, the first word and 0. */
void sfc_patch_string(SfcXml *node, const char *attribute, const char *value);
void sfc_patch_flag(SfcXml *node, const char *attribute, gboolean value);
void sfc_patch_choice(SfcXml *node, const char *attribute, const char *const *words, int index);
void sfc_patch_number(SfcXml *node, const char *attribute, double value);

/* The attributes x and y. */
void sfc_patch_point(SfcXml *node, SfcPoint point);

/* The text of `node` itself, and that of a child that holds XHTML. */
void sfc_patch_text(SfcXml *node, const char *text);
void sfc_patch_formatted(SfcXml *node, const char *tag, const char *text, gboolean codesys);
void sfc_patch_comment(SfcXml *node, const char *comment, gboolean codesys);

/* Makes `content`, which it takes, what the <data> of this name holds. NULL removes that <data>. */
void sfc_patch_data(SfcXml *node, const char *name, const char *handling, SfcXml *content);

/* Our own addition to a node is made afresh each time, and left out if it is empty. */
SfcXml *sfc_patch_new_own(void);
void sfc_patch_own(SfcXml *node, SfcXml *own);
