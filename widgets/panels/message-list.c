#include "widgets/panels/message-list.h"

#include "widgets/panels/panel.h"

#include <glib/gi18n.h>

struct _SfcMessageList {
    GtkBox parent_instance;
    GtkScrolledWindow *scroller;
    GtkListBox *list;
    GtkWidget *placeholder, *rest;
    guint count;
};

G_DEFINE_FINAL_TYPE(SfcMessageList, sfc_message_list, GTK_TYPE_BOX)

static guint chosen_signal;

static guint number_of(GtkListBoxRow *row, const char *key)
{
    return GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(row), key));
}

void sfc_message_list_clear(SfcMessageList *self)
{
    sfc_list_box_clear(self->list);
    gtk_widget_hide(self->rest);
    self->count = 0;
}

static GtkWidget *new_line(const char *text, const char *style)
{
    return g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "wrap", TRUE, "wrap-mode",
                        PANGO_WRAP_WORD_CHAR, "css-classes", (const char *[]){style, NULL}, NULL);
}

char *sfc_describe_rest(guint count)
{
    /* Translators: the last line of a list that is cut short. */
    return g_strdup_printf(ngettext("And %u more", "And %u more", count), count);
}

void sfc_message_list_add(SfcMessageList *self, SfcMessage message)
{
    if (++self->count > SFC_MESSAGES_SHOWN) {
        g_autofree char *rest = sfc_describe_rest(self->count - SFC_MESSAGES_SHOWN);
        gtk_label_set_text(GTK_LABEL(self->rest), rest);
        gtk_widget_show(self->rest);
        return;
    }
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 8);
    if (message.icon)
        gtk_box_append(GTK_BOX(box), g_object_new(GTK_TYPE_IMAGE, "icon-name", message.icon, "css-classes",
                                                  (const char *[]){message.style, NULL}, NULL));
    if (message.tag && *message.tag)
        gtk_box_append(GTK_BOX(box),
                       g_object_new(GTK_TYPE_LABEL, "label", message.tag, "xalign", 0.0, "width-chars", 11,
                                    "css-classes", (const char *[]){"caption-heading", message.style, NULL},
                                    NULL));
    GtkWidget *lines =
        g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "hexpand", TRUE, NULL);
    if (message.heading)
        gtk_box_append(GTK_BOX(lines), new_line(message.heading, "caption-heading"));
    if (message.tag)
        gtk_box_append(GTK_BOX(lines), g_object_new(GTK_TYPE_LABEL, "label", message.text, "xalign", 0.0,
                                                    "ellipsize", PANGO_ELLIPSIZE_END, "css-classes",
                                                    (const char *[]){"monospace", "formula", NULL}, NULL));
    else if (*message.text)
        gtk_box_append(GTK_BOX(lines), new_line(message.text, message.heading ? "caption" : NULL));
    gtk_box_append(GTK_BOX(box), lines);
    if (message.place)
        gtk_box_append(GTK_BOX(box),
                       g_object_new(GTK_TYPE_LABEL, "label", message.place, "ellipsize",
                                    message.tag ? PANGO_ELLIPSIZE_START : PANGO_ELLIPSIZE_NONE, "css-classes",
                                    (const char *[]){"dim-label", "caption", "numeric", NULL}, NULL));
    GtkWidget *row = g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", box, NULL);
    g_autofree char *name =
        g_strconcat(message.heading ? message.heading : "", message.heading ? ": " : "", message.text, NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(row), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
    g_object_set_data(G_OBJECT(row), "target", GUINT_TO_POINTER(message.target));
    g_object_set_data(G_OBJECT(row), "offset", GUINT_TO_POINTER(message.offset));
    gtk_list_box_append(self->list, row);
}

void sfc_message_list_follow(SfcMessageList *self, guint target)
{
    GtkListBoxRow *found = NULL, *row;
    for (int i = 0;
         (row = gtk_list_box_get_row_at_index(self->list, i)) && number_of(row, "target") <= target; i++)
        found = row;
    gtk_list_box_select_row(self->list, found);
    graphene_rect_t bounds;
    if (found && gtk_widget_compute_bounds(GTK_WIDGET(found), GTK_WIDGET(self->list), &bounds))
        gtk_adjustment_clamp_page(gtk_scrolled_window_get_vadjustment(self->scroller), bounds.origin.y,
                                  bounds.origin.y + bounds.size.height);
}

static void on_row_activated(SfcMessageList *self, GtkListBoxRow *row)
{
    g_signal_emit(self, chosen_signal, 0, number_of(row, "target"), number_of(row, "offset"));
}

static void set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    gtk_label_set_text(GTK_LABEL(SFC_MESSAGE_LIST(object)->placeholder), g_value_get_string(value));
}

static void sfc_message_list_class_init(SfcMessageListClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->set_property = set_property;
    g_object_class_install_property(
        G_OBJECT_CLASS(klass), 1,
        g_param_spec_string("placeholder", NULL, NULL, "", G_PARAM_WRITABLE | G_PARAM_STATIC_STRINGS));
    chosen_signal = g_signal_new("chosen", SFC_TYPE_MESSAGE_LIST, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 2, G_TYPE_UINT, G_TYPE_UINT);
    gtk_widget_class_set_css_name(widget_class, "messagelist");
    gtk_widget_class_set_template_from_resource(widget_class, "/org/sfcert/Editor/ui/message-list.ui");
    gtk_widget_class_bind_template_child(widget_class, SfcMessageList, scroller);
    gtk_widget_class_bind_template_child(widget_class, SfcMessageList, list);
    gtk_widget_class_bind_template_child(widget_class, SfcMessageList, placeholder);
    gtk_widget_class_bind_template_child(widget_class, SfcMessageList, rest);
    gtk_widget_class_bind_template_callback(widget_class, on_row_activated);
}

static void sfc_message_list_init(SfcMessageList *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
