#include "coqgen/explain/story.h"

#include "coqgen/explain/cast.h"
#include "coqgen/explain/fold.h"
#include "coqgen/search/system/bits.h"
#include "model/base/each.h"
#include "model/core/chart.h"
#include "model/profile/moves.h"
#include "model/run/simulator.h"

#include <glib/gi18n.h>

enum {
    MOST_LINES = 40,  /* of a story as text */
    MOST_VALUES = 12, /* in its ending */
};

/* Goes through a run and remembers the values of the cast at some earlier scan. */
typedef struct {
    const SfcRun *run;
    const GPtrArray *cast;
    SfcState *state;
    SfcInt *earlier;
    SfcInt clock; /* ms since start-up */
} Teller;

static Teller teller_start(const SfcRun *run, const GPtrArray *cast)
{
    return (Teller){run, cast, sfc_state_new(run->program), g_new(SfcInt, cast->len)};
}

static void teller_clear(Teller *teller)
{
    sfc_state_free(teller->state);
    g_free(teller->earlier);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Teller, teller_clear)

static void play(Teller *teller, guint first, guint last)
{
    SFC_EACH (const SfcVar, var, teller->cast)
        teller->earlier[var_index] = sfc_state_value(teller->state, var);
    for (guint scan = first; scan <= last; scan++) {
        sfc_state_scan(teller->state, teller->run, scan);
        teller->clock += sfc_state_value(teller->state, teller->run->program->dt);
    }
}

static gboolean has_changed(const Teller *teller, guint index)
{
    const SfcVar *var = teller->cast->pdata[index];
    return sfc_state_value(teller->state, var) != teller->earlier[index] &&
           sfc_state_is_known(teller->state, var);
}

static gboolean has_fired(const Teller *teller, const SfcTransition *transition)
{
    return sfc_state_value(teller->state, transition->fired) &&
           sfc_state_is_known(teller->state, transition->fired);
}

/* What the last scan did, under a profile in which each scan is one move; else NULL. */
static const SfcMove *find_move(const Teller *teller)
{
    const SfcMoves *moves = teller->run->program->moves;
    return moves != NULL ? sfc_moves_get_taken(moves, sfc_state_value(teller->state, moves->taken)) : NULL;
}

static GArray *list_beats(const SfcRun *run, const GPtrArray *cast)
{
    g_auto(Teller) teller = teller_start(run, cast);
    GArray *beats = g_array_new(FALSE, FALSE, sizeof(SfcBeat));
    for (guint scan = 0; scan < run->length; scan++) {
        play(&teller, scan, scan);
        const SfcMove *move = find_move(&teller);
        SfcBeat beat = {0};
        if (move != NULL && move->kind != SFC_MOVE_OUTSIDE)
            beat = (SfcBeat){
                sfc_bits_mix(~(guint64)sfc_state_value(teller.state, run->program->moves->taken)), TRUE};
        SFC_EACH (const SfcVar, var, cast) {
            if (!has_changed(&teller, var_index))
                continue;
            gboolean goes_on = var->type == SFC_BOOL && teller.earlier[var_index] == 0;
            beat.signature += sfc_bits_mix(2 * var->index + 2 + goes_on);
            beat.is_notable |= var->type == SFC_BOOL;
        }
        SFC_EACH (const SfcChart, chart, run->program->charts)
            SFC_EACH (const SfcTransition, transition, chart->transitions)
                if (has_fired(&teller, transition))
                    beat = (SfcBeat){beat.signature + sfc_bits_mix(2 * transition->fired->index + 2), TRUE};
        g_array_append_val(beats, beat);
    }
    return beats;
}

static char *write_duration(SfcInt ms)
{
    if (ms < 1000)
        /* Translators: this and the next three are lengths of time. */
        return g_strdup_printf(_("%d ms"), (int)ms);
    if (ms < 600000)
        return g_strdup_printf(_("%.6g s"), (double)ms / 1000);
    return ms < 36000000 ? g_strdup_printf(_("%.1f min"), (double)ms / 60000)
                         : g_strdup_printf(_("%.1f h"), (double)ms / 3600000);
}

