/* The order of steps, transitions and actions, which decides who wins a choice and who writes last.
 * A chain of steps is as long as the chart, so both of Beremiz's recursive passes keep a stack of their own.
 */
#include "model/project/net.h"

/* What Beremiz's first pass finds. A "part" is an SfcNetStep or an SfcNetTransition. */
typedef struct {
    GHashTable *wired;     /* step -> the transitions wired to it; jumps are not wires */
    GHashTable *followers; /* each registered part -> its exits or its targets, in the order found */
    GPtrArray *initial_steps, *transitions;
} Collection;

typedef struct {
    gpointer part;
    guint next;
} Frame;

static void clear_collection(Collection *collection)
{
    g_hash_table_unref(collection->wired);
    g_hash_table_unref(collection->followers);
    g_ptr_array_unref(collection->initial_steps);
    g_ptr_array_unref(collection->transitions);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Collection, clear_collection)

static const SfcElement *element_of(gconstpointer part)
{
    return *(const SfcElement *const *)part;
}

static gboolean is_step(gconstpointer part)
{
    return element_of(part)->kind == SFC_ELEMENT_STEP;
}

static void add_follower(Collection *collection, gpointer part, gpointer follower)
{
    g_ptr_array_add(g_hash_table_lookup(collection->followers, part), follower);
}

static gboolean begin_registering(Collection *collection, gpointer part, GArray *stack)
{
    if (g_hash_table_contains(collection->followers, part))
        return FALSE;
    g_hash_table_insert(collection->followers, part, g_ptr_array_new());
    if (!is_step(part))
        g_ptr_array_add(collection->transitions, part);
    else if (element_of(part)->initial)
        g_ptr_array_add(collection->initial_steps, part);
    Frame frame = {part, 0};
    g_array_append_val(stack, frame);
    return TRUE;
}

/* A part joins the followers of each part above it once that one is registered. */
static void register_part(Collection *collection, gpointer start)
{
    g_autoptr(GArray) stack = g_array_new(FALSE, FALSE, sizeof(Frame));
    begin_registering(collection, start, stack);
    while (stack->len > 0) {
        Frame *frame = &g_array_index(stack, Frame, stack->len - 1);
        const GPtrArray *above = is_step(frame->part) ? g_hash_table_lookup(collection->wired, frame->part)
                                                      : ((SfcNetTransition *)frame->part)->sources;
        if (frame->next == above->len)
            g_array_set_size(stack, stack->len - 1);
        else if (!begin_registering(collection, above->pdata[frame->next], stack))
            add_follower(collection, above->pdata[frame->next++], frame->part);
    }
}

static Collection collect(const SfcNet *net)
{
    Collection collection = {g_hash_table_new(NULL, NULL),
                             g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_ptr_array_unref),
                             g_ptr_array_new(), g_ptr_array_new()};
    SFC_EACH (const SfcNetMention, mention, net->mentions)
        if (mention->element->kind == SFC_ELEMENT_STEP)
            g_hash_table_insert(collection.wired, mention->part, mention->entries);
    SFC_EACH (const SfcNetMention, mention, net->mentions) {
        if (mention->element->kind != SFC_ELEMENT_JUMP && mention->element->kind != SFC_ELEMENT_MACRO_STEP) {
            register_part(&collection, mention->part);
            continue;
        }
        SFC_EACH (SfcNetTransition, transition, mention->entries) {
            register_part(&collection, transition);
            add_follower(&collection, transition, mention->part);
        }
    }
    return collection;
}

GPtrArray *sfc_net_list_as_collected(const SfcNet *net)
{
    g_auto(Collection) collection = collect(net);
    return g_ptr_array_ref(collection.transitions);
}

static void push_reversed(GPtrArray *stack, const GPtrArray *parts)
{
    for (guint i = parts->len; i-- > 0;)
        g_ptr_array_add(stack, parts->pdata[i]);
}

/* part -> its place, from 1, in Beremiz's second pass: depth first from the initial steps. */
static GHashTable *rank_as_written(const SfcNet *net)
{
    g_auto(Collection) collection = collect(net);
    GHashTable *ranks = g_hash_table_new(NULL, NULL);
    g_autoptr(GPtrArray) stack = g_ptr_array_new();
    push_reversed(stack, collection.initial_steps);
    while (stack->len > 0) {
        gpointer part = g_ptr_array_remove_index(stack, stack->len - 1);
        if (g_hash_table_contains(ranks, part))
            continue;
        g_hash_table_insert(ranks, part, GUINT_TO_POINTER(g_hash_table_size(ranks) + 1));
        push_reversed(stack, g_hash_table_lookup(collection.followers, part));
    }
    return ranks;
}

/* Parts that have no rank come last. */
static int compare_ranks(gconstpointer a, gconstpointer b, gpointer ranks)
{
    guint first = GPOINTER_TO_UINT(g_hash_table_lookup(ranks, *(gpointer *)a)) - 1;
    guint second = GPOINTER_TO_UINT(g_hash_table_lookup(ranks, *(gpointer *)b)) - 1;
    return (first > second) - (first < second);
}

static void arrange_as_beremiz(SfcNet *net)
{
    g_autoptr(GHashTable) ranks = rank_as_written(net);
    g_ptr_array_sort_with_data(net->steps, compare_ranks, ranks);
    g_ptr_array_sort_with_data(net->transitions, compare_ranks, ranks);
    SFC_EACH (SfcNetStep, step, net->steps)
        if (!g_hash_table_contains(ranks, step))
            g_ptr_array_set_size(step->actions, 0);
}

