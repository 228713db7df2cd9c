#include "app/editor/properties/profiles-dialog.h"

#include "app/editor/base/dialogs.h"
#include "app/editor/base/job.h"
#include "app/editor/checking/status.h"
#include "model/base/phrase.h"
#include "model/elaborate/elaborate.h"
#include "model/syntax/sentence.h"
#include "widgets/code/code-view.h"

struct _SfcProfilesDialog {
    AdwWindow parent_instance;
    SfcCodeView *sentence;
    GtkListBox *list;
    struct {
        AdwActionRow *row;
        GtkWidget *icon, *word;
    } lines[SFC_N_PROFILES];
    GCancellable *checking;

    /* The jobs read these, one job at a time. */
    SfcProject *project;
    SfcPou *pou;
    guint uid; /* of the sentence */
    SfcCheckOptions options;
};

G_DEFINE_FINAL_TYPE(SfcProfilesDialog, sfc_profiles_dialog, ADW_TYPE_WINDOW)

typedef struct {
    const SfcProfilesDialog *dialog;
    SfcProfile profile;
    SfcStatus status;
    char *remark;
} Attempt;

static void attempt_free(gpointer data)
{
    g_autofree Attempt *attempt = data;
    g_free(attempt->remark);
}

static char *remark_on(const SfcResult *result)
{
    if (result->reason)
        return g_strdup(sfc_translate(result->reason));
    g_autoptr(GString) caveats = g_string_new(NULL);
    SFC_EACH (const char, proviso, result->provided)
        g_string_append_printf(caveats, "%s%s\n", _("Provided: "), sfc_translate(proviso));
    SFC_EACH (const char, warning, result->warnings)
        g_string_append_printf(caveats, "%s\n", sfc_translate(warning));
    if (caveats->len > 0)
        return g_strndup(caveats->str, caveats->len - 1);
    guint scans = result->run ? result->run->length : 0;
    return scans ? g_strdup_printf(ngettext("By a run of %u scan", "By a run of %u scans", scans), scans)
                 : NULL;
}

static void check(gpointer data, GCancellable *cancellable)
{
    Attempt *attempt = data;
    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    g_autoptr(GError) error = NULL;
    SfcElaborateOptions options = {
        .has_profile = TRUE, .profile = attempt->profile, .skip_faulty_properties = TRUE};
    g_autoptr(SfcProgram) program =
        sfc_elaborate(attempt->dialog->project, attempt->dialog->pou, options, diagnostics);
    const char *fault = sfc_find_error(diagnostics, attempt->dialog->uid);
    if (!program || fault) {
        attempt->status = SFC_STATUS_NONE;
        attempt->remark = fault ? g_strdup(fault) : sfc_summarize_errors(diagnostics);
        return;
    }
    SfcCheckOptions limits = attempt->dialog->options;
    limits.cancellable = cancellable;
    g_autoptr(SfcReport) report = sfc_check(program, &limits, &error);
    if (!report) {
        attempt->remark = g_utf8_make_valid(sfc_translate(error->message), -1);
        return;
    }
    SfcStatus worst = SFC_STATUS_NONE;
    SFC_EACH (SfcResult, result, report->results) {
        if (result->property->at.uid != attempt->dialog->uid)
            continue;
        SfcStatus status = sfc_status_of_result(result);
        if (sfc_status_worst(worst, status) == worst)
            continue;
        g_free(attempt->remark);
        attempt->remark = remark_on(result);
        attempt->status = worst = status;
    }
}

static void start(SfcProfilesDialog *self, SfcProfile profile);

static void on_checked(gpointer owner, gpointer data)
{
    SfcProfilesDialog *self = owner;
    const Attempt *attempt = data;
    sfc_show_status(self->lines[attempt->profile].icon, self->lines[attempt->profile].word, attempt->status);
    adw_action_row_set_subtitle(self->lines[attempt->profile].row, attempt->remark ? attempt->remark : "");
    if (attempt->profile + 1 < SFC_N_PROFILES)
        start(self, attempt->profile + 1);
}

