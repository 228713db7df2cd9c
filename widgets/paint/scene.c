#include "widgets/paint/scene.h"

#include "model/layout/caption.h"
#include "model/layout/layout.h"

#include <math.h>

#define COMMENT_CHARACTERS 8000

static SfcFigure *add_figure(SfcScene *scene, SfcFigure figure)
{
    figure.extent = figure.box;
    figure.first_label = scene->labels->len;
    if (!figure.inner)
        figure.inner = GPOINTER_TO_UINT(g_hash_table_lookup(scene->named, GUINT_TO_POINTER(figure.uid)));
    g_array_append_val(scene->figures, figure);
    return &g_array_index(scene->figures, SfcFigure, scene->figures->len - 1);
}

/* To the latest figure. Takes the text, which may be NULL. */
static void add_label(SfcScene *scene, SfcLabel label)
{
    if (!label.text)
        return;
    SfcFigure *figure = &g_array_index(scene->figures, SfcFigure, scene->figures->len - 1);
    figure->extent = sfc_rect_union(figure->extent, label.box);
    figure->n_labels++;
    g_array_append_val(scene->labels, label);
}

static void add_caption(SfcScene *scene, SfcCaption caption, SfcStyle style, PangoAlignment align,
                        SfcEditField field)
{
    add_label(scene, (SfcLabel){caption.text, caption.box, style, align, field});
}

static SfcRect inset(SfcRect box, double x, double y)
{
    return (SfcRect){box.x + x, box.y + y, fmax(0, box.width - 2 * x), fmax(0, box.height - 2 * y)};
}

static SfcRect bounds_of_link(const SfcLink *link)
{
    const SfcPoint *points = (const SfcPoint *)link->points->data;
    SfcRect box = sfc_rect_between(points[0], points[1]);
    for (guint i = 2; i < link->points->len; i++)
        box = sfc_rect_union(box, sfc_rect_between(points[i], points[i]));
    return box;
}

static void add_wires(SfcScene *scene, const SfcElement *target)
{
    SFC_EACH (SfcPin, pin, target->inputs) {
        SFC_EACH (SfcLink, link, pin->links) {
            if (link->points->len < 2 || !link->source)
                continue;
            SfcRect box = bounds_of_link(link);
            add_figure(scene, (SfcFigure){SFC_FIGURE_WIRE, link->base.uid, .box = box, .element = target,
                                          .link = link});
        }
    }
}

static void add_pin_labels(SfcScene *scene, const SfcElement *block, gboolean output)
{
    SfcRect inner = inset(sfc_element_box(block), 4, 0);
    SFC_EACH (SfcPin, pin, output ? block->outputs : block->inputs) {
        SfcPoint at =
            output ? sfc_element_output_point(block, pin_index) : sfc_element_input_point(block, pin_index);
        SfcRect box = {inner.x, at.y - SFC_LINE_HEIGHT / 2, inner.width, SFC_LINE_HEIGHT};
        add_label(scene, (SfcLabel){sfc_words_wrap(pin->name, 40, 1), box, SFC_STYLE_DETAIL,
                                    output ? PANGO_ALIGN_RIGHT : PANGO_ALIGN_LEFT});
        add_caption(scene, sfc_caption_at_pin(block, pin_index, output), SFC_STYLE_CODE, PANGO_ALIGN_LEFT,
                    SFC_FIELD_NONE);
    }
}

static void add_words(SfcScene *scene, const SfcElement *element, SfcStyle style, SfcEditField field)
{
    SfcRect box = inset(sfc_element_box(element), element->initial ? 6 : 3, 2);
    add_label(scene, (SfcLabel){sfc_element_dup_words(element), box, style, PANGO_ALIGN_CENTER, field});
}

static void add_block_labels(SfcScene *scene, const SfcElement *block)
{
    SfcRect head = inset(sfc_element_box(block), 3, 3);
    head.height = SFC_LINE_HEIGHT;
    add_label(scene, (SfcLabel){sfc_element_dup_words(block), head, SFC_STYLE_NAME, PANGO_ALIGN_CENTER});
    add_caption(scene, sfc_caption_of(block), SFC_STYLE_CODE, PANGO_ALIGN_CENTER, SFC_FIELD_NONE);
    add_pin_labels(scene, block, FALSE);
    add_pin_labels(scene, block, TRUE);
}

