/* The drawing in words: for screen readers, which hear the selection as the canvas's name, and for tooltips.
 */
#include "widgets/canvas/private.h"

#include "model/layout/caption.h"
#include "model/project/net.h"

#include <glib/gi18n.h>

static const char *kind_word(const SfcElement *element)
{
    static const char *const words[] = {
        [SFC_ELEMENT_STEP] = NC_("element", "Step"),
        [SFC_ELEMENT_MACRO_STEP] = NC_("element", "Macro step"),
        [SFC_ELEMENT_TRANSITION] = NC_("element", "Transition"),
        [SFC_ELEMENT_JUMP] = NC_("element", "Jump"),
        [SFC_ELEMENT_SELECTION_DIVERGENCE] = NC_("element", "Start of a choice"),
        [SFC_ELEMENT_SELECTION_CONVERGENCE] = NC_("element", "End of a choice"),
        [SFC_ELEMENT_SIMULTANEOUS_DIVERGENCE] = NC_("element", "Start of simultaneous branches"),
        [SFC_ELEMENT_SIMULTANEOUS_CONVERGENCE] = NC_("element", "End of simultaneous branches"),
        [SFC_ELEMENT_ACTION_BLOCK] = NC_("element", "Action block"),
        [SFC_ELEMENT_CONNECTOR] = NC_("element", "Connector"),
        [SFC_ELEMENT_CONTINUATION] = NC_("element", "Continuation"),
        [SFC_ELEMENT_COMMENT] = NC_("element", "Comment"),
        [SFC_ELEMENT_BLOCK] = NC_("element", "Block"),
        [SFC_ELEMENT_IN_VARIABLE] = NC_("element", "Input"),
        [SFC_ELEMENT_OUT_VARIABLE] = NC_("element", "Output"),
        [SFC_ELEMENT_IN_OUT_VARIABLE] = NC_("element", "Variable"),
        [SFC_ELEMENT_CONTACT] = NC_("element", "Contact"),
        [SFC_ELEMENT_COIL] = NC_("element", "Coil"),
        [SFC_ELEMENT_LEFT_RAIL] = NC_("element", "Left rail"),
        [SFC_ELEMENT_RIGHT_RAIL] = NC_("element", "Right rail"),
        [SFC_ELEMENT_LABEL] = NC_("element", "Label"),
        [SFC_ELEMENT_GOTO] = NC_("element", "Jump"),
        [SFC_ELEMENT_RETURN] = NC_("element", "Return"),
        [SFC_ELEMENT_DECORATION] = NC_("element", "Decoration"),
        [SFC_ELEMENT_UNKNOWN] = NC_("element", "Unknown element"),
    };
    return element->initial ? C_("element", "Initial step")
                            : g_dpgettext2(NULL, "element", words[element->kind]);
}

static void append_labels(GString *text, const SfcScene *scene, const SfcFigure *figure)
{
    for (guint i = 0; i < figure->n_labels; i++)
        if (*sfc_figure_label(scene, figure, i)->text)
            g_string_append_printf(text, i ? ", %s" : " %s", sfc_figure_label(scene, figure, i)->text);
}

static void append_element(GString *text, const SfcScene *scene, guint uid)
{
    const SfcFigure *figure = sfc_scene_find(scene, uid);
    if (!figure)
        return;
    g_string_append(text, kind_word(figure->element));
    append_labels(text, scene, figure);
    if (figure->element->modifiers.negated && figure->element->kind != SFC_ELEMENT_TRANSITION)
        g_string_append_printf(text, ", %s", C_("of a contact, coil or variable", "negated"));
}

static char *list_steps(const GPtrArray *steps)
{
    GString *names = g_string_new(steps->len ? NULL : "?");
    SFC_EACH (SfcNetStep, step, steps)
        g_string_append_printf(names, "%s%s", step_index ? ", " : "", step->element->name);
    return g_string_free(names, FALSE);
}

static void append_ends(GString *text, const SfcScene *scene, const SfcElement *element)
{
    g_autoptr(SfcNet) net = sfc_net_new(scene->body, NULL);
    const SfcNetTransition *transition = sfc_net_transition_of(net, element->base.uid);
    g_autofree char *sources = list_steps(transition->sources), *targets = list_steps(transition->targets);
    /* Translators: the steps before and after a transition. */
    g_string_append_printf(g_string_append(text, ", "), _("from %s to %s"), sources, targets);
}