static void start(SfcProfilesDialog *self, SfcProfile profile)
{
    static const SfcJobKind checking = {check, on_checked, attempt_free};
    Attempt attempt = {self, profile, SFC_STATUS_UNKNOWN};
    sfc_job_start(&checking, self, g_memdup2(&attempt, sizeof attempt), self->checking);
}

/* Assumptions and settings stay, since they bear on the one that is left. */
static void drop_other_properties(SfcPou *pou, guint kept)
{
    for (guint i = pou->sentences->len; i-- > 0;) {
        const SfcSentence *sentence = pou->sentences->pdata[i];
        g_autoptr(SfcSentenceHead) head = sfc_sentence_head_new(sentence->text.text);
        if (sentence->base.uid != kept && head->kind >= SFC_SENTENCE_INVARIANT)
            g_ptr_array_remove_index(pou->sentences, i);
    }
}

static gboolean is_by_hand(const SfcProgram *program, guint sentence)
{
    SFC_EACH (SfcProperty, property, program->properties)
        if (property->at.uid == sentence && property->by_hand)
            return TRUE;
    return FALSE;
}

void sfc_profiles_dialog_present(GtkWidget *parent, SfcChecker *checker, guint sentence)
{
    SfcProfilesDialog *self = g_object_new(SFC_TYPE_PROFILES_DIALOG, NULL);
    sfc_attach_dialog(self, parent);
    self->project = sfc_project_copy(sfc_session_get_project(sfc_checker_get_session(checker)));
    self->pou = sfc_object_find(self->project, sfc_checker_get_pou(checker)->base.uid);
    self->uid = sentence;
    self->options = sfc_checker_get_options(checker);
    const SfcProgram *program = sfc_checker_get_program(checker);
    if (program && !is_by_hand(program, sentence)) /* such a proof may use the other properties */
        drop_other_properties(self->pou, sentence);
    sfc_code_view_set_text(self->sentence, ((SfcSentence *)sfc_object_find(self->pou, sentence))->text.text);
    start(self, 0);
    gtk_window_present(GTK_WINDOW(self));
}

static void unrealize(GtkWidget *widget)
{
    g_cancellable_cancel(SFC_PROFILES_DIALOG(widget)->checking);
    GTK_WIDGET_CLASS(sfc_profiles_dialog_parent_class)->unrealize(widget);
}

static void finalize(GObject *object)
{
    SfcProfilesDialog *self = SFC_PROFILES_DIALOG(object);
    g_object_unref(self->checking);
    sfc_project_free(self->project);
    G_OBJECT_CLASS(sfc_profiles_dialog_parent_class)->finalize(object);
}

static void sfc_profiles_dialog_class_init(SfcProfilesDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = finalize;
    widget_class->unrealize = unrealize;
    g_type_ensure(SFC_TYPE_CODE_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class, "/org/sfcert/Editor/ui/profiles-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, SfcProfilesDialog, sentence);
    gtk_widget_class_bind_template_child(widget_class, SfcProfilesDialog, list);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void sfc_profiles_dialog_init(SfcProfilesDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->checking = g_cancellable_new();
    SFC_EACH_PROFILE (profile) {
        AdwActionRow *row = self->lines[profile].row =
            g_object_new(ADW_TYPE_ACTION_ROW, "use-markup", FALSE, "title", _(sfc_runtime(profile)->title),
                         "subtitle-lines", 8, NULL);
        adw_action_row_add_prefix(row, self->lines[profile].icon = gtk_image_new());
        adw_action_row_add_suffix(row, self->lines[profile].word = gtk_label_new(NULL));
        sfc_show_status(self->lines[profile].icon, self->lines[profile].word, SFC_STATUS_CHECKING);
        gtk_list_box_append(self->list, GTK_WIDGET(row));
    }
}
