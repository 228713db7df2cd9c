#include "widgets/report/prose.h"

#include "model/layout/words.h"
#include "widgets/paint/label.h"

#include <glib/gi18n.h>

enum { MOST_CHARACTERS = 12000, CODE_HANG = 18 };

#define PARAGRAPH_GAP 3.0
#define SMALLEST_SCALE 0.7

struct SfcProse {
    GString *text;
    PangoAttrList *attributes;
    gboolean has_words; /* as well as code */
};

static const struct {
    double size, line;
    gboolean is_code, is_bold;
} faces[] = {
    [SFC_FACE_BODY] = {9.5, 13},
    [SFC_FACE_STRONG] = {9.5, 13, FALSE, TRUE},
    [SFC_FACE_FAINT] = {9.5, 13},
    [SFC_FACE_SMALL] = {7.5, 10},
    [SFC_FACE_COLUMN] = {8, 11, FALSE, TRUE},
    [SFC_FACE_CODE] = {7.5, 10.5, TRUE},
    [SFC_FACE_NAME] = {8.5, 13, TRUE, TRUE},
    [SFC_FACE_WARNING] = {9.5, 13},
    [SFC_FACE_SUBHEADING] = {11.5, 16, FALSE, TRUE},
    [SFC_FACE_HEADING] = {16, 21, FALSE, TRUE},
    [SFC_FACE_TITLE] = {26, 32, FALSE, TRUE},
};

static SfcColour colour_of(SfcFace face)
{
    const SfcTheme *theme = sfc_theme_get(FALSE);
    if (face == SFC_FACE_WARNING)
        return theme->status[SFC_STATUS_UNKNOWN];
    return face == SFC_FACE_FAINT || face == SFC_FACE_SMALL || face == SFC_FACE_COLUMN ? theme->faint
                                                                                       : theme->ink;
}

static void apply(SfcProse *prose, PangoAttribute *attribute, gsize start)
{
    attribute->start_index = start;
    attribute->end_index = prose->text->len;
    pango_attr_list_change(prose->attributes, attribute);
}

static void apply_colour(SfcProse *prose, SfcColour colour, gsize start)
{
    apply(prose,
          pango_attr_foreground_new((colour >> 16) * 0x101, (colour >> 8 & 0xff) * 0x101,
                                    (colour & 0xff) * 0x101),
          start);
}

static void apply_size(SfcProse *prose, double size, double line, gsize start)
{
    apply(prose, pango_attr_size_new_absolute((int)(size * PANGO_SCALE)), start);
    apply(prose, pango_attr_line_height_new_absolute((int)(line * PANGO_SCALE)), start);
}

static void append_text(GString *out, const char *text)
{
    g_autofree char *plain = sfc_words_make_plain(text);
    const char *c = plain;
    for (guint count = 0; *c != '\0' && count < MOST_CHARACTERS; c = g_utf8_next_char(c), count++) {
        if (*c == '\t')
            g_string_append(out, "  ");
        else
            g_string_append_unichar(out, g_utf8_get_char(c));
    }
    if (*c != '\0')
        g_string_append_printf(out, "\n%s", _("… (cut short here; the archive has it all)"));
}

SfcProse *sfc_prose_add(SfcProse *prose, SfcFace face, const char *text)
{
    if (text == NULL || *text == '\0')
        return prose;
    gsize start = prose->text->len;
    if (start > 0) {
        g_string_append(prose->text, "\n \n");
        apply_size(prose, 1, PARAGRAPH_GAP, start);
        start = prose->text->len;
    }
    append_text(prose->text, text);
    prose->has_words |= face != SFC_FACE_CODE;
    apply(prose, pango_attr_family_new(faces[face].is_code ? SFC_CODE_FONT : SFC_PROSE_FONT), start);
    apply(prose, pango_attr_weight_new(faces[face].is_bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL), start);
    apply_size(prose, faces[face].size, faces[face].line, start);
    apply_colour(prose, colour_of(face), start);
    return prose;
}

SfcProse *sfc_prose_new(SfcFace face, const char *text)
{
    SfcProse *prose = g_new(SfcProse, 1);
    *prose = (SfcProse){g_string_new(NULL), pango_attr_list_new()};
    pango_attr_list_insert(prose->attributes, pango_attr_insert_hyphens_new(FALSE));
    return sfc_prose_add(prose, face, text);
}

SfcProse *sfc_prose_new_printf(SfcFace face, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return sfc_prose_new(face, text);
}

SfcProse *sfc_prose_tint(SfcProse *prose, SfcColour colour)
{
    apply_colour(prose, colour, 0);
    return prose;
}

PangoLayout *sfc_prose_set(SfcProse *prose, double width)
{
    PangoLayout *layout = pango_layout_new(sfc_get_pango_context());
    PangoFontDescription *font = pango_font_description_from_string(SFC_PROSE_FONT " 2px");
    pango_layout_set_font_description(layout, font);
    pango_font_description_free(font);
    pango_layout_set_indent(layout, prose->has_words ? 0 : -CODE_HANG * PANGO_SCALE);
    pango_layout_set_auto_dir(layout, FALSE);
    pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
    pango_layout_set_width(layout, (int)(width * PANGO_SCALE));
    pango_layout_set_text(layout, prose->text->str, (int)prose->text->len);
    pango_layout_set_attributes(layout, prose->attributes);
    pango_attr_list_unref(prose->attributes);
    g_string_free(prose->text, TRUE);
    g_free(prose);
    return layout;
}

double sfc_text_height(PangoLayout *layout)
{
    int height;
    pango_layout_get_size(layout, NULL, &height);
    return pango_units_to_double(height);
}

void sfc_prose_paint_line(SfcProse *prose, cairo_t *cr, double x, double y, double width,
                          PangoAlignment align)
{
    g_autoptr(PangoLayout) layout = sfc_prose_set(prose, width);
    pango_layout_set_indent(layout, 0);
    pango_layout_set_single_paragraph_mode(layout, TRUE);
    int natural;
    pango_layout_set_width(layout, -1);
    pango_layout_get_size(layout, &natural, NULL);
    double scale = CLAMP(width / (pango_units_to_double(natural) + 0.5), SMALLEST_SCALE, 1);
    pango_layout_set_width(layout, pango_units_from_double(width / scale));
    pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_MIDDLE);
    pango_layout_set_alignment(layout, align);
    cairo_move_to(cr, x, y - sfc_text_height(layout) * scale / 2);
    cairo_save(cr);
    cairo_scale(cr, scale, scale);
    pango_cairo_show_layout(cr, layout);
    cairo_restore(cr);
    cairo_new_path(cr);
}
