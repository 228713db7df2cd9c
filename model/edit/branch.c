#include "model/edit/branch.h"

#include "model/edit/sequence.h"
#include "model/layout/layout.h"
#include "model/layout/order.h"

#include <glib/gi18n.h>

/* The nodes that the flow reaches from `from`, nearest first, without going on from `stop`. */
static GPtrArray *list_reached(const SfcVertex *from, const SfcVertex *stop)
{
    GPtrArray *reached = g_ptr_array_new();
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    g_ptr_array_add(reached, (gpointer)from);
    g_hash_table_add(seen, (gpointer)from);
    SFC_EACH (SfcVertex, node, reached) {
        SFC_EACH (SfcWire, wire, node->below)
            if (node != stop && g_hash_table_add(seen, wire->target))
                g_ptr_array_add(reached, wire->target);
    }
    return reached;
}

/* Where two or more branches of a divergence first meet again; or NULL. */
static SfcElement *find_meeting(SfcBody *body, const SfcElement *divergence, SfcElementKind kind)
{
    g_autoptr(SfcGraph) graph = sfc_graph_new(body);
    const SfcVertex *top = sfc_graph_node(graph, divergence->base.uid);
    g_autofree guint *visits = g_new0(guint, graph->nodes->len);
    SFC_EACH (SfcWire, wire, top->below) {
        g_autoptr(GPtrArray) reached = list_reached(wire->target, top);
        SFC_EACH (SfcVertex, node, reached)
            visits[node->index]++;
    }
    g_autoptr(GPtrArray) all = list_reached(top, NULL);
    SfcElement *meeting = NULL;
    for (guint i = 1, most = 1; i < all->len; i++) {
        const SfcVertex *node = all->pdata[i];
        if (visits[node->index] > most) {
            most = visits[node->index];
            meeting = node->element;
        }
    }
    return sfc_element_is(meeting, kind) ? meeting : NULL;
}

/* Whether the flow enters only at `first` and leaves only at `last`. Jumps, and the token that an initial
 * step starts with, count only with `strictly`. */
static gboolean is_run(SfcBody *body, const SfcElement *first, const SfcElement *last, gboolean strictly)
{
    g_autoptr(SfcGraph) graph = sfc_graph_new(body);
    const SfcVertex *top = sfc_graph_node(graph, first->base.uid),
                    *end = sfc_graph_node(graph, last->base.uid);
    g_autoptr(GPtrArray) inside = list_reached(top, end);
    g_autofree gboolean *is_inside = g_new0(gboolean, graph->nodes->len);
    g_autoptr(GHashTable) names = g_hash_table_new(sfc_name_hash, sfc_name_equal);
    SFC_EACH (SfcVertex, node, inside) {
        is_inside[node->index] = TRUE;
        if (sfc_element_is_step(node->element))
            g_hash_table_add(names, node->element->name);
    }
    SFC_EACH (SfcWire, wire, graph->wires)
        if (wire->flow && is_inside[wire->target->index] && wire->target != top &&
            !is_inside[wire->source->index])
            return FALSE;
    SFC_EACH (SfcVertex, node, graph->nodes) {
        gboolean crosses = node->element->kind == SFC_ELEMENT_JUMP &&
                           is_inside[node_index] != g_hash_table_contains(names, node->element->name);
        if (strictly && (crosses || (is_inside[node_index] && node->element->initial)))
            return FALSE;
    }
    return is_inside[end->index];
}

static gboolean refuse_run(SfcSession *session, GError **error)
{
    sfc_session_abort(session);
    return sfc_edit_refuse(error,
                           _("A branch needs a run of one sequence, which nothing else enters or leaves"));
}

/* Ends the new branch `added` where the one through `last` ends. */
static void rejoin(const SfcSite *site, SfcElement *last, SfcElement *added, SfcElementKind kind)
{
    SfcElement *next = sfc_flow_below(site->body, last);
    if (sfc_element_is(next, SFC_ELEMENT_JUMP)) {
        SfcElement *jump = sfc_site_add(site, SFC_ELEMENT_JUMP, added);
        sfc_set_string(&jump->name, next->name);
        sfc_element_connect(added, jump);
    } else {
        sfc_element_connect(added, sfc_site_line_below(site, last, kind));
    }
}

/* Joins `added` to the end of the divergence that `first` already hangs from, if that has one. */
static void close_branch(const SfcSite *site, SfcElement *divergence, SfcElement *first, SfcElement *last,
                         SfcElement *added, SfcElementKind kind)
{
    SfcElement *meeting = first == last ? find_meeting(site->body, divergence, kind) : NULL;
    sfc_element_connect(divergence, added);
    if (meeting)
        sfc_element_connect(added, meeting);
    else
        rejoin(site, last, added, kind);
}

static SfcElement *find_end(const SfcSite *site, guint uid)
{
    SfcElement *element = sfc_site_element(site, uid);
    return element && element->kind != SFC_ELEMENT_JUMP ? element : sfc_site_anchor(site, uid);
}