static void add_comment_label(SfcScene *scene, const SfcElement *comment)
{
    g_autofree char *valid = g_utf8_make_valid(comment->text.text, -1);
    char *text = g_strstrip(g_utf8_substring(valid, 0, MIN(COMMENT_CHARACTERS, g_utf8_strlen(valid, -1))));
    add_label(scene, (SfcLabel){text, inset(sfc_element_box(comment), 8, 6), SFC_STYLE_PROSE,
                                PANGO_ALIGN_LEFT, SFC_FIELD_COMMENT});
}

/* The first label that can be edited is the one that Enter edits. */
static void add_labels(SfcScene *scene, const SfcElement *element)
{
    gboolean drawn = element->body && sfc_body_is_graph(element->body);
    switch (element->kind) {
    case SFC_ELEMENT_STEP:
    case SFC_ELEMENT_MACRO_STEP:
        add_words(scene, element, SFC_STYLE_NAME, SFC_FIELD_NAME);
        break;
    case SFC_ELEMENT_TRANSITION:
        add_caption(scene, sfc_caption_of(element), SFC_STYLE_GUARD, PANGO_ALIGN_LEFT,
                    drawn ? SFC_FIELD_NONE : SFC_FIELD_CONDITION);
        add_caption(scene, sfc_caption_aside(element), SFC_STYLE_DETAIL,
                    element->condition == SFC_CONDITION_WIRED ? PANGO_ALIGN_LEFT : PANGO_ALIGN_RIGHT,
                    element->has_priority ? SFC_FIELD_PRIORITY : SFC_FIELD_NAME);
        break;
    case SFC_ELEMENT_JUMP:
        add_caption(scene, sfc_caption_of(element), SFC_STYLE_NAME, PANGO_ALIGN_LEFT, SFC_FIELD_TARGET);
        break;
    case SFC_ELEMENT_CONTACT:
    case SFC_ELEMENT_COIL:
        add_caption(scene, sfc_caption_of(element), SFC_STYLE_CODE, PANGO_ALIGN_CENTER, SFC_FIELD_EXPRESSION);
        break;
    case SFC_ELEMENT_IN_VARIABLE:
    case SFC_ELEMENT_OUT_VARIABLE:
    case SFC_ELEMENT_IN_OUT_VARIABLE:
        add_words(scene, element, SFC_STYLE_CODE, SFC_FIELD_EXPRESSION);
        break;
    case SFC_ELEMENT_CONNECTOR:
    case SFC_ELEMENT_CONTINUATION:
    case SFC_ELEMENT_LABEL:
        add_words(scene, element, SFC_STYLE_CODE, SFC_FIELD_NAME);
        break;
    case SFC_ELEMENT_GOTO:
    case SFC_ELEMENT_RETURN:
        add_words(scene, element, SFC_STYLE_CODE, SFC_FIELD_NONE);
        break;
    case SFC_ELEMENT_BLOCK:
    case SFC_ELEMENT_UNKNOWN:
        add_block_labels(scene, element);
        break;
    case SFC_ELEMENT_COMMENT:
        add_comment_label(scene, element);
        break;
    default:
        break;
    }
}

static void add_row(SfcScene *scene, const SfcElement *element, SfcRow *row, SfcRect box,
                    const double *widths)
{
    static const SfcEditField fields[] = {SFC_FIELD_ACTION, SFC_FIELD_ENTRY_ACTION, SFC_FIELD_ACTIVE_ACTION,
                                          SFC_FIELD_EXIT_ACTION, SFC_FIELD_NONE};
    const SfcActionUse *use = row->use;
    SfcFigure *figure =
        add_figure(scene, (SfcFigure){SFC_FIGURE_ROW, use ? use->base.uid : element->base.uid,
                                      use && use->body ? use->body->base.uid : 0, box, .element = element});
    double second = figure->rules[0] = box.x + widths[0],
           third = figure->rules[1] = sfc_rect_right(box) - widths[2];
    SfcRect cells[] = {{box.x, box.y, widths[0], box.height},
                       {second, box.y, third - second, box.height},
                       {third, box.y, widths[2], box.height}};
    add_label(scene, (SfcLabel){g_steal_pointer(&row->cells[1]), inset(cells[1], SFC_TEXT_PADDING - 1, 1),
                                SFC_STYLE_CODE, PANGO_ALIGN_LEFT,
                                use && !sfc_action_use_words(use) ? SFC_FIELD_NONE : fields[row->kind]});
    add_label(scene, (SfcLabel){g_steal_pointer(&row->cells[0]), inset(cells[0], 3, 1),
                                use ? SFC_STYLE_CODE : SFC_STYLE_DETAIL, PANGO_ALIGN_CENTER,
                                use ? SFC_FIELD_QUALIFIER : SFC_FIELD_NONE});
    add_label(scene, (SfcLabel){g_steal_pointer(&row->cells[2]), inset(cells[2], 3, 1), SFC_STYLE_CODE,
                                PANGO_ALIGN_CENTER});
}

