#include "widgets/code/field-editor.h"

#include "model/edit/outline.h"
#include "model/edit/undeclared.h"
#include "model/names/names.h"
#include "model/syntax/lexer.h"
#include "widgets/code/choices.h"
#include "widgets/code/wording.h"

#include <glib/gi18n.h>

enum { TYPING_PAUSE_MS = 150, LONGEST_PAUSE_MS = 1000 };
enum { ONE_LINE = 30 }; /* a text view asks for no height until it has been laid out */

struct _SfcFieldEditor {
    GtkBox parent_instance;
    SfcCodeView *view;
    GtkScrolledWindow *scroller;
    GtkWidget *message, *declare_box, *declare_label, *guess;

    SfcSession *session;
    SfcCompletion *completion;
    SfcEditField field; /* SFC_FIELD_NONE when idle */
    guint uid;
    guint pou;            /* that gets the new sentence, while `uid` is 0 */
    guint undo_key;       /* joins the changes of one sitting */
    guint first_revision; /* to which Escape returns */
    gboolean dirty;       /* the view is ahead of the document */
    gboolean writing;     /* the change to the document is our own */
    gboolean entry;
    guint timer;
    guint last_cost_ms; /* of an edit, which in a very large chart must not take most of the time */
    char *undeclared;
};

G_DEFINE_FINAL_TYPE(SfcFieldEditor, sfc_field_editor, GTK_TYPE_BOX)

static guint finished_signal, tabbed_signal;

static gboolean is_code(SfcEditField field)
{
    return field == SFC_FIELD_CONDITION || field == SFC_FIELD_ACTION || field == SFC_FIELD_EXPRESSION ||
           field == SFC_FIELD_SENTENCE || field == SFC_FIELD_CODE || field == SFC_FIELD_TYPE ||
           field == SFC_FIELD_INITIAL;
}

static gboolean is_live(SfcEditField field)
{
    return is_code(field) || field == SFC_FIELD_COMMENT || field == SFC_FIELD_TARGET;
}

/* GTK would hand the focus of a hidden button to the toolbar, where the next Enter inserts a step. */
static void withdraw_offer(SfcFieldEditor *self)
{
    if (gtk_widget_get_focus_child(GTK_WIDGET(self)) == self->declare_box)
        gtk_widget_grab_focus(GTK_WIDGET(self->view));
    gtk_widget_hide(self->declare_box);
}

static void say(SfcFieldEditor *self, const char *message, SfcSeverity severity)
{
    static const char *const styles[] = {"dim-label", "warning", "error"};
    gtk_widget_set_visible(self->message, message != NULL);
    gtk_label_set_text(GTK_LABEL(self->message), message ? message : "");
    gtk_widget_set_css_classes(self->message, (const char *[]){"caption", styles[severity], NULL});
    withdraw_offer(self);
}

static void begin_writing(SfcFieldEditor *self)
{
    self->writing = TRUE;
    sfc_session_begin(self->session, _("Edit Text"));
}

static void end_writing(SfcFieldEditor *self)
{
    sfc_session_coalesce(self->session, self->undo_key);
    sfc_session_commit(self->session);
    self->writing = FALSE;
}

static char *dup_text_to_store(SfcFieldEditor *self)
{
    g_autofree char *typed = sfc_code_view_dup_text(self->view);
    if (self->field != SFC_FIELD_SENTENCE)
        return g_steal_pointer(&typed);
    const SfcPou *pou =
        sfc_session_find_around(self->session, self->uid ? self->uid : self->pou, SFC_OBJECT_POU);
    return pou ? sfc_sentence_so_far(pou, self->uid, typed) : g_steal_pointer(&typed);
}

gboolean sfc_field_editor_flush(SfcFieldEditor *self)
{
    g_clear_handle_id(&self->timer, g_source_remove);
    if (!self->dirty)
        return TRUE;
    g_autofree char *text = dup_text_to_store(self);
    g_autoptr(GError) error = NULL;
    begin_writing(self);
    if (self->uid)
        sfc_field_set(self->session, self->uid, self->field, text, &error);
    else
        self->uid = sfc_edit_add_sentence(self->session, self->pou, text);
    self->dirty = error != NULL;
    end_writing(self);
    if (error)
        say(self, error->message, SFC_SEVERITY_ERROR);
    return !error;
}

/* Tries a name on a copy of the document, to say at once why it would be refused. */
static void try_out(SfcFieldEditor *self)
{
    g_autoptr(SfcSession) trial = sfc_session_new(sfc_project_copy(sfc_session_get_project(self->session)));
    g_autofree char *text = sfc_code_view_dup_text(self->view);
    g_autoptr(GError) error = NULL;
    sfc_field_set(trial, self->uid, self->field, text, &error);
    say(self, error ? error->message : NULL, SFC_SEVERITY_ERROR);
}

