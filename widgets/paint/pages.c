#include "widgets/paint/export.h"

#include "widgets/paint/painter.h"

#include <glib/gi18n.h>
#include <math.h>

#define CAPTION_HEIGHT 24.0
#define BORDER 18.0
#define LARGEST_SCALE 0.75 /* text of 9 points */
#define COLUMN_SCALE 0.6
#define SMALLEST_SCALE 0.5 /* text of 6 points */
#define UNCUT_SCALE 0.4    /* 4.8 points, where that saves cutting in one direction */
#define MAX_STRIPS 2000

typedef struct {
    SfcRect area; /* of the scene */
    guint row, column;
} Tile;

typedef struct {
    double from, to;
} Strip;

struct SfcPages {
    SfcScene *scene;
    char *title;
    double width, scale;
    GArray *tiles; /* Tile, one for each page */
};

static char *dup_title(const SfcPou *pou, const SfcBody *body)
{
    const SfcObject *owner = sfc_object_find_owner(pou, body->base.uid);
    const char *name = NULL;
    if (owner && owner->type == SFC_OBJECT_ROUTINE)
        name = ((const SfcRoutine *)owner)->name;
    else if (owner && owner->type == SFC_OBJECT_ELEMENT)
        name = ((const SfcElement *)owner)->name;
    return name && *name ? g_strconcat(pou->name, ".", name, NULL) : g_strdup(pou->name);
}

static SfcRect turn(SfcRect rect, gboolean across)
{
    return across ? (SfcRect){rect.y, rect.x, rect.height, rect.width} : rect;
}

/* The place in the last third before `limit` at which a cut meets the fewest figures. */
static double find_cut(const SfcScene *scene, double from, double limit, gboolean across)
{
    int count = (int)fmin(1000, (limit - from) / 3 / 2) + 1;
    g_autofree guint *met = g_new0(guint, count);
    SFC_EACH_FIGURE (figure, scene) {
        SfcRect box = turn(sfc_rect_grow(figure->extent, 4), across);
        if (figure->kind == SFC_FIGURE_WIRE || sfc_rect_bottom(box) < from || box.y > limit)
            continue;
        for (int i = 0; i < count; i++)
            met[i] += limit - 2 * i > box.y && limit - 2 * i < sfc_rect_bottom(box);
    }
    int best = 0;
    for (int i = 0; i < count; i++)
        best = met[i] < met[best] ? i : best;
    return limit - 2 * best;
}

/* The next strip starts before whatever the cut goes through, so that this is whole on some page. */
static double find_next_start(const SfcScene *scene, double from, double cut, gboolean across)
{
    double start = cut;
    SFC_EACH_FIGURE (figure, scene) {
        SfcRect box = turn(sfc_rect_grow(figure->extent, 2), across);
        if (figure->n_labels && box.y > from + (cut - from) / 3 && sfc_rect_bottom(box) > cut)
            start = fmin(start, box.y);
    }
    return start;
}

/* Strips (Strip) no longer than `size`. */
static GArray *list_strips(const SfcScene *scene, SfcRect bounds, double size, gboolean across)
{
    GArray *strips = g_array_new(FALSE, FALSE, sizeof(Strip));
    double at = turn(bounds, across).y, end = sfc_rect_bottom(turn(bounds, across));
    for (gboolean last = FALSE; !last;) {
        last = end - at <= size + 0.5 || strips->len >= MAX_STRIPS;
        Strip strip = {at, last ? end : find_cut(scene, at, at + size, across)};
        g_array_append_val(strips, strip);
        at = find_next_start(scene, at, strip.to, across);
    }
    return strips;
}

static gboolean shows_anything(const SfcScene *scene, SfcRect tile)
{
    SFC_EACH_FIGURE (figure, scene) {
        if (sfc_rect_overlaps(tile, figure->extent))
            return TRUE;
    }
    return scene->figures->len == 0;
}

/* From the scales at which the drawing is one page wide, and one page high. One page if that is readable;
 * else one column of pages; else one row. */
static double choose_scale(double wide, double high)
{
    double whole = fmin(LARGEST_SCALE, fmin(wide, high));
    if (whole >= SMALLEST_SCALE)
        return whole;
    if (wide >= UNCUT_SCALE)
        return fmin(wide, high >= UNCUT_SCALE ? high : COLUMN_SCALE);
    return high >= UNCUT_SCALE ? fmin(high, SMALLEST_SCALE) : SMALLEST_SCALE;
}

SfcPages *sfc_pages_new(const SfcPou *pou, const SfcBody *body, double width, double height)
{
    SfcPages *pages = g_new(SfcPages, 1);
    *pages = (SfcPages){sfc_scene_new(pou, body), dup_title(pou, body), width, 0,
                        g_array_new(FALSE, FALSE, sizeof(Tile))};
    SfcRect bounds = sfc_rect_grow(pages->scene->bounds, BORDER);
    width = fmax(width, 100);
    height = fmax(height - CAPTION_HEIGHT, 100);

    pages->scale = choose_scale(width / bounds.width, height / bounds.height);

    g_autoptr(GArray) xs = list_strips(pages->scene, bounds, width / pages->scale, TRUE);
    g_autoptr(GArray) ys = list_strips(pages->scene, bounds, height / pages->scale, FALSE);
    for (guint row = 0; row < ys->len; row++) {
        for (guint column = 0; column < xs->len; column++) {
            Strip x = g_array_index(xs, Strip, column), y = g_array_index(ys, Strip, row);
            Tile tile = {{x.from, y.from, x.to - x.from, y.to - y.from}, row + 1, column + 1};
            if (shows_anything(pages->scene, tile.area))
                g_array_append_val(pages->tiles, tile);
        }
    }
    return pages;
}

