#include "model/edit/removal.h"

#include "model/edit/exit-order.h"
#include "model/edit/splice.h"

#include <glib/gi18n.h>

typedef struct {
    SfcBody *body;
    GHashTable *doomed; /* uids */
    GArray *lines;      /* uids of those that may no longer branch */
} Removal;

static gboolean is_doomed(const Removal *removal, const SfcElement *element)
{
    return element && g_hash_table_contains(removal->doomed, GUINT_TO_POINTER(element->base.uid));
}

static gboolean is_transition(const SfcElement *element)
{
    return sfc_element_is(element, SFC_ELEMENT_TRANSITION);
}

static void discard(Removal *removal, SfcElement *element)
{
    sfc_flow_remove(removal->body, element, removal->lines);
}

/* The one step that a transition leads to or comes from, if there is just one. */
static SfcElement *step_beyond(const SfcBody *body, const SfcElement *transition, gboolean down)
{
    SfcElementKind passable = down ? SFC_ELEMENT_SELECTION_CONVERGENCE : SFC_ELEMENT_SELECTION_DIVERGENCE;
    SfcElement *next = (SfcElement *)transition;
    for (guint n = 0; n < body->elements->len && (n == 0 || sfc_element_is(next, passable)); n++)
        next = down ? sfc_flow_below(body, next) : sfc_flow_above(body, next);
    if (!sfc_element_is(next, SFC_ELEMENT_JUMP))
        return next && sfc_element_is_step(next) ? next : NULL;
    SFC_EACH (SfcElement, step, body->elements)
        if (sfc_element_is_step(step) && sfc_same_name(step->name, next->name))
            return step;
    return NULL;
}

static gboolean is_entered_from_afar(const SfcBody *body, const SfcElement *step)
{
    g_autoptr(GPtrArray) jumps = sfc_flow_list_jumps(body, step);
    return step->initial || jumps->len > 0;
}

/* FALSE if the step's jumps or token need an heir, and there is none. */
static gboolean bequeath(const SfcBody *body, const SfcElement *step, SfcElement *heir)
{
    if (!is_entered_from_afar(body, step))
        return TRUE;
    if (!heir || heir == step || (step->initial && heir->kind != SFC_ELEMENT_STEP))
        return FALSE;
    g_autoptr(GPtrArray) jumps = sfc_flow_list_jumps(body, step);
    SFC_EACH (SfcElement, jump, jumps)
        sfc_set_string(&jump->name, heir->name);
    heir->initial |= step->initial;
    return TRUE;
}

static gboolean is_join(const SfcBody *body, SfcElement *transition)
{
    const SfcElement *above = sfc_flow_above(body, transition);
    for (guint n = 0; sfc_element_is(above, SFC_ELEMENT_SELECTION_DIVERGENCE) && n < body->elements->len; n++)
        above = sfc_flow_above(body, above);
    return sfc_element_is(above, SFC_ELEMENT_SIMULTANEOUS_CONVERGENCE);
}

/* The exits of a step that goes take the priority of the transition above it. Not so a join,
 * which would then beat the exits of its other steps. */
static void inherit_priority(SfcBody *body, const SfcElement *transition, const SfcElement *step)
{
    g_autoptr(GPtrArray) exits = sfc_flow_list_next(body, step);
    SFC_EACH (SfcElement, exit, exits) {
        if (!is_transition(exit) || exit->has_priority || is_join(body, exit))
            continue;
        exit->priority = transition->priority;
        exit->has_priority = transition->has_priority;
    }
}

/* Removes a step and a transition that follow one another, and joins their neighbours. */
static gboolean remove_pair(Removal *removal, SfcElement *upper, SfcElement *lower)
{
    SfcBody *body = removal->body;
    if (!upper || !lower || is_transition(upper) == is_transition(lower) ||
        !sfc_element_is_step(is_transition(upper) ? lower : upper) || sfc_flow_below(body, upper) != lower ||
        sfc_flow_above(body, lower) != upper)
        return FALSE;
    g_autoptr(GPtrArray) above = sfc_flow_list_above(body, upper);
    SfcElement *source = above->len == 1 ? above->pdata[0] : NULL, *next = sfc_flow_below(body, lower);
    gboolean down = is_transition(lower);
    if (above->len > 1 || source == lower ||
        !bequeath(body, down ? upper : lower, step_beyond(body, down ? lower : upper, down)))
        return FALSE;

    guint gone = upper->base.uid;
    gboolean competes = !down && source && !(sfc_element_is_step(source) && sfc_flow_below(body, source));
    g_autoptr(SfcExitOrder) exit_order = competes ? sfc_exit_order_new(body) : NULL;
    if (!down)
        inherit_priority(body, upper, lower);
    if (source)
        sfc_flow_hand_exits(body, lower, source);
    if (next && sfc_element_is_line(next))
        g_array_append_val(removal->lines, next->base.uid);
    discard(removal, upper);
    discard(removal, lower);
    if (!source && sfc_element_is(next, SFC_ELEMENT_JUMP))
        discard(removal, next);
    if (exit_order)
        sfc_exit_order_hand_down(exit_order, body, gone);
    return TRUE;
}