static void on_pause(gpointer data)
{
    SfcFieldEditor *self = data;
    gint64 start = g_get_monotonic_time();
    self->timer = 0;
    if (is_live(self->field))
        sfc_field_editor_flush(self);
    else
        try_out(self);
    self->last_cost_ms = (g_get_monotonic_time() - start) / 1000;
}

static void on_edited(SfcFieldEditor *self)
{
    if (self->field == SFC_FIELD_NONE)
        return;
    self->dirty = TRUE;
    if (!self->timer)
        self->timer = g_timeout_add_once(CLAMP(5 * self->last_cost_ms, TYPING_PAUSE_MS, LONGEST_PAUSE_MS),
                                         on_pause, self);
}

static void let_go(SfcFieldEditor *self)
{
    g_clear_handle_id(&self->timer, g_source_remove);
    self->field = SFC_FIELD_NONE;
    self->uid = 0;
    self->dirty = FALSE;
    g_signal_emit(self, finished_signal, 0);
}

void sfc_field_editor_finish(SfcFieldEditor *self)
{
    if (self->field == SFC_FIELD_NONE)
        return;
    sfc_field_editor_flush(self);
    if (self->field == SFC_FIELD_SENTENCE &&
        sfc_session_get_revision(self->session) != self->first_revision) {
        begin_writing(self);
        sfc_finish_sentence(self->session, self->uid);
        end_writing(self);
    }
    let_go(self);
}

static void on_accepted(SfcFieldEditor *self)
{
    if (sfc_field_editor_flush(self))
        sfc_field_editor_finish(self);
}

/* By undoing, so that Redo brings back what a stray Escape took. */
static gboolean cancel(GtkWidget *widget, GVariant *arguments, gpointer data)
{
    SfcFieldEditor *self = SFC_FIELD_EDITOR(widget);
    if (!self->entry || self->field == SFC_FIELD_NONE)
        return FALSE;
    if (is_live(self->field))
        sfc_field_editor_flush(self);
    self->writing = TRUE;
    while (sfc_session_get_revision(self->session) != self->first_revision && sfc_session_undo(self->session))
        continue;
    self->writing = FALSE;
    let_go(self);
    return TRUE;
}

/* Only among a variable's texts. Elsewhere Tab leads to the offer to declare a name. */
static void on_tab(SfcFieldEditor *self, GtkDirectionType direction)
{
    guint uid = self->uid;
    SfcEditField field = self->field;
    if (!uid || !sfc_session_find(self->session, uid, SFC_OBJECT_DECLARATION))
        return;
    g_signal_stop_emission_by_name(self->view, "move-focus");
    gtk_source_completion_hide(gtk_source_view_get_completion(GTK_SOURCE_VIEW(self->view)));
    on_accepted(self);
    if (self->field == SFC_FIELD_NONE)
        g_signal_emit(self, tabbed_signal, 0, uid, field, direction == GTK_DIR_TAB_BACKWARD ? -1 : 1);
}

static void begin_sitting(SfcFieldEditor *self)
{
    static guint last_key = G_MAXUINT / 2; /* far from the uids, which other edits use as keys */
    self->undo_key = ++last_key;
    self->first_revision = sfc_session_get_revision(self->session);
}

static void on_document_changed(SfcFieldEditor *self)
{
    if (self->writing || self->field == SFC_FIELD_NONE)
        return;
    begin_sitting(self);
    if (!self->uid)
        return;
    g_autofree char *text = sfc_field_dup(self->session, self->uid, self->field);
    g_autofree char *typed = dup_text_to_store(self);
    if (!text)
        let_go(self);
    else if (!self->dirty && !g_str_equal(g_strstrip(typed), text))
        sfc_code_view_set_text(self->view, text);
}

static void start(SfcFieldEditor *self, guint uid, SfcEditField field, const char *text)
{
    self->uid = uid;
    self->field = field;
    begin_sitting(self);
    gboolean takes_names = field != SFC_FIELD_NAME && field != SFC_FIELD_COMMENT && field != SFC_FIELD_TYPE &&
                           field != SFC_FIELD_QUALIFIER && field != SFC_FIELD_ADDRESS;
    g_autoptr(SfcCompletion) choices =
        sfc_completion_for_field(sfc_session_get_project(self->session), field);
    sfc_code_view_set_completion(self->view, takes_names ? self->completion : choices);
    sfc_code_view_set_syntax(self->view, field == SFC_FIELD_SENTENCE ? "property"
                                         : is_code(field)            ? "st"
                                                                     : "plain");
    sfc_code_view_set_text(self->view, text);
    sfc_field_editor_mark(self, NULL);
}

