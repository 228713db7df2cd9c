#include "model/edit/splice.h"

#include "model/layout/layout.h"
#include "model/names/names.h"

#include <glib/gi18n.h>

gboolean sfc_edit_refuse(GError **error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_propagate_error(error, g_error_new_valist(SFC_EDIT_ERROR, SFC_EDIT_ERROR_REFUSED, format, arguments));
    va_end(arguments);
    return FALSE;
}

gboolean sfc_site_find(SfcSite *site, SfcSession *session, guint uid, GError **error)
{
    *site = (SfcSite){session, sfc_session_find_around(session, uid, SFC_OBJECT_POU),
                      sfc_session_find_around(session, uid, SFC_OBJECT_BODY)};
    if (site->pou && site->body && sfc_body_is_graph(site->body))
        return TRUE;
    sfc_edit_refuse(error, _("Select an element of the diagram first"));
    return FALSE;
}

gboolean sfc_site_find_chart(SfcSite *site, SfcSession *session, guint uid, GError **error)
{
    if (!sfc_site_find(site, session, uid, error))
        return FALSE;
    return site->body->language == SFC_LANGUAGE_SFC ||
           sfc_edit_refuse(error, _("This is only possible in a chart"));
}

void sfc_site_begin_free(const SfcSite *site, const char *label)
{
    sfc_session_begin(site->session, label);
    sfc_session_keep_places(site->session);
    sfc_layout_complete(site->body);
}

guint sfc_site_commit(const SfcSite *site, const SfcElement *result)
{
    guint uid = result->base.uid;
    sfc_session_commit(site->session);
    return uid;
}

GHashTable *sfc_uid_set_new(const GArray *uids)
{
    GHashTable *set = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < uids->len; i++)
        g_hash_table_add(set, GUINT_TO_POINTER(g_array_index(uids, guint, i)));
    return set;
}

SfcElement *sfc_site_element(const SfcSite *site, guint uid)
{
    SfcObject *object = sfc_object_find(site->body, uid);
    SfcElement *element = NULL;
    if (object && object->type == SFC_OBJECT_LINK)
        element = sfc_body_find(site->body, ((SfcLink *)object)->source);
    else if (object && object->type == SFC_OBJECT_ACTION_USE)
        element = sfc_object_find_owner(site->body, uid);
    else if (object && object->type == SFC_OBJECT_ELEMENT)
        element = (SfcElement *)object;
    if (!g_ptr_array_find(site->body->elements, element, NULL))
        return NULL;
    if (sfc_element_is(element, SFC_ELEMENT_ACTION_BLOCK))
        element = sfc_body_find(site->body, sfc_element_holder(element));
    return element && sfc_element_is_flow(element) ? element : NULL;
}

SfcElement *sfc_site_add(const SfcSite *site, SfcElementKind kind, const SfcElement *after)
{
    SfcElement *element = sfc_element_new(kind);
    if (kind == SFC_ELEMENT_STEP) {
        g_autofree char *name =
            sfc_names_dup_free(sfc_session_get_project(site->session), site->pou, "Step1");
        sfc_set_string(&element->name, name);
    } else if (kind == SFC_ELEMENT_TRANSITION) {
        sfc_text_set(&element->text, "TRUE");
    } else if (kind == SFC_ELEMENT_JUMP && sfc_flow_start(site->body)) {
        sfc_set_string(&element->name, sfc_flow_start(site->body)->name);
    }
    guint index;
    gboolean found = after && g_ptr_array_find(site->body->elements, after, &index);
    g_ptr_array_insert(site->body->elements, found ? (int)index + 1 : -1, element);
    return element;
}

SfcElement *sfc_flow_start(const SfcBody *body)
{
    SfcElement *first = NULL;
    SFC_EACH (SfcElement, element, body->elements) {
        if (element->initial)
            return element;
        first = !first && element->kind == SFC_ELEMENT_STEP ? element : first;
    }
    return first;
}

static gboolean is_flow_link(const SfcElement *source, const SfcElement *target, guint pin)
{
    return source && source->kind != SFC_ELEMENT_JUMP && sfc_link_carries_token(source, target, pin);
}

GPtrArray *sfc_flow_list_above(const SfcBody *body, const SfcElement *element)
{
    GPtrArray *above = g_ptr_array_new();
    SFC_EACH (SfcPin, pin, element->inputs) {
        SFC_EACH (SfcLink, link, pin->links) {
            SfcElement *source = sfc_body_find(body, link->source);
            if (is_flow_link(source, element, pin_index))
                g_ptr_array_add(above, source);
        }
    }
    return above;
}

