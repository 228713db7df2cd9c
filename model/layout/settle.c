/* Room is made by pushing everything beyond a cut further down or right. That keeps what is left of what,
 * and so the order of competing transitions. */
#include "model/layout/settle.h"

#include "model/layout/caption.h"
#include "model/layout/chart.h"
#include "model/layout/layout.h"
#include "model/layout/order.h"
#include "model/layout/route.h"
#include "model/layout/space.h"

#include <math.h>

#define GAP 20.0
#define TALLEST_ROOM 2000.0

static gboolean is_placed(const SfcVertex *node)
{
    return node->element->width > 0 || node->element->height > 0;
}

static gboolean is_among(const SfcVertex *node, GHashTable *uids)
{
    const SfcVertex *owner = sfc_vertex_owner(node);
    return g_hash_table_contains(uids, GUINT_TO_POINTER(node->element->base.uid)) ||
           (owner && g_hash_table_contains(uids, GUINT_TO_POINTER(owner->element->base.uid)));
}

static void shift_point(SfcPoint *point, SfcPoint by)
{
    *point = (SfcPoint){point->x + by.x, point->y + by.y};
}

void sfc_shift_nodes(const SfcGraph *graph, GHashTable *uids, SfcPoint by)
{
    SFC_EACH (SfcVertex, node, graph->nodes)
        if (is_among(node, uids))
            shift_point(&node->element->position, by);
    SFC_EACH (SfcWire, wire, graph->wires) {
        GArray *points = wire->link->points;
        int ends = is_among(wire->source, uids) + is_among(wire->target, uids);
        if (ends == 1)
            g_array_set_size(points, 0);
        for (guint i = 0; ends == 2 && i < points->len; i++)
            shift_point(&g_array_index(points, SfcPoint, i), by);
    }
}

/* Moves what begins at or beyond `cut`, along the one axis on which `by` is not 0: everything but `except`,
 * or only the uids in `among` if that is not NULL. */
static void push(const SfcGraph *graph, double cut, SfcPoint by, const SfcVertex *except, GHashTable *among)
{
    g_autoptr(GHashTable) uids = g_hash_table_new(NULL, NULL);
    SFC_EACH (SfcVertex, node, graph->nodes) {
        const SfcElement *element = node->element;
        double at = by.x != 0 ? sfc_element_axis(element) : element->position.y;
        if (at >= cut && is_placed(node) && node != except && !sfc_vertex_owner(node) &&
            (!among || is_among(node, among)))
            g_hash_table_add(uids, GUINT_TO_POINTER(element->base.uid));
    }
    sfc_shift_nodes(graph, uids, by);
}

/* With its action blocks. */
static SfcRect room_of(const SfcVertex *node)
{
    SfcRect room = sfc_flow_room(node->element);
    SFC_EACH (SfcWire, wire, node->right)
        if (sfc_vertex_owner(wire->target) == node && is_placed(wire->target))
            room = sfc_rect_union(room, sfc_element_box(wire->target->element));
    return room;
}

static double next_y(const SfcVertex *above, const SfcElement *element)
{
    double headroom = element->position.y - sfc_flow_room(element).y;
    return sfc_flow_next_y(above->element, sfc_rect_bottom(room_of(above)), headroom);
}

/* Whichever of the two is further right, or else further down, gives way. */
static void separate(const SfcGraph *graph, const SfcVertex *a, SfcRect a_room, const SfcVertex *b,
                     SfcRect b_room)
{
    double a_axis = sfc_element_axis(a->element), b_axis = sfc_element_axis(b->element);
    double a_y = a->element->position.y, b_y = b->element->position.y;
    gboolean side_by_side = fabs(a_axis - b_axis) > 2 * GAP || a_y == b_y;
    if (side_by_side && !sfc_element_is_line(b->element)) {
        double overlap =
            a_axis < b_axis ? sfc_rect_right(a_room) - b_room.x : sfc_rect_right(b_room) - a_room.x;
        push(graph, fmax(a_axis, b_axis), (SfcPoint){sfc_grid_ceil(overlap + GAP), 0},
             a_axis < b_axis ? a : b, NULL);
    } else {
        double overlap = a_y < b_y ? sfc_rect_bottom(a_room) - b_room.y : sfc_rect_bottom(b_room) - a_room.y;
        push(graph, fmax(a_y, b_y), (SfcPoint){0, sfc_grid_ceil(overlap + 4)}, a_y < b_y ? a : b, NULL);
    }
}

static gboolean covers(SfcRect area, const SfcVertex *node)
{
    SFC_EACH (SfcWire, wire, node->right)
        if (sfc_vertex_owner(wire->target) == node &&
            sfc_rect_overlaps(area, sfc_element_box(wire->target->element)))
            return TRUE;
    return sfc_rect_overlaps(area, sfc_element_extent(node->element));
}