/* An action block may have any size, which its rows and cells share. */
static void add_rows(SfcScene *scene, const SfcElement *element)
{
    g_auto(SfcActionTable) table = sfc_action_table_of(element);
    if (!table.rows)
        return;
    SfcRect box = sfc_element_is_step(element) ? table.box : sfc_element_box(element);
    for (guint i = 0; i < G_N_ELEMENTS(table.widths); i++)
        table.widths[i] = round(table.widths[i] * fmin(1, box.width / table.box.width));
    double above = 0, stretch = box.height / table.box.height;
    for (guint i = 0; i < table.rows->len; i++) {
        SfcRow *row = &g_array_index(table.rows, SfcRow, i);
        double top = round(above * stretch), bottom = round((above += row->height) * stretch);
        add_row(scene, element, row, (SfcRect){box.x, box.y + top, box.width, bottom - top}, table.widths);
    }
}

/* It overrides the order from the top down. */
static void add_execution_order(SfcScene *scene, const SfcElement *element)
{
    if (element->execution_order == 0 || sfc_element_is_flow(element) || element->actions->len)
        return;
    SfcRect box = sfc_element_box(element);
    char *text = g_strdup_printf("#%u", element->execution_order);
    double width = sfc_words_width(text);
    add_label(scene, (SfcLabel){text,
                                {sfc_rect_right(box) - width, sfc_rect_bottom(box), width, SFC_LINE_HEIGHT},
                                SFC_STYLE_DETAIL,
                                PANGO_ALIGN_RIGHT});
}

static void add_element(SfcScene *scene, const SfcElement *element)
{
    if (element->kind == SFC_ELEMENT_DECORATION)
        return;
    add_figure(scene,
               (SfcFigure){SFC_FIGURE_ELEMENT, element->base.uid, element->body ? element->body->base.uid : 0,
                           sfc_element_box(element), .element = element});
    add_labels(scene, element);
    add_execution_order(scene, element);
    add_rows(scene, element);
}

static void add_note(SfcScene *scene, const SfcNote *note, const SfcElement *step)
{
    SfcRect box = note->box;
    add_figure(scene, (SfcFigure){SFC_FIGURE_NOTE, note->uid, .box = box, .element = step, .note = note});
    SfcRect words = {box.x, box.y + SFC_NOTE_HEAD, box.width, box.height - SFC_NOTE_HEAD};
    add_label(scene, (SfcLabel){g_strdup(note->words), inset(words, SFC_NOTE_PADDING, 2), SFC_STYLE_CODE,
                                PANGO_ALIGN_LEFT, SFC_FIELD_SENTENCE});
    SfcRect name = {box.x + SFC_NOTE_PADDING, box.y, sfc_words_width(note->name), SFC_NOTE_HEAD};
    add_label(scene,
              (SfcLabel){g_strdup(note->name), name, SFC_STYLE_NAME, PANGO_ALIGN_LEFT, SFC_FIELD_SENTENCE});
}

static void build_figures(SfcScene *scene)
{
    SFC_EACH (SfcElement, element, scene->body->elements)
        if (element->kind == SFC_ELEMENT_COMMENT)
            add_element(scene, element);
    SFC_EACH (SfcElement, element, scene->body->elements)
        add_wires(scene, element);
    SFC_EACH (SfcElement, element, scene->body->elements)
        if (element->kind != SFC_ELEMENT_COMMENT)
            add_element(scene, element);
    SFC_EACH (SfcNote, note, scene->notes)
        add_note(scene, note, note->step ? sfc_body_find(scene->body, note->step) : NULL);

    scene->bounds = scene->figures->len ? g_array_index(scene->figures, SfcFigure, 0).box : (SfcRect){0};
    SFC_EACH_FIGURE (figure, scene) {
        scene->bounds = sfc_rect_union(scene->bounds, figure->extent);
        if (!sfc_scene_find(scene, figure->uid))
            g_hash_table_insert(scene->by_uid, GUINT_TO_POINTER(figure->uid), (gpointer)figure);
    }
}

