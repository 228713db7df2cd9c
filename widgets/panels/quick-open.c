#include "widgets/panels/quick-open.h"

#include "model/edit/references.h"
#include "widgets/panels/message-list.h"

#include <glib/gi18n.h>

enum { MAX_OFFERED = 30 };

struct _SfcQuickOpen {
    GtkPopover parent_instance;
    GtkEditable *name;
    SfcMessageList *list;
    SfcSession *session;
    guint offered[MAX_OFFERED]; /* uids */
    guint count, current;
};

G_DEFINE_FINAL_TYPE(SfcQuickOpen, sfc_quick_open, GTK_TYPE_POPOVER)

static const char *describe_kind(const SfcProject *project, guint uid)
{
    const SfcObject *object = sfc_object_find(project, uid);
    if (object->type == SFC_OBJECT_ROUTINE)
        return g_ptr_array_find(((SfcPou *)sfc_object_find_owner(project, uid))->actions, object, NULL)
                   ? C_("kind of name", "action")
                   : C_("kind of name", "transition");
    return object->type == SFC_OBJECT_POU       ? C_("kind of name", "POU")
           : object->type == SFC_OBJECT_ELEMENT ? C_("kind of name", "step")
                                                : C_("kind of name", "variable");
}

static void refresh(SfcQuickOpen *self)
{
    const SfcProject *project = sfc_session_get_project(self->session);
    g_autoptr(GPtrArray) found = sfc_find_declarations(project, gtk_editable_get_text(self->name));
    self->count = MIN(found->len, MAX_OFFERED);
    self->current = 0;
    sfc_message_list_clear(self->list);
    for (guint i = 0; i < self->count; i++) {
        const SfcOccurrence *occurrence = found->pdata[i];
        self->offered[i] = occurrence->uid;
        sfc_message_list_add(self->list, (SfcMessage){.style = "dim-label",
                                                      .text = occurrence->line,
                                                      .place = occurrence->place,
                                                      .target = i,
                                                      .tag = describe_kind(project, occurrence->uid)});
    }
    sfc_message_list_follow(self->list, 0);
}

static void start(SfcQuickOpen *self)
{
    gtk_editable_set_text(self->name, "");
    refresh(self);
    gtk_widget_grab_focus(GTK_WIDGET(self->name));
}

static void choose(SfcQuickOpen *self, guint index)
{
    gtk_popover_popdown(GTK_POPOVER(self));
    g_signal_emit_by_name(self, "chosen", self->offered[index]);
}

static void on_entered(SfcQuickOpen *self)
{
    if (self->count)
        choose(self, self->current);
}

static gboolean on_key(SfcQuickOpen *self, guint key)
{
    if ((key != GDK_KEY_Up && key != GDK_KEY_Down) || !self->count)
        return GDK_EVENT_PROPAGATE;
    self->current = (self->current + (key == GDK_KEY_Down ? 1 : self->count - 1)) % self->count;
    sfc_message_list_follow(self->list, self->current);
    return GDK_EVENT_STOP;
}

void sfc_quick_open_bind(SfcQuickOpen *self, SfcSession *session)
{
    self->session = g_object_ref(session);
    g_signal_connect_after(self, "show", G_CALLBACK(start), NULL);
}

static void finalize(GObject *object)
{
    g_clear_object(&SFC_QUICK_OPEN(object)->session);
    G_OBJECT_CLASS(sfc_quick_open_parent_class)->finalize(object);
}

static void sfc_quick_open_class_init(SfcQuickOpenClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = finalize;
    g_signal_new("chosen", SFC_TYPE_QUICK_OPEN, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                 G_TYPE_UINT);
    g_type_ensure(SFC_TYPE_MESSAGE_LIST);
    gtk_widget_class_set_template_from_resource(widget_class, "/org/sfcert/Editor/ui/quick-open.ui");
    gtk_widget_class_bind_template_child(widget_class, SfcQuickOpen, name);
    gtk_widget_class_bind_template_child(widget_class, SfcQuickOpen, list);
    gtk_widget_class_bind_template_callback(widget_class, refresh);
    gtk_widget_class_bind_template_callback(widget_class, choose);
    gtk_widget_class_bind_template_callback(widget_class, on_entered);
    gtk_widget_class_bind_template_callback(widget_class, on_key);
}

static void sfc_quick_open_init(SfcQuickOpen *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