/* The links (SfcLink) that carry the token out of `source`, and in `targets` where each ends. */
static GPtrArray *list_exits(const SfcBody *body, const SfcElement *source, GPtrArray *targets)
{
    GPtrArray *links = g_ptr_array_new();
    SFC_EACH (SfcElement, target, body->elements) {
        SFC_EACH (SfcPin, pin, target->inputs) {
            SFC_EACH (SfcLink, link, pin->links) {
                if (link->source != source->base.uid || !is_flow_link(source, target, pin_index))
                    continue;
                g_ptr_array_add(links, link);
                if (targets)
                    g_ptr_array_add(targets, target);
            }
        }
    }
    return links;
}

GPtrArray *sfc_flow_list_below(const SfcBody *body, const SfcElement *element)
{
    GPtrArray *below = g_ptr_array_new();
    g_ptr_array_unref(list_exits(body, element, below));
    return below;
}

GPtrArray *sfc_flow_list_next(const SfcBody *body, const SfcElement *source)
{
    GPtrArray *reached = sfc_flow_list_below(body, source);
    SFC_EACH (SfcElement, element, reached) {
        g_autoptr(GPtrArray) next = sfc_element_is_line(element) ? sfc_flow_list_below(body, element) : NULL;
        for (guint i = 0; next && i < next->len; i++)
            if (!g_ptr_array_find(reached, next->pdata[i], NULL))
                g_ptr_array_add(reached, next->pdata[i]);
    }
    return reached;
}

SfcElement *sfc_flow_above(const SfcBody *body, const SfcElement *element)
{
    g_autoptr(GPtrArray) above = sfc_flow_list_above(body, element);
    return above->len == 1 ? above->pdata[0] : NULL;
}

SfcElement *sfc_flow_below(const SfcBody *body, const SfcElement *element)
{
    g_autoptr(GPtrArray) below = sfc_flow_list_below(body, element);
    return below->len == 1 ? below->pdata[0] : NULL;
}

SfcElement *sfc_flow_seek(const SfcBody *body, SfcElement *element, gboolean down, gboolean wants_step)
{
    for (guint n = 0; element && n < body->elements->len; n++) {
        if (wants_step ? sfc_element_is_step(element) : element->kind == SFC_ELEMENT_TRANSITION)
            return element;
        g_autoptr(GPtrArray) next =
            down ? sfc_flow_list_below(body, element) : sfc_flow_list_above(body, element);
        element = next->len ? next->pdata[0] : NULL;
    }
    return NULL;
}

gboolean sfc_element_is(const SfcElement *element, SfcElementKind kind)
{
    return element && element->kind == kind;
}

gboolean sfc_flow_wants_transition(const SfcElement *element)
{
    return sfc_element_is_step(element) || element->kind == SFC_ELEMENT_SELECTION_DIVERGENCE ||
           element->kind == SFC_ELEMENT_SIMULTANEOUS_CONVERGENCE;
}

GPtrArray *sfc_flow_list_blocks(const SfcBody *body, const SfcElement *step)
{
    GPtrArray *blocks = g_ptr_array_new();
    SFC_EACH (SfcElement, element, body->elements)
        if (sfc_element_holder(element) == step->base.uid)
            g_ptr_array_add(blocks, element);
    return blocks;
}

GPtrArray *sfc_flow_list_jumps(const SfcBody *body, const SfcElement *step)
{
    GPtrArray *jumps = g_ptr_array_new();
    SFC_EACH (SfcElement, element, body->elements)
        if (element->kind == SFC_ELEMENT_JUMP && sfc_same_name(element->name, step->name))
            g_ptr_array_add(jumps, element);
    return jumps;
}

/* A divergence has an output for each link. */
static void count_outputs(const SfcBody *body, SfcElement *element)
{
    if (!element || !sfc_element_is_divergence(element))
        return;
    g_autoptr(GPtrArray) links = list_exits(body, element, NULL);
    while (element->outputs->len < links->len)
        sfc_pins_add(element->outputs, "");
    g_ptr_array_set_size(element->outputs, (int)links->len);
    SFC_EACH (SfcLink, link, links)
        g_array_set_size(link->points, 0);
}

void sfc_flow_hand_exits(SfcBody *body, SfcElement *from, SfcElement *to)
{
    g_autoptr(GPtrArray) links = list_exits(body, from, NULL);
    SFC_EACH (SfcLink, link, links) {
        link->source = to->base.uid;
        g_array_set_size(link->points, 0);
    }
    count_outputs(body, from);
    count_outputs(body, to);
}

static void unroute_entries(const SfcElement *element)
{
    SFC_EACH (SfcPin, pin, element->inputs) {
        SFC_EACH (SfcLink, link, pin->links)
            g_array_set_size(link->points, 0);
    }
}

