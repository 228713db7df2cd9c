/* The small steps of which edits to a chart's flow are made. They work inside a transaction and leave
 * positions alone: new elements have no size, and changed links no corners, until the commit draws them. */
#pragma once

#include "model/edit/session.h"
#include "model/layout/graph.h"

/* The body in which an edit happens. */
typedef struct {
    SfcSession *session;
    SfcPou *pou;
    SfcBody *body;
} SfcSite;

/* The graph that is, or most closely holds, the object `uid`. FALSE, with an error, if there is none; or
 * for the second if it is not a chart. */
gboolean sfc_site_find(SfcSite *site, SfcSession *session, guint uid, GError **error);
gboolean sfc_site_find_chart(SfcSite *site, SfcSession *session, guint uid, GError **error);

/* Begins a transaction in which the body has the coordinates that it is shown with, and keeps them. */
void sfc_site_begin_free(const SfcSite *site, const char *label);

/* Commits, and returns the uid of `result`. */
guint sfc_site_commit(const SfcSite *site, const SfcElement *result);

/* Sets an SFC_EDIT_ERROR, and returns FALSE. */
gboolean sfc_edit_refuse(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* The uids (guint) as a set. */
GHashTable *sfc_uid_set_new(const GArray *uids);

/* The element that `uid` stands for in the flow: itself, the step of an action, or the source of a link.
 * NULL if it is none of these. */
SfcElement *sfc_site_element(const SfcSite *site, guint uid);

/* A new element, after `after` in the file or else at the end. A step gets a free name, and a transition the
 * guard TRUE. */
SfcElement *sfc_site_add(const SfcSite *site, SfcElementKind kind, const SfcElement *after);

/* The first initial step, or else the first step; or NULL. */
SfcElement *sfc_flow_start(const SfcBody *body);

/* The neighbours (SfcElement) along the flow. */
GPtrArray *sfc_flow_list_above(const SfcBody *body, const SfcElement *element);
GPtrArray *sfc_flow_list_below(const SfcBody *body, const SfcElement *element);

/* What follows `source` up to the next steps, transitions or jumps, with the lines on the way. */
GPtrArray *sfc_flow_list_next(const SfcBody *body, const SfcElement *source);

/* The neighbour if there is exactly one, else NULL. */
SfcElement *sfc_flow_above(const SfcBody *body, const SfcElement *element);
SfcElement *sfc_flow_below(const SfcBody *body, const SfcElement *element);

/* From `element` along the first links, to the nearest step or transition; or NULL. */
SfcElement *sfc_flow_seek(const SfcBody *body, SfcElement *element, gboolean down, gboolean wants_step);

/* FALSE for NULL. */
gboolean sfc_element_is(const SfcElement *element, SfcElementKind kind);

/* Whether what comes next must be a transition, and not a step. */
gboolean sfc_flow_wants_transition(const SfcElement *element);

/* The action blocks (SfcElement) of a step, and the jumps to it. */
GPtrArray *sfc_flow_list_blocks(const SfcBody *body, const SfcElement *step);
GPtrArray *sfc_flow_list_jumps(const SfcBody *body, const SfcElement *step);

/* What followed `from` now follows `to`; what led to `from` now leads to `to`. */
void sfc_flow_hand_exits(SfcBody *body, SfcElement *from, SfcElement *to);
void sfc_flow_hand_entries(SfcBody *body, SfcElement *from, SfcElement *to);

/* Removes the link between two elements, and the pin of a line that it had. */
void sfc_flow_part(SfcBody *body, SfcElement *source, SfcElement *target);

/* The line of this kind just below, or just above, an element; one is put in if there is none. */
SfcElement *sfc_site_line_below(const SfcSite *site, SfcElement *element, SfcElementKind kind);
SfcElement *sfc_site_line_above(const SfcSite *site, SfcElement *element, SfcElementKind kind);

/* Frees an element and its links, and a step's action blocks. Adds the uids of lines that it touched to
 * `lines` (guint). */
void sfc_flow_remove(SfcBody *body, SfcElement *element, GArray *lines);

/* Removes those of `lines` that no longer branch, and merges those that follow one of their own kind. */
void sfc_flow_simplify(SfcBody *body, GArray *lines);