/* Makes room where `node` now covers another part of the flow. */
static void clear_around(const SfcGraph *graph, const SfcVertex *node)
{
    const SfcVertex *owner = sfc_vertex_owner(node) ? sfc_vertex_owner(node) : node;
    if (!sfc_element_is_flow(owner->element) || sfc_element_is_line(owner->element))
        return;
    SfcRect own = sfc_element_extent(node->element);
    SFC_EACH (SfcVertex, other, graph->nodes) {
        if (other == owner || !is_placed(other) || !sfc_element_is_flow(other->element) ||
            fabs(other->element->position.y - own.y) > TALLEST_ROOM)
            continue;
        SfcRect theirs =
            sfc_element_is_line(other->element) ? sfc_element_box(other->element) : room_of(other);
        if (!covers(own, other))
            continue;
        separate(graph, owner, own, other, theirs);
        own = sfc_element_extent(node->element);
    }
}

static void resize(const SfcVertex *node, const SfcElement *old)
{
    SfcElement *element = node->element;
    SfcPoint had = sfc_element_natural_size(old), wants = sfc_element_natural_size(element);
    if (had.x == wants.x && had.y == wants.y)
        return;
    double axis = sfc_element_axis(element), right = sfc_rect_right(sfc_element_box(element));
    double level = sfc_element_input_point(element, 0).y, height = element->height;
    sfc_element_fit(element, sfc_element_is_step(element) && old->width != had.x ? old->width : 0);
    if (sfc_element_is_step(element)) {
        element->height = fmax(element->height, height);
        sfc_element_reset_pins(element);
        element->position.x += axis - sfc_element_axis(element);
    } else if (element->kind == SFC_ELEMENT_IN_VARIABLE) {
        element->position.x = right - element->width;
    } else if (element->kind == SFC_ELEMENT_ACTION_BLOCK) {
        element->position.y += level - sfc_element_input_point(element, 0).y;
    }
    sfc_vertex_unroute(node);
}

/* A step that has grown takes the room of its action blocks. */
static void keep_blocks_clear(const SfcGraph *graph, const SfcVertex *step)
{
    SFC_EACH (SfcWire, wire, step->right) {
        SfcElement *block = wire->target->element;
        SfcRect own = sfc_element_extent(step->element);
        if (is_placed(wire->target) && sfc_rect_overlaps(sfc_rect_grow(own, 4), sfc_element_box(block))) {
            block->position.x = sfc_rect_right(own) + GAP;
            sfc_vertex_unroute(wire->target);
            clear_around(graph, wire->target);
        }
    }
}

static void follow_words(const SfcGraph *graph, GHashTable *before)
{
    SFC_EACH (SfcVertex, node, graph->nodes) {
        const SfcElement *old = g_hash_table_lookup(before, GUINT_TO_POINTER(node->element->base.uid));
        if (!old || !is_placed(node))
            continue;
        resize(node, old);
        SfcRect was = sfc_element_extent(old), is = sfc_element_extent(node->element);
        if (sfc_element_is_line(old) || (is.width <= was.width + 0.5 && is.height <= was.height + 0.5))
            continue;
        if (sfc_element_is_step(old))
            keep_blocks_clear(graph, node);
        clear_around(graph, node);
    }
}

static double axis_of(const SfcVertex *node)
{
    return sfc_element_axis((sfc_vertex_owner(node) ? sfc_vertex_owner(node) : node)->element);
}

static gboolean is_in_band(const SfcVertex *node, SfcRect band)
{
    SfcRect extent = sfc_element_extent(node->element);
    return is_placed(node) && extent.y < sfc_rect_bottom(band) && sfc_rect_bottom(extent) > band.y;
}

/* The rightmost axis, within the band, of what hangs from the divergence. */
static double find_last_axis(const SfcVertex *divergence, SfcRect band)
{
    g_autoptr(GPtrArray) reached = g_ptr_array_new();
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    double last = -INFINITY;
    g_ptr_array_add(reached, (gpointer)divergence);
    SFC_EACH (SfcVertex, node, reached) {
        SFC_EACH (SfcWire, wire, node->below) {
            double y = wire->target->element->position.y;
            gboolean inside = y > band.y && y < sfc_rect_bottom(band);
            if (!is_placed(wire->target) || (!inside && node != divergence))
                continue;
            last = fmax(last, axis_of(wire->target));
            if (inside && g_hash_table_add(seen, wire->target))
                g_ptr_array_add(reached, wire->target);
        }
    }
    return last;
}