static void name_body(SfcScene *scene, guint uid, GHashTable *routines, const char *name)
{
    gpointer body = g_hash_table_lookup(routines, name);
    if (body)
        g_hash_table_insert(scene->named, GUINT_TO_POINTER(uid), body);
}

static GHashTable *index_routines(const GPtrArray *routines)
{
    GHashTable *index = g_hash_table_new(sfc_name_hash, sfc_name_equal);
    SFC_EACH (SfcRoutine, routine, routines)
        g_hash_table_insert(index, routine->name, GUINT_TO_POINTER(routine->body->base.uid));
    return index;
}

static void find_named_bodies(SfcScene *scene, const SfcPou *pou)
{
    g_autoptr(GHashTable) actions = index_routines(pou->actions);
    g_autoptr(GHashTable) transitions = index_routines(pou->transitions);
    SFC_EACH (SfcElement, element, scene->body->elements) {
        if (element->kind == SFC_ELEMENT_TRANSITION && element->condition != SFC_CONDITION_WIRED)
            name_body(scene, element->base.uid, transitions, element->text.text);
        SFC_EACH (SfcActionUse, use, element->actions)
            name_body(scene, use->base.uid, actions, use->name);
    }
}

SfcScene *sfc_scene_new(const SfcPou *pou, const SfcBody *body)
{
    SfcScene *scene = g_new(SfcScene, 1);
    *scene = (SfcScene){sfc_object_copy(body),
                        sfc_notes_list(pou, body),
                        g_hash_table_new(NULL, NULL),
                        g_array_new(FALSE, FALSE, sizeof(SfcFigure)),
                        g_array_new(FALSE, FALSE, sizeof(SfcLabel)),
                        g_hash_table_new(NULL, NULL)};
    g_array_set_clear_func(scene->labels, (GDestroyNotify)sfc_label_clear);
    sfc_layout_complete(scene->body);
    sfc_notes_place(scene->notes, scene->body);
    find_named_bodies(scene, pou);
    build_figures(scene);
    return scene;
}

void sfc_scene_free(SfcScene *scene)
{
    g_clear_pointer(&scene->graph, sfc_graph_free);
    sfc_object_free(scene->body);
    g_ptr_array_unref(scene->notes);
    g_hash_table_unref(scene->named);
    g_array_unref(scene->figures);
    g_array_unref(scene->labels);
    g_hash_table_unref(scene->by_uid);
    g_free(scene);
}

static void shift_rect(SfcRect *rect, SfcPoint by)
{
    rect->x += by.x;
    rect->y += by.y;
}

/* Brings each figure to where its element, link or note now is; rows follow the element before them. */
static void catch_up(SfcScene *scene)
{
    SfcPoint by = {0, 0};
    for (guint i = 0; i < scene->figures->len; i++) {
        SfcFigure *figure = &g_array_index(scene->figures, SfcFigure, i);
        if (figure->kind == SFC_FIGURE_WIRE ||
            (figure->kind == SFC_FIGURE_ELEMENT && figure->n_labels == 0)) {
            SfcRect was = figure->box;
            figure->extent = figure->box =
                figure->link ? bounds_of_link(figure->link) : sfc_element_box(figure->element);
            by = (SfcPoint){figure->box.x - was.x, figure->box.y - was.y};
            continue;
        }
        if (figure->kind != SFC_FIGURE_ROW) {
            SfcRect now = figure->note ? figure->note->box : sfc_element_box(figure->element);
            by = (SfcPoint){now.x - figure->box.x, now.y - figure->box.y};
        }
        shift_rect(&figure->box, by);
        shift_rect(&figure->extent, by);
        figure->rules[0] += by.x;
        figure->rules[1] += by.x;
        for (guint k = 0; k < figure->n_labels; k++)
            shift_rect(&sfc_figure_label(scene, figure, k)->box, by);
    }
}

void sfc_scene_move(SfcScene *scene, GHashTable *uids, SfcPoint by)
{
    if (!scene->graph)
        scene->graph = sfc_graph_new(scene->body);
    sfc_layout_move(scene->graph, uids, by);
    SFC_EACH (SfcNote, note, scene->notes)
        if (g_hash_table_contains(uids, GUINT_TO_POINTER(note->uid)) ||
            g_hash_table_contains(uids, GUINT_TO_POINTER(note->step)))
            shift_rect(&note->box, by);
    catch_up(scene);
}

const SfcFigure *sfc_scene_find(const SfcScene *scene, guint uid)
{
    return g_hash_table_lookup(scene->by_uid, GUINT_TO_POINTER(uid));
}