static gboolean has_several(GPtrArray *list)
{
    gboolean several = list->len > 1;
    g_ptr_array_unref(list);
    return several;
}

/* Removes an element that is all there is to one of several branches. */
static gboolean remove_branch(Removal *removal, SfcElement *element)
{
    SfcBody *body = removal->body;
    gboolean choice = is_transition(element);
    SfcElement *above = sfc_flow_above(body, element), *below = sfc_flow_below(body, element);
    gboolean jumps = choice && sfc_element_is(below, SFC_ELEMENT_JUMP);
    gboolean joins = sfc_element_is(below, choice ? SFC_ELEMENT_SELECTION_CONVERGENCE
                                                  : SFC_ELEMENT_SIMULTANEOUS_CONVERGENCE) &&
                     has_several(sfc_flow_list_above(body, below));
    if (!sfc_element_is(above,
                        choice ? SFC_ELEMENT_SELECTION_DIVERGENCE : SFC_ELEMENT_SIMULTANEOUS_DIVERGENCE) ||
        !has_several(sfc_flow_list_below(body, above)) || (below && !jumps && !joins) ||
        (!choice && is_entered_from_afar(body, element)))
        return FALSE;
    discard(removal, element);
    if (jumps)
        discard(removal, below);
    return TRUE;
}

/* A transition that is not linked at both ends, or a step that is linked at neither, is in no sequence. */
static gboolean remove_loose(Removal *removal, SfcElement *element)
{
    g_autoptr(GPtrArray) above = sfc_flow_list_above(removal->body, element);
    g_autoptr(GPtrArray) below = sfc_flow_list_below(removal->body, element);
    gboolean loose = is_transition(element)
                         ? above->len == 0 || below->len == 0
                         : above->len + below->len == 0 && !is_entered_from_afar(removal->body, element);
    if (loose)
        discard(removal, element);
    return loose;
}

/* With `widen`, an element that was not selected may go too. */
static gboolean heal_one(Removal *removal, SfcElement *element, gboolean widen)
{
    SfcElement *above = sfc_flow_above(removal->body, element),
               *below = sfc_flow_below(removal->body, element);
    return remove_branch(removal, element) || remove_loose(removal, element) ||
           ((widen || is_doomed(removal, below)) && remove_pair(removal, element, below)) ||
           ((widen || is_doomed(removal, above)) && remove_pair(removal, above, element));
}

static GArray *list_doomed(const Removal *removal, gboolean in_sequence)
{
    GArray *uids = g_array_new(FALSE, FALSE, sizeof(guint));
    SFC_EACH (SfcElement, element, removal->body->elements)
        if (is_doomed(removal, element) &&
            (!in_sequence || sfc_element_is_step(element) || is_transition(element)))
            g_array_append_val(uids, element->base.uid);
    return uids;
}

/* Goes through the selected steps and transitions once; FALSE if none went. */
static gboolean heal_round(Removal *removal, gboolean widen)
{
    g_autoptr(GArray) uids = list_doomed(removal, TRUE);
    gboolean healed = FALSE;
    for (guint i = 0; i < uids->len && !(widen && healed); i++) {
        SfcElement *element = sfc_body_find(removal->body, g_array_index(uids, guint, i));
        healed |= element && heal_one(removal, element, widen);
        sfc_flow_simplify(removal->body, removal->lines);
    }
    return healed;
}

static gboolean takes_every_step(const Removal *removal)
{
    SFC_EACH (SfcElement, element, removal->body->elements)
        if (sfc_element_is_step(element) && !is_doomed(removal, element))
            return FALSE;
    return sfc_flow_start(removal->body) != NULL;
}

/* A jump stands for its exit, and lines look after themselves. */
static void choose_victims(Removal *removal)
{
    gboolean all = takes_every_step(removal);
    g_autoptr(GArray) selected = list_doomed(removal, TRUE);
    SFC_EACH (SfcElement, element, removal->body->elements) {
        gpointer uid = GUINT_TO_POINTER(element->base.uid);
        if (all && sfc_element_is_flow(element)) {
            g_hash_table_add(removal->doomed, uid);
        } else if (element->kind == SFC_ELEMENT_JUMP && is_doomed(removal, element)) {
            const SfcElement *exit = sfc_flow_above(removal->body, element);
            if (is_transition(exit) &&
                sfc_element_is(sfc_flow_above(removal->body, exit), SFC_ELEMENT_SELECTION_DIVERGENCE))
                g_hash_table_add(removal->doomed, GUINT_TO_POINTER(exit->base.uid));
            else if (selected->len)
                g_hash_table_remove(removal->doomed, uid);
        } else if (sfc_element_is_line(element) && selected->len) {
            g_hash_table_remove(removal->doomed, uid);
        }
    }
}

