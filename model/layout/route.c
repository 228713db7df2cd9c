/* A wire is straight, has one dog-leg, or goes round by a lane; the cheapest of a few candidates wins.
 * The code speaks of wires that run downwards. For those that run to the right, x and y are swapped. */
#include "model/layout/route.h"

#include "model/layout/space.h"

#include <math.h>

#define STUB 10.0
#define LANE_GAP 15.0
#define NEAR_CHOICES 12
#define WIDEST_DETOUR 1500.0

#define COST_CORNER 20.0
#define COST_CROSSING 60.0
#define COST_CLASH 5000.0 /* through an element, or along another wire */

typedef struct {
    SfcSpace *space;
    const SfcWire *wire;
    SfcPoint from, to;
} Router;

typedef struct {
    SfcPoint points[6];
    guint count;
    double cost, penalty;
} Path;

static SfcPoint orient(const Router *router, SfcPoint point)
{
    return router->wire->flow ? point : (SfcPoint){point.y, point.x};
}

static SfcRect orient_rect(const Router *router, SfcRect rect)
{
    return router->wire->flow ? rect : (SfcRect){rect.y, rect.x, rect.height, rect.width};
}

static double penalty_of(const Router *router, SfcRect segment, const SfcObstacle *obstacle)
{
    const SfcWire *wire = router->wire;
    guint source = wire->link->source;
    if (obstacle->kind == SFC_OBSTACLE_ANNEX &&
        (obstacle->owner == source || obstacle->owner == wire->target->element->base.uid))
        return 0;
    if (obstacle->kind != SFC_OBSTACLE_WIRE)
        return COST_CLASH;

    SfcPoint end = orient(router, router->to);
    if (obstacle->owner == source || (obstacle->end.x == end.x && obstacle->end.y == end.y))
        return 0;
    gboolean parallel = (segment.width > segment.height) == (obstacle->box.width > obstacle->box.height);
    return parallel ? COST_CLASH : COST_CROSSING;
}

static double segment_penalty(const Router *router, SfcPoint a, SfcPoint b)
{
    /* Wider than the wire, for clearance; shorter, so that its ends may touch things. */
    SfcRect area = sfc_rect_between(orient(router, a), orient(router, b)), segment = area;
    if (area.width + area.height <= 2)
        return 0;
    if (area.width > area.height)
        area = (SfcRect){area.x + 1, area.y - 3, area.width - 2, 6};
    else
        area = (SfcRect){area.x - 3, area.y + 1, 6, area.height - 2};

    double penalty = 0;
    const GPtrArray *found = sfc_space_query(router->space, area);
    SFC_EACH (SfcObstacle, obstacle, found)
        penalty += penalty_of(router, segment, obstacle);
    return penalty;
}

static void consider(const Router *router, Path *best, Path path)
{
    for (guint i = 1; i < path.count; i++) {
        SfcPoint a = path.points[i - 1], b = path.points[i];
        path.penalty += segment_penalty(router, a, b);
        path.cost += fabs(a.x - b.x) + fabs(a.y - b.y) + COST_CORNER;
    }
    path.cost += path.penalty;
    if (best->count == 0 || path.cost < best->cost)
        *best = path;
}

static void try_direct(const Router *router, Path *best)
{
    SfcPoint from = router->from, to = router->to;
    if (to.y < from.y)
        return;
    if (fabs(from.x - to.x) < 1) {
        consider(router, best, (Path){{from, to}, 2});
        return;
    }
    double half = round((to.y - from.y) / 2);
    gboolean forks = router->wire->flow && router->wire->source->below->len > 1;
    for (int i = 0; i < NEAR_CHOICES && (i == 0 || best->penalty > 0); i++) {
        /* From the ends inwards, so that wires that share a pin also share their corner. */
        double inset = fmin(half, LANE_GAP + (i >> 1) * STUB);
        double y = (i & 1) == forks ? to.y - inset : from.y + inset;
        consider(router, best, (Path){{from, {from.x, y}, {to.x, y}, to}, 4});
    }
}

/* The level at which to cross between a pin and a lane, `direction` being the way out of the pin. */
static double find_level(const Router *router, SfcPoint pin, double lane, double direction)
{
    Path best = {0};
    for (int i = 1; i <= NEAR_CHOICES && (i == 1 || best.penalty >= COST_CLASH); i++) {
        double y = pin.y + direction * STUB * (i <= 4 ? i : (i - 2) * (i - 2));
        consider(router, &best, (Path){{pin, {pin.x, y}, {lane, y}}, 3});
    }
    return best.points[1].y;
}

