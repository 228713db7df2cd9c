#include "widgets/panels/search-panel.h"

#include "model/edit/references.h"
#include "model/edit/rename.h"
#include "model/edit/search.h"
#include "widgets/panels/message-list.h"

#include <glib/gi18n.h>

struct _SfcSearchPanel {
    GtkBox parent_instance;
    GtkEditable *wanted, *replacement;
    GtkToggleButton *whole_words;
    GtkWidget *replace_box;
    GtkLabel *summary;
    SfcMessageList *list;

    SfcSession *session;
    guint subject; /* whose uses are listed; 0 while it is text that is looked for */
    guint first;
    GPtrArray *found; /* SfcOccurrence */
    int current;      /* -1 before the first */
};

G_DEFINE_FINAL_TYPE(SfcSearchPanel, sfc_search_panel, GTK_TYPE_BOX)

static SfcTextQuery get_query(SfcSearchPanel *self)
{
    return (SfcTextQuery){gtk_editable_get_text(self->wanted),
                          gtk_toggle_button_get_active(self->whole_words)};
}

static char *summarize(SfcSearchPanel *self)
{
    guint count = self->found->len, writers = 0;
    SFC_EACH (SfcOccurrence, occurrence, self->found)
        writers += occurrence->kind <= SFC_OCCURRENCE_PASS;
    if (!self->subject && !count)
        return g_strdup(*get_query(self).text ? _("No matches") : "");
    if (!self->subject)
        return g_strdup_printf(ngettext("%u match", "%u matches", count), count);
    if (!sfc_session_find(self->session, self->subject, SFC_OBJECT_DECLARATION))
        return g_strdup(_("Where it is used"));
    return writers
               ? g_strdup_printf(ngettext("Written in %u place", "Written in %u places", writers), writers)
               : g_strdup(_("No code here writes it by this name"));
}

static int compare_nearness(gconstpointer a, gconstpointer b, gpointer uid)
{
    return ((*(SfcOccurrence *const *)b)->uid == *(guint *)uid) -
           ((*(SfcOccurrence *const *)a)->uid == *(guint *)uid);
}

static void refresh(SfcSearchPanel *self)
{
    static const char *const tags[] = {
        /* Translators: this and the next few say what a line of code does with a name. */
        [SFC_OCCURRENCE_WRITE] = N_("Writes"),        [SFC_OCCURRENCE_PASS] = N_("May write"),
        [SFC_OCCURRENCE_CALL] = N_("Calls"),          [SFC_OCCURRENCE_JUMP] = N_("Jumps to"),
        [SFC_OCCURRENCE_READ] = N_("Reads"),          [SFC_OCCURRENCE_PROPERTY] = N_("Property"),
        [SFC_OCCURRENCE_DECLARATION] = N_("Declares")};
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    const SfcProject *project = sfc_session_get_project(self->session);
    const SfcObject *subject = self->subject ? sfc_object_find(project, self->subject) : NULL;
    self->subject = subject ? subject->uid : 0;
    g_ptr_array_unref(self->found);
    self->found = subject ? sfc_find_references(project, subject) : sfc_find_text(project, get_query(self));
    if (!subject)
        g_ptr_array_sort_with_data(self->found, compare_nearness, &self->first);
    self->current = -1;

    sfc_message_list_clear(self->list);
    SFC_EACH (SfcOccurrence, occurrence, self->found)
        sfc_message_list_add(
            self->list,
            (SfcMessage){.style = occurrence->kind <= SFC_OCCURRENCE_PASS ? "accent" : "dim-label",
                         .text = occurrence->line,
                         .place = occurrence->place,
                         .target = occurrence_index,
                         .tag = subject ? _(tags[occurrence->kind]) : ""});
    g_autofree char *summary = summarize(self);
    gtk_label_set_text(self->summary, summary);
    gtk_widget_set_visible(self->replace_box, !subject);
    gtk_widget_set_visible(GTK_WIDGET(self->whole_words), !subject);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "search.replace", !subject && self->found->len);
}

static void on_query_changed(SfcSearchPanel *self)
{
    self->subject = 0;
    refresh(self);
}

static void choose(SfcSearchPanel *self, guint index, gboolean focus)
{
    SfcOccurrence chosen = *(SfcOccurrence *)self->found->pdata[index];
    g_signal_emit_by_name(self, "chosen", chosen.uid, chosen.offset, chosen.length, focus);
    self->current = (int)index;
    sfc_message_list_follow(self->list, index);
}

static void on_row_chosen(SfcSearchPanel *self, guint index)
{
    choose(self, index, TRUE);
}