static gboolean heal_flow(Removal *removal, GError **error)
{
    choose_victims(removal);
    if (takes_every_step(removal))
        return TRUE;
    while (heal_round(removal, FALSE) || heal_round(removal, TRUE))
        continue;
    g_autoptr(GArray) left = list_doomed(removal, TRUE);
    return left->len == 0 ||
           sfc_edit_refuse(error,
                           _("The chart would fall apart. Delete the branches or jumps around it first, or "
                             "press Shift+Delete to leave the ends open."));
}

static void remove_doomed(Removal *removal, GPtrArray *objects)
{
    for (guint i = objects->len; i-- > 0;)
        if (g_hash_table_contains(removal->doomed, GUINT_TO_POINTER(((SfcObject *)objects->pdata[i])->uid)))
            g_ptr_array_remove_index(objects, i);
}

/* Returns whether any link was among them. */
static gboolean remove_parts(Removal *removal)
{
    g_autoptr(SfcGraph) graph = sfc_graph_new(removal->body);
    g_autoptr(GPtrArray) cut = g_ptr_array_new();
    SFC_EACH (SfcWire, wire, graph->wires)
        if (g_hash_table_contains(removal->doomed, GUINT_TO_POINTER(wire->link->base.uid)))
            g_ptr_array_add(cut, wire);
    SFC_EACH (SfcWire, wire, cut) {
        if (wire->flow)
            sfc_flow_part(removal->body, wire->source->element, wire->target->element);
        g_array_append_val(removal->lines, wire->source->element->base.uid);
        g_array_append_val(removal->lines, wire->target->element->base.uid);
    }
    SFC_EACH (SfcElement, element, removal->body->elements) {
        guint rows = element->actions->len;
        remove_doomed(removal, element->actions);
        if (rows > 0 && element->actions->len == 0)
            g_hash_table_add(removal->doomed, GUINT_TO_POINTER(element->base.uid));
        SFC_EACH (SfcPin, pin, element->inputs)
            remove_doomed(removal, pin->links);
    }
    return cut->len > 0;
}

gboolean sfc_edit_delete(SfcSession *session, guint body, const GArray *uids, gboolean heal, GError **error)
{
    SfcSite site;
    if (!sfc_site_find(&site, session, body, error))
        return FALSE;
    g_autoptr(GHashTable) doomed = sfc_uid_set_new(uids);
    g_autoptr(GArray) lines = g_array_new(FALSE, FALSE, sizeof(guint));
    Removal removal = {site.body, doomed, lines};

    sfc_session_begin(session, _("Delete"));
    remove_doomed(&removal, site.pou->sentences);
    gboolean opens = remove_parts(&removal);
    if (heal && !heal_flow(&removal, error)) {
        sfc_session_abort(session);
        return FALSE;
    }
    g_autoptr(GArray) rest = list_doomed(&removal, FALSE);
    for (guint i = 0; i < rest->len; i++) {
        SfcElement *element = sfc_body_find(site.body, g_array_index(rest, guint, i));
        opens |= element && sfc_element_is_flow(element) && element->kind != SFC_ELEMENT_JUMP;
        if (element)
            discard(&removal, element);
    }
    sfc_flow_simplify(site.body, lines);
    /* Laying out pieces that have come apart would scatter them. */
    if (opens)
        sfc_session_keep_places(session);
    sfc_session_commit(session);
    return TRUE;
}

char *sfc_describe_healing(const SfcBody *before, const SfcBody *after)
{
    g_autoptr(GHashTable) old = sfc_body_index(before);
    g_autoptr(GHashTable) targets = g_hash_table_new(sfc_name_hash, sfc_name_equal);
    g_autoptr(GString) text = g_string_new(NULL);
    SFC_EACH (SfcElement, element, after->elements) {
        const SfcElement *was = g_hash_table_lookup(old, GUINT_TO_POINTER(element->base.uid));
        if (was && element->initial && !was->initial)
            g_string_append_printf(g_string_append_c(text, ' '), _("%s is now the initial step."),
                                   element->name);
        if (was && element->kind == SFC_ELEMENT_JUMP && !sfc_same_name(element->name, was->name) &&
            g_hash_table_add(targets, was->name))
            g_string_append_printf(g_string_append_c(text, ' '), _("Jumps to %s now go to %s."), was->name,
                                   element->name);
    }
    return text->len ? g_strdup(text->str + 1) : NULL;
}