static char *describe(SfcCanvas *self, const SfcFigure *figure)
{
    GString *text = g_string_new(NULL);
    const SfcMark *mark = sfc_overlay_get(self->overlay, figure->uid);
    SfcStatus status = mark->status;
    if (figure->kind == SFC_FIGURE_WIRE) {
        g_string_append_printf(text, "%s: ", C_("element", "Link"));
        append_element(text, self->scene, figure->link->source);
        g_string_append(text, " → ");
        append_element(text, self->scene, figure->element->base.uid);
    } else if (figure->kind == SFC_FIGURE_ROW) {
        g_string_append(text, C_("element", "Action"));
        append_labels(text, self->scene, figure);
    } else if (figure->kind == SFC_FIGURE_NOTE) {
        g_string_append(text, figure->note->text);
        status = sfc_note_status(figure->note, self->overlay);
    } else {
        append_element(text, self->scene, figure->uid);
        if (figure->element->kind == SFC_ELEMENT_TRANSITION)
            append_ends(text, self->scene, figure->element);
    }
    if (status != SFC_STATUS_NONE || figure->kind == SFC_FIGURE_NOTE)
        g_string_append_printf(text, ", %s", sfc_status_word(status));
    if (mark->lit)
        g_string_append_printf(text, ", %s", C_("of a step or action", "active"));
    if (mark->value)
        g_string_append_printf(text, ", %s", mark->value);
    return g_string_free(text, FALSE);
}

/* What the drawing does not show: messages, and the author's remark. NULL if there is nothing. */
static char *dup_details(SfcCanvas *self, const SfcFigure *figure)
{
    const char *lines[] = {sfc_overlay_get(self->overlay, figure->uid)->detail,
                           sfc_overlay_get(self->overlay, figure->inner)->detail,
                           figure->kind == SFC_FIGURE_ELEMENT ? figure->element->comment : NULL};
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < G_N_ELEMENTS(lines); i++)
        if (lines[i] && *lines[i])
            g_string_append_printf(text, "%s%s", text->len ? "\n" : "", lines[i]);
    return text->len ? g_utf8_make_valid(text->str, -1) : NULL;
}

void sfc_canvas_update_accessible(SfcCanvas *self)
{
    const SfcFigure *current = sfc_canvas_get_current(self);
    guint count = self->selection->len;
    g_autofree char *one = current ? describe(self, current) : g_strdup(_("Diagram"));
    g_autofree char *name =
        /* Translators: %s describes the element that was selected last. */
        count > 1 ? g_strdup_printf(ngettext("%s (%u selected)", "%s (%u selected)", count), one, count)
                  : g_strdup(one);
    g_autofree char *details = current ? dup_details(self, current) : NULL;
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL, name,
                                   GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   details ? details : _("The arrow keys move between elements"), -1);
}

/* The whole of some code that the drawing cuts short. */
static char *dup_cut_text(SfcCanvas *self, SfcHit hit)
{
    if (!hit.label || !sfc_label_is_cut((SfcLabel *)hit.label))
        return NULL;
    g_autofree char *whole = sfc_field_dup(self->session, hit.figure->uid, hit.label->field);
    return whole ? sfc_words_wrap(whole, 100, 50) : NULL;
}

gboolean sfc_canvas_query_tooltip(GtkWidget *widget, int x, int y, gboolean keyboard, GtkTooltip *tooltip)
{
    SfcCanvas *self = SFC_CANVAS(widget);
    SfcHit hit = keyboard ? (SfcHit){sfc_canvas_get_current(self)}
                          : sfc_pointer_hit(self, sfc_viewport_to_scene(self, (SfcPoint){x, y}));
    if (!hit.figure && !keyboard && self->scene) /* badges stand beside what they are about */
        hit = sfc_scene_hit(self->scene, sfc_viewport_to_scene(self, (SfcPoint){x, y}),
                            22 / MIN(1, self->view.zoom));
    if (!hit.figure || self->grab.tool)
        return FALSE;
    g_autofree char *text = dup_details(self, hit.figure);
    if (!text)
        text = dup_cut_text(self, hit);
    if (!text && self->view.zoom < 0.5 && hit.figure->n_labels)
        text = g_strdup(sfc_figure_label(self->scene, hit.figure, 0)->text);
    GdkRectangle area = sfc_viewport_to_widget(self, sfc_rect_grow(hit.figure->extent, 6));
    gtk_tooltip_set_text(tooltip, text);
    gtk_tooltip_set_tip_area(tooltip, &area);
    return text != NULL;
}
