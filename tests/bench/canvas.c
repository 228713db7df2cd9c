/* Times the canvas on charts of 1,000 steps: opening, painting a frame, dragging and editing.
 * Frames are drawn in software, into 1400 by 900 pixels. Needs a display: run it under xvfb-run. */
#include "model/layout/layout.h"
#include "model/write/plcopen/project.h"
#include "tests/support/drawings.h"
#include "widgets/canvas/private.h"

#include <stdio.h>
#include <time.h>

enum { STEPS = 1000, WIDTH = 1400, HEIGHT = 900, FRAMES = 100, REPEATS = 5 };

/* Of this thread on a processor, so that other programs count for little. */
static double milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

/* `lanes` alternative sequences side by side; each step has two actions, and each tenth a property. */
static SfcProject *make_project(int lanes)
{
    g_autoptr(GString) chart = g_string_new(NULL);
    for (int i = 0; i < STEPS; i++) {
        g_string_append_printf(chart, "%sS%d sensor_%d S%d", i ? "; " : "",
                               MAX(0, i - lanes + 1) * (i >= lanes), i, i + 1);
        if (i >= STEPS - lanes)
            g_string_append_printf(chart, "; S%d done_%d S0", i + 1, i);
    }
    g_autofree char *text = sfc_test_dup_chart_text(chart->str);
    SfcProject *project = sfc_test_read(text);
    SfcPou *pou = sfc_project_main_pou(project);
    for (guint i = 0, count = pou->body->elements->len, steps = 0; i < count; i++) {
        SfcElement *step = pou->body->elements->pdata[i];
        if (step->kind != SFC_ELEMENT_STEP)
            continue;
        SfcElement *block = sfc_body_add(pou->body, SFC_ELEMENT_ACTION_BLOCK);
        sfc_element_connect(step, block);
        sfc_element_add_action(block, "N", "motor_forward");
        sfc_element_add_action(block, "S", "lamp");
        g_autofree char *sentence =
            g_strdup_printf("Invariant p%u at %s : 0 <= level <= 100.", steps, step->name);
        if (steps++ % 10 == 0)
            sfc_pou_add_sentence(pou, sentence);
    }
    return project;
}

static void paint_frame(SfcCanvas *canvas, cairo_t *cr)
{
    GtkSnapshot *snapshot = gtk_snapshot_new();
    GTK_WIDGET_GET_CLASS(canvas)->snapshot(GTK_WIDGET(canvas), snapshot);
    g_autoptr(GskRenderNode) node = gtk_snapshot_free_to_node(snapshot);
    gsk_render_node_draw(node, cr);
}

static int compare_times(gconstpointer a, gconstpointer b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void report(const char *what, double *times, int count)
{
    qsort(times, count, sizeof *times, compare_times);
    printf("  %-34s median %7.1f ms   worst %7.1f ms\n", what, times[count / 2], times[count - 1]);
}

/* From the bytes of the file to the first frame. */
static void time_opening(const char *what, SfcCanvas *canvas, const SfcProject *project, cairo_t *cr)
{
    g_autofree char *xml = sfc_test_bytes_to_string(sfc_project_write_xml(project));
    double times[REPEATS];
    for (int i = 0; i < REPEATS; i++) {
        sfc_canvas_show(canvas, NULL, 0);
        double start = milliseconds();
        g_autoptr(SfcSession) session = sfc_session_new(sfc_test_read(xml));
        sfc_canvas_show(canvas, session, sfc_test_body(session)->base.uid);
        paint_frame(canvas, cr);
        times[i] = milliseconds() - start;
    }
    report(what, times, REPEATS);
}

/* From top to bottom, so that in a tall chart each frame meets new text. */
static void time_scrolling(SfcCanvas *canvas, double zoom, cairo_t *cr)
{
    double times[FRAMES];
    sfc_canvas_set_zoom(canvas, zoom);
    SfcRect bounds = canvas->scene->bounds;
    for (int i = 0; i < FRAMES; i++) {
        double y = bounds.y * zoom + MAX(0, bounds.height * zoom - HEIGHT) * i / FRAMES,
               start = milliseconds();
        sfc_viewport_scroll_by(
            canvas, (SfcPoint){bounds.x * zoom - canvas->view.scroll.x, y - canvas->view.scroll.y});
        paint_frame(canvas, cr);
        times[i] = milliseconds() - start;
    }
    g_autofree char *what = g_strdup_printf("frame, scrolling at %.0f%%", zoom * 100);
    report(what, times, FRAMES);
}

static void time_dragging(SfcCanvas *canvas, cairo_t *cr)
{
    double times[FRAMES];
    sfc_canvas_set_zoom(canvas, 1);
    SfcGrab *grab = &canvas->grab;
    *grab = (SfcGrab){&sfc_move_tool, .dragged = TRUE, .uid = sfc_test_uid(canvas->session, "S500")};
    sfc_canvas_select(canvas, grab->uid);
    grab->tool->begin(canvas, grab);
    for (int i = 0; i < FRAMES; i++) {
        double start = milliseconds();
        grab->now.x = i % 2 ? -20 : 20;
        grab->tool->drag(canvas, grab);
        paint_frame(canvas, cr);
        times[i] = milliseconds() - start;
    }
    sfc_pointer_cancel(canvas);
    report("frame, dragging a step", times, FRAMES);
}

static void time_editing(SfcCanvas *canvas, cairo_t *cr)
{
    double edits[REPEATS], undos[REPEATS];
    for (int i = 0; i < REPEATS; i++) {
        double start = milliseconds();
        g_action_group_activate_action(sfc_canvas_get_actions(canvas), "insert-step", NULL);
        paint_frame(canvas, cr);
        edits[i] = milliseconds() - start;
        start = milliseconds();
        if (!sfc_session_undo(canvas->session))
            g_error("nothing was inserted");
        paint_frame(canvas, cr);
        undos[i] = milliseconds() - start;
        sfc_canvas_select(canvas, sfc_test_uid(canvas->session, "S500"));
    }
    report("inserting a step", edits, REPEATS);
    report("undoing that", undos, REPEATS);
}

int main(void)
{
    static const double zooms[] = {1, 0.5, 0.4, 0.15, SFC_MIN_ZOOM};
    gtk_init();
    g_autoptr(SfcCanvas) canvas = g_object_ref_sink(SFC_CANVAS(sfc_canvas_new()));
    gtk_widget_measure(GTK_WIDGET(canvas), GTK_ORIENTATION_HORIZONTAL, -1, NULL, NULL, NULL, NULL);
    gtk_widget_allocate(GTK_WIDGET(canvas), WIDTH, HEIGHT, -1, NULL);
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT);
    cairo_t *cr = cairo_create(image);
    for (int lanes = 1; lanes <= 20; lanes *= 20) {
        printf("%d steps in %d lane%s\n", STEPS, lanes, lanes > 1 ? "s" : "");
        g_autoptr(SfcProject) project = make_project(lanes);
        time_opening("opening, without coordinates", canvas, project, cr);
        sfc_layout_project(project);
        time_opening("opening, with coordinates", canvas, project, cr);
        for (guint i = 0; i < G_N_ELEMENTS(zooms); i++)
            time_scrolling(canvas, zooms[i], cr);
        time_dragging(canvas, cr);
        time_editing(canvas, cr);
    }
    cairo_destroy(cr);
    cairo_surface_destroy(image);
    return 0;
}