static char *write_value(const SfcVar *var, SfcInt value)
{
    if (var->type == SFC_BOOL)
        return g_strdup(value ? "TRUE" : "FALSE");
    g_autofree char *number = sfc_int_to_string(value);
    return var->type == SFC_TIME || var->type == SFC_CLOCK ? g_strdup_printf(_("%s ms"), number)
                                                           : g_steal_pointer(&number);
}

static void tell_changes(const Teller *teller, SfcEpisode *episode, gboolean of_inputs)
{
    SFC_EACH (const SfcVar, var, teller->cast) {
        if (var->is_input != of_inputs || !has_changed(teller, var_index))
            continue;
        SfcInt value = sfc_state_value(teller->state, var);
        g_autofree char *now = write_value(var, value);
        g_autofree char *before = write_value(var, teller->earlier[var_index]);
        char *event;
        if (var->type == SFC_BOOL)
            /* Translators: a BOOL variable becomes TRUE, or FALSE. */
            event = g_strdup_printf(value ? _("%s goes on") : _("%s goes off"), var->name);
        else if (episode->first == episode->last)
            /* Translators: a variable, and its new value. */
            event = g_strdup_printf(_("%s becomes %s"), var->name, now);
        else
            event = g_strdup_printf(_("%s goes from %s to %s"), var->name, before, now);
        g_ptr_array_add(episode->events, event);
    }
}

static void append_steps(GString *text, const GPtrArray *steps)
{
    SFC_EACH (const SfcStep, step, steps)
        g_string_append_printf(text, "%s%s", step_index > 0 ? " + " : "", step->entity.name);
}

static void tell_move(const SfcMove *move, SfcEpisode *episode)
{
    if (move->kind == SFC_MOVE_STARTUP)
        /* Translators: the first event of a run: the PLC starts. */
        g_ptr_array_add(episode->events, g_strdup(_("start-up")));
    else if (move->kind == SFC_MOVE_EXECUTE)
        g_ptr_array_add(episode->events, g_strdup_printf(_("action %s runs"), move->action->entity.name));
    else if (move->kind == SFC_MOVE_REACTIVATE)
        g_ptr_array_add(episode->events,
                        g_strdup_printf(_("the actions of %s are due again"), move->step->entity.name));
}

static void tell_transitions(const Teller *teller, SfcEpisode *episode)
{
    SFC_EACH (const SfcChart, chart, teller->run->program->charts) {
        SFC_EACH (const SfcTransition, transition, chart->transitions) {
            if (!has_fired(teller, transition))
                continue;
            GString *text = g_string_new(NULL);
            append_steps(text, transition->sources);
            g_string_append(text, " → ");
            append_steps(text, transition->targets);
            g_ptr_array_add(episode->events, g_string_free(text, FALSE));
        }
    }
}

static char *tell_repeats(const SfcSpan *span)
{
    guint times = (span->last - span->first + 1) / span->period;
    if (span->period == 1)
        return g_strdup(_("the same again each time"));
    /* Translators: the first two numbers are those of scans. */
    return g_strdup_printf(ngettext("the events of %u to %u repeat %u more time",
                                    "the events of %u to %u repeat %u more times", times),
                           span->first - span->period + 1, span->first, times);
}

static char *tell_when(const Teller *teller, const SfcSpan *span, SfcInt start)
{
    gboolean is_single = span->first == span->last;
    if (find_move(teller) != NULL)
        /* Translators: a noun, for one event of a run, as in a game. */
        return is_single ? g_strdup_printf(_("Move %u"), span->first + 1)
                         : g_strdup_printf(_("Moves %u to %u"), span->first + 1, span->last + 1);
    g_autofree char *time = write_duration(is_single ? teller->clock : teller->clock - start);
    /* Translators: a scan is one cycle of the PLC; %s is the time since start-up, or how long they last. */
    return is_single ? g_strdup_printf(_("Scan %u, at %s"), span->first + 1, time)
                     : g_strdup_printf(_("Scans %u to %u, for %s"), span->first + 1, span->last + 1, time);
}

