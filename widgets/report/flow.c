#include "widgets/report/flow.h"

#include "model/base/each.h"
#include "widgets/paint/export.h"

#include <cairo-pdf.h>
#include <gio/gio.h>
#include <glib/gi18n.h>
#include <math.h>

#define PAGE_WIDTH 595.0
#define PAGE_HEIGHT 842.0
#define MARGIN 56.0
#define FOOTER_Y (SFC_TEXT_HEIGHT + 32)
#define ROW_PADDING 5.0
#define TALLEST_WHOLE_ROW 260.0
#define PARAGRAPH_GAP 7.0

enum { MOST_COLUMNS = 4 };

static void clear_section(gpointer section)
{
    g_free(((SfcSectionMark *)section)->title);
}

SfcFlow *sfc_flow_new(void)
{
    SfcFlow *flow = g_new0(SfcFlow, 1);
    flow->pages = g_ptr_array_new_with_free_func((GDestroyNotify)cairo_destroy);
    flow->heads = g_ptr_array_new_with_free_func(g_free);
    flow->sections = g_array_new(FALSE, FALSE, sizeof(SfcSectionMark));
    g_array_set_clear_func(flow->sections, clear_section);
    sfc_flow_new_page(flow);
    return flow;
}

void sfc_flow_free(SfcFlow *flow)
{
    g_ptr_array_unref(flow->pages);
    g_ptr_array_unref(flow->heads);
    g_array_unref(flow->sections);
    g_free(flow);
}

void sfc_paint_rule(cairo_t *cr, double x, double y, double width, SfcColour colour)
{
    sfc_set_colour(cr, colour);
    cairo_rectangle(cr, x, y, width, 0.5);
    cairo_fill(cr);
}

static void paint_heads(SfcFlow *flow)
{
    double x = 0;
    SFC_EACH (const char, head, flow->heads) {
        sfc_prose_paint_line(sfc_prose_new(SFC_FACE_COLUMN, head), flow->cr, x, flow->y + 7,
                             flow->widths[head_index] - SFC_CELL_GAP, PANGO_ALIGN_LEFT);
        x += flow->widths[head_index];
    }
    const SfcTheme *theme = sfc_theme_get(FALSE);
    flow->y += flow->heads->len > 0 ? 16 : 0;
    sfc_paint_rule(flow->cr, 0, flow->y, SFC_TEXT_WIDTH, flow->heads->len > 0 ? theme->ink : theme->grid);
}

void sfc_flow_new_page(SfcFlow *flow)
{
    cairo_surface_t *page = cairo_recording_surface_create(
        CAIRO_CONTENT_COLOR_ALPHA, &(cairo_rectangle_t){0, 0, PAGE_WIDTH, PAGE_HEIGHT});
    flow->cr = cairo_create(page);
    cairo_surface_destroy(page);
    cairo_translate(flow->cr, MARGIN, MARGIN);
    g_ptr_array_add(flow->pages, flow->cr);
    flow->y = 0;
    if (flow->columns > 0)
        paint_heads(flow);
}

void sfc_flow_need(SfcFlow *flow, double height)
{
    if (flow->y > 0 && flow->y + height > SFC_TEXT_HEIGHT)
        sfc_flow_new_page(flow);
}

/* A layout that is being painted, perhaps over several pages. */
typedef struct {
    PangoLayout *layout;
    PangoLayoutIter *line; /* the next one; NULL at the end */
    double x, indent;      /* `indent` is the room above it, on its first page */
} Column;

/* Gives the place below the last line that fits. */
static double paint_lines(SfcFlow *flow, Column *column)
{
    double y = flow->y + column->indent;
    column->indent = 0;
    while (column->line != NULL) {
        int top, bottom;
        pango_layout_iter_get_line_yrange(column->line, &top, &bottom);
        if (y + pango_units_to_double(bottom - top) > SFC_TEXT_HEIGHT + ROW_PADDING)
            break;
        PangoRectangle extents;
        pango_layout_iter_get_line_extents(column->line, NULL, &extents);
        cairo_move_to(flow->cr, column->x + pango_units_to_double(extents.x),
                      y + pango_units_to_double(pango_layout_iter_get_baseline(column->line) - top));
        pango_cairo_show_layout_line(flow->cr, pango_layout_iter_get_line_readonly(column->line));
        cairo_new_path(flow->cr);
        y += pango_units_to_double(bottom - top);
        if (!pango_layout_iter_next_line(column->line))
            g_clear_pointer(&column->line, pango_layout_iter_free);
    }
    return y;
}