gboolean sfc_field_editor_edit(SfcFieldEditor *self, guint uid, SfcEditField field)
{
    sfc_field_editor_finish(self);
    g_autofree char *text = sfc_field_dup(self->session, uid, field);
    if (text)
        start(self, uid, field, text);
    return text != NULL;
}

void sfc_field_editor_compose(SfcFieldEditor *self, guint pou, const char *text)
{
    sfc_field_editor_finish(self);
    self->pou = pou;
    start(self, 0, SFC_FIELD_SENTENCE, text);
}

/* Messages are about the text as the document has it: trimmed, a whole sentence, and in ST even if it was
 * typed in Coq syntax. Returns the words that this one points at. */
static char *mark_one(SfcFieldEditor *self, const SfcDiagnostic *diagnostic)
{
    g_autofree char *typed = sfc_code_view_dup_text(self->view);
    const SfcElement *element = sfc_session_find(self->session, self->uid, SFC_OBJECT_ELEMENT);
    const SfcBody *body = sfc_session_find(self->session, diagnostic->at.uid, SFC_OBJECT_BODY);
    const SfcSentence *sentence = sfc_session_find(self->session, self->uid, SFC_OBJECT_SENTENCE);
    const SfcText *stored = sentence                                        ? &sentence->text
                            : body                                          ? &body->code
                            : element && self->field == SFC_FIELD_CONDITION ? &element->text
                                                                            : NULL;
    const char *checked = stored ? stored->text : typed + strspn(typed, " \t\n");
    guint offset = MIN(diagnostic->at.offset, strlen(checked));
    char *words = g_strndup(checked + offset, diagnostic->at.length);

    const char *whole = strstr(typed, checked), *part = *words ? strstr(typed, words) : NULL;
    if (whole || part)
        sfc_code_view_add_mark(self->view, whole ? whole - typed + offset : part - typed,
                               diagnostic->at.length, diagnostic);
    else
        sfc_code_view_add_mark(self->view, 0, strlen(typed), diagnostic);
    return words;
}

static void offer_to_declare(SfcFieldEditor *self, const SfcDiagnostic *diagnostic, const char *word)
{
    if (self->field == SFC_FIELD_SENTENCE || self->field == SFC_FIELD_TYPE ||
        self->field == SFC_FIELD_TARGET || diagnostic->severity != SFC_SEVERITY_ERROR || !sfc_is_word(word) ||
        !strstr(diagnostic->message, word))
        return;
    SfcNamespace scope = {sfc_session_get_project(self->session),
                          sfc_session_find_around(self->session, self->uid, SFC_OBJECT_POU)};
    g_autofree char *free_name = sfc_names_dup_free(scope.project, scope.pou, word);
    if (!scope.pou || !g_str_equal(free_name, word))
        return;
    /* Translators: buttons with the names of types follow. */
    g_autofree char *offer = g_strdup_printf(_("Declare %s as"), word);
    sfc_set_string(&self->undeclared, word);
    gtk_label_set_text(GTK_LABEL(self->declare_label), offer);
    g_autoptr(GPtrArray) undeclared = sfc_list_undeclared(scope.project, scope.pou);
    const SfcDeclaration *guess = sfc_declarations_find(undeclared, word);
    const char *type = guess ? guess->type.text : "BOOL";
    gtk_widget_set_visible(self->guess,
                           !g_strv_contains((const char *[]){"BOOL", "INT", "TIME", NULL}, type));
    g_object_set(self->guess, "label", type, "action-target", g_variant_new_string(type), NULL);
    gtk_widget_show(self->declare_box);
}

void sfc_field_editor_mark(SfcFieldEditor *self, const SfcDiagnostics *diagnostics)
{
    if (self->dirty)
        return;
    sfc_code_view_clear_marks(self->view);
    say(self, NULL, SFC_SEVERITY_NOTE);
    if (!diagnostics || !self->uid || !is_live(self->field))
        return;
    const SfcActionUse *use = sfc_session_find(self->session, self->uid, SFC_OBJECT_ACTION_USE);
    SfcSeverity gravest = SFC_SEVERITY_NOTE;
    SFC_EACH (SfcDiagnostic, diagnostic, diagnostics->items) {
        guint about = diagnostic->at.uid;
        if (diagnostic->severity == SFC_SEVERITY_NOTE ||
            (about != self->uid && !(use && use->body && about == use->body->base.uid)))
            continue;
        g_autofree char *words = mark_one(self, diagnostic);
        if (diagnostic->severity > gravest) {
            gravest = diagnostic->severity;
            gboolean is_unfinished = self->entry && !*words && diagnostic->at.offset > 0;
            say(self, diagnostic->message, is_unfinished ? SFC_SEVERITY_NOTE : gravest);
            offer_to_declare(self, diagnostic,
                             self->field == SFC_FIELD_ACTION && use && !use->body ? use->name : words);
        }
    }
}