void sfc_pages_free(SfcPages *pages)
{
    sfc_scene_free(pages->scene);
    g_free(pages->title);
    g_array_unref(pages->tiles);
    g_free(pages);
}

guint sfc_pages_count(const SfcPages *pages)
{
    return pages->tiles->len;
}

double sfc_pages_height(const SfcPages *pages, guint page)
{
    return CAPTION_HEIGHT + g_array_index(pages->tiles, Tile, page).area.height * pages->scale;
}

/* Takes `where`. */
static void paint_caption(const SfcPages *pages, char *where, cairo_t *cr)
{
    const SfcTheme *theme = sfc_theme_get(FALSE);
    SfcRect line = {0, 0, pages->width / LARGEST_SCALE, 18};
    g_auto(SfcLabel) title = {g_utf8_make_valid(pages->title, -1), line, SFC_STYLE_STATUS};
    g_auto(SfcLabel) place = {where, line, SFC_STYLE_DETAIL, PANGO_ALIGN_RIGHT};
    if (pages->tiles->len > 1)
        title.box.width = fmax(line.width / 4, line.width - sfc_label_measure(&place) - 12);
    cairo_save(cr);
    cairo_scale(cr, LARGEST_SCALE, LARGEST_SCALE);
    sfc_set_colour(cr, theme->ink);
    sfc_label_paint(&title, cr);
    sfc_set_colour(cr, theme->faint);
    if (pages->tiles->len > 1)
        sfc_label_paint(&place, cr);
    cairo_rectangle(cr, 0, line.height + 2, line.width, 0.5);
    cairo_fill(cr);
    cairo_restore(cr);
}

void sfc_pages_paint(const SfcPages *pages, guint page, const SfcOverlay *overlay, cairo_t *cr)
{
    g_return_if_fail(page < pages->tiles->len);
    const Tile *tile = &g_array_index(pages->tiles, Tile, page);
    SfcRect area = tile->area;
    /* Translators: where a page belongs in a drawing that is cut into several. */
    paint_caption(pages, g_strdup_printf(_("Row %u, column %u"), tile->row, tile->column), cr);
    cairo_save(cr);
    cairo_translate(cr, 0, CAPTION_HEIGHT);
    cairo_scale(cr, pages->scale, pages->scale);
    cairo_rectangle(cr, 0, 0, area.width, area.height);
    cairo_clip(cr);
    cairo_translate(cr, -area.x, -area.y);
    sfc_scene_paint(pages->scene, &(SfcLook){sfc_theme_get(FALSE), overlay}, area, cr);
    cairo_restore(cr);
}

gboolean sfc_pages_are_wide(const SfcPages *pages)
{
    for (guint i = 0; i < pages->tiles->len; i++)
        if (g_array_index(pages->tiles, Tile, i).column > 1)
            return TRUE;
    return FALSE;
}

double sfc_pages_map_height(const SfcPages *pages, double most)
{
    SfcRect bounds = sfc_rect_grow(pages->scene->bounds, BORDER);
    return fmin(most, CAPTION_HEIGHT + bounds.height * pages->width / bounds.width);
}

void sfc_pages_paint_map(const SfcPages *pages, double height, const SfcOverlay *overlay, cairo_t *cr)
{
    const SfcTheme *theme = sfc_theme_get(FALSE);
    SfcRect bounds = sfc_rect_grow(pages->scene->bounds, BORDER);
    double scale = fmin(pages->width / bounds.width, (height - CAPTION_HEIGHT) / bounds.height);
    paint_caption(pages, g_strdup(_("Overview, with the row and column of each part")), cr);
    cairo_save(cr);
    cairo_translate(cr, -bounds.x * scale, CAPTION_HEIGHT - bounds.y * scale);
    cairo_save(cr);
    cairo_scale(cr, scale, scale);
    sfc_scene_paint(pages->scene, &(SfcLook){theme, overlay}, bounds, cr);
    cairo_restore(cr);
    sfc_set_colour(cr, theme->accent);
    cairo_set_line_width(cr, 0.4);
    for (guint i = 0; i < pages->tiles->len; i++) {
        const Tile *tile = &g_array_index(pages->tiles, Tile, i);
        SfcRect box = {tile->area.x * scale, tile->area.y * scale, tile->area.width * scale,
                       tile->area.height * scale};
        cairo_new_path(cr);
        cairo_rectangle(cr, box.x, box.y, box.width, box.height);
        cairo_stroke(cr);
        g_auto(SfcLabel) place = {g_strdup_printf("%u,%u", tile->row, tile->column),
                                  {box.x, box.y, box.width - 2, 12},
                                  SFC_STYLE_DETAIL,
                                  PANGO_ALIGN_RIGHT};
        sfc_label_paint(&place, cr);
    }
    cairo_restore(cr);
}