/* A convergence has an input for each link. */
static void drop_empty_inputs(SfcElement *element)
{
    for (guint i = element->inputs->len; sfc_element_is_convergence(element) && i-- > 0;) {
        if (sfc_element_input(element, i)->links->len == 0) {
            g_ptr_array_remove_index(element->inputs, i);
            unroute_entries(element);
        }
    }
}

void sfc_flow_part(SfcBody *body, SfcElement *source, SfcElement *target)
{
    SFC_EACH (SfcPin, pin, target->inputs) {
        for (guint i = pin->links->len; i-- > 0;)
            if (((SfcLink *)pin->links->pdata[i])->source == source->base.uid)
                g_ptr_array_remove_index(pin->links, i);
    }
    drop_empty_inputs(target);
    count_outputs(body, source);
}

void sfc_flow_hand_entries(SfcBody *body, SfcElement *from, SfcElement *to)
{
    g_autoptr(GPtrArray) above = sfc_flow_list_above(body, from);
    SFC_EACH (SfcElement, source, above) {
        sfc_flow_part(body, source, from);
        sfc_element_connect(source, to);
    }
}

SfcElement *sfc_site_line_below(const SfcSite *site, SfcElement *element, SfcElementKind kind)
{
    SfcElement *line = element->kind == kind ? element : sfc_flow_below(site->body, element);
    if (sfc_element_is(line, kind))
        return line;
    line = sfc_site_add(site, kind, element);
    sfc_flow_hand_exits(site->body, element, line);
    sfc_element_connect(element, line);
    return line;
}

SfcElement *sfc_site_line_above(const SfcSite *site, SfcElement *element, SfcElementKind kind)
{
    SfcElement *line = element->kind == kind ? element : sfc_flow_above(site->body, element);
    if (sfc_element_is(line, kind))
        return line;
    guint index;
    g_ptr_array_find(site->body->elements, element, &index);
    line = sfc_element_new(kind);
    g_ptr_array_insert(site->body->elements, (int)index, line);
    sfc_flow_hand_entries(site->body, element, line);
    sfc_element_connect(line, element);
    return line;
}

static gboolean has_link_from(const SfcElement *target, const SfcElement *source)
{
    SFC_EACH (SfcPin, pin, target->inputs) {
        SFC_EACH (SfcLink, link, pin->links)
            if (link->source == source->base.uid)
                return TRUE;
    }
    return FALSE;
}

void sfc_flow_remove(SfcBody *body, SfcElement *element, GArray *lines)
{
    g_autoptr(GPtrArray) neighbours = sfc_flow_list_above(body, element);
    SFC_EACH (SfcElement, other, body->elements)
        if (sfc_element_is_line(other) && has_link_from(other, element))
            g_ptr_array_add(neighbours, other);
    while (g_ptr_array_remove(neighbours, element))
        continue;
    if (sfc_element_is_step(element)) {
        g_autoptr(GPtrArray) blocks = sfc_flow_list_blocks(body, element);
        SFC_EACH (SfcElement, block, blocks)
            sfc_body_remove(body, block);
    }
    sfc_body_remove(body, element);
    SFC_EACH (SfcElement, neighbour, neighbours) {
        drop_empty_inputs(neighbour);
        count_outputs(body, neighbour);
        if (sfc_element_is_line(neighbour))
            g_array_append_val(lines, neighbour->base.uid);
    }
}

static void simplify_line(SfcBody *body, SfcElement *line, GArray *lines)
{
    g_autoptr(GPtrArray) above = sfc_flow_list_above(body, line);
    g_autoptr(GPtrArray) below = sfc_flow_list_below(body, line);
    gboolean diverges = sfc_element_is_divergence(line);
    const GPtrArray *branches = diverges ? below : above, *stem = diverges ? above : below;
    SfcElement *next = stem->len == 1 && stem->pdata[0] != line ? stem->pdata[0] : NULL;
    if (branches->len > 1 && !sfc_element_is(next, line->kind))
        return;
    if (above->len == 1 && above->pdata[0] != line)
        sfc_flow_hand_exits(body, line, above->pdata[0]);
    else if (below->len == 1 && below->pdata[0] != line)
        sfc_flow_hand_entries(body, line, below->pdata[0]);
    SFC_EACH (SfcElement, other, above->len == 1 ? below : above)
        if (other != line && sfc_element_is_line(other))
            g_array_append_val(lines, other->base.uid);
    sfc_flow_remove(body, line, lines);
}

void sfc_flow_simplify(SfcBody *body, GArray *lines)
{
    for (guint i = 0; i < lines->len; i++) {
        SfcElement *line = sfc_body_find(body, g_array_index(lines, guint, i));
        if (line && sfc_element_is_line(line))
            simplify_line(body, line, lines);
    }
    g_array_set_size(lines, 0);
}
