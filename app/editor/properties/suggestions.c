#include "app/editor/properties/suggestions.h"

#include "app/editor/base/job.h"
#include "coqgen/explain/suggest.h"
#include "model/base/phrase.h"
#include "model/edit/outline.h"
#include "model/syntax/sentence.h"
#include "widgets/code/wording.h"
#include "widgets/panels/panel.h"

enum { SEARCH_SECONDS = 15, MAX_ROWS = 60 };

struct _SfcSuggestions {
    GtkBox parent_instance;
    AdwActionRow *header;
    GtkWidget *spinner, *button;
    GtkListBox *list;
    SfcChecker *checker;
    GCancellable *searching;
    gboolean pinning; /* the edit is our own, and leaves the others true */
};

G_DEFINE_FINAL_TYPE(SfcSuggestions, sfc_suggestions, GTK_TYPE_BOX)

typedef struct {
    SfcProgram *program;
    GPtrArray *found;
    GError *error;
} Search;

static void search_free(gpointer data)
{
    g_autofree Search *search = data;
    g_clear_pointer(&search->found, g_ptr_array_unref);
    g_clear_error(&search->error);
    sfc_program_unref(search->program);
}

static void show_state(SfcSuggestions *self, const char *message)
{
    adw_action_row_set_subtitle(self->header, message);
    gtk_widget_set_visible(self->spinner, self->searching != NULL);
    gtk_widget_set_visible(self->button, !self->searching);
    gtk_widget_set_visible(GTK_WIDGET(self->list), gtk_list_box_get_row_at_index(self->list, 0) != NULL);
}

void sfc_suggestions_clear(SfcSuggestions *self)
{
    sfc_cancel(&self->searching);
    sfc_list_box_clear(self->list);
    show_state(self, _("Facts that this chart keeps"));
}

static void pin(SfcSuggestions *self, GtkListBoxRow *row)
{
    const SfcPou *pou = sfc_checker_get_pou(self->checker);
    g_autofree char *head = sfc_begin_invariant(pou, g_object_get_data(G_OBJECT(row), "step"));
    g_autofree char *text =
        g_strconcat(head, adw_preferences_row_get_title(ADW_PREFERENCES_ROW(row)), ".", NULL);
    self->pinning = TRUE;
    sfc_edit_add_sentence(sfc_checker_get_session(self->checker), pou->base.uid, text);
    self->pinning = FALSE;
    gtk_list_box_remove(self->list, GTK_WIDGET(row));
    gtk_widget_set_visible(GTK_WIDGET(self->list), gtk_list_box_get_row_at_index(self->list, 0) != NULL);
}

static gboolean is_pinned(const SfcPou *pou, const SfcSuggestion *suggestion)
{
    SFC_EACH (SfcSentence, sentence, pou->sentences) {
        g_autoptr(SfcSentenceHead) head = sfc_sentence_head_new(sentence->text.text);
        if (head->kind == SFC_SENTENCE_INVARIANT && g_str_equal(head->body, suggestion->formula) &&
            sfc_same_name(head->step, suggestion->step ? suggestion->step->entity.name : ""))
            return TRUE;
    }
    return FALSE;
}

static void add_row(SfcSuggestions *self, const SfcSuggestion *suggestion)
{
    const char *step = suggestion->step ? suggestion->step->entity.name : NULL;
    g_autofree char *where = step ? g_strdup_printf(_("While in %s"), step) : g_strdup(_("Always"));
    AdwActionRow *row = g_object_new(ADW_TYPE_ACTION_ROW, "use-markup", FALSE, "activatable", TRUE,
                                     "tooltip-text", _("Pin to the chart, and have Coq check it"), NULL);
    g_object_set(row, "title", suggestion->formula, "subtitle", where, NULL);
    g_object_set_data_full(G_OBJECT(row), "step", g_strdup(step), g_free);
    adw_action_row_add_suffix(row, gtk_image_new_from_icon_name("view-pin-symbolic"));
    gtk_list_box_append(self->list, GTK_WIDGET(row));
}

static void on_found(gpointer owner, gpointer data)
{
    SfcSuggestions *self = owner;
    const Search *search = data;
    guint count = 0;
    g_clear_object(&self->searching);
    if (!search->found) {
        show_state(self, sfc_translate(search->error->message));
        return;
    }
    SFC_EACH (SfcSuggestion, suggestion, search->found)
        if (!is_pinned(sfc_checker_get_pou(self->checker), suggestion) && count++ < MAX_ROWS)
            add_row(self, suggestion);
    show_state(self, count ? _("Click one to pin it") : _("Nothing new was found"));
}

static void find(gpointer data, GCancellable *cancellable)
{
    Search *search = data;
    search->found =
        sfc_suggest_invariants(search->program, g_get_monotonic_time() + SEARCH_SECONDS * G_USEC_PER_SEC,
                               cancellable, &search->error);
}

static void suggest(SfcSuggestions *self)
{
    static const SfcJobKind searching = {find, on_found, search_free};
    Search search = {sfc_program_ref(sfc_checker_get_program(self->checker))};
    sfc_suggestions_clear(self);
    sfc_job_start(&searching, self, g_memdup2(&search, sizeof search),
                  sfc_cancel_and_renew(&self->searching));
    show_state(self, _("Searching…"));
}

static void on_edit(SfcSuggestions *self)
{
    if (!self->pinning)
        sfc_suggestions_clear(self);
}

static void on_checker_changed(SfcSuggestions *self)
{
    gtk_widget_set_sensitive(self->button, sfc_checker_get_program(self->checker) != NULL);
}

void sfc_suggestions_bind(SfcSuggestions *self, SfcChecker *checker)
{
    self->checker = g_object_ref(checker);
    g_signal_connect_object(checker, "changed", G_CALLBACK(on_checker_changed), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(sfc_checker_get_session(checker), "changed", G_CALLBACK(on_edit), self,
                            G_CONNECT_SWAPPED);
}

static void dispose(GObject *object)
{
    SfcSuggestions *self = SFC_SUGGESTIONS(object);
    sfc_cancel(&self->searching);
    g_clear_object(&self->checker);
    G_OBJECT_CLASS(sfc_suggestions_parent_class)->dispose(object);
}

static void sfc_suggestions_class_init(SfcSuggestionsClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = dispose;
    gtk_widget_class_set_template_from_resource(widget_class, "/org/sfcert/Editor/ui/suggestions.ui");
    gtk_widget_class_bind_template_child(widget_class, SfcSuggestions, header);
    gtk_widget_class_bind_template_child(widget_class, SfcSuggestions, spinner);
    gtk_widget_class_bind_template_child(widget_class, SfcSuggestions, button);
    gtk_widget_class_bind_template_child(widget_class, SfcSuggestions, list);
    gtk_widget_class_bind_template_callback(widget_class, suggest);
    gtk_widget_class_bind_template_callback(widget_class, pin);
}

static void sfc_suggestions_init(SfcSuggestions *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