static void pour(SfcFlow *flow, Column *columns, guint count, double padding)
{
    for (;;) {
        gboolean is_done = TRUE;
        double bottom = flow->y += padding;
        for (guint i = 0; i < count; i++) {
            bottom = fmax(bottom, paint_lines(flow, &columns[i]));
            is_done = is_done && columns[i].line == NULL;
        }
        flow->y = bottom + padding;
        if (is_done)
            break;
        sfc_flow_new_page(flow);
    }
    for (guint i = 0; i < count; i++)
        g_clear_object(&columns[i].layout);
}

static Column start_column(SfcProse *prose, double x, double width, double indent)
{
    PangoLayout *layout = prose ? sfc_prose_set(prose, width) : NULL;
    return (Column){layout, layout ? pango_layout_get_iter(layout) : NULL, x, indent};
}

void sfc_flow_paragraph(SfcFlow *flow, SfcProse *prose)
{
    Column column = start_column(prose, 0, SFC_TEXT_WIDTH, 0);
    sfc_flow_need(flow, fmin(sfc_text_height(column.layout), 60));
    pour(flow, &column, 1, 0);
    flow->y += PARAGRAPH_GAP;
}

void sfc_flow_text(SfcFlow *flow, const char *text)
{
    sfc_flow_paragraph(flow, sfc_prose_new(SFC_FACE_BODY, text));
}

void sfc_flow_section(SfcFlow *flow, const char *title, double room)
{
    flow->y += flow->y > 0 ? 18 : 0;
    sfc_flow_need(flow, 30 + room);
    SfcSectionMark mark = {g_strdup_printf("%u\u2002%s", flow->sections->len + 1, title), flow->pages->len,
                           flow->y};
    g_array_append_val(flow->sections, mark);
    sfc_flow_paragraph(flow, sfc_prose_new(SFC_FACE_HEADING, mark.title));
}

void sfc_flow_subsection(SfcFlow *flow, const char *title, double room)
{
    flow->y += flow->y > 0 ? 6 : 0;
    sfc_flow_need(flow, 22 + room);
    sfc_flow_paragraph(flow, sfc_prose_new(SFC_FACE_SUBHEADING, title));
    flow->y -= 3;
}

void sfc_flow_begin_table(SfcFlow *flow, guint columns, const double *widths, const char *const *heads)
{
    g_return_if_fail(columns <= MOST_COLUMNS);
    for (guint i = 0; heads != NULL && i < columns; i++)
        g_ptr_array_add(flow->heads, g_strdup(heads[i]));
    flow->widths = widths;
    flow->columns = columns;
    flow->has_rows = FALSE;
}

/* The heads come with the first row, so that they never stand alone at the foot of a page. */
static void make_room_for_row(SfcFlow *flow, double height)
{
    guint page = flow->pages->len;
    sfc_flow_need(flow, height + (flow->has_rows ? 0 : 16));
    if (!flow->has_rows && page == flow->pages->len)
        paint_heads(flow);
    flow->has_rows = TRUE;
}

