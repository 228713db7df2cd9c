/* Calls of functions that write to outputs, in-outs or ENO. matiec gives each a C function of its own, which
 * knows those variables, and numbers these through the POU. But it numbers the calls afresh in each action,
 * so the nth call of a later action writes to the variables of the nth call of the POU. */
#include "model/elaborate/code/chart.h"

typedef struct {
    const char *function;
    const SfcBody *body;
    guint number;       /* among those of its body */
    GPtrArray *written; /* SfcArgument */
} Site;

static const char *in_disorder(SfcElab *e)
{
    return sfc_format(e, "<calls out of turn> %s", e->scope.pou->name);
}

static const char *in_either_order(SfcElab *e)
{
    return sfc_format(e, "<calls in either order> %s", e->scope.pou->name);
}

void sfc_note_reordered_calls(SfcElab *e)
{
    sfc_learn(e, in_either_order(e));
}

/* Gives an argument that goes by position its name. */
static const SfcDeclaration *find_parameter(SfcElab *e, const SfcPou *function, SfcArgument *argument,
                                            guint position)
{
    SFC_EACH (const SfcDeclaration, declaration, function->variables) {
        if (argument->name ? !sfc_same_name(argument->name, declaration->name)
                           : !sfc_has_position(e, function, declaration) || position-- > 0)
            continue;
        if (!argument->name && declaration->section == SFC_SECTION_OUTPUT && argument->value.place) {
            argument->is_output = TRUE;
            argument->target = argument->value.place;
        }
        argument->name = argument->name ? argument->name : declaration->name;
        return declaration;
    }
    return NULL;
}

static void part_arguments(SfcElab *e, SfcCall call, GPtrArray *read, GPtrArray *written)
{
    SFC_EACH (SfcArgument, argument, call.arguments) {
        const SfcDeclaration *parameter =
            call.callee->pou ? find_parameter(e, call.callee->pou, argument, argument_index) : NULL;
        gboolean writes = argument->is_output || (parameter && parameter->section == SFC_SECTION_IN_OUT);
        g_ptr_array_add(writes ? written : read, argument);
    }
}

static GPtrArray *sites_of_instance(SfcElab *e)
{
    const char *key = sfc_format(e, "<output calls> %p", (gpointer)e->scope.node);
    if (!g_hash_table_contains(e->memos, key))
        g_hash_table_insert(e->memos, (gpointer)key, sfc_list(e));
    return g_hash_table_lookup(e->memos, key);
}

static gboolean is_associated(const SfcNet *net, const SfcRoutine *action)
{
    SFC_EACH (const SfcNetAction, used, net->actions) {
        if (used->named == action)
            return TRUE;
    }
    return FALSE;
}

/* In text, the calls of an action that no step names have their numbers too. Beremiz leaves such actions out.
 */
static void count_idle_actions(SfcElab *e, const SfcBody *before)
{
    const SfcChartState *state = e->scope.chart;
    if (!state || !state->body->text_order || before == state->body)
        return;
    SFC_EACH (const SfcRoutine, action, state->pou->actions) {
        if (action->body == before)
            return;
        if (!sfc_first_time(e, sfc_format(e, "<idle> %p %u", (gpointer)state, action->base.uid)) ||
            is_associated(state->net, action))
            continue;
        guint mark = sfc_mark(e);
        gboolean without_checks = e->without_checks;
        e->without_checks = TRUE;
        sfc_run_action(e, state->owner, state->pou, action, NULL);
        e->without_checks = without_checks;
        sfc_take(e, mark);
    }
}

/* Code is written out in the order of its text, but for conditions, whose body here is the chart. */
static const Site *find_site(SfcElab *e, SfcCall call, GPtrArray *written, GPtrArray *sites)
{
    const char *key =
        sfc_format(e, "<output call> %p %u %u", (gpointer)e->scope.node, call.at.uid, call.at.offset);
    Site *site = g_hash_table_lookup(e->memos, key);
    if (site)
        return site;
    const SfcBody *body = e->running->pdata[e->running->len - 1];
    count_idle_actions(e, body);
    const Site *last = sites->len > 0 ? sites->pdata[sites->len - 1] : NULL;
    site = sfc_make(e, Site);
    *site = (Site){call.callee->name, body, last && last->body == body ? last->number + 1 : 0, written};
    g_hash_table_insert(e->memos, (gpointer)key, site);
    g_ptr_array_add(sites, site);

    gboolean typed_condition = e->scope.result || (body->language == SFC_LANGUAGE_SFC && !call.drawn);
    gboolean after_conditions = last && last->body != body && last->body->language == SFC_LANGUAGE_SFC;
    if (e->scope.out_of_turn > 0 || typed_condition || after_conditions)
        sfc_learn(e, in_disorder(e));
    return site;
}

static void abstract_written(SfcElab *e, const Site *site)
{
    SFC_EACH (const SfcArgument, argument, site->written) {
        const SfcPlace *place = argument->is_output ? argument->target : argument->value.place;
        if (place)
            sfc_place_escape(e, place,
                             P_("'%s', which OpenPLC may write in place of another call's variable"));
    }
}

/* Any call of the function may be taken for any other. */
static void confuse_all(SfcElab *e, SfcCall call, const Site *site, const GPtrArray *sites)
{
    gboolean confused = FALSE;
    SFC_EACH (const Site, other, sites) {
        if (other != site && sfc_spend(e, 1, call.at) && sfc_same_name(other->function, site->function)) {
            abstract_written(e, other);
            confused = TRUE;
        }
    }
    if (confused)
        abstract_written(e, site);
    if (confused)
        sfc_warn(e, call.at,
                 P_("OpenPLC may mix up the outputs, in-outs and ENO of the calls of %s in this POU; make "
                    "each call a "
                    "statement of its own, all in one action, or use a function block"),
                 site->function);
}

SfcCall sfc_confuse_outputs(SfcElab *e, SfcCall call)
{
    if (!e->runtime->confuses_output_calls || call.callee->kind != SFC_PLACE_FUNCTION ||
        e->running->len == 0 || !e->scope.node || !e->scope.pou || e->scope.node->traits.in_frame)
        return call;
    GPtrArray *read = sfc_list(e), *written = sfc_list(e);
    part_arguments(e, call, read, written);
    if (written->len == 0)
        return call;

    GPtrArray *sites = sites_of_instance(e);
    const Site *site = find_site(e, call, written, sites), *taken = sites->pdata[site->number];
    if (sfc_has_learned(e, in_disorder(e)) || (taken != site && sfc_has_learned(e, in_either_order(e)))) {
        confuse_all(e, call, site, sites);
    } else if (!sfc_same_name(taken->function, site->function)) {
        sfc_warn(e, call.at,
                 P_("OpenPLC cannot build this, since an earlier action also calls a function with outputs, "
                    "in-outs or "
                    "ENO; keep all such calls in one action, or put them in a function block"));
    } else if (taken != site) {
        sfc_warn(e, call.at,
                 P_("OpenPLC gives this call of %s the outputs, in-outs and ENO of a call in an earlier "
                    "action, and leaves "
                    "its own unwritten; keep all such calls in one action, or put them in a function block"),
                 site->function);
        SFC_EACH (const SfcArgument, own, written) {
            if (own->target)
                sfc_note_write(e, own->target);
        }
        SFC_EACH (const SfcArgument, argument, taken->written) {
            SfcArgument *copy = sfc_make(e, SfcArgument);
            *copy = *argument;
            g_ptr_array_add(read, copy);
        }
        call.arguments = read;
    }
    return call;
}
