/* Pours headings, paragraphs, tables and figures onto A4 pages. Lengths are in points. */
#pragma once

#include "widgets/report/prose.h"

#define SFC_TEXT_WIDTH 483.0
#define SFC_TEXT_HEIGHT 716.0
#define SFC_CELL_GAP 10.0
#define SFC_LABEL_WIDTH 104.0 /* of a first column that holds one word, in any language */

typedef struct {
    char *title;
    guint page; /* from 1 */
    double y;
} SfcSectionMark;

typedef struct {
    cairo_t *cr;          /* of the last page, with its origin at the top left of the text */
    double y;             /* how much of that page is used */
    GPtrArray *pages;     /* cairo_t: each on a recording, so that any can be added to until the end */
    GArray *sections;     /* SfcSectionMark */
    GPtrArray *heads;     /* char: of the table that is being set, to repeat on each page */
    const double *widths; /* of that table's columns */
    guint columns;
    gboolean has_rows;
} SfcFlow;

SfcFlow *sfc_flow_new(void);
void sfc_flow_free(SfcFlow *flow);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcFlow, sfc_flow_free)

void sfc_flow_new_page(SfcFlow *flow);

/* Starts a new page unless `height` is left on this one. */
void sfc_flow_need(SfcFlow *flow, double height);

/* Sections are numbered. Either heading stays with the `room` that what follows it needs. */
void sfc_flow_section(SfcFlow *flow, const char *title, double room);
void sfc_flow_subsection(SfcFlow *flow, const char *title, double room);

/* Takes `prose`. */
void sfc_flow_paragraph(SfcFlow *flow, SfcProse *prose);
void sfc_flow_text(SfcFlow *flow, const char *text);

/* Text, which the row takes, below a picture; either may be missing. */
typedef struct {
    SfcProse *prose;
    void (*paint)(cairo_t *cr, gconstpointer data);
    gconstpointer data;
    double picture_height;
} SfcFlowCell;

/* `widths` add up to SFC_TEXT_WIDTH and outlive the table. `heads` may be NULL. */
void sfc_flow_begin_table(SfcFlow *flow, guint columns, const double *widths, const char *const *heads);

/* A row stays on one page unless it is very tall. */
void sfc_flow_row(SfcFlow *flow, const SfcFlowCell *cells);
void sfc_flow_end_table(SfcFlow *flow);

void sfc_paint_rule(cairo_t *cr, double x, double y, double width, SfcColour colour);

/* Each page gets `footer` and its number. `date` may be NULL. */
GBytes *sfc_flow_to_pdf(SfcFlow *flow, const char *title, const char *footer, GDateTime *date,
                        GError **error);