guint sfc_edit_insert_alternative(SfcSession *session, guint first_uid, guint last_uid, GError **error)
{
    SfcSite site;
    if (!sfc_site_find_chart(&site, session, first_uid, error))
        return 0;
    SfcElement *first = sfc_flow_seek(site.body, find_end(&site, first_uid), TRUE, FALSE);
    SfcElement *last =
        first_uid == last_uid ? first : sfc_flow_seek(site.body, find_end(&site, last_uid), FALSE, FALSE);
    SfcElement *source = first ? sfc_flow_above(site.body, first) : NULL;
    if (!last || !source || !sfc_flow_wants_transition(source))
        return sfc_edit_refuse(error, _("Select a transition that follows a step"));

    sfc_session_begin(session, _("Insert Alternative Branch"));
    if (!is_run(site.body, first, last, FALSE))
        return refuse_run(session, error);
    SfcElement *divergence = sfc_site_line_below(&site, source, SFC_ELEMENT_SELECTION_DIVERGENCE);
    SfcElement *added = sfc_site_add(&site, SFC_ELEMENT_TRANSITION, NULL);
    close_branch(&site, divergence, first, last, added, SFC_ELEMENT_SELECTION_CONVERGENCE);
    return sfc_site_commit(&site, added);
}

/* A step that can gain its token without its neighbour would leave the join waiting for ever. */
static gboolean can_have_twin(SfcBody *body, SfcElement *step)
{
    SfcElement *above = sfc_flow_above(body, step);
    return above && !sfc_flow_wants_transition(above) && is_run(body, step, step, TRUE);
}

guint sfc_edit_insert_simultaneous(SfcSession *session, guint first_uid, guint last_uid, GError **error)
{
    SfcSite site;
    if (!sfc_site_find_chart(&site, session, first_uid, error))
        return 0;
    gboolean single = first_uid == last_uid;
    SfcElement *at = find_end(&site, first_uid);
    if (!at)
        return sfc_edit_refuse(error, _("Select a step or a transition first"));
    SfcElement *first = sfc_flow_seek(site.body, at, TRUE, TRUE);
    SfcElement *last = single ? first : sfc_flow_seek(site.body, find_end(&site, last_uid), FALSE, TRUE);

    sfc_session_begin(session, _("Insert Simultaneous Branch"));
    if (single && (!first || !can_have_twin(site.body, first))) {
        at = sfc_site_anchor(&site, at->base.uid);
        first = last = at ? sfc_site_insert_step(&site, at) : NULL;
    }
    SfcElement *source = first ? sfc_flow_above(site.body, first) : NULL;
    if (!last || !source || sfc_flow_wants_transition(source) || !is_run(site.body, first, last, TRUE))
        return refuse_run(session, error);
    SfcElement *divergence = sfc_site_line_below(&site, source, SFC_ELEMENT_SIMULTANEOUS_DIVERGENCE);
    SfcElement *added = sfc_site_add(&site, SFC_ELEMENT_STEP, NULL);
    close_branch(&site, divergence, first, last, added, SFC_ELEMENT_SIMULTANEOUS_CONVERGENCE);
    return sfc_site_commit(&site, added);
}

/* The first wire of the innermost branch that holds `node`; or NULL. */
static SfcWire *find_branch(const SfcGraph *graph, const SfcVertex *node)
{
    guint depth = 0;
    for (guint n = 0; node && node->above->len && n < graph->nodes->len; n++) {
        SfcWire *wire = node->above->pdata[0];
        depth += node->above->len > 1;
        if (wire->source->below->len > 1 && depth-- == 0)
            return wire;
        node = wire->source;
    }
    return NULL;
}

static SfcVertex *find_neighbour(const SfcWire *branch, const guint *ranks, int direction)
{
    SfcVertex *nearest = NULL;
    gint64 least = G_MAXINT64;
    SFC_EACH (SfcWire, wire, branch->source->below) {
        gint64 distance = direction * ((gint64)ranks[wire->target->index] - ranks[branch->target->index]);
        if (distance > 0 && distance < least) {
            least = distance;
            nearest = wire->target;
        }
    }
    return nearest;
}

gboolean sfc_edit_shift_branch(SfcSession *session, guint at, int direction, GError **error)
{
    SfcSite site;
    if (!sfc_site_find_chart(&site, session, at, error))
        return FALSE;
    g_autoptr(SfcGraph) graph = sfc_graph_new(site.body);
    g_autofree guint *ranks = sfc_order_ranks(graph);
    const SfcElement *element = sfc_site_element(&site, at);
    const SfcWire *branch = element ? find_branch(graph, sfc_graph_node(graph, element->base.uid)) : NULL;
    if (!branch)
        return sfc_edit_refuse(error, _("Select an element in a branch first"));
    const SfcVertex *neighbour = find_neighbour(branch, ranks, direction);
    if (!neighbour)
        return sfc_edit_refuse(error, _("There is no branch on that side"));

    /* A line shares its rank with the element below it, so swap values and not entries. */
    guint one = ranks[branch->target->index], other = ranks[neighbour->index];
    for (guint i = 0; i < graph->nodes->len; i++)
        ranks[i] = ranks[i] == one ? other : ranks[i] == other ? one : ranks[i];
    sfc_session_begin(session, _("Move Branch"));
    sfc_session_keep_places(session);
    sfc_layout_body_ranked(site.body, ranks);
    if (site.body->text_order)
        sfc_order_adopt_drawing(site.body);
    sfc_session_commit(session);
    return TRUE;
}
