#include "model/edit/clipboard.h"

#include "model/edit/merge.h"
#include "model/edit/sequence.h"
#include "model/format/load.h"
#include "model/layout/caption.h"
#include "model/layout/layout.h"
#include "model/layout/order.h"
#include "model/layout/space.h"

#include <glib/gi18n.h>

/* The only way in and the only way out, if the elements have them and are all of the flow. */
static gboolean find_ends(SfcBody *body, SfcElement **first, SfcElement **last)
{
    g_autoptr(SfcGraph) graph = sfc_graph_new(body);
    guint entries = 0, exits = 0;
    SFC_EACH (SfcVertex, node, graph->nodes) {
        if (!sfc_element_is_flow(node->element) && !sfc_vertex_owner(node))
            return FALSE;
        if (sfc_vertex_owner(node))
            continue;
        if (node->above->len == 0 && entries++ == 0)
            *first = node->element;
        if (node->below->len == 0 && node->element->kind != SFC_ELEMENT_JUMP && exits++ == 0)
            *last = node->element;
    }
    return entries == 1 && exits == 1 && !sfc_element_is_line(*first) && !sfc_element_is_line(*last) &&
           (*first)->kind != SFC_ELEMENT_JUMP;
}

static void forget_geometry(SfcObject *object, SfcObject *owner, gpointer body)
{
    if (object->type == SFC_OBJECT_ELEMENT && owner == body) {
        SfcElement *element = (SfcElement *)object;
        element->position = (SfcPoint){0, 0};
        element->width = element->height = 0;
        SFC_EACH (SfcPin, pin, element->inputs) {
            SFC_EACH (SfcLink, link, pin->links)
                g_array_set_size(link->points, 0);
        }
    }
}

static void move_elements(const SfcSite *site, SfcBody *from, GArray *added)
{
    SFC_EACH (SfcElement, element, from->elements)
        g_array_append_val(added, element->base.uid);
    g_ptr_array_extend_and_steal(site->body->elements, g_steal_pointer(&from->elements));
    from->elements = sfc_object_array_new();
}

/* A step or transition is added at either end where the run does not alternate with its neighbours. */
static void splice_run(const SfcSite *site, SfcElement *anchor, SfcElement *first, SfcElement *last)
{
    gboolean after_step = sfc_flow_wants_transition(anchor);
    if (sfc_element_is_step(first) == after_step) {
        SfcElement *lead = sfc_site_add(site, after_step ? SFC_ELEMENT_TRANSITION : SFC_ELEMENT_STEP, anchor);
        sfc_element_connect(lead, first);
        first = lead;
    }
    if (sfc_element_is_step(last) != after_step) {
        SfcElement *tail = sfc_site_add(site, after_step ? SFC_ELEMENT_STEP : SFC_ELEMENT_TRANSITION, NULL);
        sfc_element_connect(last, tail);
        last = tail;
    }
    sfc_flow_insert_run(site->body, anchor, first, last);
}

static gboolean is_only_actions(const SfcBody *body)
{
    SFC_EACH (SfcElement, element, body->elements)
        if (element->kind != SFC_ELEMENT_ACTION_BLOCK)
            return FALSE;
    return TRUE;
}

static void paste_actions(const SfcSite *site, const SfcBody *from, SfcElement *step, GArray *added)
{
    g_autoptr(GPtrArray) blocks = sfc_flow_list_blocks(site->body, step);
    SFC_EACH (SfcElement, source, from->elements) {
        if (blocks->len == 0) {
            g_ptr_array_add(blocks, sfc_site_add(site, SFC_ELEMENT_ACTION_BLOCK, step));
            sfc_element_connect(step, blocks->pdata[0]);
        }
        SFC_EACH (SfcActionUse, use, source->actions) {
            g_ptr_array_add(((SfcElement *)blocks->pdata[blocks->len - 1])->actions, sfc_object_copy(use));
            g_array_append_val(added, use->base.uid);
        }
    }
}

static void paste_freely(const SfcSite *site, SfcBody *from, SfcPoint at, GArray *added)
{
    sfc_layout_complete(from);
    g_autoptr(GHashTable) all = sfc_body_index(from);
    SfcRect room = sfc_element_box(from->elements->pdata[0]);
    SFC_EACH (SfcElement, element, from->elements)
        room = sfc_rect_union(room, sfc_element_extent(element));
    sfc_session_keep_places(site->session);
    sfc_layout_complete(site->body);
    g_autoptr(SfcSpace) space = sfc_space_new(site->body, NULL);
    SfcRect free = sfc_space_slide(space, (SfcRect){at.x, at.y, room.width, room.height}, 1, G_MAXDOUBLE);
    g_autoptr(SfcGraph) graph = sfc_graph_new(from);
    sfc_layout_move(graph, all, (SfcPoint){sfc_grid_round(free.x - room.x), sfc_grid_round(free.y - room.y)});
    move_elements(site, from, added);
}

static void paste_elements(const SfcSite *site, SfcBody *from, guint anchor_uid, SfcPoint at, GArray *added)
{
    SfcElement *chosen = sfc_site_element(site, anchor_uid), *first = NULL, *last = NULL;
    SfcElement *anchor = chosen ? sfc_site_anchor(site, anchor_uid) : NULL;
    if (from->elements->len == 0)
        return;
    if (sfc_element_is(chosen, SFC_ELEMENT_STEP) && is_only_actions(from)) {
        paste_actions(site, from, chosen, added);
        return;
    }
    /* From here on the order of the file is that of the drawing, so it survives the loss of either. */
    if (!from->text_order && sfc_body_is_placed(from))
        sfc_order_adopt_drawing(from);
    if (anchor && find_ends(from, &first, &last)) {
        sfc_object_walk(from, forget_geometry, from);
        move_elements(site, from, added);
        splice_run(site, anchor, first, last);
    } else {
        paste_freely(site, from, at, added);
    }
}

static SfcProject *read_clip(const char *text)
{
    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    SfcProject *project = sfc_project_read(bytes, "clipboard", diagnostics);
    const SfcPou *pou = project ? sfc_project_main_pou(project) : NULL;
    if (pou && sfc_body_is_graph(pou->body) && project->unsupported->len + pou->unsupported->len == 0)
        return project;
    sfc_object_free(project);
    return NULL;
}

GArray *sfc_edit_paste(SfcSession *session, guint body, const char *text, guint anchor, SfcPoint at,
                       GError **error)
{
    SfcSite site;
    if (!sfc_site_find(&site, session, body, error))
        return NULL;
    g_autoptr(SfcProject) source = read_clip(text);
    if (!source) {
        sfc_edit_refuse(error, _("The clipboard holds no part of a diagram"));
        return NULL;
    }
    SfcPou *clip = sfc_project_main_pou(source);
    SFC_EACH (SfcElement, element, clip->body->elements) {
        gboolean of_chart = sfc_element_is_flow(element) || element->kind == SFC_ELEMENT_ACTION_BLOCK;
        if (of_chart && site.body->language != SFC_LANGUAGE_SFC) {
            sfc_edit_refuse(error, _("Steps, transitions and actions can only be pasted into a chart"));
            return NULL;
        }
    }

    GArray *added = g_array_new(FALSE, FALSE, sizeof(guint));
    sfc_session_begin(session, _("Paste"));
    sfc_merge_names(&site, source, clip);
    paste_elements(&site, clip->body, anchor, at, added);
    sfc_merge_sentences(&site, clip, added);
    sfc_session_commit(session);
    return added;
}
