/* Charts are tall, so obstacles are filed under the horizontal bands that they cross. */
#include "model/layout/space.h"

#include "model/layout/caption.h"

#include <math.h>

#define BAND_HEIGHT 128.0
#define BANDS 1024 /* further ones wrap around */

typedef struct {
    SfcObstacle obstacle;
    guint query; /* the last that met it */
} Entry;

struct SfcSpace {
    GPtrArray *entries, *found;
    GPtrArray *bands[BANDS];
    guint query;
};

static guint count_bands(SfcRect box, guint *first)
{
    double top = floor(box.y / BAND_HEIGHT), count = floor(sfc_rect_bottom(box) / BAND_HEIGHT) - top + 1;
    double wrapped = top - floor(top / BANDS) * BANDS;
    *first = wrapped >= 0 && wrapped < BANDS ? (guint)wrapped : 0;
    return count >= 1 && count < BANDS ? (guint)count : BANDS;
}

static void add(SfcSpace *space, SfcObstacle obstacle)
{
    Entry *entry = g_new(Entry, 1);
    *entry = (Entry){obstacle, 0};
    g_ptr_array_add(space->entries, entry);
    guint first, count = count_bands(obstacle.box, &first);
    for (guint i = 0; i < count; i++) {
        GPtrArray **band = &space->bands[(first + i) % BANDS];
        if (!*band)
            *band = g_ptr_array_new();
        g_ptr_array_add(*band, entry);
    }
}

void sfc_space_add_box(SfcSpace *space, SfcRect box)
{
    add(space, (SfcObstacle){box, SFC_OBSTACLE_BOX});
}

void sfc_space_add_link(SfcSpace *space, const SfcLink *link)
{
    const SfcPoint *points = (const SfcPoint *)link->points->data;
    for (guint i = 1; i < link->points->len; i++)
        add(space, (SfcObstacle){sfc_rect_between(points[i - 1], points[i]), SFC_OBSTACLE_WIRE, link->source,
                                 points[0]});
}

static void add_element(SfcSpace *space, const SfcElement *element)
{
    SfcRect box = sfc_element_box(element);
    sfc_space_add_box(space, box);
    SfcCaption captions[] = {sfc_caption_of(element), sfc_caption_aside(element)};
    for (guint i = 0; i < G_N_ELEMENTS(captions); i++) {
        if (captions[i].text)
            sfc_space_add_box(space, captions[i].box);
        sfc_caption_clear(&captions[i]);
    }
    if (!sfc_element_is_step(element) && element->kind != SFC_ELEMENT_BLOCK)
        return;
    SfcRect extent = sfc_element_extent(element);
    if (extent.width > box.width)
        add(space, (SfcObstacle){extent, SFC_OBSTACLE_ANNEX, element->base.uid});
}

static gboolean is_near(SfcRect area, const SfcElement *element)
{
    return sfc_rect_overlaps(area, sfc_rect_grow(sfc_element_box(element), 1));
}

static gboolean passes_near(SfcRect area, const SfcLink *link)
{
    const SfcPoint *points = (const SfcPoint *)link->points->data;
    for (guint i = 1; i < link->points->len; i++)
        if (sfc_rect_overlaps(area, sfc_rect_between(points[i - 1], points[i])))
            return TRUE;
    return FALSE;
}

SfcSpace *sfc_space_new(const SfcBody *body, const SfcRect *near)
{
    SfcSpace *space = g_new0(SfcSpace, 1);
    space->entries = g_ptr_array_new_with_free_func(g_free);
    space->found = g_ptr_array_new();
    SFC_EACH (SfcElement, element, body->elements) {
        SFC_EACH (SfcPin, pin, element->inputs) {
            SFC_EACH (SfcLink, link, pin->links)
                if (!near || passes_near(*near, link))
                    sfc_space_add_link(space, link);
        }
        if (element->kind == SFC_ELEMENT_DECORATION || (near && !is_near(*near, element)))
            continue;
        add_element(space, element);
    }
    return space;
}

void sfc_space_free(SfcSpace *space)
{
    for (guint i = 0; i < BANDS; i++)
        g_clear_pointer(&space->bands[i], g_ptr_array_unref);
    g_ptr_array_unref(space->entries);
    g_ptr_array_unref(space->found);
    g_free(space);
}

const GPtrArray *sfc_space_query(SfcSpace *space, SfcRect area)
{
    g_ptr_array_set_size(space->found, 0);
    space->query++;
    guint first, count = count_bands(area, &first);
    for (guint i = 0; i < count; i++) {
        const GPtrArray *band = space->bands[(first + i) % BANDS];
        if (!band)
            continue;
        SFC_EACH (Entry, entry, band) {
            if (entry->query != space->query && sfc_rect_overlaps(area, entry->obstacle.box))
                g_ptr_array_add(space->found, &entry->obstacle);
            entry->query = space->query;
        }
    }
    return space->found;
}

SfcRect sfc_space_slide(SfcSpace *space, SfcRect box, int direction, double limit)
{
    for (double start = box.x;;) {
        const GPtrArray *found = sfc_space_query(space, sfc_rect_grow(box, SFC_GRID / 2));
        if (found->len == 0 || fabs(box.x - start) > limit)
            return box;
        SFC_EACH (SfcObstacle, obstacle, found) {
            if (direction > 0)
                box.x = fmax(box.x, sfc_grid_ceil(sfc_rect_right(obstacle->box) + 2 * SFC_GRID));
            else
                box.x = fmin(box.x, -sfc_grid_ceil(box.width + 2 * SFC_GRID - obstacle->box.x));
        }
    }
}

SfcRect sfc_space_sink(SfcSpace *space, SfcRect box)
{
    for (const GPtrArray *found; (found = sfc_space_query(space, sfc_rect_grow(box, SFC_GRID - 1)))->len;) {
        SFC_EACH (SfcObstacle, obstacle, found)
            box.y = fmax(box.y, ceil(sfc_rect_bottom(obstacle->box)) + SFC_GRID);
    }
    return box;
}
