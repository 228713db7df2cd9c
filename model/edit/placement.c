#include "model/edit/placement.h"

#include "model/edit/splice.h"
#include "model/layout/caption.h"
#include "model/layout/layout.h"
#include "model/layout/notes.h"
#include "model/layout/order.h"

#include <glib/gi18n.h>
#include <math.h>

guint sfc_edit_place(SfcSession *session, guint body, SfcElementKind kind, SfcPoint at, GError **error)
{
    SfcSite site;
    if (!(kind == SFC_ELEMENT_COMMENT ? sfc_site_find : sfc_site_find_chart)(&site, session, body, error))
        return 0;
    sfc_site_begin_free(&site, _("Place Element"));
    gboolean first = !sfc_flow_start(site.body);
    SfcElement *element = sfc_site_add(&site, kind, NULL);
    element->initial = first && kind == SFC_ELEMENT_STEP;
    sfc_element_fit(element, 0);
    element->position = (SfcPoint){at.x - round(element->width / 2), at.y};
    return sfc_site_commit(&site, element);
}

/* A note gets a position of its own once it is moved by itself. */
static void move_notes(const SfcSite *site, GHashTable *uids, SfcPoint by)
{
    g_autoptr(GPtrArray) notes = sfc_notes_list(site->pou, site->body);
    SfcBody *drawn = sfc_object_copy(site->body);
    sfc_layout_complete(drawn);
    sfc_notes_place(notes, drawn);
    sfc_object_free(drawn);
    SFC_EACH (SfcNote, note, notes) {
        gboolean chosen = g_hash_table_contains(uids, GUINT_TO_POINTER(note->uid));
        if (g_hash_table_contains(uids, GUINT_TO_POINTER(note->step)) ? !note->placed : !chosen)
            continue;
        SFC_EACH (SfcSentence, sentence, site->pou->sentences) {
            if (sentence->base.uid == note->uid) {
                sentence->has_position = TRUE;
                sentence->position = (SfcPoint){note->box.x + by.x, note->box.y + by.y};
            }
        }
    }
}

gboolean sfc_edit_move(SfcSession *session, guint body, const GArray *uids, SfcPoint by, GError **error)
{
    SfcSite site;
    if (!sfc_site_find(&site, session, body, error))
        return FALSE;
    g_autoptr(GHashTable) set = sfc_uid_set_new(uids);
    gboolean moves_elements = FALSE;
    SFC_EACH (SfcElement, element, site.body->elements)
        moves_elements |= g_hash_table_contains(set, GUINT_TO_POINTER(element->base.uid));

    sfc_session_begin(session, _("Move"));
    sfc_session_keep_places(session);
    if (site.pou->sentences->len)
        move_notes(&site, set, by);
    if (moves_elements) {
        sfc_layout_complete(site.body);
        g_autoptr(SfcGraph) graph = sfc_graph_new(site.body);
        sfc_layout_move(graph, set, by);
        if (site.body->text_order)
            sfc_order_adopt_drawing(site.body);
    }
    sfc_session_commit(session);
    return TRUE;
}

gboolean sfc_edit_tidy(SfcSession *session, guint body, GError **error)
{
    SfcSite site;
    if (!sfc_site_find(&site, session, body, error))
        return FALSE;
    sfc_session_begin(session, _("Tidy Up"));
    sfc_session_keep_places(session);
    sfc_layout_body(site.body);
    g_autoptr(GPtrArray) notes = sfc_notes_list(site.pou, site.body);
    SFC_EACH (SfcNote, note, notes) {
        SFC_EACH (SfcSentence, sentence, site.pou->sentences)
            sentence->has_position &= sentence->base.uid != note->uid;
    }
    sfc_session_commit(session);
    return TRUE;
}

static gboolean is_empty(GPtrArray *list)
{
    gboolean empty = list->len == 0;
    g_ptr_array_unref(list);
    return empty;
}

/* A second exit of a step is a choice, and of a transition a fork; entries are the other way about. */
static void join_flow(const SfcSite *site, SfcElement *source, SfcElement *target)
{
    gboolean to_transition = sfc_flow_wants_transition(source);
    if (!sfc_element_is_divergence(source) && !is_empty(sfc_flow_list_below(site->body, source)))
        source = sfc_site_line_below(site, source,
                                     to_transition ? SFC_ELEMENT_SELECTION_DIVERGENCE
                                                   : SFC_ELEMENT_SIMULTANEOUS_DIVERGENCE);
    if (!sfc_element_is_convergence(target) && !is_empty(sfc_flow_list_above(site->body, target)))
        target = sfc_site_line_above(site, target,
                                     to_transition ? SFC_ELEMENT_SIMULTANEOUS_CONVERGENCE
                                                   : SFC_ELEMENT_SELECTION_CONVERGENCE);
    sfc_element_connect(source, target);
}

