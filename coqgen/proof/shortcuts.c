#include "coqgen/proof/shortcuts.h"

enum { SHORTEST_SET = 32, SHORTEST_CHAIN = 3, MOST_LEMMAS = 400000 };

/* A literal which says that some places are all empty: one place, or that and an earlier link. */
typedef struct {
    guint length; /* 0 if the literal is no link */
    guint place;
    SfcLit previous;
    gboolean rising; /* its places come in the order of the set, not against it */
    gboolean is_extended;
} Link;

typedef struct {
    SfcDeriver *deriver;
    guint count;
    SfcLit *any_from; /* a token is at this place or a later one */
    Link *links;      /* by literal */
} Ladder;

static void extend(Link *links, SfcLit gate, SfcLit empty, SfcLit previous)
{
    const Link *place = &links[empty], *chain = &links[previous];
    gboolean rising = place->place > chain->place;
    if (links[gate].length > 0 || place->length != 1 || chain->length == 0 || place->place == chain->place ||
        (chain->length > 1 && chain->rising != rising))
        return;
    links[gate] = (Link){chain->length + 1, place->place, previous, rising};
    links[previous].is_extended = TRUE;
}

/* Two single places make a chain in either direction, which its third place settles. */
static void turn_pair(Link *links, const SfcAig *aig, SfcLit pair, SfcLit third)
{
    if (links[pair].length != 2 || links[pair].is_extended || links[third].length != 1 ||
        links[pair].rising == (links[third].place > links[pair].place))
        return;
    SfcGate gate = aig->nodes[SFC_NODE(pair)];
    SfcLit first = links[pair].previous, second = first == gate.left ? gate.right : gate.left;
    links[pair] = (Link){2, links[first].place, second, !links[pair].rising};
}

static void find_links(Link *links, const SfcAig *aig, const guint8 *cone)
{
    for (guint node = 1; node < aig->count; node++) {
        if (!cone[node] || !sfc_aig_is_gate(aig, node))
            continue;
        SfcGate gate = aig->nodes[node];
        turn_pair(links, aig, gate.left, gate.right);
        turn_pair(links, aig, gate.right, gate.left);
        extend(links, 2 * node, gate.left, gate.right);
        extend(links, 2 * node, gate.right, gate.left);
    }
}

/* Cut p lies between places p - 1 and p. A token beyond a cut empties the side on which the chain starts. */
static void cross_chain(const Ladder *ladder, SfcLit whole)
{
    guint count = ladder->count;
    gboolean rising = ladder->links[whole].rising;
    g_autofree SfcLit *start_side = g_new(SfcLit, count);
    SfcLit link = whole;
    for (guint i = 1; i < count; i++) {
        guint cut = rising ? count - i : i;
        while (link != SFC_TRUE && (ladder->links[link].place >= cut) == rising)
            link = ladder->links[link].previous;
        start_side[cut] = link;
        SfcLit far_side_empty = rising ? SFC_NOT(ladder->any_from[cut]) : ladder->any_from[cut];
        sfc_deriver_add(ladder->deriver, SFC_NOT(far_side_empty), SFC_NOT(link), whole);
    }
    for (guint i = 1; i < count; i++) {
        guint cut = rising ? i : count - i;
        SfcLit start_side_empty = rising ? ladder->any_from[cut] : SFC_NOT(ladder->any_from[cut]);
        sfc_deriver_add(ladder->deriver, SFC_NOT(start_side_empty), start_side[cut], SFC_FALSE);
    }
}

void sfc_add_shortcuts(SfcDeriver *deriver, SfcAig *aig, const guint8 *cone, const SfcTokenSet *set,
                       gboolean after)
{
    guint count = set->places->len;
    if (count < SHORTEST_SET)
        return;
    g_autofree SfcLit *any_from = g_new0(SfcLit, count + 1);
    g_autofree Link *links = g_new0(Link, 2 * (gsize)aig->count);
    for (guint i = count; i-- > 0;) {
        const SfcTokenPlace *place = &g_array_index(set->places, SfcTokenPlace, i);
        SfcLit marked = after ? place->after : place->before;
        any_from[i] = sfc_aig_or(aig, marked, any_from[i + 1]); /* finds the gate that the set has made */
        if (marked > SFC_TRUE)
            links[SFC_NOT(marked)] = (Link){1, i, SFC_TRUE};
    }
    find_links(links, aig, cone);

    Ladder ladder = {deriver, count, any_from, links};
    for (guint node = 1, lemmas = 0; node < aig->count && lemmas < MOST_LEMMAS; node++) {
        SfcLit gate = 2 * node;
        if (links[gate].length >= SHORTEST_CHAIN && !links[gate].is_extended &&
            links[gate].length < count - 1) {
            cross_chain(&ladder, gate);
            lemmas += 2 * count;
        }
    }
}
