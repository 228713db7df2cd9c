#include "widgets/paint/pick.h"

#include "model/layout/caption.h"

#include <math.h>

static double distance_to_wire(const SfcLink *link, SfcPoint point)
{
    const SfcPoint *points = (const SfcPoint *)link->points->data;
    double least = INFINITY;
    for (guint i = 1; i < link->points->len; i++) {
        SfcPoint a = points[i - 1], along = {points[i].x - a.x, points[i].y - a.y};
        double square = fmax(1e-9, along.x * along.x + along.y * along.y);
        double share = fmin(1, fmax(0, ((point.x - a.x) * along.x + (point.y - a.y) * along.y) / square));
        least = fmin(least, hypot(a.x + share * along.x - point.x, a.y + share * along.y - point.y));
    }
    return least;
}

static const SfcLabel *label_at(const SfcScene *scene, const SfcFigure *figure, SfcPoint point)
{
    for (guint i = 0; i < figure->n_labels; i++)
        if (sfc_rect_distance(sfc_figure_label(scene, figure, i)->box, point) <= 2)
            return sfc_figure_label(scene, figure, i);
    return NULL;
}

SfcHit sfc_scene_hit(const SfcScene *scene, SfcPoint point, double reach)
{
    SfcHit best = {0};
    double least = INFINITY;
    SFC_EACH_FIGURE (figure, scene) {
        if (sfc_rect_distance(figure->extent, point) > reach)
            continue;
        const SfcLabel *label = label_at(scene, figure, point);
        gboolean is_wire = figure->kind == SFC_FIGURE_WIRE;
        double distance = is_wire ? distance_to_wire(figure->link, point)
                          : label ? 0
                                  : sfc_rect_distance(figure->box, point);
        if (distance <= reach && distance + is_wire * reach <= least) {
            least = distance + is_wire * reach;
            best = (SfcHit){figure, label};
        }
    }
    return best;
}

const SfcLabel *sfc_scene_find_label(const SfcScene *scene, guint uid, SfcEditField field)
{
    const SfcFigure *end = &g_array_index(scene->figures, SfcFigure, scene->figures->len);
    for (const SfcFigure *figure = sfc_scene_find(scene, uid); figure && figure != end && figure->uid == uid;
         figure++) {
        for (guint i = 0; i < figure->n_labels; i++) {
            const SfcLabel *label = sfc_figure_label(scene, figure, i);
            if (label->field != SFC_FIELD_NONE && (field == SFC_FIELD_NONE || field == label->field))
                return label;
        }
    }
    return NULL;
}

GArray *sfc_scene_list_within(const SfcScene *scene, SfcRect area)
{
    GArray *uids = g_array_new(FALSE, FALSE, sizeof(guint));
    SFC_EACH_FIGURE (figure, scene) {
        if (figure->kind == SFC_FIGURE_WIRE || figure->kind == SFC_FIGURE_ROW ||
            !sfc_rect_overlaps(area, sfc_rect_grow(figure->box, 0.5)))
            continue;
        gboolean is_line = figure->kind == SFC_FIGURE_ELEMENT && sfc_element_is_line(figure->element);
        if (!is_line || (area.x <= figure->box.x && sfc_rect_right(area) >= sfc_rect_right(figure->box)))
            g_array_append_val(uids, figure->uid);
    }
    return uids;
}

/* Lines come and go by themselves, and an action block is reached by its rows. */
static gboolean is_stop(const SfcScene *scene, const SfcFigure *figure)
{
    if (figure->kind == SFC_FIGURE_ELEMENT)
        return !sfc_element_is_line(figure->element) && figure->element->actions->len == 0;
    return figure->kind != SFC_FIGURE_WIRE && sfc_scene_find(scene, figure->uid) == figure;
}

/* Between two ranges on one axis; 0 if they overlap. */
static double gap_between(double a, double a_size, double b, double b_size)
{
    return fmax(0, fmax(a - (b + b_size), b - (a + a_size)));
}

const SfcFigure *sfc_scene_neighbour(const SfcScene *scene, const SfcFigure *from, SfcPoint direction)
{
    const SfcFigure *best = NULL;
    double least = INFINITY;
    SfcRect a = from->box;
    SFC_EACH_FIGURE (figure, scene) {
        SfcRect b = figure->box;
        double dx = sfc_rect_centre(b).x - sfc_rect_centre(a).x,
               dy = sfc_rect_centre(b).y - sfc_rect_centre(a).y;
        double gap_x = gap_between(a.x, a.width, b.x, b.width),
               gap_y = gap_between(a.y, a.height, b.y, b.height);
        gboolean sideways = direction.x != 0;
        if (figure == from || !is_stop(scene, figure) || dx * direction.x + dy * direction.y < 1 ||
            (sideways && gap_x == 0 && gap_y > 0))
            continue;
        double cost = sideways ? gap_x + 20 * gap_y + fabs(dy) / 10 : gap_y + 6 * gap_x + fabs(dx) / 10;
        if (!sideways && gap_y == 0 && gap_x > 0)
            continue;
        if (cost < least) {
            least = cost;
            best = figure;
        }
    }
    return best;
}

static gboolean mentions(const char *words, const char *folded)
{
    g_autofree char *valid = g_utf8_make_valid(words ? words : "", -1);
    g_autofree char *plain = g_utf8_casefold(valid, -1);
    return strstr(plain, folded) != NULL;
}

/* Labels are wrapped and may be cut short, so the code behind them is searched too. */
static gboolean matches(const SfcScene *scene, const SfcFigure *figure, const char *folded)
{
    for (guint i = 0; i < figure->n_labels; i++)
        if (mentions(sfc_figure_label(scene, figure, i)->text, folded))
            return TRUE;
    if (figure->kind == SFC_FIGURE_NOTE)
        return mentions(figure->note->text, folded);
    if (figure->kind == SFC_FIGURE_ELEMENT)
        return mentions(sfc_element_guard(figure->element), folded) ||
               mentions(figure->element->name, folded);
    SFC_EACH (SfcActionUse, use, figure->element->actions)
        if (use->base.uid == figure->uid)
            return mentions(sfc_action_use_words(use), folded);
    return FALSE;
}

static int compare_places(gconstpointer a, gconstpointer b, gpointer scene)
{
    SfcRect p = sfc_scene_find(scene, *(const guint *)a)->box,
            q = sfc_scene_find(scene, *(const guint *)b)->box;
    return p.y != q.y ? (p.y > q.y) - (p.y < q.y) : (p.x > q.x) - (p.x < q.x);
}

GArray *sfc_scene_search(const SfcScene *scene, const char *text)
{
    GArray *uids = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autofree char *folded = g_utf8_casefold(text, -1);
    SFC_EACH_FIGURE (figure, scene) {
        gboolean listed = uids->len && g_array_index(uids, guint, uids->len - 1) == figure->uid;
        if (*folded && !listed && matches(scene, figure, folded))
            g_array_append_val(uids, figure->uid);
    }
    g_array_sort_with_data(uids, compare_places, (gpointer)scene);
    return uids;
}