static int compare_columns(gconstpointer a, gconstpointer b)
{
    const SfcElement *first = element_of(*(gpointer *)a), *second = element_of(*(gpointer *)b);
    double distance = first->position.x + first->width / 2 - (second->position.x + second->width / 2);
    return (distance > 0) - (distance < 0);
}

static void sort_left_to_right(const SfcNet *net, GPtrArray *parts)
{
    if (parts->len > 1 && !net->body->text_order && sfc_body_is_placed(net->body))
        g_ptr_array_sort(parts, compare_columns);
}

/* CODESYS keeps a chart as a tree and goes through it branch by branch, down to each join. */
static void sort_steps_by_branch(SfcNet *net)
{
    g_autoptr(GHashTable) ranks = g_hash_table_new(NULL, NULL);
    g_autoptr(GPtrArray) stack = g_ptr_array_new();
    for (guint i = net->steps->len; i-- > 0;)
        if (element_of(net->steps->pdata[i])->initial)
            g_ptr_array_add(stack, net->steps->pdata[i]);
    while (stack->len > 0) {
        gpointer part = g_ptr_array_remove_index(stack, stack->len - 1);
        gboolean waits = g_hash_table_contains(ranks, part);
        if (!is_step(part))
            SFC_EACH (const SfcNetStep, source, ((SfcNetTransition *)part)->sources)
                waits |= !g_hash_table_contains(ranks, source);
        if (waits)
            continue;
        g_hash_table_insert(ranks, part, GUINT_TO_POINTER(g_hash_table_size(ranks) + 1));
        g_autoptr(GPtrArray) below = g_ptr_array_copy(
            is_step(part) ? ((SfcNetStep *)part)->exits : ((SfcNetTransition *)part)->targets, NULL, NULL);
        sort_left_to_right(net, below);
        push_reversed(stack, below);
    }
    g_ptr_array_sort_with_data(net->steps, compare_ranks, ranks);
}

/* Lists the bodies in order of first mention. */
static void list_actions(SfcNet *net, const SfcPou *pou)
{
    g_autoptr(GHashTable) unlisted = g_hash_table_new(sfc_name_hash, sfc_name_equal);
    for (guint i = pou->actions->len; i-- > 0;)
        g_hash_table_insert(unlisted, ((SfcRoutine *)pou->actions->pdata[i])->name, pou->actions->pdata[i]);
    g_ptr_array_set_size(net->actions, 0);
    SFC_EACH (const SfcNetStep, step, net->steps) {
        SFC_EACH (const SfcActionUse, use, step->actions) {
            SfcNetAction action = {.inlined = use, .step = step};
            if (!use->body) {
                action = (SfcNetAction){.named = g_hash_table_lookup(unlisted, use->name)};
                g_hash_table_remove(unlisted, use->name);
            }
            if (action.named || action.inlined)
                g_ptr_array_add(net->actions, g_memdup2(&action, sizeof action));
        }
    }
}

/* Inline bodies are declared after the named ones. */
static int compare_declarations(gconstpointer a, gconstpointer b, gpointer ranks)
{
    return compare_ranks(&(*(SfcNetAction **)a)->named, &(*(SfcNetAction **)b)->named, ranks);
}

static void sort_actions_as_declared(SfcNet *net, const SfcPou *pou)
{
    g_autoptr(GHashTable) ranks = g_hash_table_new(NULL, NULL);
    SFC_EACH (SfcRoutine, action, pou->actions)
        g_hash_table_insert(ranks, action, GUINT_TO_POINTER(action_index + 1));
    g_ptr_array_sort_with_data(net->actions, compare_declarations, ranks);
}

static void leave_out_strays(SfcNet *net)
{
    for (guint i = net->transitions->len; i-- > 0;)
        if (sfc_net_transition_is_stray(net->transitions->pdata[i]))
            g_ptr_array_add(net->strays, g_ptr_array_steal_index(net->transitions, i));
}

void sfc_net_arrange(SfcNet *net, const SfcPou *pou, SfcChartOrder order)
{
    leave_out_strays(net);
    gboolean drawn = !net->body->text_order;
    gboolean as_beremiz = drawn && order == SFC_CHART_AS_BEREMIZ_WRITES;
    if (as_beremiz)
        arrange_as_beremiz(net);
    else
        sort_left_to_right(net, net->transitions);
    if (order == SFC_CHART_BY_BRANCH)
        sort_steps_by_branch(net);
    list_actions(net, pou);
    if (!as_beremiz)
        sort_actions_as_declared(net, pou);
}

static gboolean in_same_order(const GPtrArray *a, const GPtrArray *b)
{
    SFC_EACH (void, part, a)
        if (element_of(part) != element_of(b->pdata[part_index]))
            return FALSE;
    return TRUE;
}

gboolean sfc_chart_survives_beremiz(const SfcPou *pou, const SfcBody *chart)
{
    g_autoptr(SfcNet) ours = sfc_net_new(chart, NULL);
    g_autoptr(SfcNet) theirs = sfc_net_new(chart, NULL);
    sfc_net_arrange(ours, pou, SFC_CHART_AS_BEREMIZ_WRITES);
    leave_out_strays(theirs);
    arrange_as_beremiz(theirs);
    list_actions(theirs, pou);
    gboolean same = in_same_order(ours->steps, theirs->steps) &&
                    in_same_order(ours->transitions, theirs->transitions) &&
                    ours->actions->len == theirs->actions->len;
    SFC_EACH (const SfcNetAction, action, ours->actions)
        same = same && action->named == ((SfcNetAction *)theirs->actions->pdata[action_index])->named;
    SFC_EACH (const SfcNetStep, step, ours->steps)
        SFC_EACH (const SfcActionUse, use, step->actions)
            same &= *use->qualifier != '\0';
    return same;
}