void sfc_flow_row(SfcFlow *flow, const SfcFlowCell *cells)
{
    Column columns[MOST_COLUMNS];
    guint count = flow->columns;
    double x = 0, height = 0, least = 60;
    for (guint i = 0; i < count; x += flow->widths[i++]) {
        columns[i] = start_column(cells[i].prose, x, flow->widths[i] - (i + 1 < count ? SFC_CELL_GAP : 0),
                                  cells[i].picture_height);
        height = fmax(height,
                      cells[i].picture_height + (columns[i].layout ? sfc_text_height(columns[i].layout) : 0));
        least = fmax(least, cells[i].picture_height);
    }
    make_room_for_row(flow, 2 * ROW_PADDING + (height <= TALLEST_WHOLE_ROW ? height : least));
    for (guint i = 0; i < count; i++)
        if (cells[i].paint != NULL) {
            cairo_save(flow->cr);
            cairo_translate(flow->cr, columns[i].x, flow->y + ROW_PADDING);
            cells[i].paint(flow->cr, cells[i].data);
            cairo_restore(flow->cr);
        }
    pour(flow, columns, count, ROW_PADDING);
    sfc_paint_rule(flow->cr, 0, flow->y, SFC_TEXT_WIDTH, sfc_theme_get(FALSE)->grid);
}

void sfc_flow_end_table(SfcFlow *flow)
{
    g_ptr_array_set_size(flow->heads, 0);
    flow->columns = 0;
    flow->y += 12;
}

static void paint_footer(cairo_t *cr, const char *footer, guint page, guint pages)
{
    sfc_paint_rule(cr, 0, FOOTER_Y - 9, SFC_TEXT_WIDTH, sfc_theme_get(FALSE)->grid);
    sfc_prose_paint_line(sfc_prose_new(SFC_FACE_SMALL, footer), cr, 0, FOOTER_Y, SFC_TEXT_WIDTH - 90,
                         PANGO_ALIGN_LEFT);
    sfc_prose_paint_line(sfc_prose_new_printf(SFC_FACE_SMALL, _("Page %u of %u"), page, pages), cr, 0,
                         FOOTER_Y, SFC_TEXT_WIDTH, PANGO_ALIGN_RIGHT);
}

static void describe_pdf(const SfcFlow *flow, cairo_surface_t *pdf, const char *title, GDateTime *date)
{
    g_autofree char *valid = g_utf8_make_valid(title, -1),
                    *created = date ? g_date_time_format_iso8601(date) : NULL;
    cairo_pdf_surface_set_metadata(pdf, CAIRO_PDF_METADATA_TITLE, valid);
    cairo_pdf_surface_set_metadata(pdf, CAIRO_PDF_METADATA_CREATOR, "sfcert " SFC_VERSION);
    /* Left alone, Cairo would put in the present time. */
    cairo_pdf_surface_set_metadata(pdf, CAIRO_PDF_METADATA_CREATE_DATE, created ? created : "");
    for (guint i = 0; i < flow->sections->len; i++) {
        const SfcSectionMark *section = &g_array_index(flow->sections, SfcSectionMark, i);
        g_autofree char *place = g_strdup_printf("page=%u pos=[0 %d]", section->page, (int)section->y);
        cairo_pdf_surface_add_outline(pdf, CAIRO_PDF_OUTLINE_ROOT, section->title, place, 0);
    }
}

GBytes *sfc_flow_to_pdf(SfcFlow *flow, const char *title, const char *footer, GDateTime *date, GError **error)
{
    g_autoptr(GByteArray) out = g_byte_array_new();
    cairo_surface_t *pdf =
        cairo_pdf_surface_create_for_stream(sfc_append_to_bytes, out, PAGE_WIDTH, PAGE_HEIGHT);
    cairo_t *cr = cairo_create(pdf);
    cairo_status_t status = CAIRO_STATUS_SUCCESS;
    SFC_EACH (cairo_t, page, flow->pages) {
        paint_footer(page, footer, page_index + 1, flow->pages->len);
        status = status ? status : cairo_status(page);
        cairo_set_source_surface(cr, cairo_get_target(page), 0, 0);
        cairo_paint(cr);
        cairo_show_page(cr);
    }
    describe_pdf(flow, pdf, title, date);
    cairo_destroy(cr);
    cairo_surface_finish(pdf);
    status = status ? status : cairo_surface_status(pdf);
    cairo_surface_destroy(pdf);
    if (status == CAIRO_STATUS_SUCCESS)
        return g_byte_array_free_to_bytes(g_steal_pointer(&out));
    g_set_error(error, G_IO_ERROR, G_IO_ERROR_FAILED, _("cannot draw the report: %s"),
                cairo_status_to_string(status));
    return NULL;
}
