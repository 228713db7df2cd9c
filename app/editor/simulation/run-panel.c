#include "app/editor/simulation/run-panel.h"

#include "app/editor/base/dialogs.h"
#include "app/editor/simulation/commentary.h"
#include "app/editor/simulation/export-run.h"
#include "app/editor/simulation/run-until.h"
#include "widgets/panels/panel.h"
#include "widgets/timeline/input-list.h"
#include "widgets/timeline/timing-diagram.h"
#include "widgets/timeline/values.h"

#include <glib/gi18n.h>

struct _SfcRunPanel {
    AdwBin parent_instance;
    GtkStack *stack;
    GtkLabel *title, *position;
    GtkButton *play;
    GtkWidget *take_over;
    GtkMenuButton *until_button;
    SfcRunUntil *until;
    GtkRange *scale;
    SfcInputList *inputs;
    SfcTimingDiagram *diagram;
    SfcCommentary *commentary;

    SfcChecker *checker;
    SfcPlayer *player;
    GSimpleActionGroup *actions;
    gboolean start_when_ready;
};

G_DEFINE_FINAL_TYPE(SfcRunPanel, sfc_run_panel, ADW_TYPE_BIN)

static char *describe_run(SfcRunPanel *self)
{
    const SfcProperty *subject = sfc_player_get_subject(self->player);
    if (sfc_checker_get_diagnostics(self->checker) && !sfc_checker_get_program(self->checker))
        return g_strdup(_("Run of an earlier version"));
    if (!subject)
        return g_strdup(_("Simulation"));
    /* Translators: "run" is a noun here, a sequence of scans; %s is the name of a property. */
    return g_strdup_printf(subject->kind == SFC_PROPERTY_REACHABLE ? _("Run that shows %s")
                                                                   : _("Run that breaks %s"),
                           subject->name);
}

static void show_position(SfcRunPanel *self, const SfcRecording *recording)
{
    guint position = sfc_player_get_position(self->player), length = recording->run->length;
    gboolean playing = sfc_player_is_playing(self->player);
    g_autofree char *title = describe_run(self),
                    *time = sfc_describe_duration(sfc_recording_time(recording, position));
    g_autofree char *where = g_strdup_printf(recording->run->program->moves ? _("Move %u of %u, at %s")
                                                                            : _("Scan %u of %u, at %s"),
                                             position, length, time);
    gtk_label_set_text(self->title, title);
    gtk_label_set_text(self->position, position ? where : _("Start-up"));
    gtk_button_set_icon_name(self->play,
                             playing ? "media-playback-pause-symbolic" : "media-playback-start-symbolic");
    gtk_widget_set_visible(self->take_over, sfc_player_get_subject(self->player) != NULL);
    gtk_adjustment_configure(gtk_range_get_adjustment(self->scale), position, 0, MAX(length, 1), 1,
                             MAX(length / 10, 1), 0);
}

static void refresh(SfcRunPanel *self)
{
    const SfcRecording *recording = sfc_player_get_recording(self->player);
    gboolean has_begun = sfc_player_get_position(self->player) > 0;
    gtk_stack_set_visible_child_name(self->stack, recording ? "run" : "none");
    sfc_enable_action(self->actions, "restart", has_begun);
    sfc_enable_action(self->actions, "back", has_begun);
    sfc_enable_action(self->actions, "forward", !recording || sfc_player_can_forward(self->player));
    sfc_enable_action(self->actions, "stop", recording != NULL);
    sfc_enable_action(self->actions, "export", recording && recording->run->length > 0);
    if (recording)
        show_position(self, recording);
}

static gboolean on_scrubbed(SfcRunPanel *self, GtkScrollType how, double value)
{
    sfc_player_seek(self->player, (guint)(CLAMP(value, 0, G_MAXINT) + 0.5));
    return GDK_EVENT_STOP;
}

/* FALSE if there is one already. */
static gboolean start_simulation(SfcRunPanel *self)
{
    if (sfc_player_get_recording(self->player))
        return FALSE;
    SfcProgram *program = sfc_checker_get_program(self->checker);
    self->start_when_ready = !sfc_checker_get_diagnostics(self->checker);
    if (program)
        sfc_player_simulate(self->player, program);
    else if (!self->start_when_ready)
        sfc_toast(self, "%s", _("Nothing can be simulated while there are errors"));
    return TRUE;
}

/* An edit that changes nothing for Coq leaves a counterexample what it was. */
static void on_elaborated(SfcRunPanel *self)
{
    SfcProgram *program = sfc_checker_get_program(self->checker);
    const SfcFindings *findings = sfc_checker_get_findings(self->checker);
    if (program && !(findings && sfc_player_get_subject(self->player)))
        sfc_player_replay_on(self->player, program);
    if (self->start_when_ready)
        start_simulation(self);
    refresh(self);
}

static void toggle(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    SfcRunPanel *self = data;
    if (!start_simulation(self))
        sfc_player_set_playing(self->player, !sfc_player_is_playing(self->player));
}

static void forward(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    SfcRunPanel *self = data;
    if (!start_simulation(self))
        sfc_player_forward(self->player);
}

