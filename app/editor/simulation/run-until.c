/* The condition is read as one more property of a copy of the document. */
#include "app/editor/simulation/run-until.h"

#include "app/editor/base/dialogs.h"
#include "app/editor/base/job.h"
#include "app/editor/properties/templates.h"
#include "model/elaborate/elaborate.h"
#include "widgets/code/wording.h"

#include <glib/gi18n.h>

struct _SfcRunUntil {
    GtkPopover parent_instance;
    GtkEditable *condition;
    GtkWidget *message;
    SfcChecker *checker;
    SfcPlayer *player;
    GCancellable *reading;
};

G_DEFINE_FINAL_TYPE(SfcRunUntil, sfc_run_until, GTK_TYPE_POPOVER)

typedef struct {
    SfcProject *project;
    const SfcPou *pou;
    guint sentence;
    char *name; /* of that sentence */
    SfcElaborateOptions options;
    SfcDiagnostics *diagnostics;
    SfcProgram *program;
} Request;

static void request_free(gpointer data)
{
    g_autofree Request *request = data;
    g_clear_pointer(&request->program, sfc_program_unref);
    sfc_diagnostics_free(request->diagnostics);
    sfc_project_free(request->project);
    g_free(request->name);
}

static void say(SfcRunUntil *self, const char *fault)
{
    gtk_label_set_text(GTK_LABEL(self->message), fault ? fault : "");
    gtk_widget_set_visible(self->message, fault != NULL);
}

static void elaborate(gpointer data, GCancellable *cancellable)
{
    Request *request = data;
    request->program = sfc_elaborate(request->project, request->pou, request->options, request->diagnostics);
}

static const SfcFormula *find_goal(const Request *request)
{
    if (request->program)
        SFC_EACH (SfcProperty, property, request->program->properties)
            if (property->at.uid == request->sentence)
                return property->formula;
    return NULL;
}

static void on_elaborated(gpointer owner, gpointer data)
{
    SfcRunUntil *self = owner;
    const Request *request = data;
    const SfcFormula *goal = find_goal(request);
    const char *error = sfc_find_error(request->diagnostics, request->sentence);
    /* The user wrote no sentence, so the message does without its name. */
    const char *named = error ? strstr(error, request->name) : NULL,
               *cause = named ? strstr(named, ": ") : NULL;
    if (cause)
        say(self, cause + 2);
    else if (error || !goal)
        say(self, error ? error : _("Nothing can be simulated while there are errors"));
    else if (!sfc_player_run_until(self->player, request->program, goal))
        say(self, _("This run has no values for that condition. Add it as a property first."));
    else
        gtk_popover_popdown(GTK_POPOVER(self));
}

static void on_entered(SfcRunUntil *self)
{
    static const SfcJobKind reading = {elaborate, on_elaborated, request_free};
    const SfcPou *shown = sfc_checker_get_pou(self->checker);
    if (!shown)
        return;
    SfcProject *project = sfc_project_copy(sfc_session_get_project(sfc_checker_get_session(self->checker)));
    SfcPou *pou = sfc_object_find(project, shown->base.uid);
    char *name = sfc_free_sentence_name(pou, "goal");
    g_autofree char *formula = sfc_read_condition(gtk_editable_get_text(self->condition), pou);
    g_autofree char *text = g_strdup_printf("Reachable %s : %s.", name, formula);
    Request request = {project,
                       pou,
                       sfc_pou_add_sentence(pou, text)->base.uid,
                       name,
                       {.builtin = sfc_checker_get_builtin(self->checker), .skip_faulty_properties = TRUE},
                       sfc_diagnostics_new()};
    sfc_job_start(&reading, self, g_memdup2(&request, sizeof request), sfc_cancel_and_renew(&self->reading));
}

static void start_over(SfcRunUntil *self)
{
    sfc_cancel(&self->reading);
    say(self, NULL);
}

static void on_gave_up(SfcRunUntil *self)
{
    sfc_toast(self, _("The run has ended without reaching “%s”"), gtk_editable_get_text(self->condition));
}

void sfc_run_until_propose(SfcRunUntil *self, const char *step)
{
    gtk_editable_set_text(self->condition, step);
}

void sfc_run_until_bind(SfcRunUntil *self, SfcChecker *checker, SfcPlayer *player)
{
    self->checker = g_object_ref(checker);
    self->player = g_object_ref(player);
    g_signal_connect_object(player, "gave-up", G_CALLBACK(on_gave_up), self, G_CONNECT_SWAPPED);
}

static void finalize(GObject *object)
{
    SfcRunUntil *self = SFC_RUN_UNTIL(object);
    sfc_cancel(&self->reading);
    g_clear_object(&self->checker);
    g_clear_object(&self->player);
    G_OBJECT_CLASS(sfc_run_until_parent_class)->finalize(object);
}

static void sfc_run_until_class_init(SfcRunUntilClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget_class, "/org/sfcert/Editor/ui/run-until.ui");
    gtk_widget_class_bind_template_child(widget_class, SfcRunUntil, condition);
    gtk_widget_class_bind_template_child(widget_class, SfcRunUntil, message);
    gtk_widget_class_bind_template_callback(widget_class, on_entered);
    gtk_widget_class_bind_template_callback(widget_class, start_over);
}

static void sfc_run_until_init(SfcRunUntil *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
