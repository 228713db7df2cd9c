/* With a tool other than "select" chosen, a click places one element, or pins a property to the step under
 * the pointer. Shift keeps the tool for more. */
#include "widgets/canvas/private.h"

#include "model/layout/caption.h"
#include "widgets/paint/symbols.h"

#include <math.h>

static gboolean is_chosen(SfcCanvas *canvas)
{
    return canvas->editable && !g_str_equal(canvas->tool, "select");
}

static gboolean begin(SfcCanvas *canvas, SfcGrab *grab)
{
    return is_chosen(canvas);
}

/* The pointer holds a step by its middle. */
static SfcPoint find_place(SfcCanvas *canvas, SfcPoint pointer)
{
    pointer.y -= g_str_equal(canvas->tool, "step") ? 15 : 0;
    sfc_snap(canvas, &pointer);
    return pointer;
}

static void finish(SfcCanvas *canvas, const SfcGrab *grab)
{
    g_autofree char *tool = g_strdup(canvas->tool);
    SfcPoint place = find_place(canvas, grab->now);
    if (!(grab->modifiers & GDK_SHIFT_MASK))
        sfc_canvas_set_tool(canvas, "select");
    if (g_str_equal(tool, "property"))
        sfc_canvas_ask_property(canvas, sfc_pointer_hit(canvas, grab->now).figure);
    else
        sfc_canvas_place(canvas, tool, place);
}

void sfc_place_tool_paint_ghost(SfcCanvas *canvas, cairo_t *cr)
{
    if (!is_chosen(canvas) || !canvas->has_pointer)
        return;
    const SfcTheme *theme = sfc_theme_get(canvas->dark);
    SfcPoint pointer = sfc_viewport_to_scene(canvas, canvas->pointer), at = find_place(canvas, pointer);
    SfcElementKind kind;
    if (sfc_tool_kind(canvas->tool, &kind)) {
        SfcElement *ghost = sfc_element_new(kind);
        sfc_element_fit(ghost, 0);
        ghost->position = (SfcPoint){at.x - round(ghost->width / 2), at.y};
        SfcTheme faded = *theme;
        faded.ink = theme->accent;
        sfc_paint_element(&(SfcPen){cr, &faded, 1 / canvas->view.zoom}, ghost);
        sfc_object_free(ghost);
        return;
    }
    const SfcFigure *figure = sfc_pointer_hit(canvas, pointer).figure;
    if (figure && figure->kind == SFC_FIGURE_ELEMENT && figure->element->kind == SFC_ELEMENT_STEP) {
        sfc_trace_rounded(cr, sfc_rect_grow(figure->box, 4), 5);
        sfc_set_colour(cr, theme->accent);
        cairo_stroke(cr);
    }
}

gboolean sfc_tool_kind(const char *tool, SfcElementKind *kind)
{
    static const struct {
        const char *name;
        SfcElementKind kind;
    } kinds[] = {{"step", SFC_ELEMENT_STEP},
                 {"transition", SFC_ELEMENT_TRANSITION},
                 {"jump", SFC_ELEMENT_JUMP},
                 {"comment", SFC_ELEMENT_COMMENT}};
    for (guint i = 0; i < G_N_ELEMENTS(kinds); i++) {
        *kind = kinds[i].kind;
        if (g_str_equal(tool, kinds[i].name))
            return TRUE;
    }
    return FALSE;
}

const SfcTool sfc_place_tool = {begin, NULL, finish};