/* Once the panel is laid out, with a run in it. */
static gboolean ask_for_goal(GtkWidget *button, GdkFrameClock *clock, gpointer unused)
{
    if (!gtk_widget_get_mapped(button) || !gtk_widget_get_width(button))
        return G_SOURCE_CONTINUE;
    gtk_menu_button_popup(GTK_MENU_BUTTON(button));
    return G_SOURCE_REMOVE;
}

void sfc_run_panel_ask_until(SfcRunPanel *self, const char *step)
{
    start_simulation(self);
    if (step)
        sfc_run_until_propose(self->until, step);
    if (sfc_player_get_recording(self->player) || sfc_checker_get_program(self->checker) ||
        self->start_when_ready)
        gtk_widget_add_tick_callback(GTK_WIDGET(self->until_button), ask_for_goal, NULL, NULL);
}

static void back(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    SfcRunPanel *self = data;
    sfc_player_seek(self->player, sfc_player_get_position(self->player) - 1);
}

static void restart(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    sfc_player_seek(SFC_RUN_PANEL(self)->player, 0);
}

static void stop(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    sfc_player_stop(SFC_RUN_PANEL(self)->player);
}

static void take_over(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    sfc_player_take_over(SFC_RUN_PANEL(self)->player);
}

static void on_place_chosen(gpointer widget, const char *path)
{
    const SfcRecording *recording = sfc_player_get_recording(SFC_RUN_PANEL(widget)->player);
    if (path && recording)
        sfc_export_run(widget, recording->run, path);
}

static void export(GSimpleAction *action, GVariant *format, gpointer data)
{
    SfcRunPanel *self = data;
    const char *suffix = g_variant_get_string(format, NULL);
    const char *patterns[] = {g_str_equal(suffix, "csv") ? _("Table of inputs") : _("Value Change Dump"),
                              suffix, NULL};
    const SfcProperty *subject = sfc_player_get_subject(self->player);
    g_autofree char *name = g_strconcat(subject ? subject->name : _("simulation"), ".", suffix, NULL);
    sfc_player_set_playing(self->player, FALSE);
    sfc_choose_file(self, (SfcFileQuestion){_("Export Run"), name, NULL, patterns}, on_place_chosen);
}

void sfc_run_panel_bind(SfcRunPanel *self, SfcChecker *checker, SfcPlayer *player)
{
    self->checker = g_object_ref(checker);
    self->player = g_object_ref(player);
    sfc_input_list_set_player(self->inputs, player);
    sfc_timing_diagram_set_player(self->diagram, player);
    sfc_run_until_bind(self->until, checker, player);
    sfc_commentary_bind(self->commentary, player, self->diagram);
    g_signal_connect_object(player, "moved", G_CALLBACK(refresh), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(checker, "elaborated", G_CALLBACK(on_elaborated), self, G_CONNECT_SWAPPED);
    refresh(self);
}

GActionGroup *sfc_run_panel_get_actions(SfcRunPanel *self)
{
    return G_ACTION_GROUP(self->actions);
}

static void finalize(GObject *object)
{
    SfcRunPanel *self = SFC_RUN_PANEL(object);
    g_object_unref(self->actions);
    g_clear_object(&self->player);
    g_clear_object(&self->checker);
    G_OBJECT_CLASS(sfc_run_panel_parent_class)->finalize(object);
}

static void sfc_run_panel_class_init(SfcRunPanelClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = finalize;
    g_type_ensure(SFC_TYPE_COMMENTARY);
    g_type_ensure(SFC_TYPE_INPUT_LIST);
    g_type_ensure(SFC_TYPE_RUN_UNTIL);
    g_type_ensure(SFC_TYPE_TIMING_DIAGRAM);
    gtk_widget_class_set_template_from_resource(widget_class, "/org/sfcert/Editor/ui/run-panel.ui");
    gtk_widget_class_bind_template_child(widget_class, SfcRunPanel, stack);
    gtk_widget_class_bind_template_child(widget_class, SfcRunPanel, title);
    gtk_widget_class_bind_template_child(widget_class, SfcRunPanel, position);
    gtk_widget_class_bind_template_child(widget_class, SfcRunPanel, play);
    gtk_widget_class_bind_template_child(widget_class, SfcRunPanel, take_over);
    gtk_widget_class_bind_template_child(widget_class, SfcRunPanel, until_button);
    gtk_widget_class_bind_template_child(widget_class, SfcRunPanel, until);
    gtk_widget_class_bind_template_child(widget_class, SfcRunPanel, scale);
    gtk_widget_class_bind_template_child(widget_class, SfcRunPanel, inputs);
    gtk_widget_class_bind_template_child(widget_class, SfcRunPanel, diagram);
    gtk_widget_class_bind_template_child(widget_class, SfcRunPanel, commentary);
    gtk_widget_class_bind_template_callback(widget_class, on_scrubbed);
}

static void sfc_run_panel_init(SfcRunPanel *self)
{
    static const GActionEntry actions[] = {
        {"toggle", toggle}, {"forward", forward},     {"back", back},          {"restart", restart},
        {"stop", stop},     {"take-over", take_over}, {"export", export, "s"},
    };
    gtk_widget_init_template(GTK_WIDGET(self));
    self->actions = g_simple_action_group_new();
    g_action_map_add_action_entries(G_ACTION_MAP(self->actions), actions, G_N_ELEMENTS(actions), self);
}