static void go_next(SfcSearchPanel *self)
{
    if (self->found->len)
        choose(self, (self->current + 1) % self->found->len, FALSE);
}

static void go_previous(SfcSearchPanel *self)
{
    if (self->found->len)
        choose(self, (MAX(self->current, 0) + self->found->len - 1) % self->found->len, FALSE);
}

static void stop(SfcSearchPanel *self)
{
    gtk_widget_activate_action(GTK_WIDGET(self), "workspace.focus-body", NULL);
}

static void replace_all(GtkWidget *widget, const char *action, GVariant *unused)
{
    SfcSearchPanel *self = SFC_SEARCH_PANEL(widget);
    g_autoptr(GError) error = NULL;
    gtk_widget_grab_focus(GTK_WIDGET(self->wanted));
    guint count = sfc_edit_replace_text(self->session, get_query(self),
                                        gtk_editable_get_text(self->replacement), &error);
    g_autofree char *summary = error ? g_strdup(_("Nothing was replaced"))
                                     : g_strdup_printf(ngettext("%u replaced", "%u replaced", count), count);
    gtk_label_set_text(self->summary, summary);
    if (error)
        g_signal_emit_by_name(self, "refused", error->message);
}

static void take_focus(SfcSearchPanel *self)
{
    refresh(self);
    gtk_widget_grab_focus(GTK_WIDGET(self->wanted));
    gtk_editable_select_region(self->wanted, 0, -1);
}

void sfc_search_panel_find(SfcSearchPanel *self, const char *text, guint first)
{
    self->subject = 0;
    self->first = first;
    if (*text)
        gtk_editable_set_text(self->wanted, text);
    take_focus(self);
}

void sfc_search_panel_show_uses(SfcSearchPanel *self, guint uid)
{
    const SfcObject *subject = sfc_object_find(sfc_session_get_project(self->session), uid);
    if (!subject || !sfc_object_name(subject))
        return;
    g_signal_handlers_block_by_func(self->wanted, on_query_changed, self);
    gtk_editable_set_text(self->wanted, sfc_object_name(subject));
    g_signal_handlers_unblock_by_func(self->wanted, on_query_changed, self);
    self->subject = uid;
    take_focus(self);
}

void sfc_search_panel_bind(SfcSearchPanel *self, SfcSession *session)
{
    self->session = g_object_ref(session);
    g_signal_connect_object(session, "changed", G_CALLBACK(refresh), self, G_CONNECT_SWAPPED);
    g_signal_connect_after(self, "map", G_CALLBACK(refresh), NULL);
}

static void finalize(GObject *object)
{
    SfcSearchPanel *self = SFC_SEARCH_PANEL(object);
    g_clear_object(&self->session);
    g_ptr_array_unref(self->found);
    G_OBJECT_CLASS(sfc_search_panel_parent_class)->finalize(object);
}

static void sfc_search_panel_class_init(SfcSearchPanelClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = finalize;
    g_signal_new("chosen", SFC_TYPE_SEARCH_PANEL, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 4,
                 G_TYPE_UINT, G_TYPE_UINT, G_TYPE_UINT, G_TYPE_BOOLEAN);
    g_signal_new("refused", SFC_TYPE_SEARCH_PANEL, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                 G_TYPE_STRING);
    g_type_ensure(SFC_TYPE_MESSAGE_LIST);
    gtk_widget_class_set_template_from_resource(widget_class, "/org/sfcert/Editor/ui/search-panel.ui");
    gtk_widget_class_bind_template_child(widget_class, SfcSearchPanel, wanted);
    gtk_widget_class_bind_template_child(widget_class, SfcSearchPanel, replacement);
    gtk_widget_class_bind_template_child(widget_class, SfcSearchPanel, whole_words);
    gtk_widget_class_bind_template_child(widget_class, SfcSearchPanel, replace_box);
    gtk_widget_class_bind_template_child(widget_class, SfcSearchPanel, summary);
    gtk_widget_class_bind_template_child(widget_class, SfcSearchPanel, list);
    gtk_widget_class_bind_template_callback(widget_class, on_query_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_row_chosen);
    gtk_widget_class_bind_template_callback(widget_class, go_next);
    gtk_widget_class_bind_template_callback(widget_class, go_previous);
    gtk_widget_class_bind_template_callback(widget_class, stop);
    gtk_widget_class_install_action(widget_class, "search.replace", NULL, replace_all);
}

static void sfc_search_panel_init(SfcSearchPanel *self)
{
    self->found = g_ptr_array_new();
    gtk_widget_init_template(GTK_WIDGET(self));
}