static SfcEpisode *tell_span(Teller *teller, const SfcSpan *span)
{
    SfcInt start = teller->clock;
    play(teller, span->first, span->last);
    gboolean is_single = span->first == span->last;
    SfcEpisode *episode = g_new(SfcEpisode, 1);
    *episode = (SfcEpisode){span->first, span->last, tell_when(teller, span, start),
                            g_ptr_array_new_with_free_func(g_free)};
    if (span->period > 0)
        g_ptr_array_add(episode->events, tell_repeats(span));
    tell_changes(teller, episode, TRUE);
    if (is_single && find_move(teller) != NULL)
        tell_move(find_move(teller), episode);
    if (is_single)
        tell_transitions(teller, episode);
    tell_changes(teller, episode, FALSE);
    if (episode->events->len == 0 && span->last + 1 < teller->run->length)
        g_ptr_array_add(episode->events, g_strdup(_("time passes")));
    return episode;
}

static char *tell_ending(const Teller *teller, const SfcProperty *property)
{
    g_autoptr(GPtrArray) named = sfc_cast_of_property(property);
    g_autoptr(GString) values = g_string_new(NULL);
    SFC_EACH (const SfcVar, var, named) {
        g_string_append(values, var_index > 0 ? ", " : "");
        if (var_index == MOST_VALUES) {
            g_string_append(values, "…");
            break;
        }
        g_autofree char *value = write_value(var, sfc_state_value(teller->state, var));
        g_string_append_printf(values, "%s = %s", var->name,
                               sfc_state_is_known(teller->state, var) ? value : "?");
    }
    if (property->builtin || named->len == 0)
        /* Translators: %s is the name of a property, which the run bears out or violates. */
        return g_strdup_printf(property->kind == SFC_PROPERTY_REACHABLE ? _("this shows %s")
                                                                        : _("this breaks %s"),
                               property->name);
    if (property->kind == SFC_PROPERTY_RESPONSE)
        /* Translators: the name of a property, and values such as "level = 3". */
        return g_strdup_printf(_("the time that %s allows is up, with %s"), property->name, values->str);
    return g_strdup_printf(property->kind == SFC_PROPERTY_REACHABLE ? _("this shows %s, with %s")
                                                                    : _("this breaks %s, with %s"),
                           property->name, values->str);
}

static void free_episode(gpointer data)
{
    SfcEpisode *episode = data;
    g_free(episode->when);
    g_ptr_array_unref(episode->events);
    g_free(episode);
}

GPtrArray *sfc_story_new(const SfcRun *run, const SfcProperty *property)
{
    g_autoptr(GPtrArray) cast = sfc_cast_of_cone(run->program, property);
    g_autoptr(GArray) beats = list_beats(run, cast);
    g_autoptr(GArray) spans = sfc_fold(beats);
    g_auto(Teller) teller = teller_start(run, cast);
    GPtrArray *story = g_ptr_array_new_with_free_func(free_episode);
    for (guint i = 0; i < spans->len; i++) {
        SfcEpisode *episode = tell_span(&teller, &g_array_index(spans, SfcSpan, i));
        if (i + 1 == spans->len)
            g_ptr_array_add(episode->events, tell_ending(&teller, property));
        g_ptr_array_add(story, episode);
    }
    return story;
}

char *sfc_story_to_text(const GPtrArray *story, const char *indent)
{
    GString *text = g_string_new(NULL);
    guint gap_start = MOST_LINES / 2, gap_end = story->len > MOST_LINES + 1 ? story->len - MOST_LINES / 2 : 0;
    SFC_EACH (const SfcEpisode, episode, story) {
        if (episode_index >= gap_start && episode_index < gap_end) {
            if (episode_index == gap_start)
                g_string_append_printf(text, "%s…\n", indent);
            continue;
        }
        g_string_append_printf(text, "%s%s:", indent, episode->when);
        SFC_EACH (const char, event, episode->events)
            g_string_append_printf(text, "%s %s", event_index > 0 ? ";" : "", event);
        g_string_append_c(text, '\n');
    }
    return g_string_free(text, FALSE);
}