static void try_lane(const Router *router, Path *best, double lane)
{
    SfcPoint from = router->from, to = router->to;
    double out = find_level(router, from, lane, 1), in = find_level(router, to, lane, -1);
    consider(router, best, (Path){{from, {from.x, out}, {lane, out}, {lane, in}, {to.x, in}, to}, 6});
}

static int compare_doubles(gconstpointer a, gconstpointer b)
{
    double x = *(const double *)a, y = *(const double *)b;
    return (x > y) - (x < y);
}

/* The lanes just outside each obstacle between the ends, as distances from the start towards `side`. */
static GArray *list_lanes(const Router *router, double side)
{
    SfcRect between = sfc_rect_grow(sfc_rect_between(router->from, router->to), 2 * STUB);
    SfcRect area = {between.x - WIDEST_DETOUR, between.y, between.width + 2 * WIDEST_DETOUR, between.height};
    const GPtrArray *found = sfc_space_query(router->space, orient_rect(router, area));
    GArray *lanes = g_array_new(FALSE, FALSE, sizeof(double));
    SFC_EACH (SfcObstacle, obstacle, found) {
        SfcRect box = orient_rect(router, obstacle->box);
        double edge = side < 0 ? box.x : sfc_rect_right(box);
        double distance = sfc_grid_ceil(side * (edge - router->from.x) + LANE_GAP);
        if (distance > 0)
            g_array_append_val(lanes, distance);
    }
    g_array_sort(lanes, compare_doubles);
    return lanes;
}

static void try_lanes(const Router *router, Path *best, double side)
{
    g_autoptr(GArray) lanes = list_lanes(router, side);
    double previous = 0;
    for (guint i = 0, tried = 0; i < lanes->len; i++) {
        double distance = g_array_index(lanes, double, i);
        if (distance == previous || (tried >= NEAR_CHOICES && i + 1 < lanes->len))
            continue;
        try_lane(router, best, router->from.x + side * distance);
        previous = distance;
        tried++;
    }
}

static void route(SfcSpace *space, const SfcWire *wire)
{
    Router router = {space, wire};
    router.from = orient(&router, sfc_wire_start(wire));
    router.to = orient(&router, sfc_wire_end(wire));

    Path best = {0};
    try_direct(&router, &best);
    if (best.count == 0 || best.penalty >= COST_CLASH) {
        try_lane(&router, &best, round((router.from.x + router.to.x) / 2));
        try_lanes(&router, &best, -1);
        try_lanes(&router, &best, 1);
    }
    for (guint i = best.count; i-- > 0;) {
        SfcPoint point = orient(&router, best.points[i]);
        g_array_append_val(wire->link->points, point);
    }
    sfc_space_add_link(space, wire->link);
}

static SfcRect span_of(const SfcWire *wire)
{
    return sfc_rect_between(sfc_wire_start(wire), sfc_wire_end(wire));
}

static double length_of(const SfcWire *wire)
{
    SfcRect span = span_of(wire);
    return span.width == 0 || span.height == 0 ? 0 : span.width + span.height;
}

static int compare_lengths(gconstpointer a, gconstpointer b)
{
    double x = length_of(*(SfcWire *const *)a), y = length_of(*(SfcWire *const *)b);
    return compare_doubles(&x, &y);
}

static gboolean runs_back(const SfcWire *wire)
{
    SfcPoint start = sfc_wire_start(wire), end = sfc_wire_end(wire);
    return wire->flow ? end.y < start.y : end.x < start.x;
}

void sfc_route_wires(SfcGraph *graph)
{
    g_autoptr(GPtrArray) open = g_ptr_array_new();
    SFC_EACH (SfcWire, wire, graph->wires)
        if (wire->link->points->len == 0)
            g_ptr_array_add(open, wire);
    if (open->len == 0)
        return;

    /* Those with the least choice go first, and loops nest from the inside out. */
    g_ptr_array_sort(open, compare_lengths);
    SfcRect near = span_of(open->pdata[0]);
    SFC_EACH (SfcWire, wire, open)
        near = sfc_rect_union(near, span_of(wire));
    near = sfc_rect_grow(near, WIDEST_DETOUR);
    g_autoptr(SfcSpace) space = sfc_space_new(graph->body, &near);
    for (int back = 0; back <= 1; back++) {
        SFC_EACH (SfcWire, wire, open)
            if (runs_back(wire) == back)
                route(space, wire);
    }
}
