#include "widgets/paint/label.h"

#include "model/layout/words.h"

#include <math.h>

#define SMALLEST_SCALE 0.55

PangoContext *sfc_get_pango_context(void)
{
    static GPrivate key = G_PRIVATE_INIT(g_object_unref);
    PangoContext *context = g_private_get(&key);
    if (context)
        return context;
    context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_SLIGHT);
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    pango_cairo_context_set_font_options(context, options);
    cairo_font_options_destroy(options);
    pango_context_set_round_glyph_positions(context, FALSE);
    g_private_set(&key, context);
    return context;
}

static void set_font(PangoLayout *layout, SfcStyle style)
{
    gboolean prose = style == SFC_STYLE_PROSE || style == SFC_STYLE_STATUS;
    gboolean bold = style == SFC_STYLE_NAME || style == SFC_STYLE_STATUS;
    PangoFontDescription *font = pango_font_description_new();
    pango_font_description_set_family_static(font, prose ? SFC_PROSE_FONT : SFC_CODE_FONT);
    pango_font_description_set_weight(font, bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
    pango_font_description_set_absolute_size(font, (style == SFC_STYLE_DETAIL ? 10.5 : 12) * PANGO_SCALE);
    pango_layout_set_font_description(layout, font);
    pango_font_description_free(font);
}

static PangoLayout *get_layout(SfcLabel *label)
{
    if (label->layout)
        return label->layout;
    PangoLayout *layout = label->layout = pango_layout_new(sfc_get_pango_context());
    set_font(layout, label->style);
    g_autoptr(PangoAttrList) attributes = pango_attr_list_new();
    pango_attr_list_insert(attributes, pango_attr_line_height_new_absolute(SFC_LINE_HEIGHT * PANGO_SCALE));
    pango_attr_list_insert(attributes, pango_attr_insert_hyphens_new(FALSE));
    pango_layout_set_attributes(layout, attributes);
    pango_layout_set_auto_dir(layout, label->style == SFC_STYLE_PROSE);
    pango_layout_set_alignment(layout, label->align);
    if (label->style == SFC_STYLE_PROSE) {
        pango_layout_set_width(layout, (int)(CLAMP(label->box.width, 10, 10000) * PANGO_SCALE));
        pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
    }
    pango_layout_set_text(layout, label->text, -1);
    return layout;
}

void sfc_label_clear(SfcLabel *label)
{
    g_clear_pointer(&label->text, g_free);
    g_clear_object(&label->layout);
}

static SfcPoint size_of(SfcLabel *label)
{
    int width, height;
    pango_layout_get_size(get_layout(label), &width, &height);
    return (SfcPoint){(double)width / PANGO_SCALE, (double)height / PANGO_SCALE};
}

double sfc_label_measure(SfcLabel *label)
{
    return size_of(label).x;
}

static double fitting_scale(SfcLabel *label)
{
    SfcPoint size = size_of(label);
    return fmin(1, fmin((label->box.width + 1) / size.x, (label->box.height + 1) / size.y));
}

gboolean sfc_label_is_cut(SfcLabel *label)
{
    return g_str_has_suffix(label->text, "…") || fitting_scale(label) < SMALLEST_SCALE;
}

/* Three dots in the corner, and a clip that keeps the text off them. */
static void clip_with_mark(SfcRect box, cairo_t *cr)
{
    for (int i = 0; i < 3; i++)
        cairo_rectangle(cr, sfc_rect_right(box) - 2 - 3 * i, sfc_rect_bottom(box) - 4, 1.5, 1.5);
    cairo_fill(cr);
    cairo_rectangle(cr, box.x, box.y, fmax(0, box.width - 10), box.height);
    cairo_clip(cr);
}

void sfc_label_paint(SfcLabel *label, cairo_t *cr)
{
    SfcRect box = label->box;
    if (!*label->text || box.width <= 0 || box.height <= 0)
        return;
    SfcPoint size = size_of(label);
    double scale = fitting_scale(label);
    gboolean clipped = scale < SMALLEST_SCALE;
    /* A few sizes, each of which the glyph cache then knows. */
    scale = floor(fmax(scale, SMALLEST_SCALE) * 20 + 1e-6) / 20;
    double across = label->align == PANGO_ALIGN_LEFT ? 0 : label->align == PANGO_ALIGN_CENTER ? 0.5 : 1;
    double down = label->style == SFC_STYLE_PROSE ? 0 : 0.5;
    cairo_save(cr);
    if (clipped)
        clip_with_mark(box, cr);
    cairo_move_to(cr, box.x + fmax(0, box.width - size.x * scale) * across,
                  box.y + fmax(0, box.height - size.y * scale) * down);
    if (scale < 1)
        cairo_scale(cr, scale, scale);
    pango_cairo_show_layout(cr, label->layout);
    cairo_restore(cr);
    cairo_new_path(cr);
}