/* From the divergence to the end of the new branch that starts at `node`. */
static SfcRect band_of_branch(const SfcGraph *graph, const SfcVertex *node, const SfcVertex *divergence)
{
    SfcRect band = {0, divergence->element->position.y - 2, 0, 2.5 * GAP};
    const SfcVertex *end = sfc_vertex_below(node);
    for (guint n = 0; end && !is_placed(end) && n < graph->nodes->len; end = sfc_vertex_below(end), n++)
        band.height += 2.5 * GAP;
    if (end)
        band.height = fmax(band.height, end->element->position.y - band.y);
    return band;
}

/* Opens a column to the right of the divergence's other branches, and returns its axis. */
static double open_column(const SfcGraph *graph, const SfcVertex *node, const SfcVertex *divergence)
{
    SfcRect band = band_of_branch(graph, node, divergence);
    double last = find_last_axis(divergence, band), right = last, next = INFINITY;
    if (last == -INFINITY)
        return axis_of(divergence);
    SFC_EACH (SfcVertex, other, graph->nodes) {
        if (sfc_element_is_line(other->element) || !is_placed(other))
            continue;
        SfcRect extent = sfc_element_extent(other->element);
        const SfcVertex *above = sfc_vertex_above(other), *below = sfc_vertex_below(other);
        gboolean passes = (below && extent.y < band.y && below->element->position.y > band.y) ||
                          (above && extent.y > band.y && above->element->position.y < sfc_rect_bottom(band));
        if (axis_of(other) <= last && is_in_band(other, band))
            right = fmax(right, sfc_rect_right(extent));
        else if (axis_of(other) > last && (passes || is_in_band(other, band)))
            next = fmin(next, extent.x);
    }
    double axis = sfc_grid_ceil(right + 3.5 * GAP), missing = axis + 5 * GAP - next;
    if (missing > 0)
        push(graph, last + 1, (SfcPoint){sfc_grid_ceil(missing), 0}, divergence, NULL);
    return axis;
}

/* The height of an old element, or of the one that a run of new ones hangs from. */
static double top_of_run(const SfcGraph *graph, const SfcVertex *node, GHashTable *before)
{
    for (guint n = 0; !is_among(node, before) && node->above->len && n < graph->nodes->len; n++)
        node = ((SfcWire *)node->above->pdata[0])->source;
    return node->element->position.y;
}

static double axis_beyond_all(const SfcGraph *graph)
{
    double right = 0;
    SFC_EACH (SfcVertex, node, graph->nodes)
        if (is_placed(node))
            right = fmax(right, sfc_rect_right(sfc_element_extent(node->element)));
    return sfc_grid_ceil(right + 4 * GAP);
}

static void put(const SfcVertex *node, double axis, double y)
{
    SfcElement *element = node->element;
    element->position = (SfcPoint){axis - round(element->width / 2), y};
    if (!sfc_element_is_line(element))
        return;
    sfc_line_pin_at(element, NULL, axis);
    SFC_EACH (SfcWire, wire, node->above)
        sfc_line_pin_at(element, wire, axis);
}

static void place_in_flow(const SfcGraph *graph, const SfcVertex *node, GHashTable *before)
{
    SfcElement *element = node->element;
    const SfcVertex *below = sfc_vertex_below(node);
    gboolean has_below = below && is_placed(below);
    double axis = INFINITY, y = -INFINITY, width = 0;
    SFC_EACH (SfcWire, wire, node->above) {
        const SfcVertex *above = wire->source;
        gboolean loops = has_below && top_of_run(graph, above, before) > below->element->position.y;
        if (!is_placed(above) || (loops && sfc_element_is_convergence(element)))
            continue;
        axis = fmin(axis, sfc_element_is_divergence(above->element) ? open_column(graph, node, above)
                                                                    : sfc_element_axis(above->element));
        y = fmax(y, next_y(above, element));
    }
    if (y == -INFINITY) {
        axis = has_below ? sfc_element_axis(below->element) : axis_beyond_all(graph);
        y = has_below ? below->element->position.y - GAP : 2 * GAP;
    }
    SFC_EACH (SfcVertex, other, graph->nodes)
        if (sfc_element_is_step(element) && sfc_element_is_step(other->element) && is_placed(other) &&
            sfc_element_axis(other->element) == axis && other->element->position.y < y)
            width = other->element->width;
    sfc_element_fit(element, width);
    put(node, axis, y);
}

/* `top` is where the new element's predecessor is: what lies above that is the target of a loop. */
static void push_successors(const SfcGraph *graph, const SfcVertex *node, double top, GHashTable *before)
{
    SFC_EACH (SfcWire, wire, node->below) {
        double y = wire->target->element->position.y, wanted = next_y(node, wire->target->element);
        if (is_placed(wire->target) && y >= top && y < wanted)
            push(graph, y, (SfcPoint){0, sfc_grid_ceil(wanted - y)}, node, before);
    }
}