static void declare(GtkWidget *widget, const char *action, GVariant *type)
{
    SfcFieldEditor *self = SFC_FIELD_EDITOR(widget);
    const SfcPou *pou = sfc_session_find_around(self->session, self->uid, SFC_OBJECT_POU);
    if (!pou || !self->undeclared)
        return;
    withdraw_offer(self);
    sfc_edit_add_variable(self->session, pou->base.uid, self->undeclared, SFC_SECTION_LOCAL,
                          g_variant_get_string(type, NULL));
}

void sfc_field_editor_bind(SfcFieldEditor *self, SfcSession *session, SfcCompletion *completion)
{
    self->session = g_object_ref(session);
    self->completion = g_object_ref(completion);
    g_signal_connect_object(session, "changed", G_CALLBACK(on_document_changed), self, G_CONNECT_SWAPPED);
}

SfcCodeView *sfc_field_editor_get_view(SfcFieldEditor *self)
{
    return self->view;
}

guint sfc_field_editor_get_uid(SfcFieldEditor *self)
{
    return self->uid;
}

static void set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    SfcFieldEditor *self = SFC_FIELD_EDITOR(object);
    gboolean entry = self->entry = g_value_get_boolean(value);
    g_object_set(self->view, "entry", entry, "wrap-mode", entry ? GTK_WRAP_WORD_CHAR : GTK_WRAP_NONE,
                 "show-line-numbers", !entry, "auto-indent", !entry, "highlight-current-line", !entry, NULL);
    g_object_set(self->scroller, "vexpand", !entry, "min-content-height", entry ? ONE_LINE : -1,
                 "propagate-natural-height", entry, "hscrollbar-policy",
                 entry ? GTK_POLICY_NEVER : GTK_POLICY_AUTOMATIC, "vscrollbar-policy",
                 entry ? GTK_POLICY_EXTERNAL : GTK_POLICY_AUTOMATIC, NULL);
}

static void dispose(GObject *object)
{
    SfcFieldEditor *self = SFC_FIELD_EDITOR(object);
    self->field = SFC_FIELD_NONE;
    g_clear_handle_id(&self->timer, g_source_remove);
    g_clear_object(&self->session);
    g_clear_object(&self->completion);
    g_clear_pointer(&self->undeclared, g_free);
    G_OBJECT_CLASS(sfc_field_editor_parent_class)->dispose(object);
}

static void sfc_field_editor_class_init(SfcFieldEditorClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    object_class->set_property = set_property;
    object_class->dispose = dispose;
    g_object_class_install_property(
        object_class, 1,
        g_param_spec_boolean("entry", NULL, NULL, TRUE,
                             G_PARAM_WRITABLE | G_PARAM_CONSTRUCT | G_PARAM_STATIC_STRINGS));
    finished_signal = g_signal_new("finished", SFC_TYPE_FIELD_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                   G_TYPE_NONE, 0);

    tabbed_signal = g_signal_new("tabbed", SFC_TYPE_FIELD_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 3, G_TYPE_UINT, G_TYPE_INT, G_TYPE_INT);

    g_type_ensure(SFC_TYPE_CODE_VIEW);
    gtk_widget_class_set_css_name(widget_class, "fieldeditor");
    gtk_widget_class_set_template_from_resource(widget_class, "/org/sfcert/Editor/ui/field-editor.ui");
    gtk_widget_class_bind_template_child(widget_class, SfcFieldEditor, view);
    gtk_widget_class_bind_template_child(widget_class, SfcFieldEditor, scroller);
    gtk_widget_class_bind_template_child(widget_class, SfcFieldEditor, message);
    gtk_widget_class_bind_template_child(widget_class, SfcFieldEditor, declare_box);
    gtk_widget_class_bind_template_child(widget_class, SfcFieldEditor, declare_label);
    gtk_widget_class_bind_template_child(widget_class, SfcFieldEditor, guess);
    gtk_widget_class_bind_template_callback(widget_class, on_edited);
    gtk_widget_class_bind_template_callback(widget_class, on_tab);
    gtk_widget_class_bind_template_callback(widget_class, on_accepted);
    gtk_widget_class_install_action(widget_class, "field.declare", "s", declare);
    gtk_widget_class_add_binding(widget_class, GDK_KEY_Escape, 0, cancel, NULL);
}

static void sfc_field_editor_init(SfcFieldEditor *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
