/* Counterexamples: each as a timing diagram and an explanation. */
#include "widgets/report/sections.h"

#include <glib/gi18n.h>

enum { MOST_RUNS = 50, KEPT_AT_START = 7, KEPT_AT_END = 16 };

/* The middle of a long run becomes one passage, with no words. The strings are borrowed. */
static GArray *abridge(const GArray *passages)
{
    const SfcPassage *all = (const SfcPassage *)passages->data;
    GArray *kept = g_array_new(FALSE, FALSE, sizeof(SfcPassage));
    if (passages->len <= KEPT_AT_START + 1 + KEPT_AT_END)
        return g_array_append_vals(kept, all, passages->len);
    const SfcPassage *end = all + passages->len - KEPT_AT_END;
    g_array_append_vals(kept, all, KEPT_AT_START);
    g_array_append_vals(kept, &(SfcPassage){all[KEPT_AT_START].first, end->first - 1}, 1);
    return g_array_append_vals(kept, end, KEPT_AT_END);
}

static void set_omission(SfcFlow *flow, const SfcPassage *passage, gboolean by_moves)
{
    SfcProse *when =
        sfc_prose_new_printf(SFC_FACE_FAINT, by_moves ? _("Moves %u to %u") : _("Scans %u to %u"),
                             passage->first + 1, passage->last + 1);
    SfcProse *why =
        sfc_prose_new(SFC_FACE_FAINT, _("left out here; sfcert check --traces writes the whole run"));
    sfc_flow_row(flow, (SfcFlowCell[]){{when}, {why}});
}

static void set_story(SfcFlow *flow, const GArray *passages, gboolean by_moves)
{
    static const double widths[] = {150, SFC_TEXT_WIDTH - 150};
    sfc_flow_begin_table(flow, 2, widths, (const char *[]){_("When"), _("What happens")});
    for (guint i = 0; i < passages->len; i++) {
        const SfcPassage *passage = &g_array_index(passages, SfcPassage, i);
        if (passage->when != NULL)
            sfc_flow_row(flow, (SfcFlowCell[]){{sfc_prose_new(SFC_FACE_FAINT, passage->when)},
                                               {sfc_prose_new(SFC_FACE_BODY, passage->events)}});
        else
            set_omission(flow, passage, by_moves);
    }
    sfc_flow_end_table(flow);
}

static const char *explain_diagrams(gboolean by_moves)
{
    if (by_moves)
        return _(
            "Coq has replayed each of these runs. A column shows the values after a move, or after a stretch "
            "of moves; a grey band marks a value that changes within the stretch. The property fails in "
            "the last column.");
    return _(
        "Coq has replayed each of these runs. A column shows the values at the end of a scan, or of a "
        "stretch of scans; a grey band marks a value that changes within the stretch. The property fails "
        "in the last column.");
}

void sfc_set_counterexamples(SfcFlow *flow, const SfcReportContent *content)
{
    gboolean by_moves = content->program->moves != NULL;
    guint count = 0;
    SFC_EACH (const SfcReportItem, item, content->properties) {
        if (item->run == NULL || ++count > MOST_RUNS)
            continue;
        if (count == 1) {
            sfc_flow_section(flow, _("Counterexamples"), 350);
            sfc_flow_text(flow, explain_diagrams(by_moves));
        }
        g_autoptr(GArray) passages = abridge(item->passages);
        sfc_set_timing_diagram(flow, item, passages);
        set_story(flow, passages, by_moves);
    }
    if (count > MOST_RUNS)
        sfc_flow_paragraph(
            flow, sfc_prose_new_printf(
                      SFC_FACE_FAINT,
                      _("Only the first %d of %u counterexamples are drawn; the archive has them all."),
                      MOST_RUNS, count));
}
