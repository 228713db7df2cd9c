/* A whole body in FBD or LD: the order in which its coils, variables and blocks take their turn. */
#include "model/elaborate/code/hazard.h"
#include "model/elaborate/code/wiring.h"

void sfc_network_store(SfcElab *e, const SfcText *variable, SfcStorage storage, SfcValue value)
{
    const SfcPlace *target = sfc_resolve(e, sfc_tree(e, SFC_GRAMMAR_EXPRESSION, variable), SFC_WANT_TARGET);
    if (storage == SFC_STORAGE_NONE)
        sfc_store(e, target, value);
    else
        sfc_store_flag(e, target, value, storage == SFC_STORAGE_SET);
}

void sfc_network_assign(SfcNetwork *n, const SfcElement *sink)
{
    const SfcPin *pin = sfc_element_input(sink, 0);
    if (!g_hash_table_add(n->done, (gpointer)sink) || !sfc_pin_is_fed(pin))
        return;
    sfc_network_pull_sink(n, sink, FALSE);

    const SfcLink *link =
        pin->links->len == 1 && sink->kind != SFC_ELEMENT_COIL ? pin->links->pdata[0] : NULL;
    const SfcElement *source = link ? sfc_network_source(n, link) : NULL;
    const SfcExpr *enabled =
        source && source->kind == SFC_ELEMENT_BLOCK ? sfc_network_enabled(n, source, link->source_pin) : NULL;
    if (enabled && sfc_same_name(link->source_pin, "ENO"))
        sfc_warn(n->e, sink->base.at,
                 P_("Beremiz assigns this variable only while ENO is TRUE, so it never becomes FALSE; use a "
                    "coil"));
    SfcValue value = sfc_network_read_sink(n, sink);
    guint mark = sfc_mark(n->e);
    sfc_network_store(n->e, &sink->text, sfc_sink_modifiers(sink).storage, value);
    sfc_guard(n->e, mark, enabled);
    sfc_network_finish(n, sink);
}

void sfc_network_finish(SfcNetwork *n, const SfcElement *element)
{
    SfcTurn *turn = sfc_make(n->e, SfcTurn);
    *turn = (SfcTurn){element, sfc_mark(n->e)};
    g_ptr_array_add(n->finished, turn);
}

guint64 sfc_network_rank(const SfcNetwork *n, const SfcElement *element)
{
    gboolean coils_first = n->e->runtime->network_order == SFC_NETWORKS_COILS_FIRST;
    if (element->execution_order > 0 && !(coils_first && element->kind == SFC_ELEMENT_COIL))
        return element->execution_order;
    gboolean waits =
        element->kind == SFC_ELEMENT_BLOCK &&
        (coils_first || (n->e->runtime->network_order == SFC_NETWORKS_TOP_DOWN &&
                         g_hash_table_contains(n->readers, GUINT_TO_POINTER(element->base.uid))));
    return (guint64)G_MAXUINT + 1 + waits;
}

/* The standard goes from top to bottom; Beremiz and CODESYS go by the file. The sort keeps that order. */
static int compare_turns(gconstpointer a, gconstpointer b, gpointer network)
{
    const SfcNetwork *n = network;
    const SfcElement *first = *(const SfcElement *const *)a, *second = *(const SfcElement *const *)b;
    if (sfc_network_rank(n, first) != sfc_network_rank(n, second))
        return sfc_network_rank(n, first) < sfc_network_rank(n, second) ? -1 : 1;
    if (n->e->runtime->network_order != SFC_NETWORKS_TOP_DOWN)
        return 0;
    double distance = first->position.y != second->position.y ? first->position.y - second->position.y
                                                              : first->position.x - second->position.x;
    return (distance > 0) - (distance < 0);
}

void sfc_run_turns(SfcNetwork *n, const GPtrArray *turns)
{
    SFC_EACH (const SfcElement, element, turns) {
        if (element->kind == SFC_ELEMENT_BLOCK)
            sfc_network_call(n, element);
        else
            sfc_network_assign(n, element);
    }
}

void sfc_run_network(SfcElab *e, const SfcBody *body)
{
    SfcNetwork *n = sfc_network_new(e, body, FALSE);
    g_autoptr(GPtrArray) turns = g_ptr_array_new();
    guint mark = sfc_mark(e), first_own = e->program->cells->len;
    const SfcElement *jump = NULL;

    SFC_EACH (SfcElement, element, n->body->elements) {
        if (sfc_element_is_sink(element) || element->kind == SFC_ELEMENT_BLOCK)
            g_ptr_array_add(turns, element);
        else if (element->kind == SFC_ELEMENT_GOTO)
            jump = jump ? jump : element;
        else if (element->kind == SFC_ELEMENT_RETURN)
            jump = element;
        else if (element->kind == SFC_ELEMENT_UNKNOWN || element->kind <= SFC_ELEMENT_ACTION_BLOCK)
            sfc_run_anything(e, P_("an element of an unknown kind"), element->base.at);
    }
    g_ptr_array_sort_with_data(turns, compare_turns, n);
    if (e->runtime->network_order == SFC_NETWORKS_COILS_FIRST)
        sfc_run_turns_in_either_order(n, turns);
    else
        sfc_run_turns(n, turns);
    if (jump && jump->kind == SFC_ELEMENT_RETURN && e->runtime->return_ends_all_actions)
        sfc_take_jump(e, e->scope.leave, jump->base.at);
    sfc_note_jumps(e, body);
    if (jump)
        sfc_emit_havoc(e, sfc_take(e, mark), first_own, P_("a diagram with jumps or returns"), jump->base.at);
}