static void place_block(const SfcVertex *node, const SfcVertex *step)
{
    const SfcElement *previous = NULL;
    SFC_EACH (SfcWire, wire, step->right)
        if (is_placed(wire->target))
            previous = wire->target->element;
    sfc_element_fit(node->element, 0);
    sfc_place_action_block(node->element, step->element, previous);
}

static gboolean is_ready(const SfcVertex *node)
{
    SFC_EACH (SfcWire, wire, node->above)
        if (!is_placed(wire->source))
            return FALSE;
    return !sfc_vertex_owner(node) || is_placed(sfc_vertex_owner(node));
}

static void place(const SfcGraph *graph, const SfcVertex *node, GHashTable *before)
{
    if (sfc_vertex_owner(node) && is_placed(sfc_vertex_owner(node))) {
        place_block(node, sfc_vertex_owner(node));
    } else {
        place_in_flow(graph, node, before);
        push_successors(graph, node, fmin(node->element->position.y, top_of_run(graph, node, before)),
                        before);
    }
    sfc_vertex_unroute(node);
}

static void place_new_elements(const SfcGraph *graph, GHashTable *before)
{
    g_autoptr(GPtrArray) open = g_ptr_array_new();
    SFC_EACH (SfcVertex, node, graph->nodes) {
        if (is_placed(node) || node->element->kind == SFC_ELEMENT_DECORATION)
            continue;
        if (g_hash_table_contains(before, GUINT_TO_POINTER(node->element->base.uid)))
            sfc_element_fit(node->element, 0);
        else
            g_ptr_array_add(open, node);
    }
    g_autoptr(GPtrArray) all = g_ptr_array_copy(open, NULL, NULL);
    while (open->len) {
        guint i = 0;
        while (i < open->len && !is_ready(open->pdata[i]))
            i++;
        place(graph, g_ptr_array_steal_index(open, i % open->len), before);
    }
    SFC_EACH (SfcVertex, node, all)
        clear_around(graph, node);
}

/* Pulls the target of a healed wire, and all under it, up over the rows that are empty. */
static void close_gap(const SfcGraph *graph, const SfcWire *wire)
{
    double cut = wire->target->element->position.y, least = next_y(wire->source, wire->target->element);
    SFC_EACH (SfcVertex, node, graph->nodes)
        if (node->element->position.y < cut && !sfc_vertex_owner(node))
            least = fmax(least, next_y(node, wire->target->element));
    if (cut - least >= SFC_GRID)
        push(graph, cut, (SfcPoint){0, sfc_grid_ceil(least - cut)}, NULL, NULL);
}

void sfc_settle_layout(const SfcBody *before, SfcBody *after, gboolean structured)
{
    g_autoptr(SfcGraph) graph = sfc_graph_new(after);
    g_autoptr(GHashTable) old = sfc_body_index(before);
    g_autoptr(GPtrArray) healed = g_ptr_array_new();
    SFC_EACH (SfcWire, wire, graph->wires)
        if (structured && after->elements->len < before->elements->len && wire->flow &&
            wire->link->points->len == 0)
            g_ptr_array_add(healed, wire);

    g_autofree guint *ranks = sfc_order_ranks(graph);
    follow_words(graph, old);
    place_new_elements(graph, old);
    SFC_EACH (SfcWire, wire, healed)
        close_gap(graph, wire);
    if (after->language == SFC_LANGUAGE_SFC)
        sfc_order_enforce(graph, ranks, structured && after->elements->len > before->elements->len);
    sfc_fit_bars(graph);
    sfc_route_wires(graph);
}

void sfc_settle_around_comments(SfcBody *body)
{
    const GPtrArray *all = body->elements;
    g_autoptr(GPtrArray) rest = g_ptr_array_new();
    SFC_EACH (SfcElement, element, all)
        if (element->kind != SFC_ELEMENT_COMMENT)
            g_ptr_array_add(rest, element);
    SfcBody view = *body;
    view.elements = rest;
    sfc_layout_body(&view);
    if (rest->len == all->len)
        return;

    g_autoptr(SfcSpace) space = sfc_space_new(&view, NULL);
    SFC_EACH (SfcElement, comment, all) {
        if (comment->kind != SFC_ELEMENT_COMMENT)
            continue;
        sfc_element_fit(comment, 0);
        SfcRect box = sfc_space_slide(space, sfc_element_box(comment), 1, INFINITY);
        comment->position = (SfcPoint){box.x, box.y};
        sfc_space_add_box(space, box);
    }
}