static gboolean follows_step(const SfcElement *element)
{
    return element->kind == SFC_ELEMENT_TRANSITION || element->kind == SFC_ELEMENT_SELECTION_DIVERGENCE ||
           element->kind == SFC_ELEMENT_SIMULTANEOUS_CONVERGENCE;
}

static gboolean connect_flow(const SfcSite *site, SfcElement *source, SfcElement *target, GError **error)
{
    gboolean from_step = sfc_flow_wants_transition(source);
    g_autoptr(GPtrArray) next = sfc_flow_list_next(site->body, source);
    if (source->kind == SFC_ELEMENT_JUMP)
        return sfc_edit_refuse(error, _("Nothing follows a jump"));
    if (!from_step && follows_step(target))
        return sfc_edit_refuse(error, _("A transition must lead to a step"));
    if (g_ptr_array_find(next, target, NULL) || (source == target && sfc_element_is_line(source)))
        return sfc_edit_refuse(error, _("These are already linked"));
    if (from_step && !follows_step(target)) {
        SfcElement *transition = sfc_site_add(site, SFC_ELEMENT_TRANSITION, NULL);
        join_flow(site, source, transition);
        source = transition;
    }
    join_flow(site, source, target);
    return TRUE;
}

static gboolean connect_signal(const SfcSite *site, SfcElement *source, guint output, SfcElement *target,
                               guint input, GError **error)
{
    gboolean to_block = target->kind == SFC_ELEMENT_ACTION_BLOCK,
             to_guard = target->kind == SFC_ELEMENT_TRANSITION;
    SfcPin *pin = sfc_element_input(target, to_guard ? SFC_PIN_CONDITION : input);
    const SfcPin *from = sfc_element_output(source, output);
    if (to_block ? source->kind != SFC_ELEMENT_STEP
                 : sfc_element_is_flow(source) || (sfc_element_is_flow(target) && !to_guard))
        return sfc_edit_refuse(error, _("These two cannot be linked"));
    if (!pin || (!from && source->kind != SFC_ELEMENT_LEFT_RAIL))
        return sfc_edit_refuse(error, _("A link goes from an output to an input"));

    /* Only in a ladder do several wires meet at a pin. */
    gboolean ladder = site->body->language == SFC_LANGUAGE_LD && target->kind != SFC_ELEMENT_BLOCK;
    for (guint i = pin->links->len; i-- > 0;)
        if (!ladder || ((SfcLink *)pin->links->pdata[i])->source == source->base.uid)
            g_ptr_array_remove_index(pin->links, i);
    SfcLink *link = sfc_pin_connect(pin, source);
    if (source->kind == SFC_ELEMENT_BLOCK && from)
        sfc_set_string(&link->source_pin, from->name);
    sfc_text_set(&pin->expression, "");
    if (to_guard) {
        target->condition = SFC_CONDITION_WIRED;
        sfc_text_set(&target->text, "");
        g_clear_pointer(&target->body, sfc_object_free);
    }
    return TRUE;
}

static gboolean link_ports(const SfcSite *site, SfcLinkEnd from, SfcLinkEnd to, GError **error)
{
    SfcElement *source = sfc_body_find(site->body, from.element),
               *target = sfc_body_find(site->body, to.element);
    if (!source || !target)
        return sfc_edit_refuse(error, _("These two cannot be linked"));
    if (sfc_element_is_flow(source) && sfc_element_is_flow(target))
        return connect_flow(site, source, target, error);
    return connect_signal(site, source, from.pin, target, to.pin, error);
}

static void cut_link(const SfcSite *site, guint link, GArray *lines)
{
    g_autoptr(SfcGraph) graph = sfc_graph_new(site->body);
    const SfcWire *wire = sfc_graph_wire(graph, link);
    if (!wire)
        return;
    g_array_append_val(lines, wire->source->element->base.uid);
    g_array_append_val(lines, wire->target->element->base.uid);
    if (wire->flow)
        sfc_flow_part(site->body, wire->source->element, wire->target->element);
    else
        g_ptr_array_remove(sfc_element_input(wire->target->element, wire->pin)->links, wire->link);
}

gboolean sfc_edit_reconnect(SfcSession *session, guint link, SfcLinkEnd source, SfcLinkEnd target,
                            GError **error)
{
    SfcSite site;
    if (!sfc_site_find(&site, session, source.element, error))
        return FALSE;
    g_autoptr(GArray) lines = g_array_new(FALSE, FALSE, sizeof(guint));
    sfc_site_begin_free(&site, link ? _("Reconnect") : _("Connect"));
    cut_link(&site, link, lines);
    if (!link_ports(&site, source, target, error)) {
        sfc_session_abort(session);
        return FALSE;
    }
    sfc_flow_simplify(site.body, lines);
    if (site.body->text_order)
        sfc_order_adopt_drawing(site.body);
    sfc_session_commit(session);
    return TRUE;
}

gboolean sfc_edit_connect(SfcSession *session, SfcLinkEnd source, SfcLinkEnd target, GError **error)
{
    return sfc_edit_reconnect(session, 0, source, target, error);
}
